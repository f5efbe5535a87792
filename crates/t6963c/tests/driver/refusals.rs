//! The edges of each range. A refusal sends nothing and changes nothing.

use dotglass_rig::wiring::{Parallel, module, parallel};
use dotglass_sim::Sim;
use dotglass_t6963c::{Refusal::*, format::MonoRows8, panels::fs_high, *};

use crate::rig::*;

#[track_caller]
fn refuses(
    (sim, display): &mut (Sim, Lcd),
    why: Refusal,
    request: impl FnOnce(&mut Lcd) -> Outcome<Parallel>,
) {
    display.flush().unwrap();
    let before = (*display.config(), sim.traffic());
    assert_eq!(request(display), Err(Error::Refused(why)));
    display.flush().unwrap();
    assert_eq!((*display.config(), sim.traffic()), before);
}

#[track_caller]
fn edge<S: driver::Setting<Config>>(bench: &mut (Sim, Lcd), last: S, beyond: S) {
    bench.1.set(last).unwrap();
    refuses(bench, OutOfRange, |display| display.set(beyond));
    assert_eq!(bench.0.violations(), []);
}

#[track_caller]
fn init_refuses<P: Panel<Chip = Config>>(panel: P, why: Refusal, change: impl FnOnce(&mut Config)) {
    let sim = power_up(module("nhd-24064wg"));
    let outcome = T6963c::builder(parallel(&sim), panel).configure(change).init(&mut sim.delay());
    assert_eq!(outcome.unwrap_err().error, Error::Refused(why));
    assert_eq!(sim.operations(), 0);
}

#[test]
fn settings_end_at_their_ranges() {
    let bench = &mut nhd();
    edge(bench, CursorHeight(1), CursorHeight(0));
    edge(bench, CursorHeight(8), CursorHeight(9));
    edge(bench, TextPosition::new(29, 0), TextPosition::new(30, 0));
    edge(bench, TextPosition::new(0, 7), TextPosition::new(0, 8));
    // 7168 bytes lie below the glyphs: 16 rows of text and attributes, and 222 whole ones of pixels.
    edge(bench, StartLine(158), StartLine(159));
    refuses(bench, OutOfRange, |display| display.set(Pages { drawn: 0, shown: 1 }));
    bench.1.set(StartLine(0)).unwrap();
    edge(bench, TextStartLine(0), TextStartLine(1));
    edge(bench, Pages { drawn: 2, shown: 0 }, Pages { drawn: 3, shown: 0 });
    edge(bench, Pages { drawn: 0, shown: 2 }, Pages { drawn: 0, shown: 3 });

    let bit = |bit, offset| WriteBit { to: Ram::new(Region::Text, offset), bit, on: true };
    edge(bench, bit(7, 0), bit(8, 0));
    edge(bench, bit(0, 239), bit(0, 240));

    let glyphs = |first, shapes| Glyphs { first, shapes };
    edge(bench, glyphs(0x80, &[FLAG]), glyphs(0x7F, &[FLAG]));
    edge(bench, glyphs(0xFE, &[FLAG; 2]), glyphs(0xFF, &[FLAG; 2]));
}

#[test]
fn a_transfer_cannot_leave_its_region() {
    let bench = &mut nhd();
    for (region, size) in [
        (Region::Text, 240),
        (Region::Attributes, 240),
        (Region::Page(2), 1920),
        (Region::Glyphs, 1024),
    ] {
        for (access, last, beyond) in [
            (Access::Auto, size - 3, size - 2),
            (Access::Increment, size - 3, size - 2),
            (Access::Decrement, 2, 1),
            (Access::Decrement, size - 1, size),
            (Access::Stay, size - 1, u16::MAX),
        ] {
            let [last, beyond] =
                [last, beyond].map(|offset| Ram::new(region, offset).access(access));
            let write = |to| WriteRam { to, bytes: &[0; 3] };
            bench.1.read_into(last, &mut [0; 3]).unwrap();
            edge(bench, write(last), write(beyond));
            refuses(bench, OutOfRange, |display| display.read_into(beyond, &mut [0; 3]));
        }
    }
    refuses(bench, OutOfRange, |display| display.read_into(Ram::new(Region::Page(3), 0), &mut [0]));
}

