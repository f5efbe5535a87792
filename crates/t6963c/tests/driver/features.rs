//! Each feature, by the picture that it gives.

use std::time::Duration;

use dotglass_sim::{Sim, block_on};
use dotglass_t6963c::*;

use crate::support::*;

/// Stripes in the graphics, and the flag in the text at column 1 of row 2.
fn stripes_and_flag(display: &mut Lcd) {
    paint(display, stripes);
    display.flush().unwrap();
    display.set(FLAG_AT_80).unwrap();
    let to = Ram::new(Region::Text, 61);
    display.set(WriteRam { to, bytes: &[0x80] }).unwrap();
}

/// Lets time pass until what blinks is shown, or hidden.
fn advance_to_phase(sim: &Sim, display: &mut Lcd, shown: bool) {
    for _ in 0..20 {
        if display.read(Status).unwrap().blink_shown == shown {
            return;
        }
        sim.advance(Duration::from_millis(130));
    }
    panic!("the blink never changed");
}

#[test]
fn text_and_graphics_blend_and_hide() {
    let (sim, mut display) = nhd();
    stripes_and_flag(&mut display);
    let text = flag(1, 2);
    assert_dark(&sim, |x, y| stripes(x, y) | text(x, y));
    display.set(Blend::Xor).unwrap();
    assert_dark(&sim, |x, y| stripes(x, y) ^ text(x, y));
    display.set(Blend::And).unwrap();
    assert_dark(&sim, |x, y| stripes(x, y) & text(x, y));

    display.set(Blend::Or).unwrap();
    display.set(Layers::Text).unwrap();
    assert_dark(&sim, text);
    display.set(Layers::Graphics).unwrap();
    assert_dark(&sim, stripes);
    display.set(Layers::None).unwrap();
    assert_dark(&sim, |_, _| false);
}

#[test]
fn attributes_show_and_spare_the_graphics() {
    let (sim, mut display) = nhd();
    stripes_and_flag(&mut display);
    let mut console = Console::<Nhd>::new();
    for attribute in [
        Attribute::Normal,
        Attribute::Reverse,
        Attribute::Hidden,
        Attribute::Blink,
    ] {
        console.set_attribute(attribute);
        console.write_code(0x80);
    }
    display.set(&mut console).unwrap();
    display.set(Layers::Text).unwrap();
    display.set(Blend::Attributes).unwrap();

    for shown in [true, false] {
        advance_to_phase(&sim, &mut display, shown);
        assert_dark(&sim, |x, y| match (x / 8, y / 8) {
            (1, 0) => !flag(1, 0)(x, y),
            (3, 0) => shown && flag(3, 0)(x, y),
            _ => flag(0, 0)(x, y),
        });
    }
    display.set(Layers::Graphics).unwrap();
    assert_dark(&sim, |_, _| false);
    display.set(Blend::Or).unwrap();
    assert_dark(&sim, stripes);
}

#[test]
fn a_font_in_ram_replaces_the_rom() {
    let (sim, mut display) = nhd_with(|config| config.glyph_room = GlyphRoom::All);
    display
        .set(Glyphs {
            first: 0x20,
            shapes: &[[0xFF; 8], FLAG],
        })
        .unwrap();
    display
        .set(WriteRam {
            to: Ram::new(Region::Text, 239),
            bytes: &[0x21],
        })
        .unwrap();
    display.set(Font::Ram).unwrap();
    assert_dark(&sim, flag(29, 7));
}

#[test]
fn the_cursor_has_a_place_a_height_and_a_blink() {
    let (sim, mut display) = nhd();
    let cursor = |x, y| x / 8 == 4 && (21..24).contains(&y);
    display.set(TextPosition::new(4, 2)).unwrap();
    display.set(CursorHeight(3)).unwrap();
    for (style, shown) in [
        (Cursor::Steady, false),
        (Cursor::Blinking, true),
        (Cursor::Blinking, false),
    ] {
        display.set(style).unwrap();
        advance_to_phase(&sim, &mut display, shown);
        assert_dark(&sim, |x, y| {
            cursor(x, y) && (shown || style == Cursor::Steady)
        });
    }
}

