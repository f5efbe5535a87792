//! The driver against its datasheet's bytes, and on the simulator.

mod bytes;
mod features;
mod presets;
mod recovery;
mod refresh;
mod refusals;
