//! From levels and clock edges to the bytes that a chip takes.
//!
//! A [`Board`] has the clock, the SPI and I2C buses and one [`Device`] for each module. A device's
//! decoder turns what happens on its lines into reads and writes of its [`Controller`].

mod board;
mod controller;
mod device;
mod event;
mod film;
mod i2c;
mod line;
mod parallel;
mod sampled;
mod serial;
mod twin;

pub(crate) use board::{Board, Word};
pub(crate) use controller::Controller;
pub(crate) use device::Device;
pub use event::Event;
pub(crate) use film::{Camera, Film};
pub(crate) use line::{DATA_LINES, Lines, Sample};
pub use line::{Line, Pull};
pub use sampled::{Addressee, Sampling};
pub(crate) use sampled::{FIRST_SAMPLE, Rig, Sampled};

/// The state in which a byte travels, whichever level of the D/C line stands for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dc {
    Command,
    Data,
}

impl Dc {
    /// The meaning of a D/C bit in a 9-bit word or an I2C control byte.
    fn from_bit(bit: bool) -> Self {
        if bit { Self::Data } else { Self::Command }
    }
}
