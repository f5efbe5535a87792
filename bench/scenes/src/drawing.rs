//! The pictures that a program shows, one after another.

use embedded_graphics::prelude::*;

use crate::{Palette, Scene, scene::label};

/// The measured frames of each scene.
pub const FRAMES: u8 = 8;

/// One picture of a program.
pub trait Drawing {
    /// Draws it over the picture before.
    fn draw_over<D: DrawTarget<Color: Palette>>(&self, target: &mut D) -> Result<(), D::Error>;

    /// Draws it on blank glass, as each band needs.
    fn draw_whole<D: DrawTarget<Color: Palette>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_over(target)
    }
}

/// A picture of a scene.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The scene.
    pub scene: Scene,
    /// From 1 to [`FRAMES`], or 0 for the backdrop.
    pub number: u8,
}

impl Frame {
    /// Whether this only sets the scene, and is not measured.
    pub const fn is_backdrop(self) -> bool {
        self.number == 0
    }
}

impl Drawing for Frame {
    fn draw_over<D: DrawTarget<Color: Palette>>(&self, target: &mut D) -> Result<(), D::Error> {
        if self.is_backdrop() {
            self.scene.backdrop(target, Palette::THEME)
        } else {
            self.scene.frame(target, Palette::THEME, self.number.into())
        }
    }

    fn draw_whole<D: DrawTarget<Color: Palette>>(&self, target: &mut D) -> Result<(), D::Error> {
        if !self.is_backdrop() {
            self.scene.backdrop(target, Palette::THEME)?;
        }
        self.draw_over(target)
    }
}

/// One line of text: all that the program which measures flash and stack draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hello;

impl Drawing for Hello {
    fn draw_over<D: DrawTarget<Color: Palette>>(&self, target: &mut D) -> Result<(), D::Error> {
        label(target, D::Color::THEME.ink, "Hello, world", Point::zero())
    }
}
