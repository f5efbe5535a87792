//! What can be read, on a parallel bus.

use dotglass_core::{
    Refusal, Status,
    bus::{Dc, Read},
    driver::{Effect, Layout, Query, Reads, Register, Span, Window},
};

use crate::{
    chip::aim,
    config::{Config, ram_columns},
    opcode::{self, ROWS},
};

/// What the chip says of itself when its [`Status`] is read. The datasheet explains no other bit of its status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ChipStatus {
    /// The first contrast trim in the chip's one-time memory, as its code of 0 to 31.
    pub trim: u8,
}

impl Query<Config> for Status {
    fn steps(&self, _: &Config, _: &Layout, len: usize, out: &mut impl Reads) {
        out.command(&[opcode::READ_STATUS]);
        out.read(Read::Strobes(Dc::Command), len);
        // The datasheet asks for this after every status read.
        out.command(&[opcode::NOP]);
    }
}

impl Register<Config> for Status {
    type Bytes = [u8; 1];
    type Value = ChipStatus;

    fn decode(&self, [status]: [u8; 1]) -> Result<ChipStatus, Refusal> {
        Ok(ChipStatus { trim: status & opcode::STATUS_TRIM })
    }
}

/// The bytes of RAM from this place on, within one row.
///
/// Whether the pointer moves on after each byte read or after every second one is unsettled, so
/// each byte is addressed by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ram {
    /// 0 to 129.
    pub row: u8,
    /// In bytes: 0 to 32, or to 16 in mono mode.
    pub column: u8,
}

impl Query<Config> for Ram {
    fn check(&self, _: &Config, layout: &Layout, len: usize) -> Result<Effect, Refusal> {
        let room = ram_columns(layout).saturating_sub(self.column);
        Refusal::OutOfRange.unless(self.row < ROWS && len <= room.into())?;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, layout: &Layout, len: usize, out: &mut impl Reads) {
        let row = Span::one(self.row.into());
        for column in (self.column..ram_columns(layout)).take(len) {
            aim(Window::new(Span::one(column.into()), row), out);
            out.command(&[opcode::READ_RAM]);
            out.discard();
            out.read(Read::Strobes(Dc::Data), 1);
        }
    }
}
