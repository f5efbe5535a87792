//! The firmware images: which chips and drivers there are, and how each is wired.

use std::fmt;

use anyhow::Result;
use dotglass_emulator::Attached;
use dotglass_sim::{Interface, Line, Module};

/// The wires of the firmware's `board.rs`.
const SPI_WIRES: &[(u8, Line)] = {
    use Line::{Cs, Dc, Reset, Sck, Sda};
    &[(17, Cs), (18, Sck), (19, Sda), (20, Dc), (21, Reset)]
};
#[rustfmt::skip]
const I8080_WIRES: &[(u8, Line)] = {
    use Line::{Cs, D0, D1, D2, D3, D4, D5, D6, D7, Dc, Rd, Reset, Wr};
    &[
        (0, D0), (1, D1), (2, D2), (3, D3), (4, D4), (5, D5), (6, D6), (7, D7),
        (8, Wr), (9, Rd), (17, Cs), (20, Dc), (21, Reset),
    ]
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chip {
    Ssd1315,
    St7565r,
    St7735,
    Ssd1848,
    T6963c,
}

impl Chip {
    pub(crate) const ALL: [Self; 5] = {
        use Chip::{Ssd1315, Ssd1848, St7565r, St7735, T6963c};
        [Ssd1315, St7565r, St7735, Ssd1848, T6963c]
    };

    /// What our drivers are compared with, and any other peer after it.
    const fn rivals(self) -> &'static [Driver] {
        match self {
            Self::Ssd1315 => &[Driver::Ssd1306],
            Self::St7565r => &[Driver::St7565],
            Self::St7735 => &[Driver::Mipidsi, Driver::St7735Lcd],
            Self::Ssd1848 | Self::T6963c => &[Driver::FullFrame],
        }
    }

    pub(crate) const fn with(self, driver: Driver) -> Image {
        Image { chip: self, driver }
    }

    pub(crate) const fn baseline(self) -> Image {
        self.with(self.rivals()[0])
    }

    pub(crate) const fn wires(self) -> &'static [(u8, Line)] {
        match self {
            Self::T6963c => I8080_WIRES,
            _ => SPI_WIRES,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Driver {
    Shadow,
    Dirty,
    Bands,
    Direct,
    /// Our dirty mode, made to send everything at each flush.
    FullFrame,
    Ssd1306,
    St7565,
    Mipidsi,
    St7735Lcd,
}

impl Driver {
    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Shadow => "dotglass-shadow",
            Self::Dirty => "dotglass-dirty",
            Self::Bands => "dotglass-bands",
            Self::Direct => "dotglass-direct",
            Self::FullFrame => "full-frame",
            Self::Ssd1306 => "ssd1306",
            Self::St7565 => "st7565",
            Self::Mipidsi => "mipidsi",
            Self::St7735Lcd => "st7735-lcd",
        }
    }

    pub(crate) fn short_name(self) -> &'static str {
        self.name().trim_start_matches("dotglass-")
    }

    pub(crate) const fn is_peer(self) -> bool {
        matches!(self, Self::Ssd1306 | Self::St7565 | Self::Mipidsi | Self::St7735Lcd)
    }

    pub(crate) fn can_rotate(self) -> bool {
        self != Self::St7565
    }
}

/// A driver on a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Image {
    pub(crate) chip: Chip,
    pub(crate) driver: Driver,
}

impl Image {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Chip::ALL.into_iter().flat_map(|chip| {
            [Driver::Shadow, Driver::Dirty, Driver::Bands]
                .into_iter()
                .chain((chip == Chip::St7735).then_some(Driver::Direct))
                .chain(chip.rivals().iter().copied())
                .map(move |driver| chip.with(driver))
        })
    }

    /// Its name in the firmware's `src/bin`.
    pub(crate) fn binary(self) -> String {
        if self.driver.is_peer() {
            self.driver.name().to_owned()
        } else {
            format!("{}-{}", name(self.chip), self.driver.short_name())
        }
    }

    /// A peer that does not know the chip's usual module gets one of the same size that it does know.
    fn module(self) -> Result<Module> {
        Ok(match (self.chip, self.driver.is_peer()) {
            (Chip::Ssd1315, _) => Module::named("htm-oled096")?,
            (Chip::St7565r, false) => Module::named("htg12864")?,
            // st7565's preset holds this module upside down, and leaves the booster off.
            (Chip::St7565r, true) => {
                Module::named("dogl128")?.with_mirrors(false, true).with_external_supply(true)
            }
            (Chip::St7735, false) => Module::named("htm0144a01")?,
            (Chip::St7735, true) => Module::named("tft-128x128-ram162")?,
            (Chip::Ssd1848, _) => Module::named("htg9696a")?,
            (Chip::T6963c, _) => Module::named("nhd-24064wg")?,
        })
    }

    /// Powers up its module.
    pub(crate) fn attach(self) -> Result<Attached> {
        let interface = match self.chip {
            Chip::T6963c => Interface::I8080,
            _ => Interface::Spi4,
        };
        Ok(Attached::new(self.module()?, interface, self.chip.wires())?)
    }
}

impl fmt::Display for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", name(self.chip), self.driver.name())
    }
}

/// A chip or a scene, as the command line and the tables spell it.
pub(crate) fn name(variant: impl fmt::Debug) -> String {
    format!("{variant:?}").to_lowercase()
}
