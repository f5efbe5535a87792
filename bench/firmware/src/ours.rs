//! The images of our drivers, which differ only in their chip and their buffer.

use dotglass_core::{Panel, Rotation, driver::Layout};

use crate::program::quarter_turns;

/// The rotation that the host asked for.
#[inline]
pub fn rotation() -> Rotation {
    use Rotation::{Deg0, Deg90, Deg180, Deg270};
    [Deg0, Deg90, Deg180, Deg270][quarter_turns()]
}

/// The bytes of `count` rows of a frame.
pub const fn row_bytes<P: Panel>(count: usize) -> usize {
    count * Layout::new::<P::Format>(P::GLASS).row_words() * size_of::<u32>()
}

/// The bytes of `count` frames.
pub const fn frame_bytes<P: Panel>(count: usize) -> usize {
    row_bytes::<P>(count * Layout::new::<P::Format>(P::GLASS).cells.rows.len())
}

/// Defines `main` for a module of [`chips`](crate::chips) and a buffering mode.
#[macro_export]
macro_rules! image {
    ($chip:ident, shadow) => {
        $crate::image!($chip, Shadow<Panel>, frame_bytes(2), |display| {
            play_on(display, |display| display.flush().ok().unwrap())
        });
    };
    ($chip:ident, dirty) => {
        $crate::image!($chip, Dirty<Panel>, frame_bytes(1), |display| {
            play_on(display, |display| display.flush().ok().unwrap())
        });
    };
    ($chip:ident, native) => {
        $crate::image!($chip, Shadow<Panel>, frame_bytes(2), |display| {
            play_with(display, $crate::native::draw, |display| display.flush().ok().unwrap())
        });
    };
    ($chip:ident, shadow_4bit) => {
        $crate::image!($chip, Shadow<Paletted<Panel, 4>>, frame_bytes(2), |display| {
            display.set_palette(format::ColorIndex(0), &$crate::paletted::COLORS).unwrap();
            play_with(display, $crate::paletted::draw, |display| display.flush().ok().unwrap())
        });
    };
    ($chip:ident, full_frame) => {
        $crate::image!($chip, Dirty<Panel>, frame_bytes(1), |display| {
            play_on(display, |display| {
                display.invalidate();
                display.flush().ok().unwrap()
            })
        });
    };
    ($chip:ident, bands) => {
        $crate::image!($chip, Bands<Panel, BAND_ROWS>, row_bytes(BAND_ROWS), |display| {
            play(|picture| display.render(|band| draw_band(picture, band)).ok().unwrap())
        });
    };
    ($chip:ident, direct) => {
        $crate::image!($chip, Direct<Panel>, frame_bytes(0), |display| play_on(display, |_| ()));
    };
    ($chip:ident, $buffer:ty, $bytes:ident($count:expr), |$display:ident| $play:expr) => {
        use dotglass_core::*;
        use static_cell::ConstStaticCell;
        use $crate::{
            chips::$chip::{Panel, *},
            ours::*,
            program::*,
        };

        /// `Panel`, or that with a palette.
        type Shown = <$buffer as Buffer>::Panel;

        #[rp2040_hal::entry]
        fn main() -> ! {
            static BUFFER: ConstStaticCell<$buffer> = ConstStaticCell::new(<$buffer>::new());

            let (bus, reset, mut delay) = connect();
            start(move || {
                let builder = Display::builder(bus, Shown::default()).buffer(BUFFER.take());
                let builder = builder.reset_pin(reset).rotation(rotation());
                let $display = &mut builder.init(&mut delay).ok().unwrap();
                let total = size_of_val($display) + size_of::<$buffer>();
                report_ram(total, const { $bytes::<Shown>($count) });
                $play
            })
        }
    };
}

/// As [`image!`], on embassy-rp with DMA.
#[macro_export]
macro_rules! dma_image {
    ($chip:ident, shadow) => {
        $crate::dma_image!($chip, Shadow<Panel>, 2, |display| {
            play_on_async(display, async |display| display.flush_async().await.ok().unwrap())
        });
    };
    ($chip:ident, dirty) => {
        $crate::dma_image!($chip, Dirty<Panel>, 1, |display| {
            play_on_async(display, async |display| display.flush_async().await.ok().unwrap())
        });
    };
    ($chip:ident, dirty_4bit) => {
        $crate::dma_image!($chip, Dirty<Paletted<Panel, 4>>, 1, |display| {
            display.set_palette(format::ColorIndex(0), &$crate::paletted::COLORS).unwrap();
            play_with_async(display, $crate::paletted::draw, async |display| {
                display.flush_async().await.ok().unwrap()
            })
        });
    };
    ($chip:ident, overlap) => {
        $crate::dma_image!($chip, Dirty<Panel>, 1, |display| {
            static NEXT: ConstStaticCell<Frame<Panel>> = ConstStaticCell::new(Frame::new());
            $crate::overlap::play(display, NEXT.take())
        });
    };
    ($chip:ident, $buffer:ty, $frames:literal, |$display:ident| $play:expr) => {
        use dotglass_core::*;
        use static_cell::ConstStaticCell;
        use $crate::{
            chips::$chip::{CLOCK, Panel},
            ours::*,
            program::*,
        };

        /// `Panel`, or that with a palette.
        type Shown = <$buffer as Buffer>::Panel;

        #[embassy_executor::main]
        async fn main(_spawner: embassy_executor::Spawner) {
            static BUFFER: ConstStaticCell<$buffer> = ConstStaticCell::new(<$buffer>::new());

            let (spi, dc, reset, mut delay) = $crate::dma::spi(CLOCK);
            let work = core::pin::pin!(async move {
                let builder = Display::builder(bus::Spi4::new(spi, dc), Shown::default());
                let builder = builder.buffer(BUFFER.take()).reset_pin(reset).rotation(rotation());
                let $display = &mut builder.init_async(&mut delay).await.ok().unwrap();
                $play.await
            });
            start_async(work, size_of::<$buffer>(), const { frame_bytes::<Shown>($frames) }).await
        }
    };
}
