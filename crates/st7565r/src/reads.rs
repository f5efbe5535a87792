//! What can be read, on a parallel bus.

use dotglass_core::{
    Refusal, Status,
    bus::{Dc, Read},
    driver::{Effect, Layout, Query, Reads, Register, bit},
};

use crate::{
    Config, Variant, opcode,
    ram::{COLUMNS, ICON_PAGE, point_at},
};

/// What the chip says of itself when its [`Status`] is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ChipStatus {
    /// Whether it takes no command now. A bus that keeps the cycle time need not ask.
    pub busy: bool,
    /// Whether the columns are reversed.
    pub adc: bool,
    /// Whether the display is switched on.
    pub display_on: bool,
    /// Whether a reset is under way.
    pub resetting: bool,
}

impl Query<Config> for Status {
    fn steps(&self, _: &Config, _: &Layout, len: usize, out: &mut impl Reads) {
        out.read(Read::Strobes(Dc::Command), len);
    }
}

impl Register<Config> for Status {
    type Bytes = [u8; 1];
    type Value = ChipStatus;

    fn decode(&self, [status]: [u8; 1]) -> Result<ChipStatus, Refusal> {
        Ok(ChipStatus {
            busy: status & opcode::STATUS_BUSY != 0,
            adc: status & opcode::STATUS_ADC != 0,
            display_on: status & opcode::STATUS_OFF == 0,
            resetting: status & opcode::STATUS_RESET != 0,
        })
    }

    // The UC1701 sets the bit when the display is on: its datasheet, page 13.
    fn decode_for(&self, chip: &Config, reply: &[u8]) -> Result<ChipStatus, Refusal> {
        let status = reply.first().ok_or(Refusal::OutOfRange)?;
        let opposite = bit(opcode::STATUS_OFF, chip.variant == Variant::Uc1701);
        Register::<Config>::decode(self, [status ^ opposite])
    }
}

/// The bytes of RAM from this place on, within one page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ram {
    /// 0 to 7, or 8 for the icon row, of which only bit 0 counts.
    pub page: u8,
    /// 0 to 131.
    pub column: u8,
}

impl Query<Config> for Ram {
    fn check(&self, _: &Config, _: &Layout, len: usize) -> Result<Effect, Refusal> {
        let room = COLUMNS.saturating_sub(self.column);
        Refusal::OutOfRange.unless(self.page <= ICON_PAGE && len <= room.into())?;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, len: usize, out: &mut impl Reads) {
        point_at(self.page, self.column, out);
        out.discard();
        out.read(Read::Strobes(Dc::Data), len);
    }
}

/// Read-modify-write: changes some bits in each byte of [`Ram`] that it reads, as for a cursor.
///
/// It gives the bytes as they were. The frame does not change with RAM, so the next flush puts the
/// picture back. The icon row is refused: [`Icons`](crate::Icons) sets that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Modify {
    at: Ram,
    clear: u8,
    flip: u8,
}

impl Modify {
    /// Turns on the dots of `mask`, whose bit 0 is the top of the page.
    pub const fn set(at: Ram, mask: u8) -> Self {
        Self { flip: mask, ..Self::clear(at, mask) }
    }

    /// Turns off the dots of `mask`.
    pub const fn clear(at: Ram, mask: u8) -> Self {
        Self { at, clear: mask, flip: 0 }
    }

    /// Inverts the dots of `mask`.
    pub const fn flip(at: Ram, mask: u8) -> Self {
        Self { at, clear: 0, flip: mask }
    }
}

impl Query<Config> for Modify {
    fn check(&self, chip: &Config, layout: &Layout, len: usize) -> Result<Effect, Refusal> {
        Refusal::OutOfRange.unless(self.at.page < ICON_PAGE)?;
        self.at.check(chip, layout, len).and(Ok(Effect::Resend))
    }

    fn steps(&self, _: &Config, _: &Layout, len: usize, out: &mut impl Reads) {
        point_at(self.at.page, self.at.column, out);
        out.command(&[opcode::MODIFY_START]);
        for _ in 0..len {
            // A write spoils the next read, as a new address does.
            out.discard();
            out.read(Read::Strobes(Dc::Data), 1);
            out.data(&[out.latest() & !self.clear ^ self.flip]);
        }
        out.command(&[opcode::MODIFY_END]);
    }
}
