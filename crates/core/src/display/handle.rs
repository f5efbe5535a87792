//! The display that users hold.

use core::fmt;

use dotglass_bus::NoPin;
use embedded_graphics_core::geometry::{OriginDimensions, Size};

use crate::{
    buffer::Dirty,
    device::Device,
    geometry::{Orientation, Transform},
    panel::Panel,
};

/// The panel `P` on the bus `B`, with the buffer `M` and the reset pin `R`.
///
/// Each driver crate names it after its chip.
///
/// | To | Call |
/// |---|---|
/// | Make one | [`builder`](Self::builder), then [`init`](crate::Builder::init) or [`resume`](crate::Builder::resume) |
/// | Draw | Anything of embedded-graphics, and [`set_rotation`](Self::set_rotation) |
/// | Draw fast | [`blit`](Self::blit), and the text, masks and inversion of [`Paint`](crate::Paint) |
/// | Get at the pixels | `GetPixel`, [`as_bitmap`](Self::as_bitmap), [`bytes_mut`](Self::bytes_mut) |
/// | Show what was drawn | [`flush`](Self::flush) or [`poll_flush`](Self::poll_flush); with [`Bands`](crate::Bands), [`render`](Self::render) |
/// | Draw while DMA sends | [`present`](Self::present), then [`flush_while`](Self::flush_while) |
/// | Change a setting | [`set_contrast`](Self::set_contrast), [`set_inverted`](Self::set_inverted), or [`set`](Self::set) for any |
/// | Do what takes a wait | [`sleep`](Self::sleep), [`wake`](Self::wake), or [`perform`](Self::perform) for any |
/// | Ask the chip | [`read`](Self::read), [`read_into`](Self::read_into) |
/// | Mend it, or stop | [`refresh`](Self::refresh), [`reinit`](Self::reinit), [`release`](Self::release) |
///
/// Methods that send give an [`Outcome`](crate::Outcome), and have a twin whose name ends in
/// `_async` and whose future may be dropped at any point. `poll_flush` has none, nor has
/// embedded-graphics' drawing with [`Direct`](crate::Direct).
pub struct Display<P: Panel, B, M = Dirty<P>, R = NoPin> {
    pub(super) device: Device<P, B, R>,
    pub(super) orientation: Orientation,
    pub(super) transform: Transform,
    pub(super) buffer: M,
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
