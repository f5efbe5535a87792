//! Each feature, by the picture that it gives.

use std::time::Duration;

use dotglass_rig::wiring::{module, write_only};
use dotglass_sim::{Sim, block_on};
use dotglass_t6963c::*;

use crate::rig::*;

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
    for attribute in [Attribute::Normal, Attribute::Reverse, Attribute::Hidden, Attribute::Blink] {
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
    display.set(Glyphs { first: 0x20, shapes: &[[0xFF; 8], FLAG] }).unwrap();
    display.set(WriteRam { to: Ram::new(Region::Text, 239), bytes: &[0x21] }).unwrap();
    display.set(Font::Ram).unwrap();
    assert_dark(&sim, flag(29, 7));
}

#[test]
fn the_cursor_has_a_place_a_height_and_a_blink() {
    let (sim, mut display) = nhd();
    let cursor = |x, y| x / 8 == 4 && (21..24).contains(&y);
    display.set(TextPosition::new(4, 2)).unwrap();
    display.set(CursorHeight(3)).unwrap();
    for (style, shown) in
        [(Cursor::Steady, false), (Cursor::Blinking, true), (Cursor::Blinking, false)]
    {
        display.set(style).unwrap();
        advance_to_phase(&sim, &mut display, shown);
        assert_dark(&sim, |x, y| cursor(x, y) && (shown || style == Cursor::Steady));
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
    display.set(WriteRam { to: Ram::new(Region::Text, 0), bytes: &[0x80] }).unwrap();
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
fn peek_and_copy_see_text_and_graphics_combined() {
    let (sim, mut display) = nhd_with(|config| config.pitch = Some(40));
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
    let (_, mut display) = nhd_with(|config| (config.pitch, config.polls) = (Some(40), 100));
    // Moves the graphic area to 1000, behind the driver's back.
    display.send_raw(0x42, &[0x00, 0x10]).unwrap();
    let flagged = Some(Error::Refused(Refusal::OutOfRange));
    assert_eq!(display.read(ScreenPeek { column: 0, row: 0 }).err(), flagged);
    assert_eq!(block_on(display.read_async(ScreenCopy { row: 0 })).err(), flagged);
    assert!(display.read(Status).unwrap().screen_error);
}

#[test]
fn a_peek_decodes_from_a_status_and_a_byte_and_a_copy_from_a_status() {
    use dotglass_core::driver::Register;
    // STA6, 0x40, is the error flag.
    let peek = ScreenPeek { column: 0, row: 0 };
    assert_eq!(peek.decode([0x23, 0x5A]), Ok(0x5A));
    assert_eq!(peek.decode([0x63, 0x5A]), Err(Refusal::OutOfRange));
    assert_eq!(ScreenCopy { row: 0 }.decode([0x23]), Ok(()));
    assert_eq!(ScreenCopy { row: 0 }.decode([0x63]), Err(Refusal::OutOfRange));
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
        let waited = 3 * 60 + 120 + 8 * 10 + 120;
        assert!((waited..waited + 10).contains(&(sim.now() - before).as_micros()));
    });
    assert_dark(&sim, |x, y| !stripes(x, y) | flag(0, 0)(x, y));
    assert_eq!(sim.traffic().reads, 0);
}

#[test]
fn a_timed_bus_inverts_with_blocking_calls_too() {
    let sim = power_up(module("nhd-24064wg"));
    let builder = T6963c::builder(Timed::new(write_only(&sim), sim.delay()), NHD);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    paint(&mut display, stripes);
    display.set_inverted(true).unwrap();
    display.flush().unwrap();
    assert_dark(&sim, |x, y| !stripes(x, y));
}
