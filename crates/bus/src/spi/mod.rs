//! The wirings on an SPI peripheral.

mod device;
mod four_wire;
mod native;
mod packed;

pub use four_wire::Spi4;
pub use native::Spi3Native;
pub use packed::Spi3;

/// Selecting the chip, and waiting for the last word to leave, take about as long as one byte.
pub(crate) const WRITE_COST: u8 = 1;

/// An async write also sets up DMA, takes its interrupt and wakes the task.
pub(crate) const ASYNC_WRITE_COST: u8 = 16;
