use dotglass_convert::{FontError, Typeface};
use dotglass_core::text::{Font, FontStyle};
use embedded_graphics::{
    mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*, text::Text,
};
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
};

use crate::support::{seeded, shown};

const SAMPLE: &str = include_str!("sample.bdf");

fn read(text: &str) -> Result<Typeface, FontError> {
    Typeface::from_bdf(text.as_bytes())
}

/// The sample with the first `old` replaced.
#[track_caller]
fn edited(old: &str, new: &str) -> Result<Typeface, FontError> {
    assert!(SAMPLE.contains(old));
    read(&SAMPLE.replacen(old, new, 1))
}

#[test]
fn glyphs_stand_where_their_boxes_say() {
    let font = read(SAMPLE).unwrap();
    assert_eq!(String::from_iter(font.characters()), " LjÍ");
    #[rustfmt::skip]
    assert_eq!(shown(&font, "jL Í?"), [
        " .........#..",
        " ..#.......##",
        " #.#.....#.##",
        " #.###...#...<",
        "#............",
    ]);
}

#[test]
fn the_line_grows_only_for_the_glyphs_that_are_kept() {
    assert_eq!(shown(&read(SAMPLE).unwrap().only(['L']), "L"), ["#...", "#...", "###.<", "...."]);
}

#[test]
fn without_properties_the_line_is_the_bounding_box() {
    let font = edited("FONT_ASCENT 3\nFONT_DESCENT 1\n", "").unwrap().only(['L']);
    assert_eq!(shown(&font, "L"), ["....", "#...", "#...", "###.<", "...."]);
}

#[test]
fn glyphs_of_one_advance_that_stay_in_their_cells_make_a_fixed_font() {
    let pitch = |characters: &str| {
        let font = read(&SAMPLE.replace("DWIDTH 2", "DWIDTH 4")).unwrap().only(characters.chars());
        Font::new(&font.to_bytes().unwrap()).unwrap().pitch()
    };
    assert_eq!([pitch("L"), pitch("Lj"), pitch("L ")], [Some(4), None, None]);
}

#[test]
fn a_glyph_may_be_wider_than_a_word() {
    let font =
        edited("BBX 3 3 0 0\nBITMAP\n80\n80\nE0", "BBX 72 1 -64 0\nBITMAP\n0000000000000000A1");
    assert_eq!(shown(&font.unwrap().only(['L']), "L")[2], "#.#.   #<");
}

