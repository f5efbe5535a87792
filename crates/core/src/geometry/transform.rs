//! From the picture that is drawn to the glass as RAM has it.

use embedded_graphics_core::geometry::{Point, Size};

use super::{
    glass::Glass,
    orientation::{Orientation, Rotation},
    window::Window,
};

/// A way to go, from a pixel to its neighbour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Heading {
    Right,
    Left,
    Down,
    Up,
}

impl Heading {
    const fn new(vertical: bool, backwards: bool) -> Self {
        match (vertical, backwards) {
            (false, false) => Self::Right,
            (false, true) => Self::Left,
            (true, false) => Self::Down,
            (true, true) => Self::Up,
        }
    }

    pub(crate) const fn is_vertical(self) -> bool {
        matches!(self, Self::Down | Self::Up)
    }

    /// Whether it goes towards the origin.
    pub(crate) const fn is_backwards(self) -> bool {
        matches!(self, Self::Left | Self::Up)
    }

    pub(crate) const fn reversed(self) -> Self {
        Self::new(self.is_vertical(), !self.is_backwards())
    }

    /// Forwards along the other axis.
    pub(crate) const fn sideways(self) -> Self {
        Self::new(!self.is_vertical(), false)
    }

    /// The corner of `window` from which this heading and its [sideways](Self::sideways) lead in.
    pub(crate) const fn corner(self, Window { columns, rows }: Window) -> (u16, u16) {
        match self {
            Self::Right | Self::Down => (columns.start, rows.start),
            Self::Left => (columns.last(), rows.start),
            Self::Up => (columns.start, rows.last()),
        }
    }
}

/// Maps the picture onto the glass as RAM has it: first swap the axes, then flip either.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Transform(u8);

impl Transform {
    pub(crate) const IDENTITY: Self = Self(0);
    const SWAP: u8 = 1;
    const FLIP_X: u8 = 2;
    const FLIP_Y: u8 = 4;

    #[inline]
    pub(crate) fn new(orientation: Orientation, glass: Glass) -> Self {
        let flag = |set: bool, flag: u8| if set { flag } else { 0 };
        let (turn, mirror) = match orientation.rotation {
            Rotation::Deg0 => (0, Self::FLIP_X),
            Rotation::Deg90 => (Self::SWAP | Self::FLIP_X, Self::FLIP_Y),
            Rotation::Deg180 => (Self::FLIP_X | Self::FLIP_Y, Self::FLIP_X),
            Rotation::Deg270 => (Self::SWAP | Self::FLIP_Y, Self::FLIP_Y),
        };
        let wired =
            flag(glass.is_mirrored_x(), Self::FLIP_X) | flag(glass.is_mirrored_y(), Self::FLIP_Y);
        Self(turn ^ flag(orientation.mirrored, mirror) ^ wired)
    }

    pub(crate) const fn is_identity(self) -> bool {
        self.0 == 0
    }

    const fn has(self, flag: u8) -> bool {
        self.0 & flag != 0
    }

    /// The whole picture.
    #[inline]
    pub(crate) fn picture(self, glass: Glass) -> Window {
        self.swap(Window::sized(glass.width(), glass.height()))
    }

    #[inline]
    pub(crate) fn size(self, glass: Glass) -> Size {
        self.picture(glass).rectangle().size
    }

    /// The dot of the glass on which a point lands, if it does.
    #[inline]
    pub(crate) fn dot(self, point: Point, glass: Glass) -> Option<(u16, u16)> {
        // A negative coordinate turns huge, and stays off the glass when flipped.
        let (mut x, mut y) = (point.x.cast_unsigned(), point.y.cast_unsigned());
        let (width, height) = (u32::from(glass.width()), u32::from(glass.height()));
        if !self.is_identity() {
            if self.has(Self::SWAP) {
                (x, y) = (y, x);
            }
            if self.has(Self::FLIP_X) {
                x = width.wrapping_add(!x);
            }
            if self.has(Self::FLIP_Y) {
                y = height.wrapping_add(!y);
            }
        }
        (x < width && y < height).then_some((x as u16, y as u16))
    }

    /// Which way on the glass a heading in the picture goes.
    #[inline]
    pub(crate) fn heading(self, heading: Heading) -> Heading {
        let vertical = heading.is_vertical() != self.has(Self::SWAP);
        let flipped = self.has(if vertical { Self::FLIP_Y } else { Self::FLIP_X });
        Heading::new(vertical, heading.is_backwards() != flipped)
    }

    /// Which way in the picture a heading on the glass goes.
    #[inline]
    pub(crate) fn source_heading(self, heading: Heading) -> Heading {
        let flipped = self.has(if heading.is_vertical() { Self::FLIP_Y } else { Self::FLIP_X });
        let vertical = heading.is_vertical() != self.has(Self::SWAP);
        Heading::new(vertical, heading.is_backwards() != flipped)
    }

    /// Where a part of the picture lands on the glass.
    #[inline]
    pub(crate) fn window(self, part: Window, glass: Glass) -> Window {
        if self.is_identity() { part } else { self.flip(self.swap(part), glass) }
    }

    /// Which part of the picture a part of the glass shows.
    #[inline]
    pub(crate) fn source(self, window: Window, glass: Glass) -> Window {
        self.swap(self.flip(window, glass))
    }

    #[inline]
    fn swap(self, window: Window) -> Window {
        if self.has(Self::SWAP) { window.transposed() } else { window }
    }

    #[inline]
    fn flip(self, mut window: Window, glass: Glass) -> Window {
        if self.has(Self::FLIP_X) {
            window.columns = window.columns.flipped(glass.width());
        }
        if self.has(Self::FLIP_Y) {
            window.rows = window.rows.flipped(glass.height());
        }
        window
    }
}
