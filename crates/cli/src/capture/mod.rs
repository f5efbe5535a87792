//! The files that logic analysers save.

mod csv;
mod detect;
mod names;
mod pins;
mod progress;
mod reader;
mod sigrok;
mod text;
mod vcd;

pub(crate) use detect::{Recording, open};
pub(crate) use pins::{Pins, Wiring};
pub(crate) use reader::{MAX_SIZE, Reader, list};
