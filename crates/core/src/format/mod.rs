//! How chips pack pixels into bytes.
//!
//! A *cell* is the least that a chip takes at once: a byte of eight monochrome pixels, the two
//! bytes of one RGB565 pixel, the three bytes of two RGB444 pixels. RAM is rows of cells, and a cell
//! of zeros is blank glass.

mod cell;
mod cursor;
mod indexed;
mod known;
pub(crate) mod layout;
mod packing;
mod rgb444;
mod slices;
mod slots;
mod stretch;

pub use cell::Cell;
pub use indexed::{ColorIndex, Indexed};
pub use known::*;
pub use packing::{Format, Packing};
pub use rgb444::Rgb444;

pub(crate) use self::{
    cursor::{Cursor, Pitch, Step},
    layout::Layout,
    slices::Slices,
    slots::Slots,
    stretch::Stretch,
};
