//! How bytes reach a display controller.
#![no_std]

mod port;
mod timing;
mod traits;

pub use port::{FlexPin, Port, ReadPort};
pub use timing::Timing;
pub use traits::{AsyncBus, AsyncReadBus, Bus, Dc, Interface, Read, ReadBus, Wiring};
