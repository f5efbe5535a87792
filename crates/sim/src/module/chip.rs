//! The controllers that are modelled, and the buses that they have.

use std::error::Error;
use std::fmt;
use std::str::FromStr;

/// A display controller. It displays as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Chip {
    /// Solomon SSD1315: 128x64 monochrome OLED.
    Ssd1315,
    /// Solomon SSD1306, the forerunner of the SSD1315.
    Ssd1306,
    /// Sitronix ST7565R: 132x65 monochrome LCD.
    St7565r,
    /// Sitronix ST7567, a smaller ST7565R.
    St7567,
    /// UltraChip UC1701, compatible with the ST7565R.
    Uc1701,
    /// The original Sitronix ST7735: 132x162 colour TFT.
    St7735,
    /// Sitronix ST7735R.
    St7735r,
    /// Sitronix ST7735S, the only one of the three known to scroll.
    St7735s,
    /// Toshiba T6963C: text and graphics LCD with external RAM.
    T6963c,
    /// RAiO RA6963, a T6963C with a few more commands.
    Ra6963,
    /// Solomon SSD1848: 130x130 LCD with 4 grays.
    Ssd1848,
    /// Solomon SSD1325: 128x80 OLED with 16 grays.
    Ssd1325,
    /// Solomon SSD1327: 128x128 OLED with 16 grays.
    Ssd1327,
    /// Solomon SSD1306B: an SSD1306 with a stronger charge pump and more ways to scroll.
    Ssd1306b,
    /// Solomon SSD1309: an SSD1306 for larger glass, with no charge pump.
    Ssd1309,
    /// Sino Wealth SH1106: 132x64 monochrome OLED, often sold as an SSD1306.
    Sh1106,
    /// Sitronix ST7567S: an ST7567 with I2C.
    St7567s,
    /// Sitronix ST7789: 240x320 colour TFT.
    St7789,
}

impl Chip {
    /// The chip that gives its name to this one's family, such as the ST7735 for the ST7735S.
    pub const fn family(self) -> Self {
        self.spec().family
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// A way to wire a chip. It displays and parses as `spi4`, `spi3`, `i2c`, `8080` or `6800`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Interface {
    /// SPI with a D/C line.
    Spi4,
    /// SPI in 9-bit words, the D/C bit first.
    Spi3,
    /// I2C with control bytes.
    I2c,
    /// Eight data lines with read and write strobes.
    I8080,
    /// Eight data lines with an enable strobe and a direction line.
    M6800,
}

impl Interface {
    const ALL: [Self; 5] = [Self::Spi4, Self::Spi3, Self::I2c, Self::I8080, Self::M6800];

    const fn name(self) -> &'static str {
        match self {
            Self::Spi4 => "spi4",
            Self::Spi3 => "spi3",
            Self::I2c => "i2c",
            Self::I8080 => "8080",
            Self::M6800 => "6800",
        }
    }
}

impl fmt::Display for Interface {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Interface {
    type Err = UnknownInterface;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL
            .into_iter()
            .find(|interface| interface.name().eq_ignore_ascii_case(name))
            .ok_or_else(|| UnknownInterface(name.to_owned()))
    }
}

/// No [`Interface`] has this name. The message lists the known ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownInterface(String);

impl fmt::Display for UnknownInterface {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let known = Interface::ALL.map(Interface::name).join(", ");
        write!(f, "unknown bus `{}`; the known ones are {known}", self.0)
    }
}

impl Error for UnknownInterface {}
