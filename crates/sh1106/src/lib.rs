#![doc = include_str!("../README.md")]
#![no_std]

mod chip;
mod config;
mod opcode;
pub mod panels;
mod power;
mod reads;
mod registers;
mod settings;

pub use config::Config;
pub use dotglass_core::{
    driver::oled::{Clock, DisplayOffset, Precharge},
    *,
};
pub use reads::{ChipStatus, Ram};
pub use settings::{ComPins, PumpVoltage, Supply, Vcomh};

/// An SH1106 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type Sh1106<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
