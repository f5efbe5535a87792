#![doc = include_str!("../README.md")]
#![no_std]

mod backlight;
mod chip;
mod config;
mod drive;
mod init_set;
mod opcode;
pub mod panels;
mod reads;
mod settings;

pub use backlight::{Adaptive, Backlight, Brightness, Enhancement, MinimumBrightness, Vividness};
pub use config::Config;
pub use dotglass_core::{
    driver::dcs::{
        AccessStatus, ChipId, ChipStatus, ColorOrder, Depth, DepthStatus, Diagnostics, DisplayOn,
        GammaCurve, Id, Id1, Id2, Id3, Idle, ImageMode, ImageStatus, MemoryAccess, NormalMode,
        Partial, PowerMode, PowerStatus, Ram, Scroll, SelfTest, SignalStatus, Tearing,
    },
    *,
};
pub use drive::{FrameRate, GammaTables, LowPowerRates, Polarity, Porch, Voltage};
pub use init_set::InitSet;
pub use reads::{BrightnessStatus, Scanline};

/// An ST7789 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type St7789<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
