//! What an image does with its display: the scenes or, with the `hello` feature, a line of text.

use core::future::poll_fn;
use core::pin::Pin;
use core::sync::atomic::{Ordering::SeqCst, compiler_fence};
use core::task::{Context, Poll};

use dotglass_bench_scenes::{Drawing, Palette, Plain, Step};
use embedded_graphics::prelude::DrawTarget;

pub use chosen::quarter_turns;
pub(crate) use chosen::{Picture, opaque, pictures};

#[cfg(not(feature = "hello"))]
mod chosen {
    /// Keeps the optimiser from fitting the driver to one scene.
    pub use core::hint::black_box as opaque;

    pub use dotglass_bench_scenes::Frame as Picture;
    use dotglass_bench_scenes::Plan;

    fn plan() -> Plan {
        // SAFETY: the register is always there, and reading it does nothing else.
        Plan(unsafe { super::PLAN.read_volatile() })
    }

    /// How far the host wants the picture turned clockwise.
    pub fn quarter_turns() -> usize {
        plan().quarter_turns()
    }

    pub fn pictures() -> impl Iterator<Item = Picture> {
        plan().frames()
    }
}

#[cfg(feature = "hello")]
mod chosen {
    pub use core::convert::identity as opaque;

    pub use dotglass_bench_scenes::Hello as Picture;

    /// Upright, and known to be so while compiling, as in most firmware.
    pub fn quarter_turns() -> usize {
        0
    }

    pub fn pictures() -> impl Iterator<Item = Picture> {
        core::iter::once(Picture)
    }
}

/// The watchdog's first two scratch registers, which neither HAL uses.
const MARK: *mut u32 = 0x4005_800C as _;
#[cfg(not(feature = "hello"))]
const PLAN: *const u32 = 0x4005_8010 as _;

#[inline(always)]
pub(crate) fn mark(step: Step, number: usize) {
    compiler_fence(SeqCst);
    // SAFETY: a scratch register takes any value.
    unsafe { MARK.write_volatile(step.encode(number as u32)) };
    compiler_fence(SeqCst);
}

/// Runs `work`, from the driver's init to its last flush. The host measures the stack from here.
pub fn start(work: impl FnOnce()) -> ! {
    #[inline(never)]
    fn in_own_frame(work: impl FnOnce()) {
        work();
    }

    mark(Step::Start, 0);
    in_own_frame(work);
    loop {
        mark(Step::Done, 0);
    }
}

/// As [`start`], for `work` that holds its display. Its size counts as RAM, and so do the `buffer`
/// bytes that it borrows, of which `pixels` are frames.
pub async fn start_async(mut work: Pin<&mut impl Future>, buffer: usize, pixels: usize) -> ! {
    #[inline(never)]
    fn in_own_frame(work: Pin<&mut impl Future>, context: &mut Context) -> Poll<()> {
        work.poll(context).map(drop)
    }

    mark(Step::Start, 0);
    report_ram(size_of_val(&*work) + buffer, pixels);
    poll_fn(|context| in_own_frame(work.as_mut(), context)).await;
    loop {
        mark(Step::Done, 0);
    }
}

/// Tells the host the bytes that the driver takes in all, and how many of them are frames or a band.
#[inline]
pub fn report_ram(total: usize, pixels: usize) {
    mark(Step::Ram, total);
    mark(Step::PixelRam, pixels);
}

/// Has `show` put each picture on the glass.
pub fn play(mut show: impl FnMut(Picture)) {
    for picture in pictures() {
        mark(Step::Draw, 0);
        show(opaque(picture));
        mark(Step::Shown, 0);
    }
}

/// Draws each picture over the one before, and flushes it.
pub fn play_on<D: DrawTarget<Color: Palette>>(display: &mut D, flush: impl Fn(&mut D)) {
    play_with(display, draw, flush);
}

/// Draws `picture` with embedded-graphics alone.
#[inline(always)]
pub fn draw<D: DrawTarget<Color: Palette>>(picture: Picture, display: &mut D) {
    picture.draw_over(&mut Plain(display)).ok().unwrap();
}

/// As [`play_on`], with another way to draw.
#[inline(always)]
pub fn play_with<D>(display: &mut D, draw: impl Fn(Picture, &mut D), flush: impl Fn(&mut D)) {
    play(|picture| {
        draw(picture, opaque(&mut *display));
        mark(Step::Flush, 0);
        flush(opaque(&mut *display));
    });
}

/// As [`play_on`], with a flush that is awaited.
pub fn play_on_async<D: DrawTarget<Color: Palette>>(
    display: &mut D,
    flush: impl AsyncFnMut(&mut D),
) -> impl Future<Output = ()> {
    play_with_async(display, draw, flush)
}

/// As [`play_with`], with a flush that is awaited.
pub async fn play_with_async<D>(
    display: &mut D,
    draw: impl Fn(Picture, &mut D),
    mut flush: impl AsyncFnMut(&mut D),
) {
    for picture in pictures() {
        mark(Step::Draw, 0);
        draw(opaque(picture), opaque(&mut *display));
        mark(Step::Flush, 0);
        flush(opaque(&mut *display)).await;
        mark(Step::Shown, 0);
    }
}

/// Draws the part of `picture` that is in `band`.
pub fn draw_band<D: DrawTarget<Color: Palette>>(
    picture: Picture,
    band: &mut D,
) -> Result<(), D::Error> {
    mark(Step::Draw, 0);
    picture.draw_whole(&mut Plain(opaque(band)))?;
    mark(Step::Flush, 0);
    Ok(())
}
