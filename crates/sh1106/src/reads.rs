//! What can be read, on a parallel bus.

use dotglass_core::{
    Refusal, Status,
    bus::{Dc, Read},
    driver::{Chip, Effect, Layout, Query, Reads, Register, Span, Window},
};

use crate::{
    config::Config,
    opcode::{self, COLUMNS, PAGES},
};

/// What the chip says of itself when its [`Status`] is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ChipStatus {
    /// Whether the display is switched on.
    pub display_on: bool,
    /// Whether it rejects commands, as it does during a reset.
    pub busy: bool,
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
            display_on: status & opcode::STATUS_OFF == 0,
            busy: status & opcode::STATUS_BUSY != 0,
        })
    }
}

/// The bytes of RAM from this place on, within one page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ram {
    /// 0 to 7.
    pub page: u8,
    /// 0 to 131.
    pub column: u8,
}

impl Query<Config> for Ram {
    fn check(&self, _: &Config, _: &Layout, len: usize) -> Result<Effect, Refusal> {
        Refusal::OutOfRange
            .unless(self.page < PAGES && len <= COLUMNS.saturating_sub(self.column).into())?;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, len: usize, out: &mut impl Reads) {
        chip.open(
            layout,
            None,
            Window::new(Span::one(self.column.into()), Span::one(self.page.into())),
            out,
        );
        out.discard();
        out.read(Read::Strobes(Dc::Data), len);
    }
}
