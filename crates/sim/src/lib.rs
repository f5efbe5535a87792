#![doc = include_str!("../README.md")]

mod chips;
mod error;
mod fault;
pub mod hal;
mod module;
mod picture;
pub mod playback;
mod rule;
mod sim;
mod trace;
mod traffic;
mod unseen;
mod wires;

pub use chips::Blank;
pub use error::{Error, ErrorKind, SetupError, Wire};
pub use fault::Fault;
pub use hal::task::block_on;
pub use module::{
    Chip, ColumnReversal, ComPins, Interface, Module, UnknownInterface, UnknownModule,
};
pub use picture::{Canvas, Picture};
pub use playback::{Replay, replay};
pub use rule::{Rule, Violation};
pub use sim::Sim;
pub use trace::{Step, Trace, TraceError};
pub use traffic::Traffic;
pub use wires::{Event, Line, Pull};
