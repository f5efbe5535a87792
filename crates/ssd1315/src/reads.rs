//! What can be read, on a parallel bus.

use dotglass_core::{
    Refusal, Status,
    bus::{Dc, Read},
    driver::{Chip, Effect, Layout, Query, Reads, Register, Span, Window, oled::ChipStatus},
};

use crate::{
    config::Config,
    opcode::{COLUMNS, PAGES},
};

impl Query<Config> for Status {
    fn check(&self, chip: &Config, _: &Layout, _: usize) -> Result<Effect, Refusal> {
        chip.unlocked().map(|()| Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, len: usize, out: &mut impl Reads) {
        out.read(Read::Strobes(Dc::Command), len);
    }
}

impl Register<Config> for Status {
    type Bytes = [u8; 1];
    type Value = ChipStatus;

    fn decode(&self, [status]: [u8; 1]) -> Result<ChipStatus, Refusal> {
        Ok(ChipStatus::from_bits(status))
    }
}

/// The bytes of RAM from this place on, within one page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ram {
    /// 0 to 7.
    pub page: u8,
    /// 0 to 127.
    pub column: u8,
}

impl Query<Config> for Ram {
    fn check(&self, chip: &Config, _: &Layout, len: usize) -> Result<Effect, Refusal> {
        Refusal::OutOfRange
            .unless(self.page < PAGES && len <= COLUMNS.saturating_sub(self.column).into())?;
        chip.writable().map(|()| Effect::None)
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
