//! The driver against the datasheet's bytes and the simulator's pictures.

mod bytes;
mod console;
mod features;
mod presets;
mod recovery;
mod refusals;
mod support;
mod tape;
