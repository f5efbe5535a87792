//! The firmware images: which drivers run on which chips and buses.

use std::fmt;

use dotglass_bench_scenes::{Scene, Suite};

use crate::firmware::{Binary, Hal};

/// Each chip and bus, with its drivers. The first rival among them is the baseline.
const LINEUPS: &[(Chip, Bus, &[Driver])] = {
    use Driver::*;
    &[
        (Chip::Ssd1315, Bus::Blocking, &[Shadow, Dirty, Bands, Native, Ssd1306]),
        (Chip::St7565r, Bus::Blocking, &[Shadow, Dirty, Bands, Native, St7565]),
        (Chip::St7735, Bus::Blocking, &[Shadow, Dirty, Bands, Direct, Native, Mipidsi, St7735Lcd]),
        (Chip::Ssd1848, Bus::Blocking, &[Shadow, Dirty, Bands, FullFrame]),
        (Chip::T6963c, Bus::Blocking, &[Shadow, Dirty, Bands, FullFrame]),
        (Chip::St7789, Bus::Blocking, &[Shadow, Shadow4Bit, Mipidsi]),
        (Chip::Ssd1315, Bus::Dma, &[Shadow, Dirty, Overlap, Ssd1306]),
        (Chip::St7735, Bus::Dma, &[Shadow, Dirty, Overlap, LcdAsync]),
        (Chip::St7789, Bus::Dma, &[Dirty4Bit]),
        (Chip::Ssd1315, Bus::I2c, &[Shadow, Dirty, Ssd1306]),
    ]
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chip {
    Ssd1315,
    St7565r,
    St7735,
    St7789,
    Ssd1848,
    T6963c,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bus {
    /// rp2040-hal's SPI, or GPIO for the T6963C.
    Blocking,
    /// embassy-rp's SPI.
    Dma,
    /// rp2040-hal's I2C at 400 kHz.
    I2c,
}

impl Bus {
    /// What ends the names of its images.
    const fn suffix(self) -> &'static str {
        match self {
            Self::Blocking => "",
            Self::Dma => "-dma",
            Self::I2c => "-i2c",
        }
    }

    const fn hal(self) -> Hal {
        match self {
            Self::Blocking | Self::I2c => Hal::Blocking,
            Self::Dma => Hal::Dma,
        }
    }

    /// The firmware that sets this bus up, and has no driver in it.
    pub(crate) fn bare(self) -> Binary {
        Binary { name: format!("bare{}", self.suffix()), hal: self.hal(), ours: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Driver {
    Shadow,
    Dirty,
    Bands,
    Direct,
    /// A shadow, with our text and bitmaps in place of embedded-graphics'.
    Native,
    /// One frame is drawn in while a dirty buffer sends the last.
    Overlap,
    /// Frames of four bits a pixel, with a palette.
    Shadow4Bit,
    Dirty4Bit,
    /// Our dirty mode, made to send everything at each flush.
    FullFrame,
    Ssd1306,
    St7565,
    Mipidsi,
    St7735Lcd,
    LcdAsync,
}

impl Driver {
    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Shadow => "dotglass-shadow",
            Self::Dirty => "dotglass-dirty",
            Self::Bands => "dotglass-bands",
            Self::Direct => "dotglass-direct",
            Self::Native => "dotglass-native",
            Self::Overlap => "dotglass-overlap",
            Self::Shadow4Bit => "dotglass-shadow-4bit",
            Self::Dirty4Bit => "dotglass-dirty-4bit",
            Self::FullFrame => "full-frame",
            Self::Ssd1306 => "ssd1306",
            Self::St7565 => "st7565",
            Self::Mipidsi => "mipidsi",
            Self::St7735Lcd => "st7735-lcd",
            Self::LcdAsync => "lcd-async",
        }
    }

    pub(crate) fn short_name(self) -> &'static str {
        self.name().trim_start_matches("dotglass-")
    }

    /// Whether it is only there to be compared with.
    pub(crate) fn is_rival(self) -> bool {
        !self.name().starts_with("dotglass-")
    }

    /// Whether others wrote it.
    pub(crate) fn is_peer(self) -> bool {
        self.is_rival() && self != Self::FullFrame
    }

    pub(crate) fn can_rotate(self) -> bool {
        self != Self::St7565
    }
}

/// A driver on a chip and a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Image {
    pub(crate) chip: Chip,
    pub(crate) bus: Bus,
    pub(crate) driver: Driver,
}

impl Image {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        LINEUPS.iter().flat_map(|&(chip, bus, drivers)| {
            drivers.iter().map(move |&driver| Self { chip, bus, driver })
        })
    }

    /// What it is compared with.
    pub(crate) fn baseline(self) -> Self {
        let mut lineup = Self::all().filter(|it| (it.chip, it.bus) == (self.chip, self.bus));
        lineup.find(|it| it.driver.is_rival()).unwrap_or(self)
    }

    /// Whether it has a row for `scene`.
    pub(crate) fn plays(self, scene: Scene) -> bool {
        use Scene::{Bars, Fill, Image, Log, Redraw, Status};
        let is_in = |suite: &Suite| suite.scenes().contains(&scene);
        let compared = Suite::COMPARED.iter().any(is_in);
        match (self.chip, self.bus, self.driver) {
            (Chip::St7789, Bus::Dma, _) => scene == Fill,
            (Chip::St7789, ..) => scene == Redraw,
            (.., Driver::Overlap) => [Image, Redraw, Log, Bars, Status].contains(&scene),
            (Chip::Ssd1315 | Chip::St7735, Bus::Blocking, Driver::Shadow | Driver::Native) => {
                compared || is_in(&Suite::Drawing)
            }
            _ => compared,
        }
    }

    /// Whether its flash, RAM and stack are measured too.
    pub(crate) fn has_footprint(self) -> bool {
        self.chip != Chip::St7789 && !matches!(self.driver, Driver::Native | Driver::Overlap)
    }

    /// Its name in the tables' `driver` column.
    pub(crate) fn label(self) -> String {
        format!("{}{}", self.driver.name(), self.bus.suffix())
    }

    pub(crate) fn binary(self) -> Binary {
        let ours = !self.driver.is_peer();
        // mipidsi has an image for each of two chips.
        let chip =
            if ours || self.chip == Chip::St7789 { name(self.chip) + "-" } else { String::new() };
        let name = chip + self.driver.short_name() + self.bus.suffix();
        Binary { name, hal: self.bus.hal(), ours }
    }
}

impl fmt::Display for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", name(self.chip), self.label())
    }
}

/// A chip, a bus, a suite or a scene, as the command line and the tables spell it.
pub(crate) fn name(variant: impl fmt::Debug) -> String {
    format!("{variant:?}").to_lowercase()
}
