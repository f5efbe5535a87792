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
pub use dotglass_core::*;
pub use reads::{ChipStatus, Ram, Status};
pub use scroll::{Region, Scroll, ScrollOnce, Side, StopScroll};
pub use settings::{ChargePump, Clock, DisplayOffset, Fade, Iref, Precharge, Vcomh, Zoom};

/// An SSD1315 or SSD1306 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
pub type Ssd1315<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
