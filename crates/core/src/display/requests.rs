//! Settings and actions.

use dotglass_bus::Wiring;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

use super::handle::Display;
use crate::{
    device::{AsyncLink, Link},
    driver::{Action, Chip, Effect, Setting, Steps},
    error::{Outcome, Refusal},
    format::Layout,
    panel::{Panel, ProtocolOf},
    verbs::{Contrast, Inverted, Sleep, Wake},
};

impl<P: Panel, B: Wiring, M, R: OutputPin> Display<P, B, M, R> {
    /// Changes a setting of the chip. The driver crate's docs list them.
    ///
    /// # Errors
    ///
    /// A setting that is refused changes nothing. One whose transfer failed is kept, and goes out
    /// with the next call that sends.
    pub fn set(&mut self, setting: impl Setting<P::Chip>) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        self.device.set(setting)
    }

    /// Carries out a request that has waits in it, such as [`PowerOff`](crate::PowerOff).
    ///
    /// # Errors
    ///
    /// After a transfer that failed, the display needs [`reinit`](Self::reinit).
    pub fn perform(
        &mut self,
        action: impl Action<P::Chip>,
        delay: &mut impl DelayNs,
    ) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        self.device.perform(action, &mut |micros| delay.delay_us(micros))
    }

    /// Sets the [`Contrast`].
    pub fn set_contrast(&mut self, level: u8) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
        Contrast: Setting<P::Chip>,
    {
        self.set(Contrast(level))
    }

    /// Shows the picture as its negative, or as drawn.
    pub fn set_inverted(&mut self, inverted: bool) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
        Inverted: Setting<P::Chip>,
    {
        self.set(Inverted(inverted))
    }

    /// Blanks the glass and saves power. Drawing and flushing go on unseen.
    pub fn sleep(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
        Sleep: Action<P::Chip>,
    {
        self.perform(Sleep, delay)
    }

    /// Shows the picture again after [`sleep`](Self::sleep).
    pub fn wake(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
        Wake: Action<P::Chip>,
    {
        self.perform(Wake, delay)
    }

    /// Sends any command, framed as the chip wants it.
    ///
    /// Nothing is checked, not even for opcodes that burn the chip's one-time memory, and nothing is
    /// remembered: an init or a recovery may undo it.
    pub fn send_raw(&mut self, opcode: u8, parameters: &[u8]) -> Outcome<B, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        self.set(Raw { opcode, parameters })
    }
}

impl<P: Panel, B: Wiring, M, R: OutputPin> Display<P, B, M, R> {
    /// The async [`set`](Self::set).
    pub async fn set_async(&mut self, setting: impl Setting<P::Chip>) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.device.set_async(setting).await
    }

    /// The async [`perform`](Self::perform).
    pub async fn perform_async(
        &mut self,
        action: impl Action<P::Chip>,
        delay: &mut impl AsyncDelayNs,
    ) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.device.perform_async(action, delay).await
    }

    /// The async [`set_contrast`](Self::set_contrast).
    pub async fn set_contrast_async(&mut self, level: u8) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
        Contrast: Setting<P::Chip>,
    {
        self.set_async(Contrast(level)).await
    }

    /// The async [`set_inverted`](Self::set_inverted).
    pub async fn set_inverted_async(&mut self, inverted: bool) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
        Inverted: Setting<P::Chip>,
    {
        self.set_async(Inverted(inverted)).await
    }

    /// The async [`sleep`](Self::sleep).
    pub async fn sleep_async(&mut self, delay: &mut impl AsyncDelayNs) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
        Sleep: Action<P::Chip>,
    {
        self.perform_async(Sleep, delay).await
    }

    /// The async [`wake`](Self::wake).
    pub async fn wake_async(&mut self, delay: &mut impl AsyncDelayNs) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
        Wake: Action<P::Chip>,
    {
        self.perform_async(Wake, delay).await
    }

    /// The async [`send_raw`](Self::send_raw).
    pub async fn send_raw_async(&mut self, opcode: u8, parameters: &[u8]) -> Outcome<B, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        self.set_async(Raw { opcode, parameters }).await
    }
}

struct Raw<'a> {
    opcode: u8,
    parameters: &'a [u8],
}

impl<C: Chip> Setting<C> for Raw<'_> {
    fn store(&self, _: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        Ok(Effect::None)
    }

    fn steps(&self, chip: &C, _: &Layout, out: &mut impl Steps) {
        chip.command(self.opcode, self.parameters, out);
    }
}
