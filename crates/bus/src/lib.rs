#![doc = include_str!("../README.md")]
//!
//! # Reading
//!
//! Reading is a trait of its own, [`ReadBus`], so it does not compile on a write-only wiring:
//!
//! ```compile_fail,E0277
//! # use dotglass_bus::{ReadBus, Spi4};
//! # use embedded_hal::{digital::OutputPin, spi::SpiDevice};
//! fn bus(spi_device: impl SpiDevice, dc: impl OutputPin) -> impl ReadBus {
//!     Spi4::new(spi_device, dc)
//! }
//! ```
//!
//! ```compile_fail,E0277
//! # use dotglass_bus::{BitBang, NoPin, ReadBus};
//! # use embedded_hal::delay::DelayNs;
//! fn bus(delay: impl DelayNs) -> impl ReadBus {
//! #   let (sck, output_only_sda, cs) = (NoPin, NoPin, NoPin);
//!     BitBang::three_wire(sck, output_only_sda, cs, delay)
//! }
//! ```
#![no_std]
#![warn(clippy::arithmetic_side_effects, clippy::indexing_slicing)]

mod bit_bang;
mod borrowed;
mod busy_wait;
mod control;
mod error;
mod i2c;
#[cfg(feature = "display-interface")]
mod interface;
mod limited;
mod no_pin;
mod pace;
mod parallel;
mod port;
mod priced;
mod spi;
mod timing;
mod traits;

pub use bit_bang::BitBang;
pub use busy_wait::BusyWait;
pub use control::Unwired;
pub use error::{DataPinError, Error, Line};
pub use i2c::{Address, I2c, LimitedI2c, ZeroCopyI2c};
#[cfg(feature = "display-interface")]
pub use interface::DisplayInterface;
pub use limited::Limited;
pub use no_pin::NoPin;
#[cfg(feature = "parallel-gpio")]
pub use parallel::OutputBusPort;
pub use parallel::{FlexPins, I8080, M6800, Parallel, Pins};
pub use port::{FlexPin, Port, ReadPort};
pub use priced::Priced;
pub use spi::{Spi3, Spi3Native, Spi4};
pub use timing::Timing;
pub use traits::{AsyncBus, AsyncReadBus, Bus, Dc, Interface, Read, ReadBus, Wiring};
