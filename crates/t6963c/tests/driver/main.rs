//! The driver against its datasheet's bytes, and on the simulator.

mod bytes;
mod console;
mod features;
mod memory;
mod presets;
mod recovery;
mod refusals;
mod rig;
mod script;
