//! The wirings on an SPI peripheral.

mod device;
mod four_wire;
mod native;
mod packed;

pub use four_wire::Spi4;
pub use native::Spi3Native;
pub use packed::Spi3;

/// Selecting the chip and waiting for the last word to leave take about as long as one byte, and a
/// write's share of planning and addressing a window as long as two.
pub(crate) const WRITE_COST: u8 = 3;

/// An async write also sets up DMA, takes its interrupt and wakes the task.
pub(crate) const ASYNC_WRITE_COST: u8 = 16;

/// The most that every HAL takes in one write. Linux's spidev refuses more than 4096 bytes. A
/// microcontroller's DMA often counts in 16 bits: beyond that embassy-stm32 panics, and atsamd-hal
/// silently sends too little. Its figure is a multiple of every pixel's and DMA burst's size.
pub(crate) const LONGEST_WRITE: usize =
    if cfg!(any(target_os = "linux", target_os = "android")) { 4096 } else { 65_520 };
