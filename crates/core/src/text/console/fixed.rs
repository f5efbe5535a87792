//! A font whose characters make a grid.

use embedded_graphics_core::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

use super::carriage::TextPosition;
use crate::{
    geometry::{Glass, Rotation},
    text::font::Font,
};

/// A [`Font`] whose characters are all of one width, as a [`Console`](crate::text::Console) needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FixedFont<'a> {
    pub(super) font: &'a Font<'a>,
    pitch: u16,
}

impl<'a> FixedFont<'a> {
    /// `font`, unless it is proportional or has no height.
    pub const fn new(font: &'a Font<'a>) -> Option<Self> {
        match font.pitch() {
            Some(pitch) if font.height > 0 => Some(Self { font, pitch: pitch as u16 }),
            _ => None,
        }
    }

    /// The columns and the rows of whole characters that fit `glass`, when it is turned so.
    pub const fn cells(&self, glass: Glass, rotation: Rotation) -> (usize, usize) {
        let (width, height) = match rotation {
            Rotation::Deg0 | Rotation::Deg180 => (glass.width(), glass.height()),
            Rotation::Deg90 | Rotation::Deg270 => (glass.height(), glass.width()),
        };
        match (width.checked_div(self.pitch), height.checked_div(self.font.height as u16)) {
            (Some(columns), Some(rows)) => (columns as usize, rows as usize),
            _ => (0, 0),
        }
    }

    /// The pixels of `count` cells from `first` on, in a grid whose corner is `origin`.
    pub(super) fn area(&self, origin: Point, first: TextPosition, count: u8) -> Rectangle {
        let (pitch, height) = (u32::from(self.pitch), self.font.height());
        let x = origin.x.saturating_add_unsigned(u32::from(first.column) * pitch);
        let y = origin.y.saturating_add_unsigned(u32::from(first.row) * height);
        Rectangle::new(Point::new(x, y), Size::new(u32::from(count) * pitch, height))
    }
}

/// The largest [`Console`](crate::text::Console) that fits a panel: `console!(Panel, &FONT, ink, paper)`.
/// For a display that is turned, add its [`Rotation`](crate::Rotation). A proportional font does not compile.
///
/// ```
/// use core::fmt::Write;
/// use dotglass_core::{Paint, Rotation, Screen, console};
/// use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
/// # use dotglass_core::{Glass, font, text::Font};
/// # struct Oled128x64;
/// # impl Oled128x64 { const GLASS: Glass = Glass::new(128, 64); }
/// # const FONT_6X10: Font = font!(b"DGF\x01\x0A\x07\x06\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0");
///
/// // The panel is the driver's, and the font one of `dotglass_fonts::ascii`.
/// fn count<S: Screen + Paint<Color = BinaryColor>>(display: &mut S) -> Result<(), S::Failure> {
///     let mut console = console!(Oled128x64, &FONT_6X10, On, Off);
///     for line in 1..=100 {
///         writeln!(console, "Line {line}").ok();
///         console.draw(display);
///         display.flush()?;
///     }
///     Ok(())
/// }
///
/// assert_eq!(console!(Oled128x64, &FONT_6X10, On, Off, Rotation::Deg90).size(), (10, 12));
/// ```
#[macro_export]
macro_rules! console {
    ($panel:ty, $font:expr, $ink:expr, $paper:expr $(,)?) => {
        $crate::console!($panel, $font, $ink, $paper, $crate::Rotation::Deg0)
    };
    ($panel:ty, $font:expr, $ink:expr, $paper:expr, $rotation:expr $(,)?) => {{
        #[allow(unused_imports)]
        use $crate::Panel as _;

        const __FONT: $crate::text::FixedFont<'static> =
            $crate::text::FixedFont::new($font).expect("a console needs a font of fixed pitch");
        const __CELLS: (usize, usize) = __FONT.cells(<$panel>::GLASS, $rotation);
        $crate::text::Console::<_, { __CELLS.0 }, { __CELLS.1 }>::new(__FONT, $ink, $paper)
    }};
}
