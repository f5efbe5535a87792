//! Draws each picture while DMA sends the one before.

use dotglass_bench_scenes::{Palette, Step};
use dotglass_core::{
    Buffer, Dirty, Display, Frame, FrameBuffer, Panel,
    driver::{AsyncLink, ProtocolOf},
    format::Format,
};
use embedded_hal::digital::OutputPin;

use crate::ours::rotation;
use crate::program::{Picture, draw, mark, opaque, pictures};

/// All of a frame's period lies between its first mark and `Shown`. What is not drawing counts as
/// its flush, and so `present` does.
pub async fn play<P, B, M, R>(display: &mut Display<P, B, M, R>, next: &mut Frame<P>)
where
    P: Panel<Format: Format<Color: Palette>>,
    B: AsyncLink<ProtocolOf<P>>,
    M: FrameBuffer + Buffer<Panel = P, Store = Dirty<P>>,
    R: OutputPin,
{
    let rotation = rotation();
    let draw_in = |frame: &mut Frame<P>, picture: Picture| {
        mark(Step::Draw, 0);
        draw(opaque(picture), opaque(&mut frame.canvas(rotation)));
        mark(Step::Flush, 0);
    };
    for picture in pictures() {
        if picture.is_backdrop() {
            draw_in(next, picture);
        }
        mark(Step::Flush, 0);
        display.present(next);
        // A scene's last frame has one drawn after it too, which the next backdrop clears.
        let following = Picture { number: picture.number + 1, ..picture };
        display.flush_while(async { draw_in(next, following) }).await.ok().unwrap();
        mark(Step::Shown, 0);
    }
}
