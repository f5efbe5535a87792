#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(test)]
extern crate std;

mod bitmap;
mod buffer;
mod canvas;
mod device;
mod display;
pub mod driver;
mod error;
mod flush;
pub mod format;
mod glass;
mod orientation;
mod panel;
mod test_card;
mod verbs;
mod window;

pub use bitmap::Bitmap;
pub use buffer::{Bands, Buffer, Direct, Dirty, FrameBuffer, Frames, Shadow, Unbuffered};
pub use canvas::Canvas;
pub use device::{Outcome, Timed};
pub use display::{Builder, Display, InitError};
pub use dotglass_bus as bus;
pub use error::{Error, Refusal};
pub use glass::Glass;
pub use orientation::{Orientation, Rotation};
pub use panel::{Color, Panel};
pub use test_card::TestCard;
pub use verbs::{
    AllOn, Contrast, Direction, Inverted, PowerOff, Sleep, StartLine, Status, StopScroll, Wake,
};
