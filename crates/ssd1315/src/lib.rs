#![doc = include_str!("../README.md")]
#![no_std]

mod chip;
mod config;
mod opcode;
pub mod panels;
mod power;
mod reads;
mod registers;
mod scroll;
mod scrolling;
mod settings;

pub use config::Config;
pub use dotglass_core::{
    driver::oled::{ChipStatus, Clock, DisplayOffset, Gpio, Lock, Precharge},
    *,
};
pub use reads::Ram;
pub use scroll::{Area, Scroll, ScrollOnce, Side};
pub use settings::{ChargePump, ComPins, Fade, Iref, Variant, Vcomh, Zoom};

/// A display of any [`Variant`]: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type Ssd1315<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
