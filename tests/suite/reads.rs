//! What was flushed reads back, on every wiring that can read.

use dotglass_core::driver::{AsyncLink, Chip, Link, Query};
use dotglass_core::{Color, Display, Panel};
use dotglass_sim::{Interface, Picture, block_on};
use dotglass_t6963c::Region;

use crate::rig::blame::Blame;
use crate::rig::bus::AnyBus;
use crate::rig::reference::Reference;
use crate::rig::stroke::{ENDLESS, Ink, Shape, area};
use crate::rig::subject::preset;
use crate::rig::wiring;

const LEN: usize = 6;

/// Reads `ram` between two flushes, blocking and async. `expected` packs its bytes from the picture.
fn check<P: Panel + Copy>(
    name: &str,
    panel: P,
    ram: impl Query<P::Chip> + Copy,
    expected: impl Fn(&Picture, u32) -> u8,
) -> usize
where
    Color<P>: Ink,
    AnyBus:
        Link<<P::Chip as Chip>::Protocol, Error = Blame> + AsyncLink<<P::Chip as Chip>::Protocol>,
{
    let module = preset(name);
    let mut wirings = 0;
    for wiring in wiring::all().into_iter().filter(|it| it.suits(&module)) {
        let (sim, mut bus) = wiring.connect(&module);
        let parallel = matches!(wiring.interface, Interface::I8080 | Interface::M6800);
        if !(bus.reads() && (parallel || P::Chip::SERIAL_READS)) {
            continue;
        }
        let mut display = Display::builder(bus, panel).init(&mut sim.delay()).unwrap();
        let mut reference = Reference::of(&sim);
        for ink in [0, u32::MAX] {
            let stroke = Shape::Stream(area(0, 8, 60, 8), ENDLESS).inked(ink);
            reference.draw_with(&mut display, &stroke);
            display.flush().unwrap();

            let (mut blocking, mut asynchronous) = ([0; LEN], [0; LEN]);
            display.read_into(ram, &mut blocking).unwrap();
            block_on(display.read_into_async(ram, &mut asynchronous)).unwrap();
            let picture = reference.picture();
            let bytes = std::array::from_fn(|index| expected(&picture, index as u32));
            assert_eq!([blocking, asynchronous], [bytes; 2], "{}", wiring.name);
            sim.assert_shows(&picture);
        }
        wirings += 1;
    }
    wirings
}

/// Packs the levels of so many `bits` into a byte, the first one highest.
fn pack(bits: u32, level: impl Fn(u32) -> u8) -> u8 {
    (0..8 / bits).fold(0, |byte, slot| byte << bits | level(slot) >> (8 - bits))
}

/// 8080 and 6800, on a port and on single pins, with and without CS.
const PARALLEL: usize = 8;

#[test]
fn the_ssd1315_gives_its_pages_back() {
    use dotglass_ssd1315::{Ram, panels::HtmOled096};
    let wirings =
        check("htm-oled096", HtmOled096, Ram { page: 1, column: 17 }, |picture, index| {
            pack(1, |slot| picture.pixel(17 + index, 15 - slot)[0])
        });
    assert_eq!(wirings, PARALLEL);
}

#[test]
fn the_st7565r_gives_its_pages_back() {
    use dotglass_st7565r::{Ram, panels::Htg12864};
    let wirings = check("htg12864", Htg12864, Ram { page: 1, column: 29 }, |picture, index| {
        pack(1, |slot| !picture.pixel(29 + index, 15 - slot)[0])
    });
    assert_eq!(wirings, PARALLEL);
}

#[test]
fn the_ssd1848_gives_its_grays_back() {
    use dotglass_ssd1848::{Ram, panels::Htg9696a};
    // The glass starts at the third pixel of RAM.
    let wirings = check("htg9696a", Htg9696a, Ram { row: 9, column: 1 }, |picture, index| {
        pack(2, |slot| !picture.pixel(2 + 4 * index + slot, 9)[0])
    });
    assert_eq!(wirings, PARALLEL);
}

#[test]
fn the_t6963c_gives_its_rows_back() {
    use dotglass_t6963c::{Ram, panels::fs_low::Nhd24064wg};
    let wirings =
        check("nhd-24064wg", Nhd24064wg, Ram::new(Region::Page(0), 9 * 30), |picture, index| {
            pack(1, |slot| !picture.pixel(8 * index + slot, 9)[0])
        });
    assert_eq!(wirings, PARALLEL / 2);
}

#[test]
fn the_st7735_gives_its_colours_back_also_on_sda() {
    use dotglass_st7735::{Ram, panels::Htm0144a01};
    let wirings =
        check("htm0144a01", Htm0144a01, Ram { x: 5, y: 9, width: 1 }, |picture, index| {
            picture.pixel(5, 9 + index / 3)[index as usize % 3] & 0xFC
        });
    assert_eq!(wirings, PARALLEL + 2);
}
