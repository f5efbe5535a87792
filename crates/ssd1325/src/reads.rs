//! What can be read, on a parallel bus.

use dotglass_core::{
    Refusal, Status,
    bus::{Dc, Read},
    driver::{Chip, Effect, Layout, Query, Reads, Register, Span, Window, oled::ChipStatus},
};

use crate::{
    config::{Config, Variant},
    opcode::COLUMNS,
    ssd1325,
};

// The SSD1327's datasheet gives its status no meaning.
impl Query<ssd1325::Config> for Status {
    fn steps(&self, _: &ssd1325::Config, _: &Layout, len: usize, out: &mut impl Reads) {
        out.read(Read::Strobes(Dc::Command), len);
    }
}

impl Register<ssd1325::Config> for Status {
    type Bytes = [u8; 1];
    type Value = ChipStatus;

    fn decode(&self, [status]: [u8; 1]) -> Result<ChipStatus, Refusal> {
        Ok(ChipStatus::from_bits(status))
    }
}

/// The bytes of RAM from this place on, within one row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ram {
    /// 0 to 79 on the SSD1325, to 127 on the SSD1327.
    pub row: u8,
    /// In bytes of two pixels: 0 to 63.
    pub column: u8,
}

impl<V: Variant> Query<Config<V>> for Ram {
    fn check(&self, chip: &Config<V>, _: &Layout, len: usize) -> Result<Effect, Refusal> {
        Refusal::OutOfRange
            .unless(self.row < V::ROWS && len <= COLUMNS.saturating_sub(self.column).into())?;
        chip.writable().map(|()| Effect::None)
    }

    fn steps(&self, chip: &Config<V>, layout: &Layout, len: usize, out: &mut impl Reads) {
        let columns = Span::new(self.column.into(), COLUMNS.into());
        chip.open(layout, None, Window::new(columns, Span::one(self.row.into())), out);
        out.discard();
        out.read(Read::Strobes(Dc::Data), len);
    }
}
