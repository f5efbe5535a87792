//! The SSD1848 driver against its datasheet's bytes and the simulator's glass.

mod bytes;
mod features;
mod presets;
mod recovery;
mod refusals;
mod rig;
mod script;
