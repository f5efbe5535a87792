//! Bringing the chip up to date with the frame, while the task or the CPU does something else.

use core::{cell::Cell, future::poll_fn, pin::pin, task::Poll};

use dotglass_bus::Wiring;
use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;

use super::handle::Display;
use crate::{
    buffer::{Buffer, Dirty, FrameBuffer, Outgoing, Store},
    device::{AsyncLink, join},
    error::Outcome,
    flush::{Widener, Writes},
    geometry::Window,
    panel::{Panel, ProtocolOf},
};

impl<P: Panel, B: Wiring, M: Buffer<Panel = P>, R: OutputPin> Display<P, B, M, R> {
    /// The async [`flush`](Self::flush). The bus is handed slices of the frame, so DMA can send them;
    /// where a write is dear, short rows are first gathered in 256 bytes of the future.
    pub async fn flush_async(&mut self) -> Outcome<B, R>
    where
        M: FrameBuffer,
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.send_changes(|| ()).await
    }

    /// Flushes while `work` runs in the same task, such as drawing the next [`Frame`](crate::Frame).
    ///
    /// The rows from the first that changed to the last go out whole, as one transfer, and `work`
    /// starts once that is under way. So DMA goes on by itself, however long `work` keeps the CPU.
    ///
    /// ```
    /// # use dotglass_core::{*, driver::*};
    /// # use embedded_graphics::prelude::*;
    /// async fn animate<P: Panel, B: AsyncLink<ProtocolOf<P>>>(
    ///     display: &mut Display<P, B>,
    ///     next: &mut Frame<P>,
    ///     mut draw: impl FnMut(&mut Canvas<Frame<P>>),
    /// ) -> Outcome<B> {
    ///     loop {
    ///         display.present(next);
    ///         display.flush_while(async { draw(&mut next.canvas(Rotation::Deg0)) }).await?;
    ///     }
    /// }
    /// ```
    ///
    /// It takes several transfers on a chip that has pages and no windows, on rows whose bytes are
    /// no multiple of four, with a palette, and on a bus that cuts writes up. Those after the first
    /// start only when `work` awaits. There, flush from a task of higher priority instead.
    ///
    /// # Errors
    ///
    /// As for [`flush`](Self::flush). `work` still runs to its end.
    pub async fn flush_while<T>(&mut self, work: impl Future<Output = T>) -> Outcome<B, R, T>
    where
        M: Buffer<Store = Dirty<P>>,
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.store().owe_whole_rows();
        let under_way = Cell::new(false);
        let sending = pin!(async {
            let sent = self.send_changes(|| under_way.set(true)).await;
            under_way.set(true);
            sent
        });
        // This needs no waker: `join` polls it after each step of the sending.
        let turn = poll_fn(|_| if under_way.get() { Poll::Ready(()) } else { Poll::Pending });
        let working = pin!(async {
            turn.await;
            work.await
        });
        let (sent, output) = join(sending, working).await;
        sent.map(|()| output)
    }

    /// The async [`refresh`](Self::refresh).
    pub async fn refresh_async(&mut self) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        let frame_is_due = self.device.refresh_async().await?;
        if frame_is_due { self.deliver_all_async().await } else { Ok(()) }
    }

    /// The async [`reinit`](Self::reinit).
    pub async fn reinit_async(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.device.stale = true;
        self.device.init_async(delay).await?;
        self.deliver_all_async().await?;
        self.device.start_async(delay).await
    }

    /// `addressed` is called before the pixels of each window.
    async fn send_changes(&mut self, addressed: impl Fn() + Copy) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.device.check_alive()?;
        while let Some(piece) = self.next_piece(Writes::asynchronous::<B>()) {
            self.device.prepare_async().await?;
            self.deliver_async(piece, addressed).await?;
        }
        Ok(())
    }

    async fn deliver_all_async(&mut self) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        while let Some(piece) = self.next_piece(Writes::asynchronous::<B>()) {
            self.deliver_async(piece, || ()).await?;
        }
        Ok(())
    }

    async fn deliver_async(&mut self, piece: Window, addressed: impl Fn()) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        let store = self.buffer.store();
        let Outgoing { rows, palette, scratch } = store.outgoing(piece);
        if P::WIDENED {
            let mut colors = Widener::<P>::new(palette, rows, piece);
            let widen = |room: &mut [u16]| {
                addressed();
                colors.fill(room)
            };
            self.device.write_made_async(piece, scratch, widen).await?;
        } else {
            self.device.write_async(piece, rows.joined(), addressed).await?;
        }
        store.delivered(piece);
        Ok(())
    }
}
