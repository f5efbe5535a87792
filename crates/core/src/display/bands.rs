//! Drawing a scene band by band.

use core::convert::Infallible;

use dotglass_bus::Wiring;
use embedded_hal::digital::OutputPin;

use super::Display;
use crate::{
    Bands, Buffer, Canvas, Panel,
    buffer::Store,
    device::{AsyncLink, Link, Outcome, Payload, ProtocolOf},
    window::{Span, Window},
};

impl<P: Panel, B: Wiring, M, R: OutputPin, const ROWS: usize> Display<P, B, M, R>
where
    M: Buffer<Panel = P, Store = Bands<P, ROWS>>,
{
    /// Draws and sends a whole frame. `scene` is called once for each band, on blank glass, and must
    /// draw the same picture every time.
    ///
    /// # Errors
    ///
    /// The next `render` that succeeds shows its scene whole.
    pub fn render(
        &mut self,
        mut scene: impl FnMut(&mut Canvas<'_, Bands<P, ROWS>>) -> Result<(), Infallible>,
    ) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        self.device.prepare()?;
        let mut rest = Window::EMPTY;
        while let Some((piece, part)) = self.next_in_band(&mut rest, &mut scene) {
            self.device.write(piece, Payload::of::<P>(self.buffer.store().frame(), part))?;
        }
        Ok(())
    }

    /// The async [`render`](Self::render).
    pub async fn render_async(
        &mut self,
        mut scene: impl FnMut(&mut Canvas<'_, Bands<P, ROWS>>) -> Result<(), Infallible>,
    ) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.device.prepare_async().await?;
        let mut rest = Window::EMPTY;
        while let Some((piece, part)) = self.next_in_band(&mut rest, &mut scene) {
            self.device
                .write_async(piece, Payload::of::<P>(self.buffer.store().frame(), part))
                .await?;
        }
        Ok(())
    }

    /// Takes a piece off the `rest` of the band, drawing the next band first if nothing is left.
    /// Gives its place in the frame and in the band.
    #[inline]
    fn next_in_band(
        &mut self,
        rest: &mut Window,
        scene: &mut impl FnMut(&mut Canvas<'_, Bands<P, ROWS>>) -> Result<(), Infallible>,
    ) -> Option<(Window, Window)> {
        let band = self.buffer.store();
        if rest.is_empty() {
            *rest = band.move_to(rest.rows.end)?;
            let Ok(()) = scene(&mut Canvas::new(band, self.transform));
        }
        let piece = self.device.addressing().piece(*rest, rest.columns.len());
        rest.rows = Span::new(piece.rows.end, rest.rows.end);
        Some((piece, piece.shifted(0, band.top().wrapping_neg())))
    }
}
