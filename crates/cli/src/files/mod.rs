//! Reading within a limit, and writing everything or nothing.

mod input;
mod output;

pub(crate) use input::read;
pub(crate) use output::{Outputs, is_stdout};
