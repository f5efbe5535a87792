//! Any display behind one trait, so that each test is compiled once.

use dotglass_core::driver::{Action, AsyncLink, Chip, Link, Setting};
use dotglass_core::{
    Bands, Buffer, Builder, Color, Direct, Display, Error, Frames, Inverted, Orientation, Panel,
    Sleep, Wake,
};
use dotglass_sim::hal::{Delay, Pin};
use dotglass_sim::{self as sim, block_on};
use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::digital::{ErrorType, OutputPin};

use super::blame::Blame;
use super::bus::Boxed;
use super::stroke::{Ink, Stroke};
use super::verbs::{Paints, Scrolls};
use super::{Call, Style};

pub(crate) type Failure = Error<Blame, sim::Error>;
pub(crate) type Outcome = Result<(), Failure>;

/// A reset pin, or a board without one.
pub(crate) struct Reset(pub(crate) Option<Pin>);

impl ErrorType for Reset {
    type Error = sim::Error;
}

impl OutputPin for Reset {
    fn set_low(&mut self) -> Result<(), sim::Error> {
        self.0.as_mut().map_or(Ok(()), Pin::set_low)
    }

    fn set_high(&mut self) -> Result<(), sim::Error> {
        self.0.as_mut().map_or(Ok(()), Pin::set_high)
    }
}

/// A stroke that firmware without a frame keeps, to draw it again.
pub(crate) struct Kept {
    pub(crate) stroke: Stroke,
    pub(crate) orientation: Orientation,
    pub(crate) shown: bool,
}

/// How a builder becomes a display.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Start {
    Init,
    Resume,
}

/// A builder.
pub(crate) trait Unlit {
    fn start(self: Box<Self>, start: Start, style: Style, delay: &mut Delay) -> Lit;
}

pub(crate) type Lit = Result<Box<dyn Screen>, (Failure, Box<dyn Unlit>)>;

/// A display.
pub(crate) trait Screen {
    fn rotate(&mut self, orientation: Orientation);
    fn draw(&mut self, stroke: &Stroke);
    fn invalidate(&mut self);
    fn set_colors(&mut self, colors: &[Rgb565]);
    fn poll(&mut self, max_bytes: usize) -> nb::Result<(), Failure>;
    fn call(&mut self, call: Call, scene: &mut [Kept], delay: &mut Delay) -> Outcome;
    fn call_async<'a>(
        &'a mut self,
        call: Call,
        scene: &'a mut [Kept],
        delay: &'a mut Delay,
    ) -> Boxed<'a, Outcome>;
}

type Protocol<P> = <<P as Panel>::Chip as Chip>::Protocol;

pub(crate) trait AnyLink<P: Panel>:
    Link<Protocol<P>, Error = Blame> + AsyncLink<Protocol<P>> + 'static
{
}

impl<P: Panel, B: Link<Protocol<P>, Error = Blame> + AsyncLink<Protocol<P>> + 'static> AnyLink<P>
    for B
{
}

/// How a buffer gets a picture to the glass.
pub(crate) trait Buffering<P: Panel>: Buffer<Panel = P> + Sized + 'static {
    fn draw<B>(_: &mut Display<P, B, Self, Reset>, _: &Stroke) {}

    fn invalidate<B>(_: &mut Display<P, B, Self, Reset>) {}

    fn set_colors<B>(_: &mut Display<P, B, Self, Reset>, _: &[Rgb565]) {}

    fn flush<B: AnyLink<P>>(
        display: &mut Display<P, B, Self, Reset>,
        scene: &mut [Kept],
    ) -> Outcome;

    async fn flush_async<B: AnyLink<P>>(
        display: &mut Display<P, B, Self, Reset>,
        scene: &mut [Kept],
    ) -> Outcome {
        Self::flush(display, scene)
    }

    fn poll<B: AnyLink<P>>(
        _: &mut Display<P, B, Self, Reset>,
        _: usize,
    ) -> nb::Result<(), Failure> {
        panic!("only a frame can be polled")
    }
}

impl<P: Panel<Format: Paints>, const COUNT: usize> Buffering<P> for Frames<P, COUNT>
where
    Color<P>: Ink,
{
    fn draw<B>(display: &mut Display<P, B, Self, Reset>, stroke: &Stroke) {
        let Ok(()) = stroke.draw(display);
    }

    fn invalidate<B>(display: &mut Display<P, B, Self, Reset>) {
        display.invalidate();
    }

    fn set_colors<B>(display: &mut Display<P, B, Self, Reset>, colors: &[Rgb565]) {
        P::Format::set_colors(display, colors);
    }

    fn flush<B: AnyLink<P>>(display: &mut Display<P, B, Self, Reset>, _: &mut [Kept]) -> Outcome {
        display.flush()
    }

    async fn flush_async<B: AnyLink<P>>(
        display: &mut Display<P, B, Self, Reset>,
        _: &mut [Kept],
    ) -> Outcome {
        display.flush_async().await
    }

    fn poll<B: AnyLink<P>>(
        display: &mut Display<P, B, Self, Reset>,
        max_bytes: usize,
    ) -> nb::Result<(), Failure> {
        display.poll_flush(max_bytes)
    }
}

