//! A display in direct mode, whoever owns its scratch.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::OutputPin;

use crate::{
    buffer::Direct,
    device::{Device, Link},
    error::Outcome,
    format::{Cell, Format, Slices},
    geometry::{Transform, Window, clip},
    panel::{CellOf, Color, Panel, ProtocolOf},
};

pub(super) struct Pen<'a, P: Panel, B, R> {
    pub(super) device: &'a mut Device<P, B, R>,
    pub(super) scratch: &'a mut Direct<P>,
    pub(super) transform: Transform,
}

pub(super) fn cell<P: Panel>(color: Color<P>) -> CellOf<P> {
    Cell::from_bits(P::Format::encode(color))
}

impl<P: Panel, B, R> Pen<'_, P, B, R> {
    #[inline]
    pub(super) fn clip(&self, area: &Rectangle) -> Option<Window> {
        clip(area, self.transform.picture(P::GLASS))
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Pen<'_, P, B, R> {
    /// Not inlined: there is one copy of the addressing for all the ways of drawing.
    #[inline(never)]
    pub(super) fn write(
        device: &mut Device<P, B, R>,
        window: Window,
        pixels: Slices<'_>,
    ) -> Outcome<B, R> {
        device.prepare()?;
        device.write(window, pixels)
    }

    pub(super) fn fill(self, area: &Rectangle, color: Color<P>) -> Outcome<B, R> {
        let Some(visible) = self.clip(area) else {
            return Ok(());
        };
        let count = visible.area().min(Direct::<P>::CAPACITY.into()) as u16;
        self.scratch.fill(count, cell::<P>(color));
        let total = visible.area().saturating_mul(P::FRAME.cell_bytes);
        let pixels = Slices::repeat(self.scratch.bytes(count), total);
        Self::write(self.device, self.transform.window(visible, P::GLASS), pixels)
    }
}