#[test]
fn a_hidden_page_shows_only_when_flipped() {
    let (sim, mut display) = nhd();
    display.set(Pages { drawn: 2, shown: 0 }).unwrap();
    paint(&mut display, stripes);
    display.flush().unwrap();
    assert_dark(&sim, |_, _| false);

    // The second flip shows a page that has to get the unchanged frame too.
    for _ in 0..2 {
        display.set(display.config().pages.flipped()).unwrap();
        display.flush().unwrap();
        assert_dark(&sim, stripes);
    }
}

#[test]
fn a_t6963c_inverts_at_the_next_flush() {
    let (sim, mut display) = nhd();
    stripes_and_flag(&mut display);
    display.set(Blend::Xor).unwrap();
    let positive = |x, y| stripes(x, y) ^ flag(1, 2)(x, y);
    display.set_inverted(true).unwrap();
    assert_dark(&sim, positive);
    display.flush().unwrap();
    assert_dark(&sim, |x, y| !positive(x, y));

    sim.take_traffic();
    display.set_inverted(true).unwrap();
    display.flush().unwrap();
    assert_eq!(sim.traffic().bytes(), 0);

    let changed = |x, y| (x, y) == (100, 50);
    paint(&mut display, |x, y| stripes(x, y) ^ changed(x, y));
    display.flush().unwrap();
    assert_dark(&sim, |x, y| positive(x, y) == changed(x, y));
}

#[test]
fn a_t6963c_can_start_inverted() {
    let (sim, mut display) = nhd_with(|config| {
        config.inverted = Inverted(true);
        config.blend = Blend::Xor;
    });
    assert_dark(&sim, |_, _| true);
    display
        .set(WriteRam {
            to: Ram::new(Region::Text, 0),
            bytes: &[0x80],
        })
        .unwrap();
    display.set(Pages { drawn: 0, shown: 2 }).unwrap();
    assert_dark(&sim, |_, _| true);
}

#[test]
fn an_ra6963_inverts_everything_at_once_and_sleeps_blank() {
    let (sim, mut display) = ra6963();
    stripes_and_flag(&mut display);
    let negative = |x, y| !(stripes(x, y) | flag(1, 2)(x, y));
    display.set_inverted(true).unwrap();
    assert_dark(&sim, negative);
    display.sleep(&mut sim.delay()).unwrap();
    assert_dark(&sim, |_, _| false);
    display.wake(&mut sim.delay()).unwrap();
    assert_dark(&sim, negative);
}

#[test]
fn bits_and_bytes_land_on_their_pixels_until_the_frame_is_flushed() {
    let (sim, mut display) = nhd();
    let at = |offset| Ram::new(Region::Page(0), offset);
    display
        .set(WriteRam {
            to: at(31).access(Access::Decrement),
            bytes: &[0xC0, 0x01],
        })
        .unwrap();
    display
        .set(WriteBit {
            to: at(31),
            bit: 7,
            on: false,
        })
        .unwrap();
    display
        .set(WriteBit {
            to: at(1919),
            bit: 0,
            on: true,
        })
        .unwrap();
    assert_dark(&sim, |x, y| [(9, 1), (7, 1), (239, 63)].contains(&(x, y)));
    display.flush().unwrap();
    assert_dark(&sim, |_, _| false);
}

#[test]
fn ram_reads_back_in_every_direction() {
    let (sim, mut display) = nhd();
    let at = Ram::new(Region::Page(1), 10);
    display
        .set(WriteRam {
            to: Ram { offset: 8, ..at },
            bytes: &[1, 2, 3, 4, 5],
        })
        .unwrap();
    for (access, expected) in [
        (Access::Auto, [3, 4, 5]),
        (Access::Increment, [3, 4, 5]),
        (Access::Decrement, [3, 2, 1]),
        (Access::Stay, [3, 3, 3]),
    ] {
        let (mut blocking, mut awaited) = ([0; 3], [0; 3]);
        display.read_into(at.access(access), &mut blocking).unwrap();
        block_on(display.read_into_async(at.access(access), &mut awaited)).unwrap();
        assert_eq!([blocking, awaited], [expected; 2], "{access:?}");
    }
    assert_dark(&sim, |_, _| false);
}

