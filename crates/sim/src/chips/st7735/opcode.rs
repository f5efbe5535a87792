//! The opcodes under their datasheet names, and the parameters that each takes.

use crate::module::Chip;

pub(super) const NOP: u8 = 0x00;
pub(super) const SWRESET: u8 = 0x01;
pub(super) const RDDID: u8 = 0x04;
pub(super) const RDDST: u8 = 0x09;
pub(super) const RDDPM: u8 = 0x0A;
pub(super) const RDDMADCTL: u8 = 0x0B;
pub(super) const RDDCOLMOD: u8 = 0x0C;
pub(super) const RDDIM: u8 = 0x0D;
pub(super) const RDDSM: u8 = 0x0E;
pub(super) const RDDSDR: u8 = 0x0F;
pub(super) const SLPIN: u8 = 0x10;
pub(super) const SLPOUT: u8 = 0x11;
pub(super) const PTLON: u8 = 0x12;
pub(super) const NORON: u8 = 0x13;
pub(super) const INVOFF: u8 = 0x20;
pub(super) const INVON: u8 = 0x21;
pub(super) const GAMSET: u8 = 0x26;
pub(super) const DISPOFF: u8 = 0x28;
pub(super) const DISPON: u8 = 0x29;
pub(super) const CASET: u8 = 0x2A;
pub(super) const RASET: u8 = 0x2B;
pub(super) const RAMWR: u8 = 0x2C;
pub(super) const RGBSET: u8 = 0x2D;
pub(super) const RAMRD: u8 = 0x2E;
pub(super) const PTLAR: u8 = 0x30;
pub(super) const SCRLAR: u8 = 0x33;
pub(super) const TEOFF: u8 = 0x34;
pub(super) const TEON: u8 = 0x35;
pub(super) const MADCTL: u8 = 0x36;
pub(super) const VSCSAD: u8 = 0x37;
pub(super) const IDMOFF: u8 = 0x38;
pub(super) const IDMON: u8 = 0x39;
pub(super) const COLMOD: u8 = 0x3A;
const FRMCTR1: u8 = 0xB1;
const FRMCTR2: u8 = 0xB2;
const FRMCTR3: u8 = 0xB3;
const INVCTR: u8 = 0xB4;
const DISSET5: u8 = 0xB6;
const PWCTR1: u8 = 0xC0;
const PWCTR2: u8 = 0xC1;
const PWCTR3: u8 = 0xC2;
const PWCTR5: u8 = 0xC4;
const VMCTR1: u8 = 0xC5;
const VMOFCTR: u8 = 0xC7;
const WRID2: u8 = 0xD1;
const WRID3: u8 = 0xD2;
const NVCTR1: u8 = 0xD9;
pub(super) const RDID1: u8 = 0xDA;
pub(super) const RDID3: u8 = 0xDC;
const NVCTR2: u8 = 0xDE;
const NVCTR3: u8 = 0xDF;
const GMCTRP1: u8 = 0xE0;
const GMCTRN1: u8 = 0xE1;
const EXTCTRL: u8 = 0xF0;
const EXTCTRL_END: u8 = 0xF1;
const PWCTR6: u8 = 0xFC;
const VCOM4L: u8 = 0xFF;

/// Whether the command programs, prepares or overrides the non-volatile trim and IDs.
pub(super) const fn is_dangerous(opcode: u8) -> bool {
    matches!(opcode, VMOFCTR | WRID2 | WRID3 | NVCTR1 | NVCTR2 | NVCTR3 | EXTCTRL | EXTCTRL_END)
}

/// `None` if the chip has no such command. Pixels and the colour table do not count.
///
/// The R is known only from its drivers, so it is given nothing that the S alone documents.
pub(super) const fn parameter_count(chip: Chip, opcode: u8) -> Option<usize> {
    use Chip::{St7735 as Original, St7735s as S};
    Some(match (opcode, chip) {
        (NOP | SWRESET | SLPIN..=NORON | INVOFF | INVON | DISPOFF | DISPON | RAMWR, _)
        | (TEOFF | IDMOFF | IDMON | RDDID | RDDST..=RDDSM | RAMRD | RDID1..=RDID3, _)
        | (RDDSDR | RGBSET, S) => 0,
        (DISSET5 | PWCTR1 | VMCTR1 | PWCTR6, Original) | (PWCTR3..=PWCTR5, _) | (VSCSAD, S) => 2,
        (GAMSET | TEON | MADCTL | COLMOD | INVCTR | PWCTR2 | VMCTR1, _) | (PWCTR6, S) => 1,
        (FRMCTR1 | FRMCTR2 | PWCTR1, _) | (VCOM4L, Original) => 3,
        (CASET | RASET | PTLAR, _) => 4,
        (FRMCTR3, _) | (SCRLAR, S) => 6,
        (GMCTRP1 | GMCTRN1, _) => 16,
        _ => return None,
    })
}
