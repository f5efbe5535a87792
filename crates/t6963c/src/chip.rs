//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{Interface, Timing},
    driver::{Addressing, Checked, Chip, Layout, Price, Shows, Steps, Waits, Window},
    format::{MonoRows6, MonoRows8},
};

use crate::{
    Config, MemoryMap,
    opcode::{self, status},
    transfer::RUN_OVERHEAD,
};

/// Every byte around a run is a write of its own.
const RUN: Price = Price::new(RUN_OVERHEAD, RUN_OVERHEAD);

impl Shows<MonoRows8> for Config {}
impl Shows<MonoRows6> for Config {}

impl Chip for Config {
    type Protocol = Checked;

    const INTERFACES: &'static [Interface] = &[Interface::I8080];

    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        timing.setup = 100;
        (timing.write_pulse, timing.write_rest) = (80, 40);
        (timing.read_pulse, timing.read_rest) = (150, 50);
        timing
    };

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        let micros = |millis| u32::from(millis).wrapping_mul(1000);
        out.reset(micros(self.reset_low_ms), micros(self.reset_wait_ms));
        self.leave_any_mode(out);
        self.blank(out);
        self.send_registers(layout, out);
        self.clear_ram(&self.map(layout), out);
    }

    fn start(&self, layout: &Layout, out: &mut impl Waits) {
        self.show(layout, out);
    }

    // It sends every register and blanks nothing, so it is the refresh and the resume too.
    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        self.leave_any_mode(out);
        self.send_registers(layout, out);
        self.show(layout, out);
    }

    fn command(&self, opcode: u8, parameters: &[u8], out: &mut impl Steps) {
        self.send(parameters, opcode, out);
    }

    #[inline]
    fn addressing(&self, layout: &Layout) -> Addressing {
        let rows = Addressing::rows(RUN, RUN);
        if usize::from(self.map(layout).pitch()) == layout.cells.columns.len() {
            rows.full_rows(RUN)
        } else {
            rows
        }
    }

    fn open(
        &self,
        layout: &Layout,
        previous: Option<Window>,
        window: Window,
        out: &mut impl Steps,
    ) {
        let map = self.map(layout);
        let page = map.page(self.pages.drawn);
        let start = map.cell(page, window.columns.start, window.rows.start);
        let pointer = previous.map(|it| map.cell(page, it.columns.end, it.rows.last()));
        if pointer != Some(start) {
            self.point_at(start, out);
        }
        self.begin_run(window.area(), self.pixel_flip(), out);
    }

    fn close(&self, _: &Layout, window: Window, out: &mut impl Steps) {
        self.end_run(window.area(), out);
    }

    #[inline]
    fn forget(&mut self) {
        self.count_text_write();
    }
}

impl Config {
    /// Blanks all of RAM in one run. The graphic pages get what a blank frame would send.
    fn clear_ram(&self, map: &MemoryMap, out: &mut impl Steps) {
        let mut handshake = self.auto(status::AUTO_WRITE_READY);
        let mut start = MemoryMap::TEXT;
        self.point_at(start, out);
        self.enter_auto(opcode::AUTO_WRITE, out);
        for (end, flip) in [(map.graphics, 0), (map.glyphs, self.pixel_flip()), (map.end, 0)] {
            handshake.flip = flip;
            out.handshake(handshake);
            out.zeros(end.wrapping_sub(start) as usize);
            start = end;
        }
        self.leave_auto(status::AUTO_WRITE_READY, out);
    }
}
