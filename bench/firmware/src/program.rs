//! What an image does with its display: the scenes or, with the `hello` feature, a line of text.

use core::sync::atomic::{Ordering::SeqCst, compiler_fence};

use dotglass_bench_scenes::{Drawing, Palette, Step};
use embedded_graphics::prelude::DrawTarget;
use rp2040_hal::pac;

pub use chosen::quarter_turns;
use chosen::{Picture, opaque, pictures};

#[cfg(not(feature = "hello"))]
mod chosen {
    /// Keeps the optimiser from fitting the driver to one scene.
    pub use core::hint::black_box as opaque;

    pub use dotglass_bench_scenes::Frame as Picture;
    use dotglass_bench_scenes::Plan;

    fn plan() -> Plan {
        Plan(super::watchdog().scratch1().read().bits())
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

fn watchdog() -> &'static pac::watchdog::RegisterBlock {
    // SAFETY: only the scratch registers are touched, which nothing else here uses.
    unsafe { &*pac::WATCHDOG::ptr() }
}

#[inline(always)]
fn mark(step: Step, number: usize) {
    compiler_fence(SeqCst);
    // SAFETY: a scratch register takes any value.
    watchdog().scratch0().write(|w| unsafe { w.bits(step.encode(number as u32)) });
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
    play(|picture| {
        picture.draw_over(opaque(&mut *display)).ok().unwrap();
        mark(Step::Flush, 0);
        flush(opaque(&mut *display));
    });
}

/// Draws the part of `picture` that is in `band`.
pub fn draw_band<D: DrawTarget<Color: Palette>>(
    picture: Picture,
    band: &mut D,
) -> Result<(), D::Error> {
    mark(Step::Draw, 0);
    picture.draw_whole(opaque(band))?;
    mark(Step::Flush, 0);
    Ok(())
}
