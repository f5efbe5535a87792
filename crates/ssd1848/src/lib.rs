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
mod settings;
mod waveform;

pub use config::Config;
pub use dotglass_core::*;
pub use power::StopOscillator;
pub use reads::{ChipStatus, Ram};
pub use scroll::{Partial, ScrollArea, ScrollMode, ScrollStart};
pub use settings::{
    Bias, Booster, BoosterClock, Commons, Compensation, Current, Currents, Gain, Supply,
};
pub use waveform::{FrameRate, Grays, LineInversion};

/// An SSD1848 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type Ssd1848<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
