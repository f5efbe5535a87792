//! Which row of RAM each common shows, and in what gray.

use super::{BLACK, ROWS};
use crate::chips::window::mirror;

/// The rows of a block, the unit of the duty and, as on the Epson S1D15G10, of scrolling.
pub(super) const BLOCK: usize = 4;
const HALF: usize = ROWS / 2;
/// The darkness of light and dark gray at reset, in 255ths.
pub(super) const THIRDS: [u8; 2] = [85, 170];

/// The scroll area, in rows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    /// The first row that scrolls, in RAM and on the glass.
    pub(super) top: usize,
    /// The row of RAM after the last that scrolls.
    pub(super) ram_end: usize,
    /// The line of the glass after the last that scrolls.
    pub(super) glass_end: usize,
}

#[derive(Debug)]
pub(super) struct Scan {
    pub(super) first_half_reversed: bool,
    pub(super) second_half_reversed: bool,
    pub(super) first_line: usize,
    pub(super) duty: usize,
    /// The last scan line of a partial display. The datasheet calls it a COM address, so it is
    /// taken to include the first line's offset.
    pub(super) partial_end: Option<usize>,
    pub(super) area: Area,
    pub(super) scroll_start: usize,
    pub(super) inverted: bool,
    pub(super) grays: [u8; 2],
}

impl Scan {
    pub(super) const RESET: Self = Self {
        first_half_reversed: false,
        second_half_reversed: false,
        first_line: 0,
        duty: ROWS,
        partial_end: None,
        area: Area { top: 0, ram_end: ROWS, glass_end: ROWS },
        scroll_start: 0,
        inverted: false,
        grays: THIRDS,
    };

    /// The row of RAM that `common` shows, if it is driven. The glass counts its commons from COM0
    /// to COM64 and then from COM129 back to COM65, as they lie on the two sides of the chip.
    pub(super) fn ram_row(&self, common: usize) -> Option<usize> {
        let scan_line = match common {
            ..HALF => mirror(common, HALF, self.first_half_reversed),
            HALF..ROWS => HALF + mirror(common - HALF, HALF, !self.second_half_reversed),
            _ => return None,
        };
        let line = (scan_line + ROWS - self.first_line) % ROWS;
        let driven = line < self.duty && self.partial_end.is_none_or(|end| scan_line <= end);
        driven.then(|| self.scrolled(line) % ROWS)
    }

    fn scrolled(&self, line: usize) -> usize {
        let Area { top, ram_end, glass_end } = self.area;
        if line < top || ram_end <= top {
            line
        } else if line < glass_end {
            top + (line - top + self.scroll_start.saturating_sub(top)) % (ram_end - top)
        } else {
            ram_end + line - glass_end
        }
    }

    /// The lightness of a pixel. No source says which value is black; 11 is the likely one.
    pub(super) fn level(&self, pixel: u8) -> u8 {
        let pixel = if self.inverted { !pixel } else { pixel } & BLACK;
        let [light, dark] = self.grays;
        u8::MAX - [0, light, dark, u8::MAX][usize::from(pixel)]
    }
}
