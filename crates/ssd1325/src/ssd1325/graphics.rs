//! Drawing that the SSD1325 does by itself. A flush never uses it, since its time is unsettled.

use dotglass_core::{
    Refusal,
    driver::{Action, Chip, Effect, Layout, Waits, bit},
};
use embedded_graphics_core::pixelcolor::{Gray4, GrayColor};

use super::config::Config;
use crate::{area::Area, opcode::ssd1325 as opcode};

/// What Newhaven waits, whatever the size.
const LEAST_WAIT_US: u32 = 200;

/// What the two commands share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Job {
    area: Area,
    options: u8,
    wait_us: u32,
}

impl Job {
    const fn new(area: Area, options: u8) -> Self {
        let (columns, rows) = area.size();
        Self { area, options, wait_us: LEAST_WAIT_US + columns as u32 * rows as u32 }
    }

    fn check(&self, chip: &Config) -> Result<Effect, Refusal> {
        self.area.check(opcode::ROWS)?;
        let Area { left, right, top, bottom } = self.area;
        Refusal::OutOfRange.unless(left < right && top < bottom)?;
        chip.writable().map(|()| Effect::Resend)
    }

    fn run(&self, command: u8, last_parameters: &[u8], out: &mut impl Waits) {
        let Area { left, right, top, bottom } = self.area;
        out.command(&[opcode::GRAPHICS_OPTIONS, self.options, command, left, top, right, bottom]);
        out.command(last_parameters);
        out.wait_us(self.wait_us);
    }
}

/// Has the chip draw a rectangle in its RAM. The frame does not get it, so the next flush puts the
/// picture back. The area must have two columns and two rows at least.
///
/// The datasheet does not give the time that it takes. The wait is 200 µs and a microsecond for each byte of
/// the area, unless you [state another](Self::wait_us).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DrawRectangle {
    job: Job,
    pattern: u8,
}

impl DrawRectangle {
    /// All of `area` in `color`.
    pub fn filled(area: Area, color: Gray4) -> Self {
        Self::new(area, color, true)
    }

    /// The outermost rows and columns of `area` in `color`. The sides are two pixels wide.
    pub fn outline(area: Area, color: Gray4) -> Self {
        Self::new(area, color, false)
    }

    fn new(area: Area, color: Gray4, fill: bool) -> Self {
        Self {
            job: Job::new(area, bit(opcode::FILL, fill)),
            pattern: color.luma() << 4 | color.luma(),
        }
    }

    /// Waits this many microseconds for the chip to finish.
    #[must_use]
    pub const fn wait_us(mut self, micros: u32) -> Self {
        self.job.wait_us = micros;
        self
    }
}

impl Action<Config> for DrawRectangle {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        self.job.check(chip)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        self.job.run(opcode::RECTANGLE, &[self.pattern], out);
    }
}

/// Has the chip copy part of its RAM. The area, the next flush and the wait are as for [`DrawRectangle`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CopyArea {
    job: Job,
    column: u8,
    row: u8,
}

impl CopyArea {
    /// Copies `area` so that its top left byte lands at `column` and `row`. All of it must land in RAM.
    pub const fn new(area: Area, column: u8, row: u8) -> Self {
        Self { job: Job::new(area, 0), column, row }
    }

    /// Lets the copy run past the last column, and on at the first.
    #[must_use]
    pub const fn wrapping(mut self) -> Self {
        self.job.options |= opcode::WRAP;
        self
    }

    /// Makes the copy a negative.
    #[must_use]
    pub const fn inverted(mut self) -> Self {
        self.job.options |= opcode::INVERT_COPY;
        self
    }

    /// Waits this many microseconds for the chip to finish.
    #[must_use]
    pub const fn wait_us(mut self, micros: u32) -> Self {
        self.job.wait_us = micros;
        self
    }
}

impl Action<Config> for CopyArea {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        let (columns, rows) = self.job.area.size();
        let columns = if self.job.options & opcode::WRAP == 0 { columns } else { 1 };
        let span = |first: u8, count: u8| first..=first.saturating_add(count.saturating_sub(1));
        Area::new(span(self.column, columns), span(self.row, rows)).check(opcode::ROWS)?;
        self.job.check(chip)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        self.job.run(opcode::COPY, &[self.column, self.row], out);
    }
}
