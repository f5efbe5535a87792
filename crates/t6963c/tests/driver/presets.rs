//! Each preset on the simulator's module of its name, at both levels of FS.

use dotglass_rig::wiring::module;
use dotglass_t6963c::{
    Config, Console, GlyphRoom, MemoryMap, Pages, Region, TextPanel,
    format::Format,
    panels::{fs_high, fs_low},
};
use embedded_graphics::pixelcolor::BinaryColor;

use crate::rig::*;

fn check<P>(panel: P, name: &str, cell_width: u32, pages: u8)
where
    P: TextPanel<Format: Format<Color = BinaryColor>>,
{
    let module = module(name).with_fs_high(cell_width == 6);
    let (width, height) = (module.width(), module.height());
    let (sim, mut display) = start(module, panel, |_| {});
    assert_dark(&sim, |_, _| false);

    let map = MemoryMap::of(&display);
    assert_eq!(map.pages(), pages.into(), "{name}");
    let mut regions = vec![Region::Text, Region::Attributes];
    regions.extend((0..pages).map(Region::Page).chain([Region::Glyphs]));
    let ranges: Vec<_> = regions.iter().map(|&region| map.range(region).unwrap()).collect();
    assert!(ranges.is_sorted_by(|before, after| before.end <= after.start), "{ranges:?}");
    assert_eq!(ranges.last(), Some(&(0x1C00..0x2000)));

    let marked = |x, y| x == 0 || y == 0 || x == width - 1 || y == height - 1 || (x < 13 && y < 5);
    display.set(Pages { drawn: pages - 1, shown: pages - 1 }).unwrap();
    paint(&mut display, marked);
    display.flush().unwrap();
    assert_dark(&sim, marked);

    let (columns, rows) = (width / cell_width, height / 8);
    let mut console = Console::<P>::new();
    (0..columns * rows).for_each(|_| console.write_code(0x80));
    display.set(FLAG_AT_80).unwrap();
    display.set(&mut console).unwrap();
    assert_dark(&sim, |x, y| {
        let dot = FLAG[y as usize % 8] >> (cell_width - 1 - x % cell_width) & 1 != 0;
        marked(x, y) || (dot && x / cell_width < columns)
    });
}

macro_rules! presets {
    ($($test:ident: $panel:ident, $name:literal, $low:literal, $high:literal;)+) => {$(
        #[test]
        fn $test() {
            check(fs_low::$panel, $name, 8, $low);
            check(fs_high::$panel, $name, 6, $high);
        }
    )+};
}

presets! {
    nhd_24064wg_shows_graphics_and_text: Nhd24064wg, "nhd-24064wg", 3, 2;
    lcd_128x64_shows_graphics_and_text: Lcd128x64, "lcd-128x64", 6, 4;
    lcd_128x128_shows_graphics_and_text: Lcd128x128, "lcd-128x128", 3, 2;
    lcd_160x80_shows_graphics_and_text: Lcd160x80, "lcd-160x80", 4, 3;
    lcd_160x128_shows_graphics_and_text: Lcd160x128, "lcd-160x128", 2, 1;
    lcd_240x128_shows_graphics_and_text: Lcd240x128, "lcd-240x128", 1, 1;
}

#[test]
fn the_largest_glass_has_two_pages_without_glyphs_and_attributes() {
    let bare =
        |config: &mut Config| (config.glyph_room, config.attribute_room) = (GlyphRoom::None, false);
    let (sim, mut display) = start(module("lcd-240x128"), fs_low::Lcd240x128, bare);
    display.set(Pages { drawn: 1, shown: 1 }).unwrap();
    paint(&mut display, stripes);
    display.flush().unwrap();
    display.set(&mut Console::<fs_low::Lcd240x128>::new()).unwrap();
    assert_dark(&sim, stripes);
}
