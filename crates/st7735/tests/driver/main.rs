//! The ST7735 driver against its datasheets' bytes and the simulator's glass.

mod bytes;
mod features;
mod presets;
mod reads;
mod recovery;
mod refusals;
mod rig;
mod script;
