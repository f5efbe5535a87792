//! Any text in any style, in fonts of any size.

use std::fmt::Debug;

use dotglass_convert::Typeface;
use dotglass_core::{Color, Frame, Orientation, Paint, Panel, Rotation};
use dotglass_fonts::{Font, FontStyle};
use embedded_graphics::{
    image::{GetPixel, ImageRaw},
    mono_font::{DecorationDimensions, MonoFont, MonoTextStyle, mapping::StrGlyphMapping},
    pixelcolor::Rgb888,
    prelude::*,
    primitives::Rectangle,
    text::{renderer::CharacterStyle, *},
};
use proptest::{collection::vec, option, prelude::*, sample::select, test_runner::RngSeed};

use crate::paper::Paper;

/// Ten glyphs, out of order and with gaps. The replacement is an eleventh.
static MAPPING: StrGlyphMapping = StrGlyphMapping::new("😀\0afé ?", 10);

/// A font of noise, such as a third party might define.
#[derive(Clone, Debug)]
struct Noise {
    size: (u32, u32),
    spacing: u32,
    baseline: u32,
    decorations: [(u32, u32); 2],
    image: Vec<u8>,
}

impl Noise {
    fn any() -> impl Strategy<Value = Self> {
        let decorations = [(0..40_u32, 0..3_u32), (0..40, 0..3)];
        let spacing = prop_oneof![Just(0), 0..4_u32];
        ((1..14_u32, 1..36_u32), spacing, 0..36_u32, decorations).prop_flat_map(
            |(size, spacing, baseline, decorations)| {
                // Four glyphs across, and three down.
                let length = (4 * size.0).div_ceil(8) * 3 * size.1;
                vec(any::<u8>(), length as usize).prop_map(move |image| Self {
                    size,
                    spacing,
                    baseline,
                    decorations,
                    image,
                })
            },
        )
    }

    fn font(&self) -> MonoFont<'_> {
        let [underline, strikethrough] =
            self.decorations.map(|(row, rows)| DecorationDimensions::new(row, rows));
        MonoFont {
            image: ImageRaw::new(&self.image, 4 * self.size.0),
            character_size: self.size.into(),
            character_spacing: self.spacing,
            baseline: self.baseline,
            strikethrough,
            underline,
            glyph_mapping: &MAPPING,
        }
    }
}

#[derive(Clone, Debug)]
struct Case {
    font: Noise,
    text: String,
    at: Point,
    layout: TextStyle,
    colors: (Option<Rgb888>, Option<Rgb888>),
    decorations: [DecorationColor<Rgb888>; 2],
    orientation: Orientation,
}

fn color() -> impl Strategy<Value = Rgb888> + Clone {
    any::<(u8, u8, u8)>().prop_map(|(red, green, blue)| Rgb888::new(red, green, blue))
}

prop_compose! {
    fn layout()(
        alignment in select(&[Alignment::Left, Alignment::Center, Alignment::Right][..]),
        baseline in select(&[Baseline::Top, Baseline::Middle, Baseline::Alphabetic, Baseline::Bottom][..]),
        height in prop_oneof![
            (0..40_u32).prop_map(LineHeight::Pixels),
            (0..250_u32).prop_map(LineHeight::Percent),
        ],
    ) -> TextStyle {
        TextStyleBuilder::new().alignment(alignment).baseline(baseline).line_height(height).build()
    }
}

fn decoration() -> impl Strategy<Value = DecorationColor<Rgb888>> {
    let plain = select(&[DecorationColor::None, DecorationColor::TextColor][..]);
    prop_oneof![2 => plain, 1 => color().prop_map(DecorationColor::Custom)]
}

prop_compose! {
    fn case()(
        font in Noise::any(),
        parts in vec(select(&["a", "bcd", "f", "é", "😀", " ", "?", "g", "☃", "\n", "\r\n", "\r"][..]), 0..10),
        at in (-30..100, -20..80),
        layout in layout(),
        colors in (option::weighted(0.8, color()), option::of(color())),
        decorations in [decoration(), decoration()],
        rotation in select(&[Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270][..]),
        mirrored: bool,
    ) -> Case {
        let orientation = Orientation { rotation, mirrored };
        Case { font, text: parts.concat(), at: at.into(), layout, colors, decorations, orientation }
    }
}

fn consistent_case() -> impl Strategy<Value = Case> {
    case().prop_filter("embedded-graphics disagrees with itself", Case::is_consistent)
}

impl Case {
    fn text<S: CharacterStyle<Color: From<Rgb888>>>(&self, mut style: S) -> Text<'_, S> {
        let [underline, strikethrough] = self.decorations.map(|decoration| match decoration {
            DecorationColor::None => DecorationColor::None,
            DecorationColor::TextColor => DecorationColor::TextColor,
            DecorationColor::Custom(color) => DecorationColor::Custom(color.into()),
        });
        style.set_text_color(self.colors.0.map(Into::into));
        style.set_background_color(self.colors.1.map(Into::into));
        style.set_underline_color(underline);
        style.set_strikethrough_color(strikethrough);
        Text::with_text_style(&self.text, self.at, style, self.layout)
    }

    /// With no colour for either, embedded-graphics draws one more spacing than it measures.
    fn is_consistent(&self) -> bool {
        self.colors != (None, None) || self.font.spacing == 0
    }

    fn check<P: Panel>(&self) -> Result<(), TestCaseError>
    where
        Color<P>: From<Rgb888> + Debug,
    {
        let mono = self.font.font();
        let bytes = Typeface::from_mono(&mono, MAPPING.chars())?.to_bytes()?;
        let font = Font::new(&bytes)?;
        let [light, dark] = [Rgb888::WHITE, Rgb888::BLACK].map(Color::<P>::from);
        let ours = self.text(FontStyle::new(&font, light));
        let theirs = self.text(MonoTextStyle::new(&mono, light));

        let (expected, next) = Paper::of(&theirs);
        prop_assert_eq!(ours.bounding_box(), theirs.bounding_box());
        let (drawn, drawn_next) = Paper::of(&ours);
        prop_assert_eq!((&drawn, drawn_next), (&expected, next));

        // On stripes, which show what is covered and what is not.
        let mut frame = Frame::<P>::new();
        let mut canvas = frame.canvas(self.orientation);
        let glass: Rectangle = canvas.bounding_box();
        let beneath = |at: Point| if (at.x + at.y) % 3 == 0 { light } else { dark };
        let Ok(()) = canvas.fill_contiguous(&glass, glass.points().map(beneath));
        prop_assert_eq!(canvas.text(&ours), next);
        for at in glass.points() {
            let wanted = expected.0.get(&(at.x, at.y)).copied().unwrap_or(beneath(at));
            prop_assert_eq!(canvas.pixel(at), Some(wanted), "at {}", at);
        }
        Ok(())
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn on_pages(case in consistent_case()) {
        case.check::<dotglass_ssd1315::panels::Oled72x40>()?;
    }

    #[test]
    fn on_grays(case in consistent_case()) {
        case.check::<dotglass_ssd1325::panels::Grove96x96>()?;
    }

    #[test]
    fn in_colour(case in consistent_case()) {
        case.check::<dotglass_st7735::panels::Tft80x160>()?;
    }
}
