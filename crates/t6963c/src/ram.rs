//! A place in RAM, for reads and writes that bypass the frame.

use dotglass_core::Refusal;

use crate::{MemoryMap, Region, opcode};

/// How the chip goes from one byte of a transfer to the next.
///
/// With a command for each byte, an async transfer takes time in the square of its length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Access {
    /// Upwards in auto mode, which is the fastest for a run.
    #[default]
    Auto,
    /// Upwards, with a command for each byte.
    Increment,
    /// Downwards, with a command for each byte.
    Decrement,
    /// Not at all: each command is for the same byte.
    Stay,
}

impl Access {
    /// Its bits in the command for a single byte.
    pub(crate) const fn step(self) -> Option<u8> {
        match self {
            Self::Auto => None,
            Self::Increment => Some(opcode::INCREMENT),
            Self::Decrement => Some(opcode::DECREMENT),
            Self::Stay => Some(opcode::STAY),
        }
    }
}

/// The bytes of RAM from this place on, within one region. Read them with
/// [`read_into`](crate::Display::read_into), and write them with [`WriteRam`](crate::WriteRam).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ram {
    /// The region, which the transfer cannot leave.
    pub region: Region,
    /// The first byte, counted from the start of the region.
    pub offset: u16,
    /// The way to the bytes after it.
    pub access: Access,
}

impl Ram {
    /// The bytes of `region` from `offset` upwards.
    pub const fn new(region: Region, offset: u16) -> Self {
        Self { region, offset, access: Access::Auto }
    }

    /// The same place, with another way on from it.
    #[must_use]
    pub const fn access(self, access: Access) -> Self {
        Self { access, ..self }
    }

    /// The address of the first of `len` bytes, if all lie within the region.
    pub(crate) fn address(self, map: &MemoryMap, len: usize) -> Result<u32, Refusal> {
        let range = map.range(self.region).ok_or(Refusal::OutOfRange)?;
        let address = range.start.wrapping_add(self.offset.into());
        let room = match self.access {
            Access::Auto | Access::Increment => range.end.saturating_sub(address),
            Access::Decrement => u32::from(self.offset).wrapping_add(1),
            Access::Stay => u32::MAX,
        };
        let fits = u32::try_from(len).is_ok_and(|len| len <= room);
        Refusal::OutOfRange.unless(fits && address < range.end)?;
        Ok(address)
    }
}
