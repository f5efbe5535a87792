//! From a bus and a panel to a lit display.

use core::{fmt, marker::PhantomData};

use dotglass_bus::{Interface, NoPin, Wiring};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

use super::handle::Display;
use crate::{
    buffer::{Buffer, Dirty, Store},
    device::{AsyncLink, Device, Link},
    driver::Chip,
    error::{Error, Outcome},
    geometry::{Orientation, Transform},
    panel::{Moved, Panel, ProtocolOf},
};

/// A display before its init.
#[must_use = "the glass stays dark until `init`"]
pub struct Builder<P: Panel, B, M = DefaultBuffer<P>, R = NoPin> {
    device: Device<P, B, R>,
    orientation: Orientation,
    buffer: M,
}

/// Stands for a [`Dirty`] buffer until init, so that none is built if another is chosen.
#[derive(Debug)]
pub struct DefaultBuffer<P>(PhantomData<P>);

/// A [`Buffer`], or the [`DefaultBuffer`].
pub trait IntoBuffer<P> {
    type Buffer: Buffer<Panel = P>;

    fn into_blank(self) -> Self::Buffer;
}

impl<P: Panel> IntoBuffer<P> for DefaultBuffer<P> {
    type Buffer = Dirty<P>;

    #[inline]
    fn into_blank(self) -> Dirty<P> {
        let mut buffer = Dirty::new();
        if P::WIDENED {
            buffer.blank();
        }
        buffer
    }
}

impl<M: Buffer> IntoBuffer<M::Panel> for M {
    type Buffer = M;

    #[inline]
    fn into_blank(mut self) -> M {
        self.store().blank();
        self
    }
}

impl<P: Panel, B: Wiring> Display<P, B> {
    /// Starts on a display: upright, with a [`Dirty`] buffer of its own and no reset pin.
    pub fn builder(bus: B, _panel: P) -> Builder<P, B> {
        const {
            assert!(
                has(P::Chip::INTERFACES, B::INTERFACE),
                "the chip has no such bus: its crate's docs list those it has"
            )
        };
        Builder {
            device: Device::new(bus, NoPin, P::CONFIG, P::GLASS.pixels().corner()),
            orientation: Orientation::default(),
            buffer: DefaultBuffer(PhantomData),
        }
    }
}

const fn has(interfaces: &[Interface], wanted: Option<Interface>) -> bool {
    match (interfaces, wanted) {
        (_, None) => true,
        ([], _) => false,
        ([first, rest @ ..], Some(interface)) => {
            *first as u8 == interface as u8 || has(rest, wanted)
        }
    }
}

impl<P: Panel, B, M, R> Builder<P, B, M, R> {
    /// Gives the display the chip's reset pin, which it pulses at every init and holds high between.
    pub fn reset_pin<Pin: OutputPin>(self, pin: Pin) -> Builder<P, B, M, Pin> {
        let device = Device::new(self.device.bus, pin, self.device.chip, self.device.offset);
        Builder { device, orientation: self.orientation, buffer: self.buffer }
    }

    /// Chooses the buffering: a [`Buffer`] by value to keep it inline, or `&mut` to borrow it.
    pub fn buffer<N: Buffer<Panel = P>>(self, buffer: N) -> Builder<P, B, N, R> {
        Builder { device: self.device, orientation: self.orientation, buffer }
    }

    /// Turns or mirrors the picture.
    pub fn rotation(mut self, orientation: impl Into<Orientation>) -> Self {
        self.orientation = orientation.into();
        self
    }

    /// Changes settings of the panel before they are first sent. Init checks their ranges.
    pub fn configure(mut self, change: impl FnOnce(&mut P::Chip)) -> Self {
        change(&mut self.device.chip);
        self
    }

    /// Gives back the bus, the reset pin and the buffer.
    pub fn release(self) -> (B, R, M) {
        (self.device.bus, self.device.reset, self.buffer)
    }
}

impl<P: Panel, B, R> Builder<P, B, DefaultBuffer<P>, R> {
    /// Puts the first visible pixel at this RAM column and row, in place of the panel's own
    /// [`Glass::at`](crate::Glass::at). Init refuses a place at which the glass does not fit.
    ///
    /// The panel becomes a [`Moved`] one, so call this before [`buffer`](Self::buffer).
    pub fn offset(self, left: u16, top: u16) -> Builder<Moved<P>, B, DefaultBuffer<Moved<P>>, R> {
        let Device { bus, reset, chip, .. } = self.device;
        let device = Device::new(bus, reset, chip, (left, top));
        Builder { device, orientation: self.orientation, buffer: DefaultBuffer(PhantomData) }
    }
}

type Built<P, B, M, R> =
    Result<Display<P, B, <M as IntoBuffer<P>>::Buffer, R>, InitError<P, B, M, R>>;

