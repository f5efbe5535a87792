//! Displays on the simulator, and a picture in which every misplaced pixel shows.

use core::{fmt::Debug, time::Duration};

use dotglass_rig::wiring::{Serial, serial};
use dotglass_sim::{Interface, Picture, Sim};
use dotglass_ssd1325::{
    Area, Config, Display, Panel, Variant,
    driver::{Chip, Plain},
    format::Gray4Rows,
    panels::{Grove96x96, Nhd2712864, Oled128x128},
    ssd1325,
    ssd1327::{self, Interval, Side},
};
use embedded_graphics::{pixelcolor::Gray4, prelude::*};

pub(crate) type Screen<P> = Display<P, Serial>;
pub(crate) type Outcome = dotglass_ssd1325::Outcome<Serial>;

/// A panel on either chip.
pub(crate) trait Gray:
    Panel<Format = Gray4Rows, Chip: Chip<Protocol = Plain> + PartialEq + Debug>
{
}

impl<V: Variant + PartialEq + Debug, P: Panel<Format = Gray4Rows, Chip = Config<V>>> Gray for P {}

/// A panel, and the simulator's name for its module.
pub(crate) trait Preset: Gray + Default {
    const NAME: &str;
    /// Its clocks a row, times its rows and its divider, at the oscillator's typical frequency.
    const FRAME_TIME: Duration;
}

impl Preset for Nhd2712864 {
    const NAME: &str = "nhd-27-12864";
    const FRAME_TIME: Duration = Duration::from_micros(81 * 64 * 2 * 1000 / 630);
}

impl Preset for Grove96x96 {
    const NAME: &str = "grove-96x96";
    const FRAME_TIME: Duration = Duration::from_micros(36 * 96 * 2 * 1000 / 595);
}

impl Preset for Oled128x128 {
    const NAME: &str = "oled-128x128";
    const FRAME_TIME: Duration = Duration::from_micros(46 * 128 * 1000 / 595);
}

pub(crate) const RISING: &[u8; 15] = &[1, 2, 3, 4, 6, 9, 12, 16, 20, 25, 31, 38, 45, 54, 63];

pub(crate) const SCROLL_1325: ssd1325::Scroll =
    ssd1325::Scroll { columns: 3, rows: 20, interval: 0, wrap: true };

pub(crate) const SCROLL_1327: ssd1327::Scroll = ssd1327::Scroll {
    side: Side::Right,
    interval: Interval::FRAMES_4,
    area: Area::new(4..=23, 8..=39),
};

pub(crate) fn module<P: Preset>() -> Sim {
    Sim::named(P::NAME, Interface::Spi4).unwrap()
}

/// A display without a reset pin that shows [`level`].
pub(crate) fn lit<P: Preset>() -> (Sim, Screen<P>) {
    let sim = module::<P>();
    let mut display = Display::builder(serial(&sim), P::default()).init(&mut sim.delay()).unwrap();
    draw(&mut display, level);
    display.flush().unwrap();
    (sim, display)
}

pub(crate) fn level(x: u32, y: u32) -> u8 {
    ((3 * x + 5 * y + x * y / 7) % 16) as u8
}

pub(crate) fn negative(x: u32, y: u32) -> u8 {
    15 - level(x, y)
}

pub(crate) fn draw<P: Preset>(display: &mut Screen<P>, level: impl Fn(u32, u32) -> u8) {
    let points = display.bounding_box().points();
    let Ok(()) =
        display.draw_iter(points.map(|at| Pixel(at, Gray4::new(level(at.x as u32, at.y as u32)))));
}

#[track_caller]
pub(crate) fn assert_levels(sim: &Sim, level: impl Fn(u32, u32) -> u8) {
    let module = sim.module();
    sim.assert_shows(&Picture::from_fn(module.width(), module.height(), |x, y| {
        [17 * level(x, y); 3]
    }));
}
