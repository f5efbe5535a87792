//! Carries a driver's steps out, awaiting each.

use core::pin::pin;

use bytemuck::Pod;
use dotglass_bus::{AsyncReadBus, Dc, Read};
use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;

use super::{
    join::join,
    link::{AsyncLink, receive_async},
    replay::{Recorder, Step, Tape},
    runner::ZEROS,
    state::{Device, Health},
};
use crate::{
    driver::{Action, Chip, Handshake, Query, Setting},
    error::{Error, Outcome},
    flush::Writes,
    format::{Layout, Slices},
    geometry::Window,
    panel::{Panel, ProtocolOf},
};

/// Stands in for the delay of a description that cannot wait.
struct NoDelay;

impl DelayNs for NoDelay {
    async fn delay_ns(&mut self, _: u32) {}
}

impl<P: Panel, B: AsyncLink<ProtocolOf<P>>, R: OutputPin> Device<P, B, R> {
    async fn send_slices(&mut self, mut slices: Slices<'_>, handshake: Handshake) -> Outcome<B, R> {
        // Most windows are one slice, and do not wait for the room to be zeroed.
        let gathered = Writes::asynchronous::<B>().gathered && slices.clone().nth(1).is_some();
        let room = if gathered { &mut [0u32; Writes::ROOM / 4][..] } else { &mut [] };
        while let Some(bytes) = slices.gather(bytemuck::must_cast_slice_mut(room)) {
            self.bus.send(Dc::Data, bytes, handshake).await?;
        }
        Ok(())
    }

    /// Carries out the steps on a tape, but for reads, and gives the handshake that they leave.
    async fn take(
        &mut self,
        steps: &[Step],
        mut bytes: &[u8],
        mut handshake: Handshake,
        delay: &mut impl DelayNs,
    ) -> Outcome<B, R, Handshake> {
        for step in steps {
            match *step {
                Step::Send(dc, count) => {
                    let bytes = bytes.split_off(..count.into()).unwrap_or_default();
                    self.bus.send(dc, bytes, handshake).await?;
                }
                Step::Zeros(count) => {
                    for zeros in Slices::repeat(&[0; ZEROS], count) {
                        self.bus.send(Dc::Data, zeros, handshake).await?;
                    }
                }
                Step::Handshake(new) => handshake = new,
                Step::Wait(micros) => delay.delay_us(micros).await,
                Step::ResetPin(level) => self.reset.set_state(level).map_err(Error::Reset)?,
                Step::Read(..) | Step::Discard => {}
            }
        }
        Ok(handshake)
    }

