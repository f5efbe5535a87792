//! Cells, and drawing on them, with no bus in sight.

mod bitmap;
mod blit;
mod canvas;
mod damage;
mod diff;
mod fill;
mod ink;
mod pen;
mod spare;
mod stream;
mod strip;
mod surface;
mod target;

pub use self::{
    bitmap::Bitmap,
    canvas::Canvas,
    ink::{BlitMode, Ink},
    spare::Frame,
};
pub(crate) use self::{
    damage::Damage,
    ink::Dye,
    strip::strips,
    surface::{Row, Surface},
};
