//! A frame need never cross the stack, and small parts need no frame.

use std::sync::Mutex;

use dotglass_bus::Spi4;
use dotglass_core::{Bands, Direct, Dirty, Display, Shadow};
use dotglass_sim::{Interface, Line, Sim};
use dotglass_ssd1315::panels::HtmOled096;
use dotglass_ssd1325::panels::Nhd2712864;
use dotglass_ssd1848::panels::Htg9696a;
use dotglass_st7565r::panels::Htg12864;
use dotglass_st7735::panels::Htm0144a01;
use dotglass_t6963c::panels::fs_low::Nhd24064wg;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

use crate::rig::bus::AnyBus;
use crate::rig::panels::{
    SmallSsd1315, SmallSsd1325, SmallSsd1848, SmallSt7565r, SmallSt7735, SmallT6963c,
};

/// The size of what `make` gives, without calling it.
fn size_of_result<A, T>(_make: impl FnOnce(A) -> T) -> usize {
    size_of::<T>()
}

/// The sizes of a display that borrows its buffer, and of its futures.
macro_rules! sizes {
    ($panel:ident) => {{
        type Borrowing<'a> = Display<$panel, AnyBus, &'a mut Shadow<$panel>>;
        type Delay = dotglass_sim::hal::Delay;
        [
            size_of::<Borrowing>(),
            size_of_result(|display: &'static mut Borrowing| display.flush_async()),
            size_of_result(
                |(bus, buffer, delay): (
                    AnyBus,
                    &'static mut Shadow<$panel>,
                    &'static mut Delay,
                )| {
                    Display::builder(bus, $panel).buffer(buffer).init_async(delay)
                },
            ),
        ]
    }};
}

#[test]
fn with_a_borrowed_buffer_neither_the_display_nor_its_futures_grow_with_the_panel() {
    assert_eq!(sizes!(SmallSsd1848), sizes!(Htg9696a));
    assert_eq!(sizes!(SmallSt7565r), sizes!(Htg12864));
    assert_eq!(sizes!(SmallSsd1315), sizes!(HtmOled096));
    assert_eq!(sizes!(SmallSt7735), sizes!(Htm0144a01));
    assert_eq!(sizes!(SmallT6963c), sizes!(Nhd24064wg));
    assert_eq!(sizes!(SmallSsd1325), sizes!(Nhd2712864));
}

#[test]
fn a_frame_can_be_a_static() {
    static FRAME: Mutex<Dirty<Htm0144a01>> = Mutex::new(Dirty::new());
    let mut frame = FRAME.lock().unwrap();
    let sim = Sim::named("htm0144a01", Interface::Spi4).unwrap();
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let builder = Display::builder(bus, Htm0144a01).buffer(&mut *frame);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let Ok(()) = display.clear(Rgb565::RED);
    display.flush().unwrap();
    sim.assert_shows(&dotglass_sim::Picture::from_fn(128, 128, |_, _| [255, 0, 0]));
}

#[test]
fn a_band_takes_its_rows_and_direct_drawing_a_fixed_scratch() {
    // The bytes of one row of RAM, rounded up to words, and a word for the band's place.
    assert_eq!(size_of::<Bands<Htg9696a, 1>>(), 28 + 4);
    assert_eq!(size_of::<Bands<Htg12864, 1>>(), 128 + 4);
    assert_eq!(size_of::<Bands<HtmOled096, 1>>(), 128 + 4);
    assert_eq!(size_of::<Bands<Htm0144a01, 1>>(), 256 + 4);
    assert_eq!(size_of::<Bands<Nhd24064wg, 1>>(), 32 + 4);
    assert_eq!(size_of::<Bands<Nhd2712864, 1>>(), 64 + 4);
    assert_eq!(size_of::<Direct<Htm0144a01>>(), 512);
}
