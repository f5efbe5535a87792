//! What a device does, blocking.

use bytemuck::Pod;
use dotglass_bus::ReadBus;
use embedded_hal::digital::OutputPin;

use super::{
    link::Link,
    runner::{Delay, Reader, Runner},
    state::{Device, Health},
};
use crate::{
    driver::{Action, Chip, Query, Setting, Steps},
    error::Outcome,
    format::{Layout, Slices},
    geometry::Window,
    panel::{Panel, ProtocolOf},
};

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Device<P, B, R> {
    /// Carries out a description.
    #[inline(always)]
    fn run<'a>(
        &'a mut self,
        delay: Option<&'a mut dyn Delay>,
        describe: impl FnOnce(&P::Chip, &Layout, &mut Runner<'a, P, B, R>),
    ) -> Outcome<B, R> {
        let mut out = Runner::new(&mut self.bus, &mut self.reset, delay);
        Self::with_layout(self.offset, |layout| describe(&self.chip, layout, &mut out));
        out.outcome
    }

    /// Checks the settings, and carries out a new device's first description.
    ///
    /// The parts are lent one by one. A device that had been lent whole would stay on the stack
    /// beside the display that it moves into.
    #[inline(always)]
    fn run_first(
        mut self,
        delay: &mut dyn Delay,
        describe: impl FnOnce(&P::Chip, &Layout, &mut Runner<'_, P, B, R>),
    ) -> (Self, Outcome<B, R>) {
        self.chip.forget();
        let chip = self.chip;
        if let Err(refusal) = self.check(&chip) {
            return (self, Err(refusal.into()));
        }
        let Self { mut bus, mut reset, offset, .. } = self;
        bus.adopt(P::Chip::TIMING);
        let mut out = Runner::new(&mut bus, &mut reset, Some(delay));
        Self::with_layout(offset, |layout| describe(&chip, layout, &mut out));
        let outcome = out.outcome;
        let health = if outcome.is_ok() { Health::InStep } else { Health::Lost };
        (Self { health, ..Self::new(bus, reset, chip, offset) }, outcome)
    }

    /// Both halves of a new device's init.
    #[inline(always)]
    pub(crate) fn started(self, delay: &mut dyn Delay) -> (Self, Outcome<B, R>) {
        self.run_first(delay, |chip, layout, out| {
            chip.init(layout, out);
            chip.start(layout, out);
        })
    }

    #[inline(always)]
    pub(crate) fn resumed(self, delay: &mut dyn Delay) -> (Self, Outcome<B, R>) {
        let (mut device, outcome) =
            self.run_first(delay, |chip, layout, out| chip.resume(layout, out));
        device.stale = outcome.is_ok();
        (device, outcome)
    }

    /// The first half of an init. The chip counts as lost until [`start`](Self::start).
    pub(crate) fn init(&mut self, delay: &mut dyn Delay) -> Outcome<B, R> {
        self.begin_init();
        self.run(Some(delay), |chip, layout, out| chip.init(layout, out))
    }

    pub(crate) fn start(&mut self, delay: &mut dyn Delay) -> Outcome<B, R> {
        self.previous = Window::EMPTY;
        self.run(Some(delay), |chip, layout, out| chip.start(layout, out))?;
        self.health = Health::InStep;
        Ok(())
    }

    /// Sends every register. Gives whether the frame is to follow.
    pub(crate) fn refresh(&mut self) -> Outcome<B, R, bool> {
        let due = self.begin_refresh()?;
        self.run(None, |chip, layout, out| chip.refresh(layout, out))?;
        self.health = Health::InStep;
        Ok(due)
    }

    #[cold]
    fn recover(&mut self) -> Outcome<B, R> {
        self.run(None, |chip, layout, out| chip.recover(layout, out))
    }

    /// Makes sure that the chip takes pixels.
    #[inline]
    pub(crate) fn prepare(&mut self) -> Outcome<B, R> {
        if self.health != Health::InStep {
            self.check_alive()?;
            self.recover()?;
            self.health = Health::InStep;
        }
        Ok(self.chip.writable()?)
    }

    /// Fills a window of the frame.
    #[inline]
    pub(crate) fn write(&mut self, window: Window, pixels: Slices<'_>) -> Outcome<B, R> {
        self.fill(window, |out| pixels.for_each(|bytes| out.data(bytes)))
    }

    /// Fills a window with pixels that `make` writes into `scratch`, until it makes none.
    pub(crate) fn write_made<T: Pod>(
        &mut self,
        window: Window,
        scratch: &mut [T],
        mut make: impl FnMut(&mut [T]) -> usize,
    ) -> Outcome<B, R> {
        self.fill(window, |out| {
            while let (Ok(()), count @ 1..) = (&out.outcome, make(scratch)) {
                out.data(bytemuck::must_cast_slice(scratch.get(..count).unwrap_or_default()));
            }
        })
    }

    #[inline]
    fn fill(
        &mut self,
        window: Window,
        send: impl FnOnce(&mut Runner<'_, P, B, R>),
    ) -> Outcome<B, R> {
        let (previous, window) = self.begin_window(window);
        self.run(None, |chip, layout, out| {
            chip.open(layout, previous, window, out);
            send(out);
            chip.close(layout, window, out);
        })?;
        self.end_window(window);
        Ok(())
    }

    pub(crate) fn set(&mut self, mut setting: impl Setting<P::Chip>) -> Outcome<B, R> {
        let (recover, pending) =
            self.begin(Health::OutOfStep, |chip, layout| setting.store(chip, layout))?;
        if recover {
            self.recover()?;
        }
        self.run(None, |chip, layout, out| setting.steps(chip, layout, out))?;
        self.end(pending);
        setting.sent(&self.chip);
        Ok(())
    }

    pub(crate) fn perform(
        &mut self,
        action: impl Action<P::Chip>,
        delay: &mut dyn Delay,
    ) -> Outcome<B, R> {
        let (recover, pending) =
            self.begin(Health::Lost, |chip, layout| action.store(chip, layout))?;
        if recover {
            self.recover()?;
        }
        self.run(Some(delay), |chip, layout, out| action.steps(chip, layout, out))?;
        self.end(pending);
        Ok(())
    }

    pub(crate) fn query(&mut self, query: &impl Query<P::Chip>, reply: &mut [u8]) -> Outcome<B, R>
    where
        B: ReadBus,
    {
        Self::check_readable();
        let len = reply.len();
        if len == 0 {
            return Ok(());
        }
        let (recover, pending) =
            self.begin(Health::OutOfStep, |chip, layout| query.check(chip, layout, len))?;
        if recover {
            self.recover()?;
        }
        self.run(None, |chip, layout, out| {
            query.steps(chip, layout, len, &mut Reader { out, reply, latest: 0 });
        })?;
        self.end(pending);
        Ok(())
    }
}
