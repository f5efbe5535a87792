//! The driver against the chips' bytes, and against their pictures on the simulator.

mod bytes;
mod features;
mod presets;
mod recovery;
mod refusals;
mod support;
