use dotglass_convert::{FontError, Glyph, Typeface};
use dotglass_core::text::Font;
use embedded_graphics::mono_font::{MonoFont, ascii::FONT_6X10};

use crate::support::{shown, written};

fn glyph(rows: &[&str]) -> Glyph {
    Glyph::from_rows(rows).unwrap()
}

fn fixed() -> Typeface {
    Typeface::new(3, 1)
        .spacing(1)
        .glyph('a', glyph(&["#.", "##", ".."]))
        .glyph('b', glyph(&[".#", ".#", "#."]))
        .glyph('€', glyph(&["..", "..", "##"]))
}

#[rustfmt::skip]
const FIXED: &[u8] = &[
    b'D', b'G', b'F', 1,
    3, 1, 2, 1, // height, baseline, width, spacing
    3, 1, 1, 1, // underline, strikethrough
    0, 0, // flags
    1, 0, 2, 0, 3, 0, // replacement, ranges, glyphs
    0x61, 0, 0, 0, 2, 0, 0, 0,
    0xAC, 0x20, 0, 0, 1, 0, 2, 0,
    0b00_010_011, 0b0100_0111, 0b10,
    0, 0, 0,
];

#[rustfmt::skip]
const PROPORTIONAL: &[u8] = &[
    b'D', b'G', b'F', 1,
    2, 1, 0, 0,
    3, 1, 1, 1,
    1, 0, // `j` overhangs
    0, 0, 1, 0, 2, 0,
    0x69, 0, 0, 0, 2, 0, 0, 0,
    0, 0, 1, 3, // `i`: from column 0, one right of the pen, advancing by 3
    1, 0, 0xFF, 2, // `j`: from column 1, one left of it
    3, 0, 0, 0,
    0b11_10_01,
    0, 0, 0,
];

#[test]
fn bytes_that_follow_the_documented_layout_open() {
    assert_eq!(written(FIXED, "a€z"), ["#......#", "##.....#<", "...##.#."]);
    assert_eq!(written(PROPORTIONAL, "ijz"), [".#.#..#.", "..##....<"]);
}

#[test]
fn glyphs_are_stored_in_the_documented_layout() {
    assert_eq!(fixed().replacement('b').unwrap().to_bytes().unwrap(), FIXED);
    let proportional = Typeface::new(2, 1)
        .glyph('i', glyph(&[".#."]))
        .glyph('j', glyph(&[".#", "##"]).at(-1, 0))
        .replacement('i');
    assert_eq!(proportional.unwrap().to_bytes().unwrap(), PROPORTIONAL);
}

#[test]
fn the_replacement_is_u_fffd_or_a_question_mark_or_a_blank() {
    assert_eq!(shown(&fixed(), "z"), ["..", "..<", ".."]);
    let asking = fixed().glyph('?', glyph(&["##"]));
    assert_eq!(shown(&asking, "z"), ["##", "..<", ".."]);
    assert_eq!(shown(&asking.glyph('\u{FFFD}', glyph(&[".#"])), "z"), [".#", "..<", ".."]);
    assert_eq!(fixed().replacement('z'), Err(FontError::NoReplacement('z')));
}

#[test]
fn a_choice_of_characters_keeps_the_replacement() {
    let chosen = fixed().glyph('?', glyph(&["##"])).only("az".chars());
    assert_eq!(String::from_iter(chosen.characters()), "a");
    assert_eq!(shown(&chosen, "ab"), ["#..##", "##...<", "....."]);
    assert_eq!(fixed().only(['z']).to_bytes(), Err(FontError::NoGlyphs));
}

#[test]
fn a_mono_font_costs_its_bits_and_one_range() {
    let bytes = Typeface::from_mono(&FONT_6X10, '\0'..='ÿ').unwrap().to_bytes().unwrap();
    assert_eq!(bytes.len(), 20 + 8 + 96 * 6 * 10 / 8 + 3);
    assert_eq!(Font::new(&bytes).unwrap().pitch(), Some(6));
}

#[test]
fn a_mapping_that_points_beyond_the_image_gives_blanks() {
    let font = MonoFont { glyph_mapping: &|it: char| it as usize * 1000, ..FONT_6X10 };
    let rows = shown(&Typeface::from_mono(&font, ['a']).unwrap(), "az");
    assert_eq!(rows.concat().replace('<', ""), ".".repeat(120));
}

#[test]
fn what_the_layout_cannot_hold_is_refused() {
    let beyond = |measure, found| Err(FontError::OutOfRange { measure, found, limit: 255 });
    let tall = fixed().glyph('c', glyph(&["#"]).at(0, -253));
    assert_eq!(tall.to_bytes(), beyond("the height of a line", 256));
    let spaced = MonoFont { character_spacing: 256, ..FONT_6X10 };
    assert_eq!(
        Typeface::from_mono(&spaced, ['a']).and_then(|it| it.to_bytes()),
        beyond("the spacing", 256)
    );

    let many = |count, glyph: Glyph| {
        let characters = ('\u{10000}'..).take(count);
        characters.fold(fixed(), |font, it| font.glyph(it, glyph.clone())).to_bytes()
    };
    // With the three of `fixed`, of two columns each.
    assert!(Font::new(&many(65532, glyph(&[".."])).unwrap()).unwrap().contains('\u{1FFFB}'));
    let too_large = |unit, found| Err(FontError::TooLarge { unit, found });
    assert_eq!(many(65533, glyph(&[".."])), too_large("glyphs", 65536));
    assert_eq!(many(6553, glyph(&["##########"])), too_large("columns", 65536));
}

#[test]
fn any_name_becomes_a_constant() {
    for (name, constant) in [("sans-bold", "SANS_BOLD"), ("6x13", "FONT_6X13"), ("字", "FONT")] {
        let source = fixed().to_rust(name).unwrap();
        assert!(source.contains(&format!("pub const {constant}: &[u8]")), "{source}");
    }
}
