//! Bringing the chip up to date with the frame, blocking or polled.

use core::mem;

use dotglass_bus::Wiring;
use embedded_hal::{delay::DelayNs, digital::OutputPin};

use super::handle::Display;
use crate::{
    buffer::{Buffer, FrameBuffer, Next, Outgoing, Store},
    device::Link,
    error::{Error, Outcome},
    flush::{Costs, Widener, Writes},
    geometry::Window,
    panel::{Panel, ProtocolOf},
};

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
        while let Some(piece) = self.next_piece(Writes::blocking::<B>()) {
            self.device.prepare()?;
            self.deliver(piece)?;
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
        let costs =
            Costs::new::<P>(self.device.addressing(), Writes::blocking::<B>(), Some(max_bytes));
        match self.store().next(&costs) {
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
        let frame_is_due = self.device.refresh()?;
        if frame_is_due { self.deliver_all() } else { Ok(()) }
    }

    /// Brings a glitched, powered-off or lost chip back: initialises it with the settings in force,
    /// and sends the frame before the glass lights. Without a frame, draw again afterwards.
    pub fn reinit(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        let delay_us = &mut |micros| delay.delay_us(micros);
        self.device.stale = true;
        self.device.init(delay_us)?;
        self.deliver_all()?;
        self.device.start(delay_us)
    }

    /// The buffer, told of what has happened to the chip's RAM behind its back.
    #[inline]
    pub(super) fn store(&mut self) -> &mut M::Store {
        let store = self.buffer.store();
        if mem::take(&mut self.device.stale) {
            store.owe_everything();
        }
        store
    }

    /// The next cells to send.
    #[inline]
    pub(super) fn next_piece(&mut self, writes: Writes) -> Option<Window> {
        let costs = Costs::new::<P>(self.device.addressing(), writes, None);
        let store = self.store();
        loop {
            match store.next(&costs) {
                Next::Send(piece) => return Some(piece),
                Next::Again => {}
                Next::Done => return None,
            }
        }
    }

    fn deliver_all(&mut self) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        while let Some(piece) = self.next_piece(Writes::blocking::<B>()) {
            self.deliver(piece)?;
        }
        Ok(())
    }

    #[inline]
    fn deliver(&mut self, piece: Window) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        let store = self.buffer.store();
        let Outgoing { rows, palette, scratch } = store.outgoing(piece);
        if P::WIDENED {
            let mut colors = Widener::<P>::new(palette, rows, piece);
            self.device.write_made(piece, scratch, |room| colors.fill(room))?;
        } else {
            self.device.write(piece, rows.joined())?;
        }
        store.delivered(piece);
        Ok(())
    }
}
