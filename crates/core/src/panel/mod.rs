//! Panels: glass, a format and a chip's settings, as data.

mod definition;
mod memory;
mod moved;
mod paletted;

pub(crate) use self::{definition::CellOf, memory::Memory};
pub use self::{
    definition::{Color, Panel, ProtocolOf},
    memory::Arrays,
    moved::Moved,
    paletted::{Indexable, Paletted, indexed_row_words},
};
