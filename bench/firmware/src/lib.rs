//! The boards and the program that the images of the benchmark share.
#![no_std]

#[cfg(feature = "blocking")]
pub mod board;
#[cfg(feature = "dotglass")]
pub mod chips;
pub mod clocks;
#[cfg(feature = "dma")]
pub mod dma;
pub mod floor;
#[cfg(feature = "dotglass")]
pub mod native;
#[cfg(feature = "dotglass")]
pub mod ours;
#[cfg(all(feature = "dma", feature = "dotglass", not(feature = "hello")))]
pub mod overlap;
#[cfg(feature = "dotglass")]
pub mod paletted;
#[cfg(all(feature = "blocking", feature = "dotglass"))]
pub mod parallel;
pub mod program;

use panic_halt as _;
