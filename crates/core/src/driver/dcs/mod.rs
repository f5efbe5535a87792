//! MIPI's Display Command Set, which colour TFT controllers have in common.
//!
//! A chip that implements [`Dcs`] gets the settings, reads and power actions that are defined here.
//! Its driver re-exports them, and adds the registers that tune the glass.

mod chip;
mod color;
mod command;
mod kept;
mod modes;
mod opcode;
mod reads;
mod scroll;
mod settings;
mod status;

pub use chip::{Dcs, Mapping, resume, resync, send_common, wake_from_reset};
pub use color::{ColorOrder, Depth, GammaCurve};
pub use command::{ADDRESSING, Commands, open, send, send_all, send_layers};
pub use kept::{Kept, Slots, Tuning};
pub use modes::{DisplayOn, Idle, Modes, Tearing};
pub use reads::{
    AccessStatus, DepthStatus, Diagnostics, Id, Id1, Id2, Id3, ImageStatus, PowerStatus, Ram,
    SignalStatus, reply,
};
pub use scroll::{NormalMode, Partial, Scroll};
pub use status::{ChipId, ChipStatus, ImageMode, MemoryAccess, PowerMode, SelfTest};
