//! Every chip and every preset. A new chip takes a variant of [`Chip`], and a line in each list here.

use super::spec::Spec;
use crate::module::{Chip, Module};

impl Chip {
    pub(crate) const fn spec(self) -> &'static Spec {
        match self {
            Self::Sh1106 => &super::sh1106::members::SH1106,
            Self::Ssd1315 => &super::ssd1315::members::SSD1315,
            Self::Ssd1306 => &super::ssd1315::members::SSD1306,
            Self::Ssd1306b => &super::ssd1315::members::SSD1306B,
            Self::Ssd1309 => &super::ssd1315::members::SSD1309,
            Self::Ssd1325 => &super::ssd1325::members::SSD1325,
            Self::Ssd1327 => &super::ssd1325::members::SSD1327,
            Self::Ssd1848 => &super::ssd1848::members::SSD1848,
            Self::St7565r => &super::st7565r::members::ST7565R,
            Self::St7567 => &super::st7565r::members::ST7567,
            Self::St7567s => &super::st7565r::members::ST7567S,
            Self::Uc1701 => &super::st7565r::members::UC1701,
            Self::St7735 => &super::st7735::members::ST7735,
            Self::St7735r => &super::st7735::members::ST7735R,
            Self::St7735s => &super::st7735::members::ST7735S,
            Self::St7789 => &super::st7789::members::ST7789,
            Self::T6963c => &super::t6963c::members::T6963C,
            Self::Ra6963 => &super::t6963c::members::RA6963,
        }
    }
}

static PRESETS: &[&[Module]] = &[
    super::ssd1848::members::PRESETS,
    super::st7565r::members::PRESETS,
    super::ssd1315::members::PRESETS,
    super::st7735::members::PRESETS,
    super::st7789::members::PRESETS,
    super::t6963c::members::PRESETS,
    super::ssd1325::members::PRESETS,
    super::sh1106::members::PRESETS,
];

impl Module {
    /// Every preset.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        PRESETS.iter().copied().flatten().cloned()
    }
}
