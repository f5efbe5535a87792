//! The datasheet rules that the simulator checks, and the record of those broken.

mod harm;
mod kind;
mod log;
mod tally;

pub(crate) use harm::Breach;
pub use harm::Harm;
pub use kind::{Rule, Violation};
pub(crate) use log::Log;
pub use tally::Finding;
