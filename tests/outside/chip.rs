//! A whole driver on `dotglass-core` alone. It runs an SSD1327 in the byte order of its reset,
//! the low nibble leftmost, which no dotglass crate does.

use dotglass_core::{
    Display, Glass, Orientation, Refusal,
    bus::Interface,
    driver::{
        Addressing, Chip, Effect, Layout, Plain, Price, Setting, Shows, Steps, Waits, Window,
    },
    format::{Format, Packing},
    panel,
};
use dotglass_sim::{Fault, Module, Sim, block_on};
use embedded_graphics::{pixelcolor::Gray4, prelude::*};

use crate::scene::{assert_every_orientation, expected, paint, spi};

const COLUMN_RANGE: u8 = 0x15;
const SCROLL_STOP: u8 = 0x2E;
const ROW_RANGE: u8 = 0x75;
const START_LINE: u8 = 0xA1;
const DISPLAY_OFF: u8 = 0xAE;
const DISPLAY_ON: u8 = 0xAF;
/// Unlocked, rows split odd and even, no offset, 128 rows, neither inverted nor scrolling.
const FIXED: &[u8] = &[0xFD, 0x12, 0xA0, 0x40, 0xA2, 0x00, 0xA8, 0x7F, 0xA4, SCROLL_STOP];
/// A pulse for each level. The chip's own table leaves level 1 dark.
const GRAYS: &[u8] = &[0xB8, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30];

#[derive(Clone, Copy)]
struct Tiny {
    top_row: u8,
}

impl Chip for Tiny {
    type Protocol = Plain;
    const INTERFACES: &'static [Interface] = &[Interface::Spi4];

    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        Refusal::Geometry.unless(layout.fits(128, 128))?;
        Refusal::OutOfRange.unless(self.top_row < 128)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(10_000, 100_000);
        // The chip takes no command within 300 ms of its power-up.
        out.wait_ms(200);
        self.recover(layout, out);
        out.command(&[DISPLAY_OFF]);
        self.clear(layout, Window::sized(64, 128), out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[DISPLAY_ON]);
    }

    fn recover(&self, _: &Layout, out: &mut impl Steps) {
        // As many harmless bytes as the longest command has parameters.
        out.command(&[SCROLL_STOP; 15]);
        out.command(FIXED);
        out.command(GRAYS);
        self.command(START_LINE, &[self.top_row], out);
    }

    fn addressing(&self, _: &Layout) -> Addressing {
        let price = Price::new(6, 3);
        Addressing::rows(price, price).windows(price)
    }

    fn open(&self, _: &Layout, _: Option<Window>, window: Window, out: &mut impl Steps) {
        for (opcode, span) in [(COLUMN_RANGE, window.columns), (ROW_RANGE, window.rows)] {
            out.command(&[opcode, span.start as u8, span.last() as u8]);
        }
    }
}

struct TopRow(u8);

impl Setting<Tiny> for TopRow {
    fn store(&self, chip: &mut Tiny, _: &Layout) -> Result<Effect, Refusal> {
        chip.top_row = self.0;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Tiny, _: &Layout, out: &mut impl Steps) {
        chip.command(START_LINE, &[chip.top_row], out);
    }
}

enum LowNibbleFirst {}

impl Format for LowNibbleFirst {
    type Color = Gray4;
    type Cell = u8;
    const BITS: u32 = 4;
    const PACKING: Packing = Packing::LeftLow(2);

    fn encode(color: Gray4) -> u32 {
        color.luma().into()
    }

    fn decode(bits: u32) -> Gray4 {
        Gray4::new(bits as u8)
    }
}

impl Shows<LowNibbleFirst> for Tiny {}

panel! {
    /// Its first and last pixels share their bytes with ones that the glass lacks.
    struct Narrow: Tiny, LowNibbleFirst { glass: Glass::new(74, 128).at(11, 0), config: Tiny { top_row: 0 } }
}

fn module() -> Sim {
    let module = Module::custom(dotglass_sim::Chip::Ssd1327, 74, 128).with_offset(11, 0);
    Sim::new(module, dotglass_sim::Interface::Spi4).unwrap()
}

fn grays(_: Size, at: Point) -> Gray4 {
    Gray4::new((at.x + 7 * at.y + at.x * at.y / 9) as u8 % 16)
}

#[test]
fn it_gets_every_orientation_and_small_flushes() {
    let sim = module();
    let mut display = Display::builder(spi(&sim), Narrow).init(&mut sim.delay()).unwrap();
    assert_every_orientation(&sim, &mut display, grays);

    sim.take_traffic();
    let Ok(()) = Pixel(Point::zero(), Gray4::WHITE).draw(&mut display);
    display.flush().unwrap();
    assert_eq!(sim.traffic().bytes(), 6 + 1);
}

#[test]
fn its_setting_is_checked_and_outlasts_a_fault_and_a_glitch() {
    let sim = module();
    let builder = Display::builder(spi(&sim), Narrow);
    let mut display = block_on(builder.init_async(&mut sim.delay())).unwrap();
    paint(&mut display, grays);
    let scrolled = expected(&sim, Orientation::default(), |size, at| {
        grays(size, Point::new(at.x, (at.y + 40) % 128))
    });

    assert_eq!(display.set(TopRow(128)), Err(Refusal::OutOfRange.into()));
    sim.fail(1, Fault::After);
    assert!(display.set(TopRow(40)).is_err());
    block_on(display.flush_async()).unwrap();
    sim.assert_shows(&scrolled);

    sim.glitch(1);
    display.reinit(&mut sim.delay()).unwrap();
    sim.picture().assert_eq(&scrolled);
}
