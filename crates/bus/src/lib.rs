//! How bytes reach a display controller.
#![no_std]

mod port;

pub use port::{FlexPin, Port, ReadPort};
