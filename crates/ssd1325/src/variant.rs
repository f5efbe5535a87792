//! Where the two chips differ.

use core::{fmt::Debug, hash::Hash};

use dotglass_core::{Refusal, bus::Interface, driver::Steps};

use crate::Config;

/// Tells the chips apart by the settings that only one of them has:
/// [`ssd1325::Extras`](crate::ssd1325::Extras) or [`ssd1327::Extras`](crate::ssd1327::Extras).
pub trait Variant: Sealed {}

impl<V: Sealed> Variant for V {}

/// Why the registers are sent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pass {
    Init,
    /// Leaves the supply alone. Were that command cut short, the filler would become its parameter.
    Recovery,
}

pub trait Sealed: Copy + 'static {
    type Scroll: Copy + Debug + Eq + Hash;

    const INTERFACES: &'static [Interface];
    const ROWS: u8;
    const MAX_CONTRAST: u8;
    const MAX_PRECHARGE_VOLTAGE: u8;
    const MAX_VCOMH: u8;

    /// The commands after which the chip obeys the next opcode, whatever it was waiting for.
    const RESYNC: &'static [u8];
    /// The commands that follow a run of pixels.
    const AFTER_PIXELS: &'static [u8] = &[];

    /// Checks the settings that only this chip has.
    fn check(chip: &Config<Self>) -> Result<(), Refusal>;

    /// Sends the registers in the order of the module makers' sequences. `rows` are those driven.
    fn send_registers(chip: &Config<Self>, rows: u8, pass: Pass, out: &mut impl Steps);

    /// Sets a scroll up without starting it.
    fn send_scroll(scroll: &Self::Scroll, out: &mut impl Steps);

    /// Whether the chip is to ignore everything.
    fn locked(&self) -> bool {
        false
    }

    /// Locks the chip again after [`RESYNC`](Self::RESYNC), if it is to be.
    fn relock(&self, _out: &mut impl Steps) {}
}
