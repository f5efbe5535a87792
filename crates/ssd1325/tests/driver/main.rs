//! The driver against its makers' bytes, and on the simulator.

mod bytes;
mod features;
mod presets;
mod recovery;
mod refresh;
mod refusals;
mod rig;
