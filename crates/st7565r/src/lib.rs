#![doc = include_str!("../README.md")]
#![no_std]

mod chip;
mod config;
mod icons;
mod opcode;
pub mod panels;
mod power;
mod ram;
mod reads;
mod registers;
mod settings;

pub use config::{Config, Variant};
pub use dotglass_core::*;
pub use icons::{Icons, Indicator};
pub use reads::{ChipStatus, Modify, Ram};
pub use settings::{Bias, Booster, PowerControl, PowerUp, Ratio};

/// An ST7565R, ST7567, ST7567S or UC1701 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type St7565r<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