    /// Carries out a description, and gives the handshake that it leaves.
    async fn play(
        &mut self,
        delay: &mut impl DelayNs,
        describe: impl Fn(&P::Chip, &Layout, &mut Recorder<'_>),
    ) -> Outcome<B, R, Handshake> {
        let mut tape = Tape::BLANK;
        let mut handshake = Handshake::default();
        loop {
            Self::with_layout(self.offset, |layout| {
                tape.record(&[], |out| describe(&self.chip, layout, out));
            });
            if !tape.steps.is_empty() {
                handshake = self.take(&tape.steps, &tape.bytes, handshake, delay).await?;
            }
            if !tape.more {
                return Ok(handshake);
            }
        }
    }

    pub(crate) async fn init_async(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R> {
        self.begin_init();
        self.play(delay, |chip, layout, out| chip.init(layout, out)).await.map(drop)
    }

    pub(crate) async fn start_async(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R> {
        self.previous = Window::EMPTY;
        self.play(delay, |chip, layout, out| chip.start(layout, out)).await?;
        self.health = Health::InStep;
        Ok(())
    }

    pub(crate) async fn resume_async(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R> {
        self.begin_init();
        self.play(delay, |chip, layout, out| chip.resume(layout, out)).await?;
        (self.health, self.stale) = (Health::InStep, true);
        Ok(())
    }

    pub(crate) async fn refresh_async(&mut self) -> Outcome<B, R, bool> {
        let due = self.begin_refresh()?;
        self.play(&mut NoDelay, |chip, layout, out| chip.refresh(layout, out)).await?;
        self.health = Health::InStep;
        Ok(due)
    }

    async fn recover_async(&mut self) -> Outcome<B, R> {
        self.play(&mut NoDelay, |chip, layout, out| chip.recover(layout, out)).await.map(drop)
    }

    pub(crate) async fn prepare_async(&mut self) -> Outcome<B, R> {
        if self.health != Health::InStep {
            self.check_alive()?;
            self.recover_async().await?;
            self.health = Health::InStep;
        }
        Ok(self.chip.writable()?)
    }

    /// `addressed` is called when all that is left is to send the pixels.
    pub(crate) async fn write_async(
        &mut self,
        window: Window,
        pixels: Slices<'_>,
        addressed: impl FnOnce(),
    ) -> Outcome<B, R> {
        let (window, handshake) = self.open(window).await?;
        addressed();
        self.send_slices(pixels, handshake).await?;
        self.close(window).await
    }

    /// Makes the next pixels in one half of `scratch` while those in the other half go out.
    pub(crate) async fn write_made_async<T: Pod>(
        &mut self,
        window: Window,
        scratch: &mut [T],
        mut make: impl FnMut(&mut [T]) -> usize,
    ) -> Outcome<B, R> {
        let (window, handshake) = self.open(window).await?;
        let (mut made, mut spare) = scratch.split_at_mut(scratch.len() / 2);
        let mut count = make(made);
        while let Some(pixels @ [_, ..]) = made.get(..count) {
            let bytes = bytemuck::must_cast_slice(pixels);
            let sending = self.bus.send(Dc::Data, bytes, handshake);
            let (sent, next) = join(pin!(sending), pin!(async { make(spare) })).await;
            sent?;
            (made, spare, count) = (spare, made, next);
        }
        self.close(window).await
    }

    /// Gives the window's place in RAM, and the handshake for its pixels.
    async fn open(&mut self, window: Window) -> Outcome<B, R, (Window, Handshake)> {
        let (previous, window) = self.begin_window(window);
        let open = move |chip: &P::Chip, layout: &Layout, out: &mut Recorder<'_>| {
            chip.open(layout, previous, window, out);
        };
        Ok((window, self.play(&mut NoDelay, open).await?))
    }

    async fn close(&mut self, window: Window) -> Outcome<B, R> {
        self.play(&mut NoDelay, |chip, layout, out| chip.close(layout, window, out)).await?;
        self.end_window(window);
        Ok(())
    }

    pub(crate) async fn set_async(&mut self, mut setting: impl Setting<P::Chip>) -> Outcome<B, R> {
        let (recover, pending) =
            self.begin(Health::OutOfStep, |chip, layout| setting.store(chip, layout))?;
        if recover {
            self.recover_async().await?;
        }
        self.play(&mut NoDelay, |chip, layout, out| setting.steps(chip, layout, out)).await?;
        self.end(pending);
        setting.sent(&self.chip);
        Ok(())
    }

    pub(crate) async fn perform_async(
        &mut self,
        action: impl Action<P::Chip>,
        delay: &mut impl DelayNs,
    ) -> Outcome<B, R> {
        let (recover, pending) =
            self.begin(Health::Lost, |chip, layout| action.store(chip, layout))?;
        if recover {
            self.recover_async().await?;
        }
        self.play(delay, |chip, layout, out| action.steps(chip, layout, out)).await?;
        self.end(pending);
        Ok(())
    }

    pub(crate) async fn query_async(
        &mut self,
        query: &impl Query<P::Chip>,
        reply: &mut [u8],
    ) -> Outcome<B, R>
    where
        B: AsyncReadBus,
    {
        Self::check_readable();
        let len = reply.len();
        if len == 0 {
            return Ok(());
        }
        let (recover, pending) =
            self.begin(Health::OutOfStep, |chip, layout| query.check(chip, layout, len))?;
        if recover {
            self.recover_async().await?;
        }
        let mut tape = Tape::BLANK;
        let (mut handshake, mut read) = (Handshake::default(), 0);
        loop {
            Self::with_layout(self.offset, |layout| {
                tape.record(reply, |out| query.steps(&self.chip, layout, len, out));
            });
            handshake = self.take(&tape.steps, &tape.bytes, handshake, &mut NoDelay).await?;
            // A read is the last step on its tape.
            let (how, bytes) = match tape.steps.last() {
                Some(&Step::Read(how, count)) => {
                    let part = read..usize::saturating_add(read, count);
                    read = part.end;
                    (how, reply.get_mut(part).unwrap_or_default())
                }
                Some(Step::Discard) => (Read::Strobes(Dc::Data), &mut [0][..]),
                Some(_) => continue,
                None => break,
            };
            receive_async::<ProtocolOf<P>, _, _>(&mut self.bus, how, bytes, handshake).await?;
        }
        self.end(pending);
        Ok(())
    }
}
