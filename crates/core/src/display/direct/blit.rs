//! Bitmaps, each in one window: as they are if they lie as RAM does, and else through the scratch.

use embedded_graphics_core::{
    geometry::{OriginDimensions, Point},
    primitives::Rectangle,
};
use embedded_hal::digital::OutputPin;

use super::pen::Pen;
use crate::{
    device::{AsyncLink, Link},
    error::Outcome,
    format::{Cell, Slices},
    frame::Bitmap,
    geometry::{Heading, Transform, Window},
    panel::{CellOf, Panel, ProtocolOf},
};

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Pen<'_, P, B, R> {
    pub(super) fn blit(self, bitmap: &Bitmap<'_, P::Format>, at: Point) -> Outcome<B, R> {
        let Some(placed) = self.place(bitmap, at) else { return Ok(()) };
        if let Some(pixels) = placed.ready() {
            return Self::write(self.device, placed.dots, pixels);
        }
        self.device.prepare()?;
        self.device.write_made(placed.dots, self.scratch.cells(), placed.gather())
    }
}

impl<P: Panel, B: AsyncLink<ProtocolOf<P>>, R: OutputPin> Pen<'_, P, B, R> {
    pub(super) async fn blit_async(
        self,
        bitmap: &Bitmap<'_, P::Format>,
        at: Point,
    ) -> Outcome<B, R> {
        let Some(placed) = self.place(bitmap, at) else { return Ok(()) };
        self.device.prepare_async().await?;
        match placed.ready() {
            Some(pixels) => self.device.write_async(placed.dots, pixels, || ()).await,
            None => {
                self.device
                    .write_made_async(placed.dots, self.scratch.cells(), placed.gather())
                    .await
            }
        }
    }
}

impl<P: Panel, B, R> Pen<'_, P, B, R> {
    fn place<'a>(&self, bitmap: &Bitmap<'a, P::Format>, at: Point) -> Option<Placed<'a, P>> {
        let visible = self.clip(&Rectangle::new(at, bitmap.size()))?;
        let dots = self.transform.window(visible, P::GLASS);
        Some(Placed { bitmap: *bitmap, at, dots, transform: self.transform })
    }
}

/// A bitmap, and the dots of the glass that show it.
struct Placed<'a, P: Panel> {
    bitmap: Bitmap<'a, P::Format>,
    at: Point,
    dots: Window,
    transform: Transform,
}

impl<'a, P: Panel> Placed<'a, P> {
    /// Its own bytes, if they are what the chip takes.
    fn ready(&self) -> Option<Slices<'a>> {
        (self.transform.is_identity() && self.bitmap.is_ready())
            .then(|| self.bitmap.slices(self.bitmap.source(self.dots, self.at)).joined())
    }

    /// Writes its next cells, in the order of the chip's RAM, and gives their number.
    fn gather(&self) -> impl FnMut(&mut [CellOf<P>]) -> usize {
        let Self { bitmap, at, dots, transform } = *self;
        let step = |heading| bitmap.pitch().step(transform.source_heading(heading));
        let (right, down) = (step(Heading::Right), step(Heading::Down));
        let first = transform.source(Window::dot(dots.corner()), P::GLASS);
        let mut line = bitmap.pitch().cursor(bitmap.source(first, at).corner()).index;
        let (mut index, mut columns, mut due) = (line, dots.columns.iter(), dots.area());
        move |room| {
            let count = due.min(room.len());
            for cell in room.iter_mut().take(count) {
                *cell = Cell::from_bits(bitmap.cell(index));
                index = right.next_cell(index);
                if columns.next() == Some(dots.columns.last()) {
                    line = down.next_cell(line);
                    (index, columns) = (line, dots.columns.iter());
                }
            }
            due -= count;
            count
        }
    }
}
