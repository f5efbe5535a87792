//! Drawing a scene band by band.

use core::convert::Infallible;

use dotglass_bus::Wiring;
use embedded_hal::digital::OutputPin;

use super::handle::Display;
use crate::{
    buffer::{Bands, Buffer},
    device::{AsyncLink, Link},
    error::Outcome,
    format::Slices,
    frame::{Canvas, Surface},
    geometry::Window,
    panel::{Panel, ProtocolOf},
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
        while let Some(piece) = self.next_in_band(&mut rest, &mut scene) {
            self.device.write(piece, pixels(self.buffer.stored(), piece))?;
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
        while let Some(piece) = self.next_in_band(&mut rest, &mut scene) {
            self.device.write_async(piece, pixels(self.buffer.stored(), piece), || ()).await?;
        }
        Ok(())
    }

    /// Takes a piece off the `rest` of the band, drawing the next band first if nothing is left.
    #[inline]
    fn next_in_band(
        &mut self,
        rest: &mut Window,
        scene: &mut impl FnMut(&mut Canvas<'_, Bands<P, ROWS>>) -> Result<(), Infallible>,
    ) -> Option<Window> {
        if rest.is_empty() {
            let band = self.buffer.store();
            band.move_to(rest.rows.end);
            *rest = Some(band.cells()).filter(|cells| !cells.is_empty())?;
            let Ok(()) = scene(&mut Canvas::new(band, self.transform));
        }
        let piece = self.device.addressing().piece(*rest, rest.columns.len());
        rest.rows.start = piece.rows.end;
        Some(piece)
    }
}

/// The bytes of a piece of the frame that `band` holds.
fn pixels<P: Panel, const ROWS: usize>(band: &Bands<P, ROWS>, piece: Window) -> Slices<'_> {
    band.slices(piece.within(band.cells())).joined()
}
