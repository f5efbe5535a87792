#![doc = include_str!("../README.md")]
#![no_std]

mod area;
mod chip;
mod config;
mod opcode;
pub mod panels;
mod power;
mod reads;
mod registers;
mod scroll;
mod settings;
pub mod ssd1325;
pub mod ssd1327;

pub use area::Area;
pub use config::{Config, Variant};
pub use dotglass_core::{
    driver::oled::{Clock, DisplayOffset, Precharge},
    *,
};
pub use reads::Ram;
pub use settings::{AllOff, ComPins, PrechargeVoltage, Vcomh};

/// An SSD1325 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type Ssd1325<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;

/// An SSD1327 display. It is the same type as [`Ssd1325`]: the panel says which chip it has.
pub type Ssd1327<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
