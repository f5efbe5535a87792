//! A chip on a bus, and the runners that carry out what it says.

mod asynch;
mod blocking;
mod join;
mod link;
mod replay;
mod runner;
mod state;
mod timed;

pub(crate) use self::{join::join, state::Device};
pub use self::{
    link::{AsyncLink, Link},
    timed::Timed,
};
