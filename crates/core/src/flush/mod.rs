//! From what has changed to the windows that are sent.

mod costs;
mod outbox;
mod plan;
mod widen;

pub(crate) use self::{
    costs::{Costs, Writes},
    outbox::Outbox,
    plan::grow,
    widen::{Widener, grays, on_the_wire},
};
