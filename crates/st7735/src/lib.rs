#![doc = include_str!("../README.md")]
#![no_std]

mod chip;
mod color;
mod config;
mod drive;
mod init_set;
mod opcode;
pub mod panels;
mod reset_values;
mod settings;
mod variant;

pub use color::{ColorTable, GammaTables};
pub use config::Config;
pub use dotglass_core::{
    driver::dcs::{
        AccessStatus, ChipId, ChipStatus, ColorOrder, Depth, DepthStatus, Diagnostics, DisplayOn,
        GammaCurve, Id, Id1, Id2, Id3, Idle, ImageMode, ImageStatus, MemoryAccess, NormalMode,
        Partial, PowerMode, PowerStatus, Ram, Scroll, SelfTest, SignalStatus, Tearing,
    },
    *,
};
pub use drive::{Circuit, FrameRate, InversionControl, Mode, Polarity, PowerControl};
pub use init_set::InitSet;
pub use variant::{RamSize, ScrollTotal, Variant};

/// An ST7735 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type St7735<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
