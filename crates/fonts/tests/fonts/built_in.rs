use dotglass_fonts::{Font, FontStyle};
use embedded_graphics::{
    mono_font::{self, MonoFont, MonoTextStyleBuilder, mapping},
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    text::Text,
};

use crate::paper::Paper;

#[track_caller]
fn assert_same(ours: &Font, theirs: &MonoFont, mapping: mapping::StrGlyphMapping) {
    assert!(mapping.chars().all(|character| ours.contains(character)));
    assert!(!ours.contains('☃'));

    let text = String::from_iter(mapping.chars().chain(['☃']));
    let ours = FontStyle::new(ours, On).background(Off).underline().strikethrough();
    let theirs = MonoTextStyleBuilder::new().font(theirs).text_color(On).background_color(Off);
    let theirs = theirs.underline().strikethrough().build();
    let (ours, theirs) =
        (Text::new(&text, Point::zero(), ours), Text::new(&text, Point::zero(), theirs));
    assert!(Paper::of(&ours) == Paper::of(&theirs));
}

macro_rules! assert_same {
    ($($module:ident $mapping:ident $font:ident,)+) => {$(
        assert_same(&dotglass_fonts::$module::$font, &mono_font::$module::$font, mapping::$mapping);
    )+};
}

#[test]
fn every_character_of_each_module_and_of_each_size_is_the_same() {
    assert_same! {
        ascii ASCII FONT_6X10,
        ascii ASCII FONT_6X13_BOLD,
        ascii ASCII FONT_6X13_ITALIC,
        ascii ASCII FONT_7X13_BOLD,
        ascii ASCII FONT_7X13_ITALIC,
        ascii ASCII FONT_7X14_BOLD,
        ascii ASCII FONT_8X13_BOLD,
        ascii ASCII FONT_9X15_BOLD,
        ascii ASCII FONT_9X18_BOLD,
        iso_8859_1 ISO_8859_1 FONT_4X6,
        iso_8859_2 ISO_8859_2 FONT_5X7,
        iso_8859_3 ISO_8859_3 FONT_5X8,
        iso_8859_4 ISO_8859_4 FONT_6X9,
        iso_8859_5 ISO_8859_5 FONT_6X12,
        iso_8859_7 ISO_8859_7 FONT_6X13,
        iso_8859_9 ISO_8859_9 FONT_7X13,
        iso_8859_10 ISO_8859_10 FONT_7X14,
        iso_8859_13 ISO_8859_13 FONT_8X13,
        iso_8859_14 ISO_8859_14 FONT_8X13_ITALIC,
        iso_8859_15 ISO_8859_15 FONT_9X15,
        iso_8859_16 ISO_8859_16 FONT_9X18,
        jis_x0201 JIS_X0201 FONT_10X20,
    }
}
