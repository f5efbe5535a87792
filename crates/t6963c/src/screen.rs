//! Screen peek and copy, which work on what the glass shows: text and graphics combined.

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Query, Reads, Register},
};

use crate::{
    Blend, Config,
    opcode::{self, status},
    reads::{DATA, STATUS},
    settings::resend_if,
};

/// One byte of what the glass shows, text included, for [`read`](crate::Display::read).
///
/// [`Blend::Attributes`] refuses it as a conflict. If the chip sets its error flag, as after a
/// glitch that moved its graphic area, the read gives [`Refusal::OutOfRange`].
///
/// It may work only where [`Config::pitch`] is the number of columns that the module's pins select,
/// often 40. That is unsettled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScreenPeek {
    /// The byte within the row.
    pub column: u8,
    /// The pixel row.
    pub row: u8,
}

/// Stores one pixel row of what the glass shows, text included, in the page shown.
///
/// It goes to [`read`](crate::Display::read), since the chip answers with its error flag; what
/// [`ScreenPeek`] says of failures and of the pitch holds here too. If that page is also the one
/// drawn, the next flush puts the frame back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScreenCopy {
    /// The pixel row.
    pub row: u8,
}

impl ScreenPeek {
    fn check_place(self, chip: &Config, layout: &Layout) -> Result<(), Refusal> {
        Refusal::Conflict.unless(chip.blend != Blend::Attributes)?;
        Refusal::OutOfRange.unless(
            u16::from(self.column) < layout.cells.columns.end
                && u16::from(self.row) < layout.cells.rows.end,
        )
    }

    /// Sends `opcode` for this place, and reads the status that it leaves.
    fn ask(self, opcode: u8, chip: &Config, layout: &Layout, out: &mut impl Reads) {
        let map = chip.map(layout);
        let page = map.page(chip.pages.shown);
        chip.point_at(map.cell(page, self.column.into(), self.row.into()), out);
        chip.send(&[], opcode, out);
        out.read(STATUS, 1);
    }
}

impl ScreenCopy {
    const fn start(self) -> ScreenPeek {
        ScreenPeek { column: 0, row: self.row }
    }
}

const fn accepted(bits: u8) -> Result<(), Refusal> {
    Refusal::OutOfRange.unless(bits & status::SCREEN_ERROR == 0)
}

/// The reply is the status and the byte.
impl Query<Config> for ScreenPeek {
    fn check(&self, chip: &Config, layout: &Layout, len: usize) -> Result<Effect, Refusal> {
        Refusal::OutOfRange.unless(len == 2)?;
        self.check_place(chip, layout).map(|()| Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, _: usize, out: &mut impl Reads) {
        self.ask(opcode::SCREEN_PEEK, chip, layout, out);
        if accepted(out.latest()).is_ok() {
            out.read(DATA, 1);
        }
    }
}

impl Register<Config> for ScreenPeek {
    type Bytes = [u8; 2];
    type Value = u8;

    fn decode(&self, [bits, byte]: [u8; 2]) -> Result<u8, Refusal> {
        accepted(bits).map(|()| byte)
    }
}

/// The reply is the status.
impl Query<Config> for ScreenCopy {
    fn check(&self, chip: &Config, layout: &Layout, len: usize) -> Result<Effect, Refusal> {
        Refusal::OutOfRange.unless(len == 1)?;
        self.start().check_place(chip, layout)?;
        Ok(resend_if(chip.pages.shown == chip.pages.drawn))
    }

    fn steps(&self, chip: &Config, layout: &Layout, _: usize, out: &mut impl Reads) {
        self.start().ask(opcode::SCREEN_COPY, chip, layout, out);
    }
}

impl Register<Config> for ScreenCopy {
    type Bytes = [u8; 1];
    type Value = ();

    fn decode(&self, [bits]: [u8; 1]) -> Result<(), Refusal> {
        accepted(bits)
    }
}
