//! A monochrome display on a simulated module. No reset pin is wired, which is the harder case.

use std::fmt::Debug;

use dotglass_core::{
    Display, Error, Panel,
    bus::Bus,
    driver::{Chip, Plain, Setting},
    format::MonoPages,
};
use dotglass_sim::{Fault, Interface, Module, Picture, Rule, Sim, hal::Delay};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::{
    faults::assert_shows_despite,
    wiring::{Parallel, Serial, parallel, serial},
};

/// More than the bytes of any one command write.
const LONGEST_WRITE: usize = 9;

/// A panel whose chip keeps monochrome pages.
pub trait Mono:
    Panel<Format = MonoPages, Chip: Chip<Protocol = Plain> + PartialEq + Debug>
{
}

impl<P: Panel<Format = MonoPages, Chip: Chip<Protocol = Plain> + PartialEq + Debug>> Mono for P {}

/// A picture that differs from each of its shifts and mirror images.
pub fn pattern(x: u32, y: u32) -> bool {
    (x * x + 3 * y * y + x * y + 5 * x) % 17 < 6
}

/// The byte of [`pattern`] in a page and a column.
pub fn pattern_byte(page: u32, x: u32) -> u8 {
    (0..8).map(|bit| u8::from(pattern(x, 8 * page + bit)) << bit).sum()
}

fn dots(size: Size, on: impl Fn(u32, u32) -> bool) -> impl Iterator<Item = Pixel<BinaryColor>> {
    let places = (0..size.height).flat_map(move |y| (0..size.width).map(move |x| (x, y)));
    places.map(move |(x, y)| Pixel(Point::new(x as i32, y as i32), on(x, y).into()))
}

/// A display on a simulated module. It starts out showing [`pattern`].
pub struct Rig<P: Mono, B> {
    /// The module.
    pub sim: Sim,
    /// The display on it.
    pub display: Display<P, B>,
    /// A delay on the module's clock.
    pub delay: Delay,
}

impl<P: Mono> Rig<P, Serial> {
    /// `panel` on 4-wire SPI to `module`.
    pub fn serial(module: Module, panel: P) -> Self {
        let sim = Sim::new(module, Interface::Spi4).unwrap();
        Self::new(serial(&sim), sim, panel)
    }
}

impl<P: Mono> Rig<P, Parallel> {
    /// `panel` on an 8080 bus to `module`.
    pub fn parallel(module: Module, panel: P) -> Self {
        let sim = Sim::new(module, Interface::I8080).unwrap();
        Self::new(parallel(&sim), sim, panel)
    }
}

impl<P: Mono, B: Bus<Error: Debug>> Rig<P, B> {
    fn new(bus: B, sim: Sim, panel: P) -> Self {
        let mut delay = sim.delay();
        let display = Display::builder(bus, panel).init(&mut delay).unwrap();
        let mut rig = Self { sim, display, delay };
        rig.draw(pattern);
        rig
    }

    /// Draws every dot, and flushes.
    pub fn draw(&mut self, on: impl Fn(u32, u32) -> bool) {
        let Ok(()) = self.display.draw_iter(dots(self.display.size(), on));
        self.display.flush().unwrap();
    }

    /// Sets a setting that must be taken.
    #[track_caller]
    pub fn set(&mut self, setting: impl Setting<P::Chip>) {
        self.display.set(setting).unwrap();
    }

    fn picture(&self, on: impl Fn(u32, u32) -> bool) -> Picture {
        let mut canvas = self.sim.module().canvas();
        let Ok(()) = canvas.draw_iter(dots(canvas.size(), on));
        canvas.into_picture()
    }

    /// Asserts that these dots are on, and that no rule was broken.
    #[track_caller]
    pub fn shows(&self, on: impl Fn(u32, u32) -> bool) {
        self.sim.assert_shows(&self.picture(on));
    }

    /// Asserts that a border lands on the outermost dots, and a mark in the top left corner.
    #[track_caller]
    pub fn shows_border_and_mark(mut self) {
        let module = self.sim.module();
        let (width, height) = (module.width(), module.height());
        assert_eq!(self.display.size(), Size::new(width, height));
        let card = |x, y| x % (width - 1) == 0 || y % (height - 1) == 0 || x + 2 * y < 20;
        self.draw(card);
        self.shows(card);
    }

    /// Upsets the chip and initialises it again. Rules that the noise makes it break are forgotten.
    pub fn glitch_and_reinit(&mut self, seed: u64) {
        self.sim.glitch(seed);
        self.display.reinit(&mut self.delay).unwrap();
        self.sim.take_violations();
    }

    /// Fails `request` on a fresh rig at each of its operations and bytes, and lets `mend` follow.
    /// The glass must then show `expected`, with no rule broken but those `excused`.
    pub fn survives(
        fresh: impl Fn() -> Self,
        request: impl Fn(&mut Self) -> Result<(), Error<B::Error>>,
        mend: impl Fn(&mut Self),
        excused: &[Rule],
        expected: impl Fn(u32, u32) -> bool,
    ) {
        let mut whole = fresh();
        let expected = whole.picture(expected);
        let before = whole.sim.operations();
        request(&mut whole).unwrap();
        let operations = whole.sim.operations() - before;
        assert!(operations > 0, "the request sent nothing");

        let mut faults = vec![Fault::Before, Fault::After];
        if whole.sim.interface() == Interface::Spi4 {
            faults.extend((1..LONGEST_WRITE).map(|bytes| Fault::Midway { bytes, bits: 3 }));
        }
        for operation in 0..operations {
            for &fault in &faults {
                println!("{fault:?} at operation {operation}");
                let mut rig = fresh();
                rig.sim.fail(operation, fault);
                assert!(matches!(request(&mut rig), Err(Error::Bus(_))));
                mend(&mut rig);
                assert_shows_despite(&rig.sim, excused, &expected);
            }
        }
    }

    /// A flush that must succeed.
    pub fn flush(&mut self) {
        self.display.flush().unwrap();
    }
}
