//! What a scene is drawn on.

use embedded_graphics::{
    image::{Image, ImageRaw},
    mono_font::{MonoFont, MonoTextStyleBuilder, ascii},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Line, PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};

use crate::art::Art;
use crate::theme::{Palette, Themed};

/// The fonts of the scenes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    /// 5x8.
    Tiny,
    /// 6x10.
    Small,
    /// 7x13.
    Medium,
    /// 10x20.
    Large,
}

impl Font {
    /// Its glyphs.
    pub const fn mono(self) -> &'static MonoFont<'static> {
        match self {
            Self::Tiny => &ascii::FONT_5X8,
            Self::Small => &ascii::FONT_6X10,
            Self::Medium => &ascii::FONT_7X13,
            Self::Large => &ascii::FONT_10X20,
        }
    }
}

/// The result of drawing on the screen `S`.
pub type Drawn<S> = Result<(), <<S as Screen>::Target as DrawTarget>::Error>;

/// A draw target, and the way that text and images get onto it.
///
/// The scenes draw all of their text and images by [`text`](Self::text) and
/// [`image`](Self::image). A screen with a faster way overrides those two, and must give the same
/// pixels.
pub trait Screen {
    /// The target's colour type.
    type Color: Palette;
    /// What is drawn on.
    type Target: DrawTarget<Color = Self::Color>;

    /// The foreground.
    const INK: Self::Color = Self::Color::THEME.ink;
    /// The background.
    const PAPER: Self::Color = Self::Color::THEME.paper;

    /// The target, for shapes and fills.
    fn target(&mut self) -> &mut Self::Target;

    /// Draws one line whose top left corner is `at`. Without `paper` it is transparent.
    // Inlined so that an image links only the fonts that it uses.
    #[inline(always)]
    fn text(
        &mut self,
        text: &str,
        at: Point,
        font: Font,
        ink: Self::Color,
        paper: Option<Self::Color>,
    ) -> Drawn<Self> {
        let mut style = MonoTextStyleBuilder::new().font(font.mono()).text_color(ink).build();
        style.background_color = paper;
        Text::with_baseline(text, at, style, Baseline::Top).draw(self.target()).map(drop)
    }

    /// Draws a one-bit image in ink on paper.
    fn image(&mut self, art: Art, at: Point) -> Drawn<Self> {
        let raw = ImageRaw::<BinaryColor>::new(art.rows(), art.size().width);
        Image::new(&raw, at).draw(&mut Themed(self.target(), Self::Color::THEME))
    }
}

/// A screen that leaves everything to embedded-graphics.
#[derive(Debug)]
pub struct Plain<'a, D>(pub &'a mut D);

impl<D: DrawTarget<Color: Palette>> Screen for Plain<'_, D> {
    type Color = D::Color;
    type Target = D;

    fn target(&mut self) -> &mut D {
        self.0
    }
}

/// What most scenes do, in fewer words.
pub(crate) trait Shorthand: Screen {
    fn bounds(&mut self) -> Rectangle {
        self.target().bounding_box()
    }

    /// The width and the height.
    fn extent(&mut self) -> (i32, i32) {
        let size = self.bounds().size;
        (size.width as i32, size.height as i32)
    }

    fn clear(&mut self) -> Drawn<Self> {
        self.target().clear(Self::PAPER)
    }

    fn fill(&mut self, area: Rectangle, color: Self::Color) -> Drawn<Self> {
        self.target().fill_solid(&area, color)
    }

    fn draw(&mut self, shape: impl Drawable<Color = Self::Color, Output = ()>) -> Drawn<Self> {
        shape.draw(self.target())
    }

    /// A line of ink, one pixel wide.
    // The scenes share one image. Were a `Line` drawn in several places, the optimiser would keep
    // embedded-graphics' code for thick lines, which a program of one scene does not pay for.
    #[inline(never)]
    fn line(&mut self, start: Point, end: Point) -> Drawn<Self> {
        self.draw(Line::new(start, end).into_styled(PrimitiveStyle::with_stroke(Self::INK, 1)))
    }

    /// Transparent text in the small font.
    fn label(&mut self, text: &str, at: Point, ink: Self::Color) -> Drawn<Self> {
        self.text(text, at, Font::Small, ink, None)
    }
}

impl<S: Screen> Shorthand for S {}
