//! Reading the status and RAM.

use dotglass_core::{
    Refusal, Status,
    bus::{Dc, Read},
    driver::{Effect, Layout, Query, Reads, Register},
};

use crate::{
    Config, Ram,
    opcode::{self, status},
};

pub(crate) const STATUS: Read = Read::Strobes(Dc::Command);
pub(crate) const DATA: Read = Read::Strobes(Dc::Data);

/// What the chip says of itself when its [`Status`] is read. The driver itself attends to the bits that say it is ready.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ChipStatus {
    /// Whether the controller is running (STA5).
    pub operating: bool,
    /// Whether it has ignored a screen peek or copy (STA6).
    pub screen_error: bool,
    /// Whether what blinks is shown at this moment (STA7).
    pub blink_shown: bool,
}

impl Query<Config> for Status {
    fn steps(&self, chip: &Config, _: &Layout, len: usize, out: &mut impl Reads) {
        out.handshake(chip.normal());
        out.read(STATUS, len);
    }
}

impl Register<Config> for Status {
    type Bytes = [u8; 1];
    type Value = ChipStatus;

    fn decode(&self, [bits]: [u8; 1]) -> Result<ChipStatus, Refusal> {
        Ok(ChipStatus {
            operating: bits & status::OPERATING != 0,
            screen_error: bits & status::SCREEN_ERROR != 0,
            blink_shown: bits & status::BLINK_SHOWN != 0,
        })
    }
}

impl Query<Config> for Ram {
    fn check(&self, chip: &Config, layout: &Layout, len: usize) -> Result<Effect, Refusal> {
        self.address(&chip.map(layout), len).map(|_| Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, len: usize, out: &mut impl Reads) {
        let Ok(address) = self.address(&chip.map(layout), len) else {
            return;
        };
        chip.point_at(address, out);
        if let Some(step) = self.access.step() {
            for _ in 0..len {
                chip.send(&[], opcode::READ | step, out);
                out.read(DATA, 1);
            }
        } else {
            chip.enter_auto(opcode::AUTO_READ, out);
            out.handshake(chip.auto(status::AUTO_READ_READY));
            out.read(DATA, len);
            chip.leave_auto(status::AUTO_READ_READY, out);
        }
    }
}
