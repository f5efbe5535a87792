//! Writing and reading RAM, and the ways to lay it out.

use dotglass_rig::wiring::module;
use dotglass_sim::block_on;
use dotglass_t6963c::*;

use crate::rig::*;

#[test]
fn bits_and_bytes_land_on_their_pixels_until_the_frame_is_flushed() {
    let (sim, mut display) = nhd();
    let at = |offset| Ram::new(Region::Page(0), offset);
    display.set(WriteRam { to: at(31).access(Access::Decrement), bytes: &[0xC0, 0x01] }).unwrap();
    display.set(WriteBit { to: at(31), bit: 7, on: false }).unwrap();
    display.set(WriteBit { to: at(1919), bit: 0, on: true }).unwrap();
    assert_dark(&sim, |x, y| [(9, 1), (7, 1), (239, 63)].contains(&(x, y)));
    display.flush().unwrap();
    assert_dark(&sim, |_, _| false);
}

#[test]
fn ram_reads_back_in_every_direction() {
    let (sim, mut display) = nhd();
    let at = Ram::new(Region::Page(1), 10);
    display.set(WriteRam { to: Ram { offset: 8, ..at }, bytes: &[1, 2, 3, 4, 5] }).unwrap();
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
    display.set(Pages { drawn: 32, shown: 32 }).unwrap();
    stripes_and_flag(&mut display);
    assert_dark(&sim, |x, y| stripes(x, y) | flag(1, 2)(x, y));
}

#[test]
fn the_start_line_scrolls_the_next_page_in_and_leaves_the_text() {
    let (sim, mut display) = nhd();
    stripes_and_flag(&mut display);
    display.set(Pages { drawn: 1, shown: 0 }).unwrap();
    paint(&mut display, |x, y| x == y);
    display.flush().unwrap();
    display.set(StartLine(10)).unwrap();
    assert_dark(&sim, |x, y| {
        flag(1, 2)(x, y) | if y < 54 { stripes(x, y + 10) } else { x == y - 54 }
    });
}

#[test]
fn the_text_start_line_scrolls_spare_rows_in_with_their_attributes() {
    let (sim, mut display) = nhd_with(|config| config.spare_text_rows = 2);
    stripes_and_flag(&mut display);
    let last_row = |region| Ram::new(region, 9 * 30);
    display.set(WriteRam { to: last_row(Region::Text), bytes: &[0x80] }).unwrap();
    display.set(TextStartLine(2)).unwrap();
    assert_dark(&sim, |x, y| stripes(x, y) | flag(1, 0)(x, y) | flag(0, 7)(x, y));

    display.set(WriteRam { to: last_row(Region::Attributes), bytes: &[0x05] }).unwrap();
    display.set(Blend::Attributes).unwrap();
    assert_dark(&sim, |x, y| flag(1, 0)(x, y) | (x < 8 && y >= 56 && !flag(0, 7)(x, y)));
    display.set(TextStartLine(1)).unwrap();
    assert_dark(&sim, flag(1, 1));
}
