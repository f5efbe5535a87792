//! Scrolling that the chip does by itself. Directions and places are those of RAM, which a
//! rotation does not turn.

use dotglass_core::{
    Refusal, StopScroll,
    driver::{Action, Chip, Effect, Layout, Setting, Span, Steps, Waits, Window},
};

use crate::{
    Config, Variant,
    config::{COLUMNS, PAGES, ROWS},
    opcode,
};

/// Where the picture moves to, on the upright module.
///
/// The datasheet does not say whether the sides follow the column addresses or the segments. They
/// are taken to follow the addresses, as other drivers do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Side {
    /// To the left.
    Left,
    /// To the right.
    Right,
}

/// The part of RAM that moves sideways. What leaves it on one side comes back on the other.
///
/// Columns are RAM's, so on narrow glass the picture passes through those that are hidden.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    pages: [u8; 2],
    columns: [u8; 2],
}

impl Area {
    /// All of RAM.
    pub const ALL: Self = Self::pages(0, PAGES - 1);

    /// The pages from `first` to `last`, of 0 to 7.
    pub const fn pages(first: u8, last: u8) -> Self {
        Self { pages: [first, last], columns: [0, COLUMNS - 1] }
    }

    /// Only the columns from `first` to a greater `last`, of 0 to 127. SSD1315 only.
    #[must_use]
    pub const fn columns(self, first: u8, last: u8) -> Self {
        Self { columns: [first, last], ..self }
    }

    fn check(self) -> Result<(), Refusal> {
        let Self { pages: [top, bottom], columns: [left, right] } = self;
        Refusal::OutOfRange
            .unless(top <= bottom && bottom < PAGES && left < right && right < COLUMNS)
    }
}

/// Starts the picture moving, a step every few frames, until [`StopScroll`].
///
/// Flush first. RAM must be left alone meanwhile: drawing goes on, but a flush that has something
/// to send is refused with [`Refusal::Scrolling`].
///
/// The SSD1315 steps every 2, 3, 4, 5, 6, 32, 64 or 128 frames, and the SSD1306 every 2, 3, 4, 5,
/// 25, 64, 128 or 256.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll {
    frames: u16,
    side: Option<Side>,
    area: Area,
    rows_up: Option<u8>,
    band: Option<[u8; 2]>,
}

impl Scroll {
    /// One column to the side, every so many `frames`.
    pub const fn horizontal(side: Side, frames: u16) -> Self {
        Self { frames, side: Some(side), area: Area::ALL, rows_up: None, band: None }
    }

    /// One column to the side and so many `rows` up, every so many `frames`.
    pub const fn diagonal(side: Side, rows: u8, frames: u16) -> Self {
        Self { rows_up: Some(rows), ..Self::horizontal(side, frames) }
    }

    /// So many `rows` up, every so many `frames`. SSD1315 only.
    pub const fn vertical(rows: u8, frames: u16) -> Self {
        Self { side: None, ..Self::diagonal(Side::Right, rows, frames) }
    }

    /// Moves only `area` sideways.
    #[must_use]
    pub const fn area(self, area: Area) -> Self {
        Self { area, ..self }
    }

    /// Moves only so many `rows` up, below so many that stay `fixed`.
    #[must_use]
    pub const fn rows(self, fixed: u8, rows: u8) -> Self {
        Self { band: Some([fixed, rows]), ..self }
    }

    /// The setup command.
    fn encode(&self, variant: Variant) -> Result<[u8; 8], Refusal> {
        self.area.check()?;
        let Area { pages: [top, bottom], columns: [left, right] } = self.area;
        let intervals: [u16; 8] = match variant {
            Variant::Ssd1315 => [6, 32, 64, 128, 3, 4, 5, 2],
            Variant::Ssd1306 => [5, 64, 128, 256, 3, 4, 25, 2],
        };
        let interval =
            intervals.iter().position(|&frames| frames == self.frames).ok_or(Refusal::OutOfRange)?
                as u8;
        let plain = self.side.is_some() && self.area.columns == Area::ALL.columns;
        Refusal::Unsupported.unless(plain || variant == Variant::Ssd1315)?;

        let leftwards = self.side == Some(Side::Left);
        let sideways = if leftwards { opcode::SCROLL_LEFT } else { opcode::SCROLL_RIGHT };
        let upwards = if leftwards { opcode::SCROLL_UP_LEFT } else { opcode::SCROLL_UP_RIGHT };
        let step = self.side.is_some().into();
        // The bytes that a shorter command leaves over are NOPs.
        let nop = opcode::NOP;
        Ok(match (self.rows_up, variant) {
            (None, Variant::Ssd1315) => [sideways, 0, top, interval, bottom, left, right, nop],
            (None, Variant::Ssd1306) => [sideways, 0, top, interval, bottom, 0x00, 0xFF, nop],
            (Some(up), Variant::Ssd1315) => [upwards, step, top, interval, bottom, up, left, right],
            (Some(up), Variant::Ssd1306) => [upwards, 0, top, interval, bottom, up, nop, nop],
        })
    }
}

