//! Where a panel's dots lie in its chip's RAM.

use super::{span::Span, window::Window};

/// The visible part of a chip's RAM, in pixels, on the upright module.
///
/// Rotation is done while drawing, so this one statement serves all eight orientations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glass {
    width: u16,
    height: u16,
    left: u16,
    top: u16,
    mirror_x: bool,
    mirror_y: bool,
}

impl Glass {
    /// Glass of this size at the start of RAM.
    pub const fn new(width: u16, height: u16) -> Self {
        Self { width, height, left: 0, top: 0, mirror_x: false, mirror_y: false }
    }

    /// Puts the first visible pixel at this RAM column and row.
    #[must_use]
    pub const fn at(self, left: u16, top: u16) -> Self {
        Self { left, top, ..self }
    }

    /// For glass on which RAM columns run from right to left.
    #[must_use]
    pub const fn mirror_x(self) -> Self {
        Self { mirror_x: !self.mirror_x, ..self }
    }

    /// For glass on which RAM rows run from bottom to top.
    #[must_use]
    pub const fn mirror_y(self) -> Self {
        Self { mirror_y: !self.mirror_y, ..self }
    }

    /// Dots across.
    pub const fn width(&self) -> u16 {
        self.width
    }

    /// Dots down.
    pub const fn height(&self) -> u16 {
        self.height
    }

    /// Whether RAM columns run from right to left.
    pub const fn is_mirrored_x(&self) -> bool {
        self.mirror_x
    }

    /// Whether RAM rows run from bottom to top.
    pub const fn is_mirrored_y(&self) -> bool {
        self.mirror_y
    }

    /// The visible pixels of RAM.
    pub const fn pixels(&self) -> Window {
        Window::new(
            Span::new(self.left, self.left.saturating_add(self.width)),
            Span::new(self.top, self.top.saturating_add(self.height)),
        )
    }
}
