//! The registers that tune the glass, kept as their bytes.
//!
//! Init and recovery send them all with one loop, so a program pays flash only for those it sets.

use core::iter;

use super::command::send;
use crate::{Refusal, driver::Steps};

/// The opcode and the number of parameters of each register that can be kept: 16 at most.
pub type Slots = &'static [(u8, u8)];

/// The most parameters of a [`Tuning`].
const LONGEST: usize = 6;

/// A value for one register.
#[derive(Clone, Debug)]
pub struct Tuning {
    opcode: u8,
    len: usize,
    bytes: [u8; LONGEST],
}

impl Tuning {
    /// The command `opcode`, with up to six `parameters`.
    pub fn new(opcode: u8, parameters: &[u8]) -> Result<Self, Refusal> {
        Refusal::OutOfRange.unless(parameters.len() <= LONGEST)?;
        let mut bytes = [0; LONGEST];
        copy(parameters, &mut bytes);
        Ok(Self { opcode, len: parameters.len(), bytes })
    }

    /// Sends it.
    pub fn send(&self, out: &mut impl Steps) {
        send(self.opcode, self.bytes.get(..self.len).unwrap_or_default(), out);
    }
}

/// The registers that have been set, in `N` bytes: as many as the chip's [`Slots`] add up to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Kept<const N: usize> {
    /// A bit for each slot that holds a value, the first slot's lowest.
    held: u16,
    bytes: [u8; N],
}

impl<const N: usize> Kept<N> {
    /// No register is set.
    pub const EMPTY: Self = Self { held: 0, bytes: [0; N] };

    /// Keeps `tuning`, unless no slot has its opcode and its length.
    pub fn store(&mut self, slots: Slots, tuning: &Tuning) -> Result<(), Refusal> {
        let (mut rest, mut bit) = (self.bytes.as_mut_slice(), 1);
        for &(opcode, len) in slots {
            let room = rest.split_off_mut(..usize::from(len)).unwrap_or_default();
            if opcode == tuning.opcode && room.len() == tuning.len {
                copy(&tuning.bytes, room);
                self.held |= bit;
                return Ok(());
            }
            bit <<= 1;
        }
        Err(Refusal::Unsupported)
    }

    /// Whether the register `opcode` has been set.
    pub fn holds(&self, slots: Slots, opcode: u8) -> bool {
        let mut found = false;
        self.for_each(slots, |kept, _| found |= kept == opcode);
        found
    }

    /// Sends every register that has been set.
    pub fn send(&self, slots: Slots, out: &mut impl Steps) {
        self.for_each(slots, |opcode, parameters| send(opcode, parameters, out));
    }

    fn for_each(&self, slots: Slots, mut visit: impl FnMut(u8, &[u8])) {
        let (mut rest, mut held) = (self.bytes.as_slice(), self.held);
        for &(opcode, len) in slots {
            let Some(parameters) = rest.split_off(..usize::from(len)) else { break };
            if held & 1 != 0 {
                visit(opcode, parameters);
            }
            held >>= 1;
        }
    }
}

/// Copies as many bytes as both have.
fn copy(from: &[u8], to: &mut [u8]) {
    iter::zip(to, from).for_each(|(old, new)| *old = *new);
}
