//! A terminal in a frame, and what it shares with the chips that draw characters themselves.

mod carriage;
mod cell;
mod fixed;
mod run;
mod terminal;

pub use self::{
    carriage::{Carriage, TextCell, TextPosition},
    cell::Attribute,
    fixed::FixedFont,
    terminal::{Console, Cursor},
};
