//! The opcodes under their datasheet names, and the parameters that each takes.

pub(in crate::chips) const NOP: u8 = 0x00;
pub(in crate::chips) const SWRESET: u8 = 0x01;
pub(in crate::chips) const RDDID: u8 = 0x04;
pub(in crate::chips) const RDDST: u8 = 0x09;
pub(in crate::chips) const RDDPM: u8 = 0x0A;
pub(in crate::chips) const RDDMADCTL: u8 = 0x0B;
pub(in crate::chips) const RDDCOLMOD: u8 = 0x0C;
pub(in crate::chips) const RDDIM: u8 = 0x0D;
pub(in crate::chips) const RDDSM: u8 = 0x0E;
pub(in crate::chips) const RDDSDR: u8 = 0x0F;
pub(in crate::chips) const SLPIN: u8 = 0x10;
pub(in crate::chips) const SLPOUT: u8 = 0x11;
pub(in crate::chips) const PTLON: u8 = 0x12;
pub(in crate::chips) const NORON: u8 = 0x13;
pub(in crate::chips) const INVOFF: u8 = 0x20;
pub(in crate::chips) const INVON: u8 = 0x21;
pub(in crate::chips) const GAMSET: u8 = 0x26;
pub(in crate::chips) const DISPOFF: u8 = 0x28;
pub(in crate::chips) const DISPON: u8 = 0x29;
pub(in crate::chips) const CASET: u8 = 0x2A;
pub(in crate::chips) const RASET: u8 = 0x2B;
pub(in crate::chips) const RAMWR: u8 = 0x2C;
pub(in crate::chips) const RGBSET: u8 = 0x2D;
pub(in crate::chips) const RAMRD: u8 = 0x2E;
pub(in crate::chips) const PTLAR: u8 = 0x30;
pub(in crate::chips) const SCRLAR: u8 = 0x33;
pub(in crate::chips) const TEOFF: u8 = 0x34;
pub(in crate::chips) const TEON: u8 = 0x35;
pub(in crate::chips) const MADCTL: u8 = 0x36;
pub(in crate::chips) const VSCSAD: u8 = 0x37;
pub(in crate::chips) const IDMOFF: u8 = 0x38;
pub(in crate::chips) const IDMON: u8 = 0x39;
pub(in crate::chips) const COLMOD: u8 = 0x3A;
pub(in crate::chips) const WRMEMC: u8 = 0x3C;
pub(in crate::chips) const RDMEMC: u8 = 0x3E;
pub(in crate::chips) const STE: u8 = 0x44;
pub(in crate::chips) const RDID1: u8 = 0xDA;
pub(in crate::chips) const RDID3: u8 = 0xDC;
pub(in crate::chips) const GMCTRP1: u8 = 0xE0;
pub(in crate::chips) const GMCTRN1: u8 = 0xE1;

/// The entries that RGBSET takes (ST7735S p133).
pub(in crate::chips) const COLOR_TABLE_LENGTH: usize = 128;

/// `None` unless every chip has the command. Pixels do not count.
pub(super) const fn parameter_count(opcode: u8) -> Option<usize> {
    match opcode {
        NOP | SWRESET | SLPIN..=NORON | INVOFF | INVON | DISPOFF | DISPON | RAMWR => Some(0),
        TEOFF | IDMOFF | IDMON | RDDID | RDDST..=RDDSM | RAMRD | RDID1..=RDID3 => Some(0),
        GAMSET | TEON | MADCTL | COLMOD => Some(1),
        CASET | RASET | PTLAR => Some(4),
        _ => None,
    }
}