#[test]
fn how_a_file_is_written_makes_no_difference() {
    let spellings = [
        SAMPLE.replace('\n', "\r\n"),
        SAMPLE.replace('\n', "\r"),
        SAMPLE.replace('\n', " \n\n  "),
        SAMPLE.replace(' ', " \t"),
        SAMPLE.replace('\n', "\nCOMMENT \"\n"),
        SAMPLE.replace("E0", "e000"),
        SAMPLE.replace("ENCODING -1", "ENCODING -1 7"),
        SAMPLE.replace("ENCODING -1", "ENCODING 55296"),
        SAMPLE.replace("CHARS 6", "METRICSSET 0\nCHARS 600"),
        SAMPLE.replace("BITMAP", "ATTRIBUTES 0000\nBITMAP"),
        SAMPLE.replace("BBX 0 0 0 0\nBITMAP", "BBX 0 0 0 0\nBITMAP\n00"),
        SAMPLE.replace("DWIDTH 2 0\n", "").replace("CHARS 6", "DWIDTH 2 0\nCHARS 6"),
        format!("\u{FEFF}{}", SAMPLE.trim_end()),
    ];
    for spelling in spellings {
        assert_eq!(read(&spelling), read(SAMPLE), "{spelling}");
    }
    let utf_16 =
        Vec::from_iter(format!("\u{FEFF}{SAMPLE}").encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(Typeface::from_bdf(&utf_16), read(SAMPLE));
    let (before, after) = SAMPLE.split_once("Drawn").unwrap();
    let latin_1 = [before.as_bytes(), b"\xA9", after.as_bytes()].concat();
    assert_eq!(Typeface::from_bdf(&latin_1), read(SAMPLE));
}

#[test]
fn the_codes_of_other_character_sets_become_unicode() {
    let last = |registry: &str, encoding: &str| {
        let text = SAMPLE.replace("ISO10646", registry).replace("\"1\"", encoding);
        read(&text).map(|font| font.characters().last().unwrap())
    };
    // Each has code 0xCD.
    assert_eq!(last("ISO8859", "1"), Ok('Í'));
    assert_eq!(last("iso8859", "\"5\""), Ok('Э'));
    assert_eq!(last("KOI8", "\"R\""), Ok('м'));
    assert_eq!(last("microsoft", "\"cp1251\""), Ok('Н'));
    assert_eq!(last("Adobe", "\"FontSpecific\""), Ok('Í'));
    assert_eq!(last("JISX0208.1983", "0"), Err(FontError::Charset("JISX0208.1983-0".into())));
}

#[test]
fn a_fault_is_told_with_its_line() {
    for (old, new, message) in [
        ("STARTFONT", "P1", "this is not a BDF font"),
        ("ENDFONT", "", "the file is cut short: it has no ENDFONT"),
        ("BBX 2 2 0 1", "BBX 2 2 0", "line 18: BBX has too few values, or too many"),
        ("DWIDTH 2", "DWIDTH -2", "line 17: DWIDTH has a value that it cannot take"),
        ("ENCODING 0", "ENCODING x", "line 15: ENCODING has a value that it cannot take"),
        ("ENCODING 0", "", "line 19: the glyph has no ENCODING"),
        ("C0", "G0", "line 20: expected 2 dots in hexadecimal, or ENDCHAR"),
        ("BBX 2 2", "BBX 9 2", "line 20: expected 9 dots in hexadecimal, or ENDCHAR"),
        ("C0\n", "", "line 21: the glyph's height is 2, but its bitmap's is 1"),
        ("BITMAP", "", "line 22: expected BITMAP"),
        ("BBX 2", "BBX 256", "line 19: a glyph's width is 256, beyond the limit of 255"),
        ("2 2 0 1", "2 2 -129 1", "line 19: a bearing is -129, beyond the limit of -128"),
        ("ASCENT 3", "ASCENT 300", "the ascent is 300, beyond the limit of 255"),
    ] {
        assert_eq!(edited(old, new).unwrap_err().to_string(), message);
    }
}

#[test]
fn a_file_cut_anywhere_is_refused() {
    for length in 0..SAMPLE.trim_end().len() {
        assert!(read(&SAMPLE[..length]).is_err(), "{length}");
    }
}

#[rustfmt::skip]
const WORDS: &[&str] = &[
    "", "0", "-1", "1", "9", "127", "-128", "255", "65536", "2147483647", "-2147483648", "4294967295",
    "9223372036854775807", "-9223372036854775808", "\"", "é", "\n", "\u{A0}", "FFFFFFFFFFFFFFFFFF",
    "BITMAP", "ENDCHAR", "STARTCHAR", "ENDFONT", "ENCODING", "BBX", "FONT_ASCENT", "COMMENT",
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_damaged_file_is_refused_or_gives_a_font_that_draws(
        edits in vec((any::<Index>(), select(WORDS)), 1..4),
    ) {
        let mut words = Vec::from_iter(SAMPLE.split_inclusive([' ', '\n']).map(String::from));
        for (place, new) in edits {
            let word = place.get_mut(&mut words);
            word.replace_range(..word.len() - 1, new);
        }
        if let Ok(bytes) = read(&words.concat()).and_then(|font| font.to_bytes()) {
            let font = Font::new(&bytes)?;
            let mut display = MockDisplay::new();
            display.set_allow_overdraw(true);
            display.set_allow_out_of_bounds_drawing(true);
            Text::new("jL Í?", Point::zero(), FontStyle::new(&font, BinaryColor::On)).draw(&mut display)?;
        }
    }
}
