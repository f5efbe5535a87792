//! Spans, windows, glass and orientation. The lowest floor: it uses nothing else of the crate.

mod clip;
mod glass;
mod orientation;
mod page;
mod span;
mod transform;
mod window;

pub(crate) use self::{
    clip::{Hidden, clip, offset},
    page::Page,
    transform::{Heading, Transform},
};
pub use self::{
    glass::Glass,
    orientation::{Orientation, Rotation},
    span::Span,
    window::Window,
};
