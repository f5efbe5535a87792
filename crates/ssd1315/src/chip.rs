//! Init, recovery and addressing.

use dotglass_core::{
    Direction, Refusal,
    bus::{
        Interface::{self, I2c, I8080, M6800, Spi3, Spi4},
        Timing,
    },
    driver::{Addressing, Chip, Layout, Paging, Plain, Price, Shows, Steps, Waits, Window},
    format::MonoPages,
};

use crate::{
    Config,
    config::{COLUMNS, PAGES},
    opcode, power,
};

const PAGING: Paging =
    Paging::new(opcode::PAGE, opcode::COLUMN_HIGH, opcode::COLUMN_LOW, COLUMNS as u16);

/// The supply must have been stable for 20 ms before reset ends; the pulse itself needs 3 µs.
const RESET_LOW_US: u32 = 20_000;
const RESET_AFTER_US: u32 = 10;

impl Shows<MonoPages> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Spi4, Spi3, I2c, I8080, M6800];

    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (20, 50);
        (timing.write_pulse, timing.write_rest) = (150, 150);
        (timing.read_pulse, timing.read_rest) = (180, 120);
        timing
    };

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(RESET_LOW_US, RESET_AFTER_US);
        finish_command(out);
        out.command(&[opcode::DISPLAY_OFF]);
        self.send_registers(layout, out);
        // Without a reset pin, a one-column scroll may be under way, or the NOPs have just started one.
        out.wait_us(self.two_frames_us());
        self.clear(layout, Window::sized(COLUMNS.into(), PAGES.into()), out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        self.send_scroll(out);
        if !self.asleep {
            power::light(out);
        }
    }

    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        finish_command(out);
        self.send_registers(layout, out);
        self.start_charge_pump(out);
        self.send_scroll(out);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        // Ten bytes, and one that the next address cannot leave out.
        Paging::ADDRESSING.windows(Price::new(11, 3))
    }

    // The chip rests in page mode, whose addresses are the cheapest. The two modes' commands must
    // not be mixed, so a window switches to horizontal mode and back.

    #[inline]
    fn open(&self, _: &Layout, previous: Option<Window>, window: Window, out: &mut impl Steps) {
        let Window { columns, rows } = window;
        if rows.len() == 1 {
            return PAGING.open(previous, window, out);
        }
        out.command(&[
            opcode::ADDRESSING_MODE,
            opcode::HORIZONTAL_MODE,
            opcode::COLUMN_RANGE,
            columns.start as u8,
            columns.last() as u8,
            opcode::PAGE_RANGE,
            rows.start as u8,
            rows.last() as u8,
        ]);
    }

    #[inline]
    fn close(&self, _: &Layout, window: Window, out: &mut impl Steps) {
        if window.rows.len() != 1 {
            out.command(&[opcode::ADDRESSING_MODE, opcode::PAGE_MODE]);
        }
    }

    #[inline]
    fn writable(&self) -> Result<(), Refusal> {
        Refusal::Scrolling.unless(self.scroll_setup.is_none())
    }
}

/// Feeds a command that may still be waiting for parameters, or it would swallow the next opcodes.
/// No byte is valid for them all, so that command's register has to be sent again.
fn finish_command(out: &mut impl Steps) {
    out.command(&[opcode::NOP; opcode::MOST_PARAMETERS]);
}

impl Config {
    /// Stops any scroll and sets every register but the display's switch.
    fn send_registers(&self, layout: &Layout, out: &mut impl Steps) {
        let segments = match self.segments {
            Direction::Normal => opcode::SEGMENTS_NORMAL,
            Direction::Reversed => opcode::SEGMENTS_REVERSED,
        };
        let commons = match self.commons {
            Direction::Normal => opcode::COMMONS_NORMAL,
            Direction::Reversed => opcode::COMMONS_REVERSED,
        };
        out.command(&[opcode::SCROLL_STOP]);
        self.send_clock(out);
        out.command(&[opcode::MULTIPLEX, self.rows(layout).wrapping_sub(1)]);
        self.send_display_offset(out);
        self.send_start_line(out);
        out.command(&[
            opcode::ADDRESSING_MODE,
            opcode::PAGE_MODE,
            segments,
            commons,
            opcode::COM_PINS,
            self.com_pins as u8,
        ]);
        self.send_contrast(out);
        self.send_precharge(out);
        self.send_vcomh(out);
        self.send_all_on(out);
        self.send_inverted(out);
        self.send_fade(out);
        self.send_zoom(out);
        self.send_iref(out);
        self.send_charge_pump(out);
    }
}
