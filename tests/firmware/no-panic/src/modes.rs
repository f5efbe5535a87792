//! Each buffering mode, from init to the glass.

use core::iter;

#[cfg(feature = "async")]
use dotglass_core::AsyncScreen;
#[cfg(not(feature = "async"))]
use dotglass_core::Screen;
use dotglass_core::{
    Bands, Bitmap, Color, Direct, Display, FrameBuffer, Frames, OneOf, Orientation, Panel,
    TestCard,
    driver::{self, Chip},
    format::{ColorIndex, Format},
};
use embedded_graphics_core::prelude::*;

use crate::{
    any,
    calls::{Link, init, send},
    each,
    hal::Hal,
};

/// Draws anything anywhere, from iterators of any length.
fn draw<D: DrawTarget>(target: &mut D)
where
    TestCard<D::Color>: Drawable<Color = D::Color>,
{
    each!(
        target.draw_iter(iter::from_fn(any)),
        target.fill_contiguous(any(), iter::from_fn(any)),
        target.fill_solid(any(), any()),
        target.clear(any()),
        TestCard::new().draw(target),
    );
}

/// `Dirty` or `Shadow`.
#[inline(never)]
pub fn frames<P: Panel, B, M: FrameBuffer<Panel = P>>()
where
    B: Link<P> + driver::Link<<P::Chip as Chip>::Protocol>,
    TestCard<Color<P>>: Drawable<Color = Color<P>>,
{
    let display: &mut Display<P, B, M, Hal> = any();
    each!(init::<P, B, M>());
    send!(display.flush | flush_async());
    if cfg!(not(feature = "async")) {
        each!(
            draw(display),
            Bitmap::<P::Format>::new(any(), any(), any()),
            display.blit(any(), any()),
            display.set_rotation(any::<Orientation>()),
            display.invalidate(),
            display.poll_flush(any()),
        );
    }
}

/// Bands of three rows, which divide few panels evenly.
#[inline(never)]
pub fn bands<P: Panel, B: Link<P>>()
where
    TestCard<Color<P>>: Drawable<Color = Color<P>>,
{
    let display: &mut Display<P, B, Bands<P, 3>, Hal> = any();
    each!(init::<P, B, Bands<P, 3>>());
    send!(
        display.render
            | render_async(|band| {
                if cfg!(not(feature = "async")) {
                    each!(draw(band), band.blit(any(), any()));
                }
                Ok(())
            })
    );
}

/// Drawing straight to the glass, of which only `blit` has an async twin.
#[inline(never)]
pub fn direct<P: Panel, B>()
where
    B: Link<P> + driver::Link<<P::Chip as Chip>::Protocol>,
    TestCard<Color<P>>: Drawable<Color = Color<P>>,
{
    let display: &mut Display<P, B, Direct<P>, Hal> = any();
    if cfg!(not(feature = "async")) {
        each!(init::<P, B, Direct<P>>(), draw(display));
    }
    send!(display.blit | blit_async(any(), any()));
}

/// A frame of places in a palette, with or without a shadow.
#[inline(never)]
pub fn palette<P: Panel<Format: Format<Color = ColorIndex>>, B, const FRAMES: usize>()
where
    B: Link<P> + driver::Link<<P::Chip as Chip>::Protocol>,
{
    let display: &mut Display<P, B, Frames<P, FRAMES>, Hal> = any();
    send!(display.flush | flush_async());
    if cfg!(not(feature = "async")) {
        each!(
            display.set_palette(any(), any()),
            display.draw_iter(iter::from_fn(any)),
            display.fill_solid(any(), any()),
            display.poll_flush(any()),
        );
    }
}

/// A flush beside any other work, or without the `async` feature a plain one.
#[inline(never)]
pub fn overlapped<P: Panel, B: Link<P>>() {
    let display: &mut Display<P, B, Frames<P, 1>, Hal> = any();
    #[cfg(feature = "async")]
    send!(display.flush | flush_while(core::future::poll_fn::<u8, _>(|_| any())));
    #[cfg(not(feature = "async"))]
    each!(display.flush());
}

/// Either of two displays, through the bound that serves any.
#[inline(never)]
pub fn either<P: Panel, B, M: FrameBuffer<Panel = P>, N: FrameBuffer<Panel = P>>()
where
    B: Link<P, Error: core::fmt::Debug>,
{
    type Any<P, B, M> = Display<P, B, M, Hal>;
    let screen: &mut OneOf<Any<P, B, M>, Any<P, B, N>> = any();
    send!(screen.flush | flush_async());
}
