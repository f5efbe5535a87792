//! Drawing into a frame, and bringing the chip up to date with it.

use core::{convert::Infallible, mem};

use dotglass_bus::Wiring;
use embedded_graphics_core::{
    Pixel, draw_target::DrawTarget, geometry::Point, primitives::Rectangle,
};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

use super::Display;
use crate::{
    Bitmap, Buffer, Canvas, Color, Error, FrameBuffer, Panel,
    buffer::Store,
    device::{AsyncLink, Link, Outcome, Payload, ProtocolOf},
    flush::{Costs, Next},
    panel::Measures,
    window::Window,
};

impl<P: Panel, B, M: FrameBuffer<Panel = P>, R> Display<P, B, M, R> {
    #[inline]
    fn canvas(&mut self) -> Canvas<'_, M::Store> {
        Canvas::new(self.buffer.store(), self.transform)
    }

    /// Draws `bitmap` with its top left corner at `at`.
    ///
    /// Upright, and with its visible edges on whole cells, it is copied row by row. Anywhere else
    /// it goes pixel by pixel, to the same effect.
    pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Format>, at: Point) {
        self.canvas().blit(bitmap, at);
    }

    /// Makes the next flush send the whole frame.
    pub fn invalidate(&mut self) {
        self.device.stale = true;
    }
}

impl<P: Panel, B, M: FrameBuffer<Panel = P>, R> DrawTarget for Display<P, B, M, R> {
    type Color = Color<P>;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<Color<P>>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.canvas().draw_iter(pixels)
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = Color<P>>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.canvas().fill_contiguous(area, colors)
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: Color<P>) -> Result<(), Infallible> {
        self.canvas().fill_solid(area, color)
    }
}

// The bounds stand on the methods, where the compiler shows their advice.
impl<P: Panel, B: Wiring, M: Buffer<Panel = P>, R: OutputPin> Display<P, B, M, R> {
    /// Sends what has changed since the last flush.
    ///
    /// # Errors
    ///
    /// What was not delivered stays due, and goes out with the next flush.
    pub fn flush(&mut self) -> Outcome<B, R>
    where
        M: FrameBuffer,
        B: Link<ProtocolOf<P>>,
    {
        self.device.check_alive()?;
        while let Some(piece) = self.next_piece() {
            self.device.prepare()?;
            self.deliver(piece)?;
        }
        Ok(())
    }

    /// The async [`flush`](Self::flush). The bus is handed slices of the frame, so DMA can send them.
    pub async fn flush_async(&mut self) -> Outcome<B, R>
    where
        M: FrameBuffer,
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.device.check_alive()?;
        while let Some(piece) = self.next_piece() {
            self.device.prepare_async().await?;
            self.deliver_async(piece).await?;
        }
        Ok(())
    }

    /// Does a bounded part of a flush, and gives `WouldBlock` until nothing is left.
    ///
    /// A call sends one address and at most `max_bytes` of pixels, or one cell if that is more. It
    /// compares little more than it could send, or one row. Draw and change settings freely between calls.
    pub fn poll_flush(&mut self, max_bytes: usize) -> nb::Result<(), Error<B::Error, R::Error>>
    where
        M: FrameBuffer,
        B: Link<ProtocolOf<P>>,
    {
        self.device.check_alive()?;
        match self.next(Some(max_bytes)) {
            Next::Done => return Ok(()),
            Next::Again => {}
            Next::Send(piece) => {
                self.device.prepare()?;
                self.deliver(piece)?;
            }
        }
        Err(nb::Error::WouldBlock)
    }

    /// Sends every register and the frame again, with no reset, no wait and no blank. Call it every
    /// second or so where noise may reach the display.
    ///
    /// What is drawn and not yet flushed goes out with the frame. Without a frame, and while the
    /// chip scrolls, only the registers are sent. A chip that was reset or lost its supply needs
    /// [`reinit`](Self::reinit).
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush).
    pub fn refresh(&mut self) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        if self.device.refresh()? {
            while let Some(piece) = self.next_piece() {
                self.deliver(piece)?;
            }
        }
        Ok(())
    }

    /// The async [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        if self.device.refresh_async().await? {
            while let Some(piece) = self.next_piece() {
                self.deliver_async(piece).await?;
            }
        }
        Ok(())
    }

    /// Brings a glitched, powered-off or lost chip back: initialises it with the settings in force,
    /// and sends the frame before the glass lights. Without a frame, draw again afterwards.
    pub fn reinit(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        self.device.stale = true;
        self.device.init(delay)?;
        while let Some(piece) = self.next_piece() {
            self.deliver(piece)?;
        }
        self.device.start(delay)
    }

    /// The async [`reinit`](Self::reinit).
    pub async fn reinit_async(&mut self, delay: &mut impl AsyncDelayNs) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.device.stale = true;
        self.device.init_async(delay).await?;
        while let Some(piece) = self.next_piece() {
            self.deliver_async(piece).await?;
        }
        self.device.start_async(delay).await
    }

    #[inline]
    fn next(&mut self, max_bytes: Option<usize>) -> Next {
        let store = self.buffer.store();
        if mem::take(&mut self.device.stale) {
            store.owe_everything();
        }
        store.next(&Costs::new(&P::LAYOUT, self.device.addressing(), B::WRITE_COST, max_bytes))
    }

    #[inline]
    fn next_piece(&mut self) -> Option<Window> {
        loop {
            match self.next(None) {
                Next::Send(piece) => return Some(piece),
                Next::Again => {}
                Next::Done => return None,
            }
        }
    }

    #[inline]
    fn deliver(&mut self, piece: Window) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        let store = self.buffer.store();
        self.device.write(piece, Payload::of::<P>(store.frame(), piece))?;
        store.delivered(piece);
        Ok(())
    }

    async fn deliver_async(&mut self, piece: Window) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        let store = self.buffer.store();
        self.device.write_async(piece, Payload::of::<P>(store.frame(), piece)).await?;
        store.delivered(piece);
        Ok(())
    }
}