impl Config {
    pub(crate) fn send_scroll(&self, out: &mut impl Steps) {
        if let Some([fixed, moving]) = self.scroll_area {
            out.command(&[opcode::SCROLL_AREA, fixed, moving]);
        }
        if let Some(setup) = &self.scroll_setup {
            out.command(setup);
            out.command(&[opcode::SCROLL_START]);
        }
    }

    /// Wipes what a scroll has pushed off narrow glass. No flush reaches it, and the next scroll
    /// would bring it back.
    fn clear_hidden_columns(&self, layout: &Layout, out: &mut impl Steps) {
        let Window { columns, rows } = layout.cells;
        for hidden in [Span::new(0, columns.start), Span::new(columns.end, COLUMNS.into())] {
            self.clear(layout, Window::new(hidden, rows), out);
        }
    }

    /// An upper bound on the two frames that a one-column scroll takes.
    #[inline]
    pub(crate) fn two_frames_us(&self) -> u32 {
        const DRIVE_CLOCKS: u32 = 99;
        let Self { clock, precharge, .. } = *self;
        // The oscillator is specified at its reset value only, 620 kHz at least. Below it, allow half that.
        let clock_us = if clock.oscillator >= 8 { 2 } else { 4 };
        let row_clocks =
            DRIVE_CLOCKS + 2 * (u32::from(precharge.phase1) + u32::from(precharge.phase2));
        (row_clocks * u32::from(clock.divider)).wrapping_mul(2 * u32::from(ROWS) * clock_us)
    }
}

impl Setting<Config> for Scroll {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        let driven = chip.rows(layout);
        let [fixed, moving] = self.band.unwrap_or([0, driven]);
        Refusal::OutOfRange
            .unless(fixed.saturating_add(moving) <= driven && self.rows_up.unwrap_or(0) < moving)?;
        chip.scroll_area = Some([fixed, moving]);
        chip.scroll_setup = Some(self.encode(chip.variant)?);
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        out.command(&[opcode::SCROLL_STOP]);
        chip.send_scroll(out);
    }
}

impl Setting<Config> for StopScroll {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        if chip.scroll_setup.take().is_none() {
            return Ok(Effect::None);
        }
        // The start line must stay within the rows that move, so those are opened up again.
        chip.scroll_area = Some([0, chip.rows(layout)]);
        Ok(Effect::Resend)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        out.command(&[opcode::SCROLL_STOP]);
        chip.send_scroll(out);
        chip.send_start_line(out);
        chip.clear_hidden_columns(layout, out);
    }
}

/// Moves an area of RAM one column to a side, once. SSD1315 only.
///
/// The frame does not move with it, so the next flush puts the picture back. On narrow glass, a
/// column that moves out of sight is dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScrollOnce(pub Side, pub Area);

impl Action<Config> for ScrollOnce {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        self.1.check()?;
        Refusal::Unsupported.unless(chip.variant == Variant::Ssd1315)?;
        chip.writable()?;
        Ok(Effect::Resend)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Waits) {
        let Self(side, Area { pages: [top, bottom], columns: [left, right] }) = *self;
        let opcode =
            if side == Side::Left { opcode::SCROLL_ONCE_LEFT } else { opcode::SCROLL_ONCE_RIGHT };
        out.command(&[opcode, 0, top, 1, bottom, left, right]);
        out.wait_us(chip.two_frames_us());
        chip.clear_hidden_columns(layout, out);
    }
}
