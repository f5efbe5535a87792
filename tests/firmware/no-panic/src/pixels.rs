//! The calls that read and write a frame's bytes. They depend on the format, and on no chip or bus.

use dotglass_core::{
    Bitmap, Color, Display, Frame, FrameBuffer, Orientation, Paint, Panel,
    format::{Format, MonoPages, MonoRows8},
};
use embedded_graphics_core::{image::GetPixel, prelude::*};

use crate::{any, each};

/// Text, inversion, and masks that lie either way.
#[inline(never)]
pub fn paint<T: Paint + GetPixel>(target: &mut T) {
    each!(
        target.text(any()),
        target.stencil::<MonoPages>(any(), any(), any()),
        target.stencil::<MonoRows8>(any(), any(), any()),
        target.invert(any()),
        target.pixel(any()),
    );
}

#[inline(never)]
pub fn bitmap<F: Format>(target: &mut impl DrawTarget<Color = F::Color>) {
    let bitmap: &Bitmap<F> = any();
    each!(
        Bitmap::<F>::try_new(any(), any(), any()),
        Bitmap::<F>::with_stride(any(), any(), any(), any()),
        bitmap.part(any()),
        bitmap.rows().for_each(|row| each!(row)),
        bitmap.pixel(any()),
        bitmap.draw_sub_image(target, any()),
    );
}

/// Everything that is done to a display's frame, or to a bitmap of its format.
#[inline(never)]
pub fn display<P: Panel, M: FrameBuffer<Panel = P>>() {
    let display: &mut Display<P, (), M> = any();
    each!(
        paint(display),
        bitmap::<P::Format>(display),
        display.blit_with(any(), any(), any()),
        display.present(any()),
        display.as_bitmap(),
        display.bytes_mut(),
        display.mark_changed(any()),
    );
}

/// A frame that belongs to no display.
#[inline(never)]
pub fn frame<P: Panel>() {
    let frame: &mut Frame<P> = any();
    each!(frame.as_bitmap(), frame.bytes_mut());
    let canvas = &mut frame.canvas(any::<Orientation>());
    each!(paint(canvas), canvas.blit_with(any(), any(), any()), canvas.clear(any::<Color<P>>()));
}