impl<P: Panel, const ROWS: usize> Buffering<P> for Bands<P, ROWS>
where
    Color<P>: Ink,
{
    fn flush<B: AnyLink<P>>(
        display: &mut Display<P, B, Self, Reset>,
        scene: &mut [Kept],
    ) -> Outcome {
        display.render(|band| scene.iter().try_for_each(|kept| kept.stroke.draw(band)))
    }

    async fn flush_async<B: AnyLink<P>>(
        display: &mut Display<P, B, Self, Reset>,
        scene: &mut [Kept],
    ) -> Outcome {
        display.render_async(|band| scene.iter().try_for_each(|kept| kept.stroke.draw(band))).await
    }
}

impl<P: Panel> Buffering<P> for Direct<P>
where
    Color<P>: Ink,
{
    /// Makes the drawing calls that have not yet succeeded.
    fn flush<B: AnyLink<P>>(
        display: &mut Display<P, B, Self, Reset>,
        scene: &mut [Kept],
    ) -> Outcome {
        for kept in scene.iter_mut().filter(|kept| !kept.shown) {
            display.set_rotation(kept.orientation);
            kept.stroke.draw(display)?;
            kept.shown = true;
        }
        Ok(())
    }
}

impl<P: Panel, B: AnyLink<P>, M: Buffering<P>> Unlit for Builder<P, B, M, Reset>
where
    Display<P, B, M, Reset>: Screen,
{
    fn start(self: Box<Self>, start: Start, style: Style, delay: &mut Delay) -> Lit {
        let built = match (start, style) {
            (Start::Init, Style::Blocking) => self.init(delay),
            (Start::Init, Style::Async) => block_on(self.init_async(delay)),
            (Start::Resume, Style::Blocking) => self.resume(delay),
            (Start::Resume, Style::Async) => block_on(self.resume_async(delay)),
        };
        match built {
            Ok(display) => Ok(Box::new(display)),
            Err(failure) => Err((failure.error, Box::new(failure.builder))),
        }
    }
}

impl<P: Panel<Chip: Scrolls>, B: AnyLink<P>, M: Buffering<P>> Screen for Display<P, B, M, Reset>
where
    Inverted: Setting<P::Chip>,
    Sleep: Action<P::Chip>,
    Wake: Action<P::Chip>,
{
    fn rotate(&mut self, orientation: Orientation) {
        self.set_rotation(orientation);
    }

    fn draw(&mut self, stroke: &Stroke) {
        M::draw(self, stroke);
    }

    fn invalidate(&mut self) {
        M::invalidate(self);
    }

    fn set_colors(&mut self, colors: &[Rgb565]) {
        M::set_colors(self, colors);
    }

    fn poll(&mut self, max_bytes: usize) -> nb::Result<(), Failure> {
        M::poll(self, max_bytes)
    }

    fn call(&mut self, call: Call, scene: &mut [Kept], delay: &mut Delay) -> Outcome {
        match call {
            Call::Flush => M::flush(self, scene),
            Call::Invert(inverted) => self.set_inverted(inverted),
            Call::Scroll(rows) => self.set(P::Chip::scroll(rows)),
            Call::Sleep => self.sleep(delay),
            Call::Wake => self.wake(delay),
            Call::Refresh => self.refresh(),
            Call::Reinit => self.reinit(delay),
        }
    }

    fn call_async<'a>(
        &'a mut self,
        call: Call,
        scene: &'a mut [Kept],
        delay: &'a mut Delay,
    ) -> Boxed<'a, Outcome> {
        match call {
            Call::Flush => Box::pin(M::flush_async(self, scene)),
            Call::Invert(inverted) => Box::pin(self.set_inverted_async(inverted)),
            Call::Scroll(rows) => Box::pin(self.set_async(P::Chip::scroll(rows))),
            Call::Sleep => Box::pin(self.sleep_async(delay)),
            Call::Wake => Box::pin(self.wake_async(delay)),
            Call::Refresh => Box::pin(self.refresh_async()),
            Call::Reinit => Box::pin(self.reinit_async(delay)),
        }
    }
}
