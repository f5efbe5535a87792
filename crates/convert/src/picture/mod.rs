//! From an image file to the bytes of a `Bitmap`.

mod decode;
mod dots;
mod error;
mod jpeg;
mod shades;
mod shading;

pub use self::{
    decode::Picture,
    dots::{Dots, NamedFormat},
    error::PictureError,
    shades::{Mask, Shade},
    shading::Shading,
};
