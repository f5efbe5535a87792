//! How a piece of glass is wired to the outputs of its chip.

use crate::picture::Picture;

/// The consecutive outputs that drive one axis of the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Axis {
    pub(crate) dots: u16,
    /// The lowest output in use.
    pub(crate) first: u16,
    /// Whether the lowest output drives the last dot.
    pub(crate) mirrored: bool,
}

impl Axis {
    /// The output that drives `dot`, which must be on the glass.
    pub(crate) fn output(self, dot: u32) -> usize {
        let step = if self.mirrored { u32::from(self.dots) - 1 - dot } else { dot };
        usize::from(self.first) + step as usize
    }
}

/// The wiring of the glass, and the straps that the module's maker set to suit it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Glass {
    pub(crate) segments: Axis,
    pub(crate) commons: Axis,
    pub(crate) com_pins: ComPins,
    /// The columns and rows of RAM that the ST7735's GM pins select.
    pub(crate) ram: (u16, u16),
    /// The bytes of RAM beside a T6963C.
    pub(crate) external_ram: usize,
    /// The columns that a T6963C's MD pins select, if the module says.
    pub(crate) columns: Option<u8>,
    pub(crate) external_supply: bool,
    pub(crate) bgr: bool,
    pub(crate) inverted: bool,
    pub(crate) fs_high: bool,
    pub(crate) column_reversal: ColumnReversal,
}

impl Glass {
    /// The picture in which each dot has the colour that `dot` gives its segment and common.
    pub(crate) fn picture(&self, dot: impl Fn(usize, usize) -> [u8; 3]) -> Picture {
        Picture::from_fn(self.segments.dots.into(), self.commons.dots.into(), |x, y| {
            dot(self.segments.output(x), self.commons.output(y))
        })
    }
}

/// The order in which the rows of an OLED are wired to the two banks of COM pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ComPins {
    /// All of the first bank, then the second.
    Sequential,
    /// Even rows on the first bank, odd rows on the second.
    Alternating,
}

impl ComPins {
    /// The pin that carries `row`, on a chip with `pins` of them.
    pub(crate) fn pin(self, row: usize, pins: usize) -> usize {
        match self {
            Self::Sequential => row,
            Self::Alternating => row / 2 + row % 2 * (pins / 2),
        }
    }

    /// The inverse of [`ComPins::pin`].
    pub(crate) fn row(self, pin: usize, pins: usize) -> usize {
        match self {
            Self::Sequential => pin,
            Self::Alternating => pin % (pins / 2) * 2 + pin / (pins / 2),
        }
    }
}

/// What the SSD1848 does when told to reverse its columns. The sources allow three readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnReversal {
    /// Reading A: the 130 segments are mirrored, so the first pixel of column 0 is on SEG129.
    Segments,
    /// Reading B, the most likely: all 132 pixel slots are mirrored, the two spare ones included.
    Slots,
    /// Reading C: the bytes are mirrored, but not the pixels inside them.
    Bytes,
}
