//! Reading within a limit, and writing everything or nothing.

mod format;
mod input;
mod output;

pub(crate) use format::Format;
pub(crate) use input::{Input, read};
pub(crate) use output::{Outputs, is_stdout};
