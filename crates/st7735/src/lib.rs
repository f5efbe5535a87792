#![doc = include_str!("../README.md")]
#![no_std]

mod chip;
mod color;
mod config;
mod drive;
mod init_set;
mod kept;
mod opcode;
pub mod panels;
mod power;
mod reads;
mod scroll;
mod settings;
mod status;

pub use color::{ColorOrder, ColorTable, Depth, GammaCurve, GammaTables};
pub use config::{Config, RamSize, Variant};
pub use dotglass_core::*;
pub use drive::{Circuit, FrameRate, InversionControl, Mode, Polarity, PowerControl};
pub use init_set::InitSet;
pub use reads::{
    AccessStatus, DepthStatus, Diagnostics, Id, Id1, Id2, Id3, ImageStatus, PowerStatus, Ram,
    SignalStatus,
};
pub use scroll::{NormalMode, Partial, Scroll, ScrollTotal};
pub use settings::{DisplayOn, Idle, Tearing};
pub use status::{ChipId, ChipStatus, ImageMode, MemoryAccess, PowerMode, SelfTest};

/// An ST7735 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type St7735<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
