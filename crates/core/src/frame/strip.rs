//! The one blit, on which bitmaps, masks and text all rest.
//!
//! An image is cut into *strips*, and a strip into *lanes*. A lane is a word of pixels that follow
//! one another as they do in the image's own cells, the first in the lowest bits: a piece of a
//! column for pages and fonts, and a piece of a row for the other formats.

use super::{
    canvas::{Canvas, FormatOf},
    ink::Dye,
    pen::{LANE_BITS, Pen},
    surface::Surface,
};
use crate::{
    format::{Format, Slots},
    geometry::{Span, Window},
};

/// The lanes that are made, and then laid, at a time.
const BATCH: usize = 64;

/// Cuts a part of the picture into strips, for an image in the format `M`.
#[inline]
pub(crate) fn strips<M: Format>(part: Window) -> impl Iterator<Item = Window> {
    let pixels = (LANE_BITS / M::BITS) as u16;
    let part = lanes_as_columns::<M>(part);
    part.rows.pieces(pixels).map(move |rows| lanes_as_columns::<M>(Window { rows, ..part }))
}

/// Turns a window so that its columns count lanes and its rows their pixels, or turns it back.
const fn lanes_as_columns<M: Format>(window: Window) -> Window {
    if Slots::<M>::GRAIN.is_vertical() { window } else { window.transposed() }
}

impl<S: Surface> Canvas<'_, S> {
    /// Draws one of the visible [`strips`] of an image in the format `M`, which is the frame's or has
    /// one bit. `make` writes its next lanes, from the left or the top; bits beyond the strip are
    /// ignored.
    #[inline]
    pub(crate) fn strip<M: Format>(
        &mut self,
        strip: Window,
        dye: Dye,
        mut make: impl FnMut(&mut [u32]),
    ) {
        let (bits, own_grain) = (FormatOf::<S>::BITS, Slots::<FormatOf<S>>::GRAIN);
        let in_bytes = M::BITS == bits && bits < 8 && Slots::<FormatOf<S>>::CELL_BITS <= 8;
        let heading = self.transform.heading(Slots::<M>::GRAIN);
        let parallel =
            in_bytes && 8 % bits == 0 && heading.is_vertical() == own_grain.is_vertical();

        // Lanes that run against the frame's bits are turned round, and laid from their other end.
        let turned = parallel && heading != own_grain;
        let grain = if turned { Slots::<M>::GRAIN.reversed() } else { Slots::<M>::GRAIN };
        let Window { columns: lanes, rows } = lanes_as_columns::<M>(strip);
        let mut pen = Pen {
            cursor: self.cursor(grain.corner(strip)),
            along: self.step(grain),
            across: self.step(grain.sideways()),
            cells: self.surface.cells_mut(),
            pixels: rows.count().into(),
            dye,
        };
        let (mut room, mut changed) = ([0; BATCH], Span::EMPTY);
        for places in lanes.pieces(BATCH as u16) {
            let batch = places.from(places.start).of_mut(&mut room);
            make(batch);
            if turned {
                batch.iter_mut().for_each(|lane| *lane = turn_round::<M>(*lane, pen.pixels));
            }
            let note = |these: Span| {
                if S::EXACT {
                    let these = these.shifted(places.start);
                    changed = changed.unless_empty().map_or(these, |others| others.hull(these));
                }
            };
            if parallel {
                pen.shift(batch, note);
            } else if in_bytes && bits == 1 {
                pen.transpose(batch, note);
            } else if Slots::<FormatOf<S>>::COUNT == 1 {
                pen.unpack::<M>(batch, note);
            } else {
                pen.dot::<M>(batch, note);
            }
        }

        if let Some(lanes) = if S::EXACT { changed.unless_empty() } else { Some(lanes) } {
            self.mark(lanes_as_columns::<M>(Window::new(lanes, rows)));
        }
    }
}

/// The first `pixels` of a lane in the opposite order, by swapping ever smaller halves.
#[inline]
fn turn_round<M: Format>(lane: u32, pixels: u32) -> u32 {
    let swap = |word: u32, (by, low): (u32, u32)| {
        if by >= M::BITS {
            (word & low).wrapping_shl(by) | word.wrapping_shr(by) & low
        } else {
            word
        }
    };
    let halves = [(4, 0x0F0F_0F0F), (2, 0x3333_3333), (1, 0x5555_5555)];
    let turned = halves.into_iter().fold(lane.swap_bytes(), swap);
    Slots::<M>::down(turned, (u32::BITS / M::BITS).wrapping_sub(pixels))
}
