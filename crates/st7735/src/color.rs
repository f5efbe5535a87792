//! From the bits of a pixel to the shade on the glass.

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Setting, Steps},
};

use crate::{
    Config,
    chip::send,
    kept::{Encode, Kept, kept_settings},
    opcode,
};

/// The greatest entry of a table.
const FULL: u8 = 63;

/// The order of the glass's colours. The wrong one swaps red and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ColorOrder {
    /// Red first.
    #[default]
    Rgb,
    /// Blue first.
    Bgr,
}

/// The bits in a pixel on the bus. It follows from the panel's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Depth {
    /// [`Color12`](crate::format::Color12).
    Bits12 = 0x03,
    /// [`Color16`](crate::format::Color16).
    Bits16 = 0x05,
    /// [`Color18`](crate::format::Color18).
    Bits18 = 0x06,
}

impl Depth {
    #[inline]
    pub(crate) fn of(layout: &Layout) -> Self {
        match (layout.cell_width, layout.cell_bytes) {
            (2, _) => Self::Bits12,
            (_, 2) => Self::Bits16,
            _ => Self::Bits18,
        }
    }

    #[inline]
    pub(crate) fn send(self, out: &mut impl Steps) {
        send(opcode::DEPTH, &[self as u8], out);
    }
}

/// One of the chip's four gamma curves. Their exponents depend on its GS pin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum GammaCurve {
    /// 2.2 with GS high, 1.0 with it low.
    #[default]
    Curve1 = 0x01,
    /// 1.8, or 2.5.
    Curve2 = 0x02,
    /// 2.5, or 2.2.
    Curve3 = 0x04,
    /// 1.0, or 1.8.
    Curve4 = 0x08,
}

kept_settings!(GammaCurve);

impl Encode for GammaCurve {
    fn encode(&self, _: &Config, _: &Layout) -> Result<Kept, Refusal> {
        Kept::one(opcode::GAMMA_CURVE, &[*self as u8])
    }
}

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
}

impl Setting<Config> for &'static GammaTables {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.gamma_tables = Some(self);
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_gamma_tables(out);
    }
}

/// The 6-bit level, 0 to 63, that RAM gets for each level of a channel. Set a `&'static` one.
///
/// It acts as pixels are written, so the next flush sends the whole frame; without a frame, draw
/// again. 12-bit colour uses the first 16 entries of each channel. Only the ST7735S documents it.
///
/// Whether that chip needs one is unsettled: its datasheet calls the table random after a reset,
/// yet other drivers run 16-bit colour without. None is sent by default. If colours come out
/// scrambled, above all in 12 bits, put a linear one in [`Config::color_table`].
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
}

impl Setting<Config> for &'static ColorTable {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.color_table = Some(self);
        Ok(Effect::Resend)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_color_table(out);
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

impl Config {
    #[inline]
    pub(crate) fn send_gamma_tables(&self, out: &mut impl Steps) {
        if let Some(tables) = self.gamma_tables {
            send(opcode::GAMMA_POSITIVE, &tables.positive, out);
            send(opcode::GAMMA_NEGATIVE, &tables.negative, out);
        }
    }

    #[inline]
    pub(crate) fn send_color_table(&self, out: &mut impl Steps) {
        if let Some(table) = self.color_table {
            send(opcode::COLOR_TABLE, &table.red, out);
            out.data(&table.green);
            out.data(&table.blue);
        }
    }
}
