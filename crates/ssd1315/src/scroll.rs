//! Scrolling that the chip does by itself. Directions and places are those of RAM, which a
//! rotation does not turn.

use dotglass_core::{Refusal, driver::Steps};

use crate::{
    opcode::{self, COLUMNS, PAGES},
    settings::Variant::{self, Ssd1306, Ssd1306b, Ssd1309, Ssd1315},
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

    /// Only the columns from `first` to a greater `last`, of 0 to 127. Not on every [`Variant`].
    #[must_use]
    pub const fn columns(self, first: u8, last: u8) -> Self {
        Self { columns: [first, last], ..self }
    }

    pub(crate) fn check(self) -> Result<(), Refusal> {
        let Self { pages: [top, bottom], columns: [left, right] } = self;
        Refusal::OutOfRange
            .unless(top <= bottom && bottom < PAGES && left < right && right < COLUMNS)
    }
}

/// Starts the picture moving, a step every few frames, until [`StopScroll`](crate::StopScroll).
///
/// Flush first. RAM must be left alone meanwhile: drawing goes on, but a flush that has something
/// to send is refused with [`Refusal::Scrolling`].
///
/// | Chip | Frames a step |
/// |---|---|
/// | SSD1315, SSD1306B | 2, 3, 4, 5, 6, 32, 64, 128 |
/// | SSD1306 | 2, 3, 4, 5, 25, 64, 128, 256 |
/// | SSD1309 | 1, 2, 3, 4, 5, 64, 128, 256 |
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

    /// So many `rows` up, every so many `frames`. SSD1315 and SSD1309.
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

    /// The fixed rows and those that move, of so many `driven`.
    pub(crate) fn band(&self, driven: u8) -> Result<[u8; 2], Refusal> {
        let [fixed, moving] = self.band.unwrap_or([0, driven]);
        Refusal::OutOfRange
            .unless(fixed.saturating_add(moving) <= driven && self.rows_up.unwrap_or(0) < moving)?;
        Ok([fixed, moving])
    }

    /// The setup command.
    pub(crate) fn encode(&self, variant: Variant) -> Result<[u8; 8], Refusal> {
        self.area.check()?;
        let Area { pages: [top, bottom], columns: [left, right] } = self.area;
        let intervals: [u16; 8] = match variant {
            Ssd1315 | Ssd1306b => [6, 32, 64, 128, 3, 4, 5, 2],
            Ssd1306 => [5, 64, 128, 256, 3, 4, 25, 2],
            Ssd1309 => [5, 64, 128, 256, 2, 3, 4, 1],
        };
        let interval =
            intervals.iter().position(|&frames| frames == self.frames).ok_or(Refusal::OutOfRange)?
                as u8;
        let plain = self.side.is_some() && self.area.columns == Area::ALL.columns;

        let leftwards = self.side == Some(Side::Left);
        let sideways = if leftwards { opcode::SCROLL_LEFT } else { opcode::SCROLL_RIGHT };
        let upwards = if leftwards { opcode::SCROLL_UP_LEFT } else { opcode::SCROLL_UP_RIGHT };
        let step = self.side.is_some().into();
        // The bytes that a shorter command leaves over are NOPs.
        let nop = opcode::NOP;
        Ok(match (self.rows_up, variant) {
            (None, Ssd1315 | Ssd1306b) => [sideways, 0, top, interval, bottom, left, right, nop],
            (None, Ssd1309) => [sideways, 0, top, interval, bottom, 0, left, right],
            (None, Ssd1306) if plain => [sideways, 0, top, interval, bottom, 0x00, 0xFF, nop],
            (Some(up), Ssd1315 | Ssd1309) => {
                [upwards, step, top, interval, bottom, up, left, right]
            }
            (Some(up), Ssd1306 | Ssd1306b) if plain => {
                [upwards, 0, top, interval, bottom, up, nop, nop]
            }
            _ => return Err(Refusal::Unsupported),
        })
    }
}

/// Moves an area of RAM one column to a side, once. Not on the SSD1306.
///
/// The frame does not move with it, so the next flush puts the picture back. On narrow glass, a
/// column that moves out of sight is dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScrollOnce(pub Side, pub Area);

impl ScrollOnce {
    pub(crate) fn send(self, variant: Variant, out: &mut impl Steps) {
        let Self(side, Area { pages: [top, bottom], columns: [left, right] }) = self;
        let opcode =
            if side == Side::Left { opcode::SCROLL_ONCE_LEFT } else { opcode::SCROLL_ONCE_RIGHT };
        match variant {
            Ssd1309 => out.command(&[opcode, 0, top, 1, bottom, 0, left, right]),
            _ => out.command(&[opcode, 0, top, 1, bottom, left, right]),
        }
    }
}
