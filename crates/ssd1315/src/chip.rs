//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{
        Interface::{self, I2c, I8080, M6800, Spi3, Spi4},
        Timing,
    },
    driver::{
        Addressing, Chip, Layout, Paging, Plain, Price, Shows, Steps, Waits, Window, oled::Lock,
    },
    format::MonoPages,
};

use crate::{
    config::Config,
    opcode::{self, COLUMNS, PAGES},
    power::SUPPLY_MS,
    settings::Variant,
};

const PAGING: Paging =
    Paging::new(opcode::PAGE, opcode::COLUMN_HIGH, opcode::COLUMN_LOW, COLUMNS as u16);

/// The supply must have been stable for 20 ms before the last 3 µs of the pulse (SSD1315 p23).
const RESET_LOW_US: u32 = 20_010;
const RESET_AFTER_US: u32 = 10;

/// Stops any scroll, and leaves the chip in page mode with both ranges open.
#[rustfmt::skip]
const AT_REST: [u8; 11] = [
    opcode::SCROLL_STOP,
    opcode::ADDRESSING_MODE, opcode::HORIZONTAL_MODE,
    opcode::COLUMN_RANGE, 0, COLUMNS - 1,
    opcode::PAGE_RANGE, 0, PAGES - 1,
    opcode::ADDRESSING_MODE, opcode::PAGE_MODE,
];

/// Ends a window. Page mode may wrap at the end of the column range (SSD1306 p34), so that is opened.
const CLOSE: [u8; 5] =
    [opcode::COLUMN_RANGE, 0, COLUMNS - 1, opcode::ADDRESSING_MODE, opcode::PAGE_MODE];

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
        self.set_up(layout, out);
        out.command(&[opcode::DISPLAY_OFF]);
        // Without a reset pin, a one-column scroll may be under way, or the NOPs have just started one.
        out.wait_us(self.two_frames_us());
        // As `clear` would, but from constants, which takes less flash.
        let [_, whole_ram @ .., _, _] = &AT_REST;
        out.command(whole_ram);
        out.zeros(usize::from(COLUMNS) * usize::from(PAGES));
        out.command(&[opcode::ADDRESSING_MODE, opcode::PAGE_MODE]);
    }

    fn start(&self, layout: &Layout, out: &mut impl Waits) {
        self.send_state(layout, out);
        if !self.asleep {
            out.wait_ms(SUPPLY_MS);
        }
    }

    /// Sends every register and the switch, so it serves `refresh` and `resume` too.
    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        self.set_up(layout, out);
        self.send_state(layout, out);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        Paging::ADDRESSING.windows(Price::new(8 + CLOSE.len() as u8, 3))
    }

    // The chip rests in page mode, whose addresses are the cheapest. The two modes' commands must
    // not be mixed, so a window switches to horizontal mode and back.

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

    fn close(&self, _: &Layout, window: Window, out: &mut impl Steps) {
        if window.rows.len() != 1 {
            let [_, _, _, mode_alone @ ..] = &CLOSE;
            out.command(if window.columns.len() == COLUMNS.into() { mode_alone } else { &CLOSE });
        }
    }

    #[inline]
    fn unlocked(&self) -> Result<(), Refusal> {
        Refusal::Locked.unless(!self.lock.0)
    }

    #[inline]
    fn writable(&self) -> Result<(), Refusal> {
        self.unlocked()?;
        Refusal::Scrolling.unless(self.scroll_setup.is_none())
    }
}

impl Config {
    /// Gets the chip to obey, whatever it was doing, puts it at rest and sets its registers.
    fn set_up(&self, layout: &Layout, out: &mut impl Steps) {
        const UNLOCK: &[u8] = &Lock(false).command();
        if self.lock.0 {
            out.command(UNLOCK);
        }
        // A command that is still waiting for parameters would swallow the next opcodes. No byte is
        // valid for them all, so that command's register has to be sent again.
        out.command(&[opcode::NOP; opcode::MOST_PARAMETERS]);
        if self.variant == Variant::Ssd1309 {
            out.command(UNLOCK);
        }
        out.command(&AT_REST);
        self.send_registers(layout, out);
    }

    /// Takes a chip at rest to the scroll, the sleep and the lock in force.
    fn send_state(&self, layout: &Layout, out: &mut impl Steps) {
        self.send_scroll(layout, out);
        out.command(&[if self.asleep { opcode::DISPLAY_OFF } else { opcode::DISPLAY_ON }]);
        if self.lock.0 {
            out.command(&const { Lock(true).command() });
        }
    }
}
