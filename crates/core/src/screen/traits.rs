//! One bound for drawing and flushing.

use core::fmt::Debug;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_hal::digital::OutputPin;

use crate::{
    buffer::{Direct, FrameBuffer},
    device::{AsyncLink, Link},
    display::Display,
    error::{Error, Outcome},
    panel::{Panel, ProtocolOf},
};

/// Any display that is drawn on and flushed, blocking, whatever its chip, bus and pins.
///
/// That is a [`Display`] with a frame or with [`Direct`], or [`OneOf`](crate::OneOf) two.
///
/// ```
/// use dotglass_core::Screen;
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
///
/// fn light<S: Screen<Color = BinaryColor>>(screen: &mut S) -> Result<(), S::Failure> {
///     screen.clear(BinaryColor::On)?;
///     screen.flush()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be drawn on and flushed with blocking calls",
    note = "on an async bus, the bound is `AsyncScreen`; `Bands` draws inside `render` alone"
)]
pub trait Screen: DrawTarget {
    /// Why a flush failed. `?` also makes one of a drawing call's error.
    type Failure: From<Self::Error> + Debug;

    /// Makes the glass show what was drawn.
    fn flush(&mut self) -> Result<(), Self::Failure>;
}

/// The async [`Screen`]: a [`Display`] with a frame, or [`OneOf`](crate::OneOf) two.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be drawn on and flushed with async calls",
    note = "it takes `Dirty` or `Shadow` on an async bus; on a blocking bus, the bound is `Screen`"
)]
#[allow(async_fn_in_trait, reason = "embedded executors need no `Send` bound")]
pub trait AsyncScreen: DrawTarget {
    /// Why a flush failed. `?` also makes one of a drawing call's error.
    type Failure: From<Self::Error> + Debug;

    /// Makes the glass show what was drawn.
    async fn flush_async(&mut self) -> Result<(), Self::Failure>;
}

impl<P: Panel, B, M: FrameBuffer<Panel = P>, R: OutputPin> Screen for Display<P, B, M, R>
where
    B: Link<ProtocolOf<P>, Error: Debug>,
{
    type Failure = Error<B::Error, R::Error>;

    fn flush(&mut self) -> Outcome<B, R> {
        Display::flush(self)
    }
}

impl<P: Panel, B, M: FrameBuffer<Panel = P>, R: OutputPin> AsyncScreen for Display<P, B, M, R>
where
    B: AsyncLink<ProtocolOf<P>, Error: Debug>,
{
    type Failure = Error<B::Error, R::Error>;

    async fn flush_async(&mut self) -> Outcome<B, R> {
        Display::flush_async(self).await
    }
}

macro_rules! nothing_to_flush {
    ($($buffer:ty),+) => {$(
        impl<P: Panel, B: Link<ProtocolOf<P>, Error: Debug>, R: OutputPin> Screen for Display<P, B, $buffer, R> {
            type Failure = Error<B::Error, R::Error>;

            /// What was drawn is on the glass already.
            fn flush(&mut self) -> Outcome<B, R> {
                Ok(())
            }
        }
    )+};
}

nothing_to_flush!(Direct<P>, &mut Direct<P>);