#[test]
fn peek_and_copy_need_a_place_in_the_graphics() {
    let bench = &mut nhd_with(|config| config.pitch = Some(40));
    let peek =
        |column, row| move |display: &mut Lcd| display.read(ScreenPeek { column, row }).map(drop);
    let copy = |row| move |display: &mut Lcd| display.read(ScreenCopy { row });
    peek(29, 63)(&mut bench.1).and(copy(63)(&mut bench.1)).unwrap();
    refuses(bench, OutOfRange, peek(30, 0));
    refuses(bench, OutOfRange, peek(0, 64));
    refuses(bench, OutOfRange, copy(64));
    refuses(bench, OutOfRange, |display| {
        display.read_into(ScreenPeek { column: 0, row: 0 }, &mut [0])
    });
    bench.1.set(Blend::Attributes).unwrap();
    refuses(bench, Conflict, peek(0, 0));
    refuses(bench, Conflict, copy(0));

    for (strap, pitch) in
        [(Some(Strap::Columns40), None), (Some(Strap::Columns40), Some(32)), (None, None)]
    {
        let bench = &mut nhd_with(|config| (config.strap, config.pitch) = (strap, pitch));
        refuses(bench, Conflict, peek(0, 0));
        refuses(bench, Conflict, copy(0));
    }
    peek(0, 0)(&mut nhd_with(|config| (config.strap, config.pitch) = (None, Some(40))).1).unwrap();
}

#[test]
fn what_has_no_room_is_refused() {
    let bench = &mut nhd_with(|config| {
        (config.glyph_room, config.attribute_room) = (GlyphRoom::None, false)
    });
    refuses(bench, Conflict, |display| display.set(Blend::Attributes));
    refuses(bench, OutOfRange, |display| display.set(Glyphs { first: 0xFF, shapes: &[FLAG] }));
    refuses(bench, OutOfRange, |display| {
        display.read_into(Ram::new(Region::Attributes, 0), &mut [0])
    });
    refuses(&mut nhd(), Conflict, |display| display.set(Font::Ram));
}

#[test]
fn a_t6963c_lacks_the_extras() {
    let bench = &mut nhd();
    refuses(bench, Unsupported, |display| display.set(BlinkTime::Ms66));
    refuses(bench, Unsupported, |display| display.set(CursorAutoMove(true)));
    refuses(bench, Unsupported, |display| display.set(RomFont::Font02));
    for bold in [Attribute::Bold, Attribute::BlinkBold] {
        let mut console = Console::<Nhd>::new();
        console.set_attribute(bold);
        console.write_code(1);
        refuses(bench, Unsupported, |display| display.set(&mut console));
    }
}

#[test]
fn a_console_keeps_to_its_panel() {
    let mut console = Console::<fs_high::Nhd24064wg>::new();
    refuses(&mut nhd(), Geometry, |display| display.set(&mut console));
    let corner = TextPosition::new(39, 7);
    console.move_to(corner).unwrap();
    assert_eq!(console.move_to(TextPosition::new(40, 0)), Err(OutOfRange));
    assert_eq!(console.move_to(TextPosition::new(0, 8)), Err(OutOfRange));
    console.write_code(1);
    assert_eq!(console.position(), corner);
}

#[test]
fn init_refuses_a_module_that_cannot_be() {
    panel! {
        struct Wide: Config, MonoRows8 { glass: Glass::new(641, 8), config: Config::DEFAULT }
        struct Tall: Config, MonoRows8 { glass: Glass::new(8, 129), config: Config::DEFAULT }
    }
    init_refuses(Wide, Geometry, |_| {});
    init_refuses(Tall, Geometry, |_| {});
    for kib in [0, 7, 66] {
        init_refuses(NHD, OutOfRange, |config| config.ram_kib = kib);
    }
    init_refuses(NHD, Geometry, |config| config.ram_kib = 2);
    init_refuses(NHD, Geometry, |config| config.pitch = Some(255));
    init_refuses(NHD, OutOfRange, |config| config.pitch = Some(29));
    init_refuses(NHD, OutOfRange, |config| config.polls = 0);
}
