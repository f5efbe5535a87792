//! How bytes reach a display controller.
#![no_std]

mod no_pin;
mod port;
mod timing;
mod traits;

pub use no_pin::NoPin;
pub use port::{FlexPin, Port, ReadPort};
pub use timing::Timing;
pub use traits::{AsyncBus, AsyncReadBus, Bus, Dc, Interface, Read, ReadBus, Wiring};
