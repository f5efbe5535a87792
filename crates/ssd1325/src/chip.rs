//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::Interface,
    driver::{Addressing, Chip, Layout, Plain, Price, Shows, Steps, Waits, Window},
    format::Gray4Rows,
};

use crate::{
    config::{Config, Pass, Variant},
    opcode::{self, COLUMNS},
    power,
};

/// No source specifies reset. These are the times that other drivers keep.
const RESET_LOW_US: u32 = 10_000;
const RESET_AFTER_US: u32 = 100_000;

/// The filler may complete a rectangle or a copy that was cut short, which must run its course.
const RESYNC_MS: u16 = 6;

/// The bytes that set the range of one axis.
const RANGE: u8 = 3;

impl<V: Variant> Shows<Gray4Rows> for Config<V> {}

impl<V: Variant> Chip for Config<V> {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = V::INTERFACES;

    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(RESET_LOW_US, RESET_AFTER_US);
        out.command(V::RESYNC);
        out.wait_ms(RESYNC_MS);
        out.command(&[opcode::DISPLAY_OFF]);
        V::send_registers(self, self.rows(layout), Pass::Init, out);
        out.command(&[opcode::SCROLL_STOP]);
        self.clear(layout, Window::sized(COLUMNS.into(), V::ROWS.into()), out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        self.start_scroll(out);
        if !self.asleep {
            power::light(out);
        }
        self.extras.relock(out);
    }

    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        out.command(V::RESYNC);
        V::send_registers(self, self.rows(layout), Pass::Recovery, out);
        self.restart_scroll(out);
        self.extras.relock(out);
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
