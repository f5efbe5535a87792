#![doc = include_str!("../README.md")]
#![no_std]
#![warn(clippy::arithmetic_side_effects, clippy::indexing_slicing)]

mod chip;
mod config;
mod console;
mod cursor;
mod memory;
mod module;
mod opcode;
pub mod panels;
mod power;
mod ra6963;
mod ram;
mod reads;
mod registers;
mod requests;
mod screen;
mod settings;
mod transfer;
mod writes;

pub use config::Config;
pub use console::{Attribute, Charset, Console, TextPanel};
pub use cursor::{Cursor, CursorHeight, TextPosition};
pub use dotglass_core::*;
pub use memory::{GlyphRoom, MemoryMap, Region};
pub use module::{Strap, TimedWaits, Variant};
pub use ra6963::{BlinkTime, CursorAutoMove, RomFont};
pub use ram::{Access, Ram};
pub use reads::ChipStatus;
pub use screen::{ScreenCopy, ScreenPeek};
pub use settings::{Blend, Font, Layers, Pages, TextStartLine};
pub use writes::{Glyphs, WriteBit, WriteRam};

/// A T6963C or RA6963 display: the panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Make one with [`builder`](Display::builder) and a preset from [`panels`]. [`Display`] has its methods.
pub type T6963c<P, B, M = Dirty<P>, R = bus::NoPin> = Display<P, B, M, R>;