#[test]
fn peek_and_copy_see_text_and_graphics_combined() {
    let (sim, mut display) = nhd();
    stripes_and_flag(&mut display);
    let expected = (8..16).fold(0, |byte, x| byte << 1 | u8::from(stripes(x, 17))) | FLAG[1];
    let place = ScreenPeek { column: 1, row: 17 };
    assert_eq!(display.read(place), Ok(expected));
    assert_eq!(block_on(display.read_async(place)), Ok(expected));

    display.read(ScreenCopy { row: 17 }).unwrap();
    display.set(Layers::Graphics).unwrap();
    assert_dark(&sim, |x, y| stripes(x, y) || y == 17 && flag(1, 2)(x, y));
    display.flush().unwrap();
    assert_dark(&sim, stripes);
}

#[test]
fn the_error_flag_fails_a_peek_and_a_copy() {
    let (_, mut display) = nhd();
    // Moves the graphic area to 1000, behind the driver's back.
    display.send_raw(0x42, &[0x00, 0x10]).unwrap();
    let flagged = Some(Error::Refused(Refusal::OutOfRange));
    assert_eq!(
        display.read(ScreenPeek { column: 0, row: 0 }).err(),
        flagged
    );
    assert_eq!(
        block_on(display.read_async(ScreenCopy { row: 0 })).err(),
        flagged
    );
    assert!(display.read(Status).unwrap().screen_error);
}

#[test]
fn a_wider_pitch_shows_the_same_picture() {
    let (sim, mut display) = nhd_with(|config| config.pitch = Some(40));
    paint(&mut display, stripes);
    display.flush().unwrap();
    let mut console = Console::<Nhd>::new();
    console.move_to(TextPosition::new(29, 7)).unwrap();
    console.write_code(0x80);
    display.set(FLAG_AT_80).unwrap();
    display.set(&mut console).unwrap();
    assert_dark(&sim, |x, y| stripes(x, y) | flag(29, 7)(x, y));
}

#[test]
fn all_of_64_kib_can_be_used() {
    let module = module("nhd-24064wg").with_external_ram(0x1_0000);
    let (sim, mut display) = start(module, NHD, |config| config.ram_kib = 64);
    display
        .set(Pages {
            drawn: 32,
            shown: 32,
        })
        .unwrap();
    stripes_and_flag(&mut display);
    assert_dark(&sim, |x, y| stripes(x, y) | flag(1, 2)(x, y));
}

#[test]
fn a_timed_bus_gives_the_same_picture_async_and_reads_nothing() {
    let sim = power_up(module("nhd-24064wg"));
    let builder = T6963c::builder(Timed::new(write_only(&sim), sim.delay()), NHD);
    let mut console = Console::<Nhd>::new();
    console.write_code(0x80);
    block_on(async {
        let mut display = builder.init_async(&mut sim.delay()).await.unwrap();
        paint(&mut display, stripes);
        display.set_inverted_async(true).await.unwrap();
        display.flush_async().await.unwrap();
        display.set_async(FLAG_AT_80).await.unwrap();
        display.set_async(&mut console).await.unwrap();

        // Three bytes of address, B0, eight of glyph and B2.
        let before = sim.now();
        display.set_async(FLAG_AT_80).await.unwrap();
        let waited = 3 * 60 + 120 + 8 * 6 + 120;
        assert!((waited..waited + 10).contains(&(sim.now() - before).as_micros()));
    });
    assert_dark(&sim, |x, y| !stripes(x, y) | flag(0, 0)(x, y));
    assert_eq!(sim.traffic().reads, 0);
}
