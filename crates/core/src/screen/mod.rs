//! For code that serves any display.

mod one_of;
mod traits;

pub use self::{
    one_of::OneOf,
    traits::{AsyncScreen, Screen},
};
