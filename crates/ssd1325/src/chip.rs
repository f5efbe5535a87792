//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{Interface, Timing},
    driver::{Addressing, Chip, Layout, Plain, Price, Shows, Steps, Waits, Window, oled::Lock},
    format::Gray4Rows,
};

use crate::{
    config::{Config, Variant},
    opcode::{self, COLUMNS},
    power,
};

/// The pulse needs 100 µs at most, and the supply 1 ms before that (SSD1327 p31).
const RESET_LOW_US: u32 = 10_000;

/// The filler may complete a rectangle or a copy that was cut short, which must run its course.
const RESYNC_MS: u16 = 6;

/// The bytes that set the range of one axis.
const RANGE: u8 = 3;

impl<V: Variant> Shows<Gray4Rows> for Config<V> {}

impl<V: Variant> Chip for Config<V> {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = V::INTERFACES;

    const TIMING: Timing = V::TIMING;

    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(RESET_LOW_US, V::READY_US);
        self.resync(out);
        out.wait_ms(RESYNC_MS);
        out.command(&[opcode::DISPLAY_OFF, opcode::SCROLL_STOP]);
        V::send_registers(self, self.rows(layout), out);
        self.clear(layout, Window::sized(COLUMNS.into(), V::ROWS.into()), out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        self.start_scroll(out);
        if !self.asleep {
            power::light::<V>(out);
        }
        self.send_if_locked(Lock(true), out);
    }

    /// Sends every register and the switch, so it serves `refresh` and `resume` too.
    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        self.resync(out);
        out.command(&[opcode::SCROLL_STOP]);
        V::send_registers(self, self.rows(layout), out);
        self.start_scroll(out);
        out.command(&[if self.asleep { opcode::DISPLAY_OFF } else { opcode::DISPLAY_ON }]);
        self.send_if_locked(Lock(true), out);
    }

    fn addressing(&self, _: &Layout) -> Addressing {
        let after = V::AFTER_PIXELS.len() as u8;
        let writes = 2 + u8::from(after != 0);
        let place = Price::new(2 * RANGE + after, writes);
        Addressing::rows(place, Price::new(RANGE + after, writes)).windows(place)
    }

    fn open(&self, _: &Layout, previous: Option<Window>, window: Window, out: &mut impl Steps) {
        let Window { columns, rows } = window;
        let ranges = [
            [opcode::COLUMN_RANGE, columns.start as u8, columns.last() as u8],
            [opcode::ROW_RANGE, rows.start as u8, rows.last() as u8],
        ];
        // A full window leaves the pointer at its start, so a range that stays need not be sent.
        let first = usize::from(previous.is_some_and(|it| it.columns == columns));
        let end = 2 - usize::from(previous.is_some_and(|it| it.rows == rows));
        out.command(ranges.get(first..end).unwrap_or_default().as_flattened());
    }

    fn close(&self, _: &Layout, _: Window, out: &mut impl Steps) {
        if !V::AFTER_PIXELS.is_empty() {
            out.command(V::AFTER_PIXELS);
        }
    }

    fn unlocked(&self) -> Result<(), Refusal> {
        Refusal::Locked.unless(!self.extras.locked())
    }

    fn writable(&self) -> Result<(), Refusal> {
        self.unlocked()?;
        Refusal::Scrolling.unless(self.scroll.is_none())
    }
}

impl<V: Variant> Config<V> {
    /// Gets the chip to obey the next opcode. A lock that is known of ends first, as it forbids the filler.
    fn resync(&self, out: &mut impl Steps) {
        self.send_if_locked(Lock(false), out);
        out.command(V::RESYNC);
    }

    fn send_if_locked(&self, lock: Lock, out: &mut impl Steps) {
        if self.extras.locked() {
            out.command(&lock.command());
        }
    }
}
