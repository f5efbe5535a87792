//! Init, recovery and addressing.

use dotglass_core::{
    Direction, Refusal,
    bus::{
        Interface::{self, I8080, M6800, Spi3, Spi4},
        Timing,
    },
    driver::{Addressing, Chip, Layout, Plain, Price, Shows, Span, Steps, Waits, Window, bit},
    format::{Color12, Color16, Color18},
};

use crate::{
    ColorOrder, Config, Depth, opcode,
    power::{self, SETTLE_US},
};

/// The pulse needs 10 µs.
const RESET_LOW_US: u32 = 20;

/// Both ranges and the write command.
const NEW_WINDOW: Price = Price::new(11, 6);
/// The same without the rows, and four bytes for the time that planning one more window takes.
const NEW_COLUMNS: Price = Price::new(6 + 4, 4);

impl Shows<Color12> for Config {}
impl Shows<Color16> for Config {}
impl Shows<Color18> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Spi4, Spi3, I8080, M6800];

    // The ST7735S's figures, with its write cycle of 66 ns stretched for the older variants.
    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (15, 75);
        (timing.write_pulse, timing.write_rest) = (50, 50);
        (timing.read_pulse, timing.read_rest) = (355, 95);
        timing
    };

    const SERIAL_READS: bool = true;

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    #[inline]
    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(RESET_LOW_US, SETTLE_US);
        power::switch(opcode::SOFTWARE_RESET, out);
        if !self.asleep {
            power::switch(opcode::SLEEP_OUT, out);
        }
        for &(opcode, parameters) in self.init_set.map_or(&[][..], |set| set.commands) {
            send(opcode, parameters, out);
        }
        send(opcode::NORMAL_MODE, &[], out);
        self.send_registers(layout, out);
        let cells = self.ram.width() / layout.cell_width.max(1);
        self.clear(layout, Window::sized(cells, self.ram.height()), out);
    }

    #[inline]
    fn start(&self, _: &Layout, out: &mut impl Waits) {
        self.send_display_on(out);
    }

    // Any opcode ends the command before it, so the parser needs no help.
    #[inline]
    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        self.send_registers(layout, out);
        self.send_display_on(out);
    }

    #[inline]
    fn command(&self, opcode: u8, parameters: &[u8], out: &mut impl Steps) {
        send(opcode, parameters, out);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        Addressing::rows(NEW_WINDOW, NEW_COLUMNS).windows(NEW_WINDOW)
    }

    #[inline]
    fn open(
        &self,
        layout: &Layout,
        previous: Option<Window>,
        window: Window,
        out: &mut impl Steps,
    ) {
        let Window { columns, rows } = window;
        if previous.is_none_or(|previous| previous.columns != columns) {
            let pixels = |cells: u16| cells.wrapping_mul(layout.cell_width);
            let columns = Span::new(pixels(columns.start), pixels(columns.end));
            send_range(opcode::COLUMN_RANGE, columns, out);
        }
        if previous.is_none_or(|previous| previous.rows != rows) {
            send_range(opcode::ROW_RANGE, rows, out);
        }
        send(opcode::WRITE_RAM, &[], out);
    }
}

/// Not inlined: one copy of the bus's writes serves every command.
#[inline(never)]
pub(crate) fn send(opcode: u8, parameters: &[u8], out: &mut impl Steps) {
    out.command(&[opcode]);
    out.data(parameters);
}

/// No address of RAM needs its high byte.
#[inline]
pub(crate) fn send_range(opcode: u8, pixels: Span, out: &mut impl Steps) {
    send(opcode, &[0, pixels.start as u8, 0, pixels.last() as u8], out);
}

impl Config {
    /// Sets every register that a setting or a read can touch, but the display's switch.
    fn send_registers(&self, layout: &Layout, out: &mut impl Steps) {
        self.send_inverted(out);
        send(opcode::MEMORY_ACCESS, &[self.memory_access()], out);
        Depth::of(layout).send(out);
        self.send_gamma_tables(out);
        self.send_color_table(out);
        self.kept.send(out);
    }

    #[inline]
    fn memory_access(&self) -> u8 {
        bit(opcode::ROWS_REVERSED, self.rows == Direction::Reversed)
            | bit(opcode::COLUMNS_REVERSED, self.columns == Direction::Reversed)
            | bit(opcode::BGR, self.color_order == ColorOrder::Bgr)
    }
}
