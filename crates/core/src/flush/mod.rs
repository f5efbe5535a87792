//! From what was drawn to the windows that are sent.

mod costs;
mod damage;
mod diff;
mod outbox;
mod plan;

pub(crate) use costs::Costs;
pub(crate) use damage::{Damage, Page};

pub(crate) use diff::{changed_bytes, copy_bytes};
pub(crate) use outbox::Outbox;

pub(crate) use plan::{Changes, grow};

use crate::window::Window;

/// One step of a flush.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Next {
    /// Send these cells of the frame.
    Send(Window),
    /// A row was compared and holds nothing more to send.
    Again,
    /// The chip has the whole frame.
    Done,
}
