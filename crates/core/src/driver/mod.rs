//! What a driver crate implements, and what generic code names in its bounds.
//!
//! A driver does no I/O. It describes [`Steps`] in plain code, and the core carries them out,
//! blocking or async. The async runner may call a description several times, so a description
//! must give the same steps every time.

mod addressing;
mod chip;
pub mod dcs;
mod fields;
pub mod oled;
mod paging;
mod power;
mod protocol;
mod request;
mod steps;

pub use addressing::{Addressing, Price};
pub use chip::{Chip, Shows};
pub use paging::Paging;
pub use power::Power;
pub use protocol::{Checked, Plain, Protocol};
pub use request::{Action, Effect, Query, Register, Setting};
pub use steps::{Handshake, Reads, Steps, Waits, bit};

pub use crate::{
    device::{AsyncLink, Link},
    format::layout::Layout,
    geometry::{Span, Window},
    panel::{Arrays, Indexable, ProtocolOf, indexed_row_words},
};
