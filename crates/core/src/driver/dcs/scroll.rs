//! Which rows of RAM show where: scrolling and the partial mode.
//!
//! Users count rows of the upright glass. The chip counts lines of RAM in the order of its refresh,
//! which takes no notice of MY and includes the lines that the glass lacks.

use super::{chip::Dcs, modes::Rows};
use crate::{Glass, Refusal};

/// Shows the picture rolled up: the rows that leave at the top come back at the bottom.
///
/// Rows are those of the upright glass, whatever the rotation. Drawing is not moved by it, and
/// flushing goes on. Refused during [`Partial`], and on a variant that cannot scroll.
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

impl Scroll {
    pub(super) fn rows(self, chip: &impl Dcs, glass: Glass) -> Result<Rows, Refusal> {
        chip.scroll_lines()?;
        Refusal::Conflict.unless(!matches!(chip.modes().rows, Rows::Partial(_)))?;
        let end = glass.height().saturating_sub(self.fixed_bottom);
        let moving = end.saturating_sub(self.fixed_top);
        Refusal::OutOfRange.unless(self.rows < moving)?;

        let lines = Lines::new(chip, glass);
        let [top, _] = lines.range(self.fixed_top, end.wrapping_sub(1));
        let shift =
            if lines.upwards && self.rows > 0 { moving.wrapping_sub(self.rows) } else { self.rows };
        Ok(Rows::Scrolled { top, moving, start: top.wrapping_add(shift) })
    }
}

impl Partial {
    pub(super) fn rows(self, chip: &impl Dcs, glass: Glass) -> Result<Rows, Refusal> {
        Refusal::OutOfRange.unless(self.first.max(self.last) < glass.height())?;
        let area = Lines::new(chip, glass).range(self.first, self.last);
        Ok(Rows::Partial(area.map(u16::to_be_bytes)))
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
    fn new(chip: &impl Dcs, glass: Glass) -> Self {
        let rows = glass.pixels().rows;
        let reversed = chip.mapping().reverses_rows();
        let mirror = |row| chip.ram_lines().wrapping_sub(1).wrapping_sub(row);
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