impl<P: Panel, B: Wiring, M: IntoBuffer<P>, R: OutputPin> Builder<P, B, M, R> {
    /// Resets the chip, sends its settings, clears its RAM and lights the glass.
    ///
    /// # Errors
    ///
    /// An [`InitError`] holds the cause and this builder, to try again or to release. If `?` on it
    /// gives "cannot return value referencing local variable" or "lifetime may not live long
    /// enough", write `.init(&mut delay).map_err(Error::from)?`.
    #[inline(always)]
    pub fn init(self, delay: &mut impl DelayNs) -> Built<P, B, M, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        let (device, outcome) = self.device.started(&mut |micros| delay.delay_us(micros));
        Self { device, ..self }.finish(outcome)
    }

    /// The async [`init`](Self::init).
    pub async fn init_async(mut self, delay: &mut impl AsyncDelayNs) -> Built<P, B, M, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        let steps = async {
            self.check()?;
            self.device.init_async(delay).await?;
            self.device.start_async(delay).await
        };
        let outcome = steps.await;
        self.finish(outcome)
    }

    /// Takes over a chip that is already lit, after deep sleep or a bootloader: sends its settings,
    /// with no reset pulse and no clear. Its picture stays until the first flush, which sends the
    /// whole frame.
    ///
    /// The reset pin must have stayed high, so make it an output that starts high. A chip that has
    /// lost its supply needs [`init`](Self::init).
    ///
    /// # Errors
    ///
    /// As for [`init`](Self::init).
    pub fn resume(self, delay: &mut impl DelayNs) -> Built<P, B, M, R>
    where
        B: Link<ProtocolOf<P>>,
    {
        let (device, outcome) = self.device.resumed(&mut |micros| delay.delay_us(micros));
        Self { device, ..self }.finish(outcome)
    }

    /// The async [`resume`](Self::resume).
    pub async fn resume_async(mut self, delay: &mut impl AsyncDelayNs) -> Built<P, B, M, R>
    where
        B: AsyncLink<ProtocolOf<P>>,
    {
        let outcome = match self.check() {
            Ok(()) => self.device.resume_async(delay).await,
            refused => refused,
        };
        self.finish(outcome)
    }

    #[inline]
    fn check(&self) -> Outcome<B, R> {
        Ok(self.device.check(&self.device.chip)?)
    }

    #[inline]
    fn finish(self, outcome: Outcome<B, R>) -> Built<P, B, M, R> {
        if let Err(error) = outcome {
            return Err(InitError { error, builder: self });
        }
        let Self { device, orientation, buffer } = self;
        Ok(Display {
            device,
            orientation,
            transform: Transform::new(orientation, P::GLASS),
            buffer: buffer.into_blank(),
        })
    }
}

impl<P: Panel, B, M, R> fmt::Debug for Builder<P, B, M, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder")
            .field("glass", &P::GLASS)
            .field("orientation", &self.orientation)
            .finish_non_exhaustive()
    }
}

/// An init that failed, with everything that it was given. `?` turns it into its [`Error`].
///
/// For an error type of your own that converts from [`Error`], write `.map_err(Error::from)?`.
///
/// # With `Box<dyn Error>`
///
/// `?` boxes all of it, which a borrowed buffer or bus forbids. The compiler says "cannot return
/// value referencing local variable `buffer`" (E0515) or, if the borrow is an argument, "lifetime may
/// not live long enough":
///
/// ```compile_fail,E0515
/// # use dotglass_core::{*, driver::*};
/// # use embedded_hal::delay::DelayNs;
/// # fn light<P: Panel, B: Link<ProtocolOf<P>, Error = ()> + 'static>(
/// #     bus: B, panel: P, mut delay: impl DelayNs,
/// # ) -> Result<(), Box<dyn std::error::Error>> {
/// let mut buffer = Shadow::new();
/// let builder = Display::builder(bus, panel).buffer(&mut buffer);
/// let display = builder.init(&mut delay)?;
/// # Ok(()) }
/// ```
///
/// Keep only the cause:
///
/// ```
/// # use dotglass_core::{*, driver::*};
/// # use embedded_hal::delay::DelayNs;
/// # fn light<P: Panel, B: Link<ProtocolOf<P>, Error = ()> + 'static>(
/// #     bus: B, panel: P, mut delay: impl DelayNs,
/// # ) -> Result<(), Box<dyn std::error::Error>> {
/// let mut buffer = Shadow::new();
/// let builder = Display::builder(bus, panel).buffer(&mut buffer);
/// let display = builder.init(&mut delay).map_err(Error::from)?;
/// # Ok(()) }
/// ```
#[non_exhaustive]
pub struct InitError<P: Panel, B: Wiring, M, R: OutputPin> {
    /// What went wrong.
    pub error: Error<B::Error, R::Error>,
    /// The bus, the pin and the buffer.
    pub builder: Builder<P, B, M, R>,
}

impl<P: Panel, B: Wiring, M, R: OutputPin> From<InitError<P, B, M, R>>
    for Error<B::Error, R::Error>
{
    fn from(failure: InitError<P, B, M, R>) -> Self {
        failure.error
    }
}

impl<P: Panel, B: Wiring<Error: fmt::Debug>, M, R: OutputPin> fmt::Debug for InitError<P, B, M, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl<P: Panel, B: Wiring<Error: fmt::Debug>, M, R: OutputPin> fmt::Display
    for InitError<P, B, M, R>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "init failed: {}", self.error)
    }
}

impl<P: Panel, B: Wiring<Error: fmt::Debug>, M, R: OutputPin> core::error::Error
    for InitError<P, B, M, R>
{
}

#[cfg(feature = "defmt")]
impl<P: Panel, B: Wiring<Error: defmt::Format>, M, R: OutputPin<Error: defmt::Format>> defmt::Format
    for InitError<P, B, M, R>
{
    fn format(&self, f: defmt::Formatter<'_>) {
        self.error.format(f);
    }
}
