//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{
        Interface::{self, I8080, M6800, Spi3, Spi4},
        Timing,
    },
    driver::{Addressing, Chip, Layout, Plain, Price, Shows, Span, Steps, Waits, Window},
    format::{Gray2Rows, Gray2RowsReversed, MonoRows8},
};

use crate::{
    config::{Config, State, is_mono, ram_columns},
    opcode::{self, ROWS},
    power::{self, SUPPLY_MS, WAKE_MS},
    registers::send,
};

/// The datasheet gives no minimum for the pulse or the wait after it. uGFX takes this long for each.
const RESET_US: u32 = 50_000;
/// The maker's wait for the oscillator.
const START_MS: u16 = 10;

impl Shows<Gray2Rows> for Config {}
impl Shows<Gray2RowsReversed> for Config {}
impl Shows<MonoRows8> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Spi4, Spi3, I8080, M6800];

    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (35, 50);
        (timing.write_pulse, timing.write_rest) = (60, 50);
        (timing.read_pulse, timing.read_rest) = (275, 125);
        timing
    };

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(RESET_US, RESET_US);
        self.resync(out);
        out.command(&[opcode::DISPLAY_OFF]);
        self.send_makers_sequence(layout, out);
        self.send_view(out);
        let ram = Window::sized(ram_columns(layout).into(), ROWS.into());
        self.clear(layout, ram, out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        self.send_state(out);
    }

    /// Sends every register and the switch, so it serves `refresh` too.
    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        self.resync(out);
        self.send_registers(layout, out);
        // Last, since a chip that noise has put to sleep may miss what follows its wake.
        if self.state == State::Awake {
            power::run(out);
        }
    }

    fn resume(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset_pin(true.into());
        self.resync(out);
        power::run(out);
        out.wait_ms(WAKE_MS);
        self.send_registers(layout, out);
    }

    fn command(&self, opcode: u8, parameters: &[u8], out: &mut impl Steps) {
        send(opcode, parameters, out);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        let both_ranges = Price::new(7, 6);
        Addressing::rows(both_ranges, both_ranges).windows(both_ranges)
    }

    fn open(&self, _: &Layout, _: Option<Window>, window: Window, out: &mut impl Steps) {
        aim(window, out);
        out.command(&[opcode::WRITE_RAM]);
    }
}

/// Sets the window. No source says where a full one leaves the pointer, so neither range is ever left out.
pub(crate) fn aim(window: Window, out: &mut impl Steps) {
    let ends = |span: Span| [span.start as u8, span.last() as u8];
    send(opcode::COLUMN_RANGE, &ends(window.columns), out);
    send(opcode::ROW_RANGE, &ends(window.rows), out);
}

impl Config {
    /// Ends a command that may still be waiting for parameters, and then any lock.
    ///
    /// Not any opcode would do for the first: the bias command takes its parameter in the command
    /// state too, and one with bit 7 set locks the chip.
    fn resync(&self, out: &mut impl Steps) {
        out.command(&[opcode::NOP]);
        self.send_bias(out);
    }

    /// The init of the HTG9696A's datasheet, short of switching the display on.
    fn send_makers_sequence(&self, layout: &Layout, out: &mut impl Waits) {
        power::run(out);
        out.wait_ms(START_MS);
        // A provisional value, replaced at the end.
        send(opcode::FRAME, &[0, 0], out);
        self.send_format(layout, out);
        aim(layout.cells, out);
        self.send_rows(layout, out);
        self.send_supply(out);
        out.wait_ms(SUPPLY_MS);
        self.send_drive(out);
    }

    /// Sets everything on a chip whose supplies have settled.
    fn send_registers(&self, layout: &Layout, out: &mut impl Steps) {
        self.send_format(layout, out);
        self.send_rows(layout, out);
        self.send_supply(out);
        self.send_drive(out);
        self.send_view(out);
        self.send_state(out);
    }

    /// Sets what the bytes of RAM mean.
    fn send_format(&self, layout: &Layout, out: &mut impl Steps) {
        let mode = if is_mono(layout) { &opcode::MONO_MODE } else { &opcode::GRAY_MODE };
        send(opcode::MODE, mode, out);
        self.send_columns_and_grays(out);
    }

    /// Sets which commons are driven.
    fn send_rows(&self, layout: &Layout, out: &mut impl Steps) {
        send(opcode::FIRST_COMMON, &[self.first_common], out);
        send(opcode::COMMONS, &[self.commons as u8], out);
        let last_block = self.rows(layout).wrapping_sub(1) / 4;
        send(opcode::DUTY, &[0, last_block, 0], out);
    }

    /// Sets the voltages and their timing.
    fn send_drive(&self, out: &mut impl Steps) {
        self.send_contrast_and_gain(out);
        self.send_compensation(out);
        self.send_bias(out);
        self.send_currents(out);
        self.send_frame(out);
    }

    /// Sets how RAM is shown, which the maker leaves to the reset pin.
    fn send_view(&self, out: &mut impl Steps) {
        self.send_inverted(out);
        self.send_partial(out);
        self.send_scroll_area(out);
        self.send_scroll_start(out);
    }
}
