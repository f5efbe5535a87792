//! The console, by the text that ends up in the chip.

use core::fmt::Write as _;

use dotglass_rig::wiring::{module, parallel};
use dotglass_sim::{Chip, Module, block_on};
use dotglass_t6963c::{format::MonoRows8, panels::fs_high, *};

use crate::rig::*;

panel! {
    /// Twelve characters by three.
    struct Small: Config, MonoRows8 { glass: Glass::new(96, 24), config: Config::DEFAULT }
    /// Too small for one character.
    struct Tiny: Config, MonoRows8 { glass: Glass::new(7, 7), config: Config::DEFAULT }
    /// Its whole cells are columns 1 to 3 of rows 1 and 2.
    struct Shifted: Config, MonoRows8 { glass: Glass::new(30, 22).at(5, 3), config: Config::DEFAULT }
}

struct Bench {
    display: Lcd<Small>,
    console: Console<Small>,
}

impl Bench {
    fn new() -> Self {
        let (_, display) = start(Module::custom(Chip::T6963c, 96, 24), Small, |_| {});
        Self { display, console: Console::new() }
    }

    /// Writes `text` a character at a time, so that the tracking of changes has to keep up.
    fn codes(&mut self, text: &str, region: Region) -> [u8; 36] {
        self.display.set(&mut self.console).unwrap();
        for character in text.chars() {
            self.console.write_char(character).unwrap();
            self.display.set(&mut self.console).unwrap();
        }
        let mut codes = [0; 36];
        self.display.read_into(Ram::new(region, 0), &mut codes).unwrap();
        codes
    }

    /// The ROM's codes are ASCII less 20.
    fn lines(&mut self, text: &str) -> Vec<String> {
        let ascii = self.codes(text, Region::Text).map(|code| code + 0x20);
        ascii.chunks(12).map(|line| str::from_utf8(line).unwrap().trim_end().to_owned()).collect()
    }
}

#[test]
fn lines_wrap_scroll_and_obey_control_characters() {
    for (text, expected) in [
        ("abcdefghijklmn", ["abcdefghijkl", "mn", ""]),
        ("abcdefghijkl\nm", ["abcdefghijkl", "m", ""]),
        ("a\r\nb\r\n", ["a", "b", ""]),
        ("a\nb\nabcdefghijkl", ["a", "b", "abcdefghijkl"]),
        ("a\nb\nabcdefghijklm", ["b", "abcdefghijkl", "m"]),
        ("first\nb\nc\n", ["b", "c", ""]),
        ("abc\rX", ["Xbc", "", ""]),
        ("abc\r\tX\tY", ["abc     X", "Y", ""]),
        ("abc\u{8}\u{8}X", ["aXc", "", ""]),
        ("a\n\u{8}b", ["a", "b", ""]),
        ("abcdefghijkl\u{8}X", ["abcdefghijkX", "", ""]),
        ("~€\0\u{7F}😀", ["~????", "", ""]),
    ] {
        assert_eq!(Bench::new().lines(text), expected, "{text:?}");
    }
}

#[test]
fn the_rest_of_a_line_or_everything_can_be_cleared() {
    let mut bench = Bench::new();
    assert_eq!(bench.lines("abcdefghijklmnop"), ["abcdefghijkl", "mnop", ""]);
    bench.console.move_to(TextPosition::new(2, 0)).unwrap();
    bench.console.clear_rest_of_line();
    assert_eq!(bench.lines("X"), ["abX", "mnop", ""]);
    bench.console.clear();
    assert_eq!(bench.lines("Y"), ["Y", "", ""]);
}

