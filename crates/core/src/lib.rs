#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(test)]
extern crate std;

// The floors, from the lowest. Each uses only those before it, which a test checks.
mod geometry;

mod error;

pub mod format;

mod verbs;

pub mod driver;

mod panel;

mod frame;

pub mod text;

mod flush;

mod buffer;

mod device;

mod display;

mod screen;

mod test_card;

pub use buffer::{Bands, Buffer, Direct, Dirty, FrameBuffer, Frames, Shadow, Unbuffered};
pub use device::Timed;
pub use display::{Builder, Display, InitError};
pub use dotglass_bus as bus;
pub use error::{BitmapError, Error, Outcome, Refusal};
pub use frame::{Bitmap, BlitMode, Canvas, Frame, Ink};
pub use geometry::{Glass, Orientation, Rotation};
pub use panel::{Color, Moved, Paletted, Panel};
pub use screen::{AsyncScreen, Converted, OneOf, Screen};
pub use test_card::TestCard;
pub use text::Paint;
pub use verbs::{
    AllOn, Contrast, Direction, Inverted, PowerOff, Sleep, StartLine, Status, StopScroll, Wake,
};
