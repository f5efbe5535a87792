//! Each buffering mode, from init to the glass.

use core::iter;

use dotglass_core::{
    Bands, Bitmap, Color, Direct, Display, FrameBuffer, Orientation, Panel, TestCard,
    driver::{self, Chip},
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

/// Drawing straight to the glass, which is always blocking.
#[inline(never)]
pub fn direct<P: Panel, B>()
where
    B: Link<P> + driver::Link<<P::Chip as Chip>::Protocol>,
    TestCard<Color<P>>: Drawable<Color = Color<P>>,
{
    let display: &mut Display<P, B, Direct<P>, Hal> = any();
    if cfg!(not(feature = "async")) {
        each!(init::<P, B, Direct<P>>(), draw(display), display.blit(any(), any()));
    }
}
