//! Display modules: a chip and the glass wired to it.

mod chip;
mod glass;
mod look;

use std::error::Error;
use std::fmt;

pub use chip::{Chip, Interface, UnknownInterface};
use glass::Axis;
pub(crate) use glass::Glass;
pub use glass::{ColumnReversal, ComPins};
pub(crate) use look::Look;

use crate::picture::{Canvas, Picture};

/// A display module: a chip, and how the glass is wired to it.
///
/// Take a preset with [`Module::named`], or start from [`Module::custom`]. The `with_` methods vary
/// either; one that concerns another chip has no effect.
///
/// ```
/// use dotglass_sim::{Chip, Module};
///
/// let module = Module::named("htg12864")?.with_chip(Chip::St7567).with_offset(4, 0);
/// assert_eq!((module.width(), module.height()), (128, 64));
/// # Ok::<(), dotglass_sim::UnknownModule>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Module {
    name: &'static str,
    chip: Chip,
    pub(crate) glass: Glass,
}

impl Module {
    /// The preset of this name, in any letter case.
    pub fn named(name: &str) -> Result<Self, UnknownModule> {
        Self::all()
            .find(|module| module.name.eq_ignore_ascii_case(name))
            .ok_or_else(|| UnknownModule(name.to_owned()))
    }

    /// Glass of `width` by `height` dots whose top left dot is on the first outputs of `chip`.
    pub const fn custom(chip: Chip, width: u16, height: u16) -> Self {
        let glass = Glass {
            segments: Axis { dots: width, first: 0, mirrored: false },
            commons: Axis { dots: height, first: 0, mirrored: false },
            com_pins: ComPins::Alternating,
            ram: (132, 162),
            external_ram: 8 * 1024,
            columns: None,
            external_supply: false,
            bgr: false,
            inverted: false,
            fs_high: false,
            column_reversal: ColumnReversal::Slots,
        };
        Self { name: "custom", chip, glass }
    }

    /// [`Module::custom`] under a name.
    pub(crate) const fn preset(name: &'static str, chip: Chip, width: u16, height: u16) -> Self {
        Self { name, ..Self::custom(chip, width, height) }
    }

    /// The name of the preset, or `custom`.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The controller.
    pub const fn chip(&self) -> Chip {
        self.chip
    }

    /// The dots across the upright glass.
    pub const fn width(&self) -> u32 {
        self.glass.segments.dots as u32
    }

    /// The dots down the upright glass.
    pub const fn height(&self) -> u32 {
        self.glass.commons.dots as u32
    }

    /// The buses that the chip has.
    pub const fn interfaces(&self) -> &'static [Interface] {
        self.chip.spec().interfaces
    }

    /// The glass when it shows nothing: dark for an OLED or a TFT, light for an LCD.
    pub fn blank(&self) -> Picture {
        Picture::from_fn(self.width(), self.height(), |_, _| self.background())
    }

    /// The blank glass as an embedded-graphics target, for drawing the picture that a test expects.
    pub fn canvas<C>(&self) -> Canvas<C> {
        Canvas::new(self.blank(), self.background())
    }

    const fn background(&self) -> [u8; 3] {
        self.chip.spec().look.background
    }

    /// The same glass on another chip.
    pub const fn with_chip(mut self, chip: Chip) -> Self {
        self.chip = chip;
        self
    }

    /// Glass of another size. On the ST7565R family, row 33, 49 or 65 is the icon row.
    pub const fn with_size(mut self, width: u16, height: u16) -> Self {
        self.glass.segments.dots = width;
        self.glass.commons.dots = height;
        self
    }

    /// The lowest segment and common in use: the position of the glass in RAM when the chip
    /// mirrors nothing. Where the chip has a start line, the commons wrap around.
    pub const fn with_offset(mut self, segment: u16, common: u16) -> Self {
        self.glass.segments.first = segment;
        self.glass.commons.first = common;
        self
    }

    /// Whether the segments run from right to left, and the commons from bottom to top.
    pub const fn with_mirrors(mut self, segments: bool, commons: bool) -> Self {
        self.glass.segments.mirrored = segments;
        self.glass.commons.mirrored = commons;
        self
    }

    /// OLEDs: how the rows are wired to the COM pins.
    pub const fn with_com_pins(mut self, pins: ComPins) -> Self {
        self.glass.com_pins = pins;
        self
    }

    /// SSD1315, SH1106 and ST7565R: whether the board makes the high voltage, so that the glass
    /// works without the chip's charge pump or booster. SSD1327: whether it supplies the logic, so
    /// that the chip works without its regulator.
    pub const fn with_external_supply(mut self, external: bool) -> Self {
        self.glass.external_supply = external;
        self
    }

    /// T6963C: the bytes of RAM on the board, from 1 to 65,536. The default is 8 KiB.
    pub const fn with_external_ram(mut self, bytes: usize) -> Self {
        self.glass.external_ram = bytes;
        self
    }

    /// T6963C: the columns that the MD2 and MD3 pins select: 32, 40, 64 or 80. Any other number
    /// counts as the next of these. The default is the least that covers the glass.
    ///
    /// Peek and copy need areas of this width, and the chip's clock follows from it.
    pub const fn with_columns(mut self, columns: u8) -> Self {
        self.glass.columns = Some(columns);
        self
    }

    /// ST7735: the size of RAM that the GM pins select, at most 132 by 162.
    pub const fn with_ram(mut self, columns: u16, rows: u16) -> Self {
        self.glass.ram = (columns, rows);
        self
    }

    /// TFTs: whether red and blue come out right only with the BGR bit of MADCTL set.
    pub const fn with_bgr(mut self, bgr: bool) -> Self {
        self.glass.bgr = bgr;
        self
    }

    /// TFTs: whether colours come out right only with inversion on.
    pub const fn with_inverted(mut self, inverted: bool) -> Self {
        self.glass.inverted = inverted;
        self
    }

    /// T6963C: whether the FS pin is high, which gives 6 pixels a byte instead of 8.
    pub const fn with_fs_high(mut self, high: bool) -> Self {
        self.glass.fs_high = high;
        self
    }

    /// SSD1848: which reading of its column reversal holds.
    pub const fn with_column_reversal(mut self, reading: ColumnReversal) -> Self {
        self.glass.column_reversal = reading;
        self
    }
}

/// No preset has this name. The message lists the known ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownModule(String);

impl fmt::Display for UnknownModule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let known: Vec<_> = Module::all().map(|module| module.name).collect();
        write!(f, "unknown panel `{}`; the known ones are {}", self.0, known.join(", "))
    }
}

impl Error for UnknownModule {}
