//! display-interface, both ways.

mod adapter;
mod export;
mod format;

pub use adapter::DisplayInterface;
