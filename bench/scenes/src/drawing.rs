//! The pictures that a program shows, one after another.

use embedded_graphics::prelude::Point;

use crate::scene::Scene;
use crate::screen::{Drawn, Screen, Shorthand};

/// The measured frames of each scene.
pub const FRAMES: u8 = 8;

/// One picture of a program.
pub trait Drawing {
    /// Draws it over the picture before.
    fn draw_over<S: Screen>(&self, screen: &mut S) -> Drawn<S>;

    /// Draws it on blank glass, as each band needs.
    fn draw_whole<S: Screen>(&self, screen: &mut S) -> Drawn<S> {
        self.draw_over(screen)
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
    fn draw_over<S: Screen>(&self, screen: &mut S) -> Drawn<S> {
        if self.is_backdrop() {
            self.scene.backdrop(screen)
        } else {
            self.scene.frame(screen, self.number.into())
        }
    }

    fn draw_whole<S: Screen>(&self, screen: &mut S) -> Drawn<S> {
        if !self.is_backdrop() {
            self.scene.backdrop(screen)?;
        }
        self.draw_over(screen)
    }
}

/// One line of text: all that the program which measures flash and stack draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hello;

impl Drawing for Hello {
    fn draw_over<S: Screen>(&self, screen: &mut S) -> Drawn<S> {
        screen.label("Hello, world", Point::zero(), S::INK)
    }
}
