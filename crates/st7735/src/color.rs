//! The tables between the bits of a pixel and the shade on the glass.

use dotglass_core::{
    Refusal,
    driver::{Steps, dcs::send},
};

use crate::opcode;

/// The greatest entry of a table.
const FULL: u8 = 63;

/// The gamma correction that a glass's maker gives, in entries of 0 to 63. Set a `&'static` one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GammaTables {
    /// For the positive polarity.
    pub positive: [u8; 16],
    /// For the negative polarity.
    pub negative: [u8; 16],
}

impl GammaTables {
    pub(crate) fn check(&self) -> Result<(), Refusal> {
        check_entries(&self.positive).and(check_entries(&self.negative))
    }

    pub(crate) fn send(&self, out: &mut impl Steps) {
        send(opcode::GAMMA_POSITIVE, &self.positive, out);
        send(opcode::GAMMA_NEGATIVE, &self.negative, out);
    }
}

/// The 6-bit level, 0 to 63, that RAM gets for each level of a channel. Set a `&'static` one.
///
/// It acts as pixels are written, so the next flush sends the whole frame; without a frame, draw
/// again. 12-bit colour uses the first 16 entries of each channel. The ST7735S documents it, other
/// drivers send it to the R, and the original lacks it.
///
/// Whether the S needs one is unsettled: its datasheet calls the table random after a reset,
/// yet other drivers run 16-bit colour without. None is sent by default. If colours come out
/// scrambled, above all in 12 bits, put a linear one in [`color_table`](crate::Config::color_table).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ColorTable {
    /// Red.
    pub red: [u8; 32],
    /// Green.
    pub green: [u8; 64],
    /// Blue.
    pub blue: [u8; 32],
}

impl ColorTable {
    /// Evenly spaced levels for 12-bit colour.
    pub const LINEAR_12: Self = Self { red: ramp(4), green: ramp(4), blue: ramp(4) };

    /// Evenly spaced levels for 16-bit colour.
    pub const LINEAR_16: Self = Self { red: ramp(5), green: ramp(6), blue: ramp(5) };

    pub(crate) fn check(&self) -> Result<(), Refusal> {
        check_entries(&self.red).and(check_entries(&self.green)).and(check_entries(&self.blue))
    }

    pub(crate) fn send(&self, out: &mut impl Steps) {
        send(opcode::COLOR_TABLE, &self.red, out);
        out.data(&self.green);
        out.data(&self.blue);
    }
}

/// Widens each level of so many `bits` to six, by repeating its top bits. Spare entries are full.
const fn ramp<const ENTRIES: usize>(bits: u32) -> [u8; ENTRIES] {
    let mut entries = [FULL; ENTRIES];
    let mut level = 0;
    while level < 1 << bits {
        let top = (level as u8) << (6 - bits);
        entries[level] = top | top >> bits;
        level += 1;
    }
    entries
}

fn check_entries(entries: &[u8]) -> Result<(), Refusal> {
    Refusal::OutOfRange.unless(entries.iter().all(|&entry| entry <= FULL))
}
