//! The display that users hold: a buffer and a device, joined.

mod bands;
mod builder;
mod direct;
mod drawing;
mod flushing;
mod flushing_async;
mod handle;
mod reads;
mod requests;

pub use self::{
    builder::{Builder, InitError},
    handle::Display,
};