#[test]
fn unicode_goes_through_the_charset() {
    let mut bench = Bench::new();
    assert_eq!(
        bench.codes("ÇçêÅÉùÿ£ƒ", Region::Text)[..9],
        [0x60, 0x67, 0x68, 0x6F, 0x70, 0x77, 0x78, 0x7C, 0x7F]
    );
    bench.console.clear();
    bench.console.set_charset(Charset { upper: "アイ", glyphs: "°A", stand_in: 0x0A });
    assert_eq!(bench.codes("イ°ABé", Region::Text)[..5], [0x61, 0x80, 0x81, 0x22, 0x0A]);
}

#[test]
fn attributes_scroll_with_their_characters() {
    let mut bench = Bench::new();
    bench.console.set_attribute(Attribute::Reverse);
    let mut expected = [0; 36];
    (expected[0], expected[12]) = (0x05, 0x05);
    assert_eq!(bench.codes("xx\na\nb\n", Region::Attributes), expected);
}

#[test]
fn a_console_is_sent_whole_after_anything_else_wrote_text() {
    let mut bench = Bench::new();
    let mine = bench.lines("mine");
    let mut other = Console::<Small>::new();
    write!(other, "the other one").unwrap();
    bench.display.set(&mut other).unwrap();
    assert_eq!(bench.lines(""), mine);

    bench.display.set(WriteRam { to: Ram::new(Region::Text, 20), bytes: &[1] }).unwrap();
    assert_eq!(bench.lines(""), mine);
}

#[test]
fn an_invalidated_console_fills_another_display() {
    let (mut first, mut second) = (Bench::new(), Bench::new());
    write!(first.console, "moved").unwrap();
    first.display.set(&mut first.console).unwrap();
    second.display.set(&mut second.console).unwrap();
    second.console = first.console;
    second.console.invalidate();
    assert_eq!(second.lines(""), ["moved", "", ""]);
}

#[test]
fn text_and_its_cursor_show_without_a_frame_buffer() {
    let sim = power_up(module("nhd-24064wg-fs6"));
    let builder = T6963c::builder(parallel(&sim), fs_high::Nhd24064wg).buffer(Unbuffered::new());
    let mut display = builder.init(&mut sim.delay()).unwrap();
    let mut console = Console::<fs_high::Nhd24064wg>::new();
    console.set_charset(Charset { glyphs: "⚑", ..Charset::DEFAULT });
    display.set(FLAG_AT_80).unwrap();
    display.set(Cursor::Steady).unwrap();
    write!(console, "{:>42}", '⚑').unwrap();
    block_on(display.set_async(&mut console)).unwrap();

    assert_dark(&sim, |x, y| match (x / 6, y / 8) {
        (1, 1) => FLAG[y as usize % 8] & 0x20 >> (x % 6) != 0,
        (2, 1) => y == 15,
        _ => false,
    });
}

#[test]
fn a_console_keeps_to_the_whole_cells_of_shifted_glass() {
    let module = Module::custom(Chip::T6963c, 30, 22).with_offset(5, 3);
    let (sim, mut display) = start(module, Shifted, |config| config.cursor = Cursor::Steady);
    let mut console = Console::<Shifted>::new();
    assert_eq!((Console::<Shifted>::COLUMNS, Console::<Shifted>::ROWS), (3, 2));
    write!(console, "   ").unwrap();
    console.write_code(0x80);
    display.set(FLAG_AT_80).unwrap();
    display.set(&mut console).unwrap();
    paint(&mut display, |x, y| x == 29 || y == 0);
    display.flush().unwrap();

    let text = |x, y| flag(1, 2)(x, y) || (x / 8, y) == (2, 23);
    assert_dark(&sim, |x, y| x == 29 || y == 0 || text(x + 5, y + 3));
}

#[test]
fn glass_without_a_whole_cell_takes_text_and_shows_none() {
    let (sim, mut display) = start(Module::custom(Chip::T6963c, 7, 7), Tiny, |_| {});
    let mut console = Console::<Tiny>::new();
    write!(console, "ab\n\t\u{8}c").unwrap();
    display.set(&mut console).unwrap();
    assert_dark(&sim, |_, _| false);
}
