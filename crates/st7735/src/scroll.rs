//! Which rows of RAM show where: scrolling and the partial mode.
//!
//! Users count rows of the upright glass. The chip counts lines of RAM in the order of its refresh,
//! which takes no notice of MY and includes the lines that the glass lacks.

use dotglass_core::{Direction, Glass, Refusal, driver::Layout};

use crate::{
    Config, RamSize,
    kept::{Encode, Kept, kept_settings},
    opcode,
};

/// Shows the picture rolled up: the rows that leave at the top come back at the bottom.
///
/// Rows are those of the upright glass, whatever the rotation. Drawing is not moved by it, and
/// flushing goes on. Only the ST7735S is known to scroll. Refused during [`Partial`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll {
    rows: u16,
    fixed_top: u16,
    fixed_bottom: u16,
}

impl Scroll {
    /// So many `rows` up from where they were drawn: fewer than there are rows that move.
    pub const fn up(rows: u16) -> Self {
        Self { rows, fixed_top: 0, fixed_bottom: 0 }
    }

    /// Keeps so many rows at the `top` and at the `bottom` still.
    #[must_use]
    pub const fn fixed(self, top: u16, bottom: u16) -> Self {
        Self { fixed_top: top, fixed_bottom: bottom, ..self }
    }
}

/// What the three areas of a [`Scroll`] add up to.
///
/// This is unsettled for the smaller RAM sizes: the ST7735S's datasheet demands 162, yet resets the
/// areas to the height of RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ScrollTotal {
    /// The height of [`Config::ram`].
    #[default]
    RamHeight,
    /// 162 lines, the spare ones in the last fixed area.
    Lines162,
}

/// Saves power by showing only some rows of the upright glass. Ends a [`Scroll`].
///
/// If `last` lies above `first`, the rows between them are the ones left blank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Partial {
    /// The first row shown.
    pub first: u16,
    /// The last row shown.
    pub last: u16,
}

/// Ends a [`Scroll`] or the [`Partial`] mode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NormalMode;

kept_settings!(Scroll, Partial, NormalMode);

impl Encode for Scroll {
    fn encode(&self, chip: &Config, layout: &Layout) -> Result<Kept, Refusal> {
        chip.variant.may_be_s()?;
        Refusal::Conflict.unless(!chip.kept.holds(opcode::PARTIAL_MODE))?;
        let end = layout.glass.height().saturating_sub(self.fixed_bottom);
        let moving = end.saturating_sub(self.fixed_top);
        Refusal::OutOfRange.unless(self.rows < moving)?;

        let lines = Lines::new(chip, layout.glass);
        let [before, _] = lines.range(self.fixed_top, end.wrapping_sub(1));
        let total = match chip.scroll_total {
            ScrollTotal::RamHeight => chip.ram.height(),
            ScrollTotal::Lines162 => RamSize::Ram132x162.height(),
        };
        let after = total.wrapping_sub(before).wrapping_sub(moving);
        let shift =
            if lines.upwards && self.rows > 0 { moving.wrapping_sub(self.rows) } else { self.rows };
        let areas = [before, moving, after].map(u16::to_be_bytes);
        let start = before.wrapping_add(shift).to_be_bytes();
        Kept::of([(opcode::SCROLL_AREA, areas.as_flattened()), (opcode::SCROLL_START, &start)])
    }
}

impl Encode for Partial {
    fn encode(&self, chip: &Config, layout: &Layout) -> Result<Kept, Refusal> {
        Refusal::OutOfRange.unless(self.first.max(self.last) < layout.glass.height())?;
        let area = Lines::new(chip, layout.glass).range(self.first, self.last);
        Kept::of([
            (opcode::PARTIAL_AREA, area.map(u16::to_be_bytes).as_flattened()),
            (opcode::PARTIAL_MODE, &[]),
        ])
    }
}

impl Encode for NormalMode {
    fn encode(&self, _: &Config, _: &Layout) -> Result<Kept, Refusal> {
        Kept::one(opcode::NORMAL_MODE, &[])
    }
}

/// Where the rows of the upright glass lie among the chip's lines.
struct Lines {
    /// The lowest and the highest line that the glass has.
    ends: [u16; 2],
    /// Whether the lines count from the bottom of the glass up.
    upwards: bool,
}

impl Lines {
    fn new(chip: &Config, glass: Glass) -> Self {
        let rows = glass.pixels().rows;
        let reversed = chip.rows == Direction::Reversed;
        let mirror = |row| chip.ram.height().wrapping_sub(1).wrapping_sub(row);
        Self {
            ends: if reversed {
                [mirror(rows.last()), mirror(rows.start)]
            } else {
                [rows.start, rows.last()]
            },
            upwards: reversed != glass.is_mirrored_y(),
        }
    }

    /// The lines of the rows from `first` to `last`, in the chip's order.
    fn range(&self, first: u16, last: u16) -> [u16; 2] {
        let [lowest, highest] = self.ends;
        if self.upwards {
            [highest.wrapping_sub(last), highest.wrapping_sub(first)]
        } else {
            [lowest.wrapping_add(first), lowest.wrapping_add(last)]
        }
    }
}
