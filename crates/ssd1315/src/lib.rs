#![doc = include_str!("../README.md")]
#![no_std]

mod chip;
mod config;
mod opcode;
pub mod panels;
mod power;
mod reads;
mod scroll;
mod settings;

pub use config::{ComPins, Config, Variant};
pub use dotglass_core::{
    driver::oled::{Clock, DisplayOffset, Precharge},
    *,
};
pub use reads::{ChipStatus, Ram};
pub use scroll::{Area, Scroll, ScrollOnce, Side};
pub use settings::{ChargePump, Fade, Iref, Vcomh, Zoom};

/// An SSD1315 or SSD1306 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type Ssd1315<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
