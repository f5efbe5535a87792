//! The driver against its datasheet's bytes, and on the simulator.

mod bytes;
mod features;
mod presets;
mod recovery;
mod refusals;
// The two page-addressed chips are tested with the same tools.
#[path = "../../../ssd1315/tests/driver/rig.rs"]
mod rig;
#[path = "../../../ssd1315/tests/driver/script.rs"]
mod script;
