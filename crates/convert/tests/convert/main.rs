//! Converts fonts and pictures, and reads them back with the core.

mod bdf;
mod bitmaps;
mod pictures;
mod support;
mod typefaces;
