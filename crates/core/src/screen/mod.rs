//! For code that serves any display.

mod converted;
mod one_of;
mod traits;

pub use self::{
    converted::Converted,
    one_of::OneOf,
    traits::{AsyncScreen, Screen},
};
