//! The display that users hold.

mod bands;
mod builder;
mod direct;
mod frame;
mod reads;
mod requests;

use core::fmt;

pub use builder::{Builder, InitError};
use dotglass_bus::NoPin;
use embedded_graphics_core::geometry::{OriginDimensions, Size};

use crate::{Dirty, Orientation, Panel, device::Device, orientation::Transform};

/// The panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Each driver crate names it after its chip.
///
/// | To | Call |
/// |---|---|
/// | Make one | [`builder`](Self::builder), then [`init`](Builder::init) |
/// | Draw | Anything of embedded-graphics, [`blit`](Self::blit), [`set_rotation`](Self::set_rotation) |
/// | Show what was drawn | [`flush`](Self::flush) or [`poll_flush`](Self::poll_flush); with [`Bands`](crate::Bands), [`render`](Self::render) |
/// | Change a setting | [`set_contrast`](Self::set_contrast), [`set_inverted`](Self::set_inverted), or [`set`](Self::set) for any |
/// | Do what takes a wait | [`sleep`](Self::sleep), [`wake`](Self::wake), or [`perform`](Self::perform) for any |
/// | Ask the chip | [`read`](Self::read), [`read_into`](Self::read_into) |
/// | Start over, or stop | [`reinit`](Self::reinit), [`release`](Self::release) |
///
/// These methods give an [`Outcome`](crate::Outcome) if they send. All but `poll_flush` then have a
/// twin whose name ends in `_async`, and whose future may be dropped at any point.
pub struct Display<P: Panel, B, M = Dirty<P>, R = NoPin> {
    device: Device<P, B, R>,
    orientation: Orientation,
    transform: Transform,
    buffer: M,
}

impl<P: Panel, B, M, R> Display<P, B, M, R> {
    /// Turns or mirrors what is drawn from now on. What was drawn before stays where it is on the
    /// glass, and nothing is sent.
    pub fn set_rotation(&mut self, orientation: impl Into<Orientation>) {
        self.orientation = orientation.into();
        self.transform = Transform::new(self.orientation, P::GLASS);
    }

    /// The orientation in force.
    pub fn orientation(&self) -> Orientation {
        self.orientation
    }

    /// The chip's settings in force.
    pub fn config(&self) -> &P::Chip {
        &self.device.chip
    }

    /// Gives back the bus, the reset pin and the buffer. The glass goes on showing its picture.
    pub fn release(self) -> (B, R, M) {
        (self.device.bus, self.device.reset, self.buffer)
    }
}

impl<P: Panel, B, M, R> OriginDimensions for Display<P, B, M, R> {
    #[inline]
    fn size(&self) -> Size {
        self.transform.size(P::GLASS)
    }
}

impl<P: Panel, B, M, R> fmt::Debug for Display<P, B, M, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Display")
            .field("glass", &P::GLASS)
            .field("orientation", &self.orientation)
            .finish_non_exhaustive()
    }
}
