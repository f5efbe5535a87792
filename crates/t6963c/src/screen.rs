//! Screen peek and copy, which work on what the glass shows: text and graphics combined.

use dotglass_core::{
    Refusal,
    driver::{Effect, Handshake, Layout, Query, Reads, Register},
};

use crate::{
    Blend, Config, Strap,
    opcode::{self, status},
    reads::{DATA, STATUS},
    requests::resend_if,
};

/// The statuses with the error flag after which to give up.
const TRIES: usize = 31;

/// One byte of what the glass shows, text included, for [`read`](crate::Display::read).
///
/// The chip can do it only where the [`pitch`](Config::pitch) is the number of columns that its pins
/// select: the [`strap`](Config::strap), or if that is unknown, one of 32, 40, 64 and 80. On the
/// NHD-24064WG with FS low, set the pitch to 40. Any other is refused as a conflict, and so is
/// [`Blend::Attributes`].
///
/// If the chip's error flag stays set, as after a glitch that moved its graphic area, the read gives
/// [`Refusal::OutOfRange`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScreenPeek {
    /// The byte within the row.
    pub column: u8,
    /// The pixel row.
    pub row: u8,
}

/// Stores one pixel row of what the glass shows, text included, in the graphics shown.
///
/// It goes to [`read`](crate::Display::read), since the chip answers with its error flag; what
/// [`ScreenPeek`] says of failures and of the pitch holds here too. On the page drawn, the next
/// flush puts the frame back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScreenCopy {
    /// The pixel row.
    pub row: u8,
}

impl ScreenPeek {
    fn check_place(self, chip: &Config, layout: &Layout) -> Result<(), Refusal> {
        use Strap::*;
        let pitch = chip.map(layout).pitch();
        let strapped = [Columns32, Columns40, Columns64, Columns80]
            .into_iter()
            .any(|strap| strap as u8 == pitch && chip.strap.is_none_or(|known| known == strap));
        Refusal::Conflict.unless(strapped && chip.blend != Blend::Attributes)?;
        Refusal::OutOfRange.unless(
            u16::from(self.column) < layout.cells.columns.end
                && u16::from(self.row) < layout.cells.rows.end,
        )
    }

    /// Sends `opcode` for this place, and reads the status that it leaves.
    fn ask(self, opcode: u8, chip: &Config, layout: &Layout, out: &mut impl Reads) {
        let map = chip.map(layout);
        chip.point_at(map.cell(chip.graphic_home(&map), self.column.into(), self.row.into()), out);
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

/// The reply is each status up to the first without the error flag, and then the byte.
impl Query<Config> for ScreenPeek {
    fn check(&self, chip: &Config, layout: &Layout, len: usize) -> Result<Effect, Refusal> {
        Refusal::OutOfRange.unless(len >= 2)?;
        self.check_place(chip, layout).map(|()| Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, len: usize, out: &mut impl Reads) {
        self.ask(opcode::SCREEN_PEEK, chip, layout, out);
        // No status meets it, so it spaces the tries out: together they outlast a frame.
        let mut pause = Handshake::new(u8::MAX, chip.polls.saturating_mul(2), 0);
        pause.optional = true;
        for _ in 2..len {
            if accepted(out.latest()).is_ok() {
                break;
            }
            out.handshake(pause);
            out.read(STATUS, 1);
        }
        if accepted(out.latest()).is_ok() {
            out.handshake(chip.normal());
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

    fn blank_reply() -> impl AsMut<[u8]> {
        [0; TRIES + 1]
    }

    fn decode_for(&self, _: &Config, reply: &[u8]) -> Result<u8, Refusal> {
        let mut rest = reply.iter().copied().skip_while(|&bits| accepted(bits).is_err());
        rest.nth(1).ok_or(Refusal::OutOfRange)
    }
}

/// The reply is the status of each try, up to the first without the error flag.
impl Query<Config> for ScreenCopy {
    fn check(&self, chip: &Config, layout: &Layout, _: usize) -> Result<Effect, Refusal> {
        self.start().check_place(chip, layout)?;
        Ok(resend_if(chip.pages.shown == chip.pages.drawn || chip.start_line.0 > 0))
    }

    fn steps(&self, chip: &Config, layout: &Layout, len: usize, out: &mut impl Reads) {
        for _ in 0..len {
            self.start().ask(opcode::SCREEN_COPY, chip, layout, out);
            if accepted(out.latest()).is_ok() {
                break;
            }
        }
    }
}

impl Register<Config> for ScreenCopy {
    type Bytes = [u8; 1];
    type Value = ();

    fn decode(&self, [bits]: [u8; 1]) -> Result<(), Refusal> {
        accepted(bits)
    }

    fn blank_reply() -> impl AsMut<[u8]> {
        [0; TRIES]
    }

    fn decode_for(&self, _: &Config, reply: &[u8]) -> Result<(), Refusal> {
        Refusal::OutOfRange.unless(reply.iter().any(|&bits| accepted(bits).is_ok()))
    }
}
