//! What the glass shows.

mod canvas;
mod difference;
mod file;
mod snapshot;

use std::fmt;

pub use canvas::Canvas;
use difference::Difference;

pub(crate) const DARK: [u8; 3] = [0; 3];
pub(crate) const LIGHT: [u8; 3] = [u8::MAX; 3];

/// An image with one RGB pixel for each dot of the upright module.
///
/// Colours are plain and as the eye sees them: dark is 0, light is 255, and grays are evenly spaced.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    width: u32,
    height: u32,
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    /// The picture whose pixel at `(x, y)` is `pixel(x, y)`, called row by row.
    pub fn from_fn(width: u32, height: u32, mut pixel: impl FnMut(u32, u32) -> [u8; 3]) -> Self {
        let mut pixels = Vec::with_capacity(width as usize * height as usize);
        for y in 0..height {
            pixels.extend((0..width).map(|x| pixel(x, y)));
        }
        Self { width, height, pixels }
    }

    /// The pixels in a row.
    pub const fn width(&self) -> u32 {
        self.width
    }

    /// The number of rows.
    pub const fn height(&self) -> u32 {
        self.height
    }

    /// The red, green and blue at `(x, y)`, counted from the top left.
    ///
    /// # Panics
    ///
    /// If the point is outside the picture.
    #[track_caller]
    pub fn pixel(&self, x: u32, y: u32) -> [u8; 3] {
        match self.index(x, y) {
            Some(index) => self.pixels[index],
            None => panic!("({x}, {y}) is outside a {}x{} picture", self.width, self.height),
        }
    }

    /// All pixels, row by row.
    pub fn pixels(&self) -> &[[u8; 3]] {
        &self.pixels
    }

    /// The picture turned clockwise by so many right angles, as a rotated display shows it.
    ///
    /// ```
    /// # use dotglass_sim::Picture;
    /// let picture = Picture::from_fn(3, 2, |x, y| [x as u8, y as u8, 0]);
    /// let turned = picture.turned(1);
    /// assert_eq!((turned.width(), turned.height()), (2, 3));
    /// assert_eq!(turned.pixel(1, 0), [0, 0, 0], "the top left corner is now top right");
    /// assert_eq!(turned.pixel(0, 2), [2, 1, 0]);
    /// assert_eq!(turned.turned(3), picture);
    /// ```
    #[must_use]
    pub fn turned(&self, right_angles: u32) -> Self {
        (0..right_angles % 4).fold(self.clone(), |old, _| {
            Self::from_fn(old.height, old.width, |x, y| old.pixel(y, old.height - 1 - x))
        })
    }

    /// Asserts that this picture equals `expected`.
    ///
    /// # Panics
    ///
    /// If they differ. The message counts the wrong pixels, bounds them and draws a map of them.
    #[track_caller]
    pub fn assert_eq(&self, expected: &Self) {
        if let Some(difference) = self.difference(expected) {
            panic!("{difference}");
        }
    }

    /// The message of [`Picture::assert_eq`], or `None` if the pictures are equal.
    pub fn difference(&self, expected: &Self) -> Option<String> {
        (self != expected).then(|| Difference { actual: self, expected }.to_string())
    }

    fn index(&self, x: u32, y: u32) -> Option<usize> {
        (x < self.width && y < self.height).then(|| y as usize * self.width as usize + x as usize)
    }
}

/// The size and a checksum: enough to tell two pictures apart in a failed `assert_eq!`.
impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = self.pixels.as_flattened().iter();
        let checksum =
            bytes.fold(0u32, |sum, &byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
        write!(f, "Picture({}x{}, #{checksum:08x})", self.width, self.height)
    }
}
