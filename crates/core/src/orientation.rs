//! The eight ways to hold a panel.

use embedded_graphics_core::geometry::{Point, Size};

use crate::{Glass, window::Window};

/// How far the picture is turned clockwise on the upright module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The picture's top is at the module's right.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top is at the module's left.
    Deg270,
}

impl Rotation {
    /// This rotation of a picture whose left and right were swapped first.
    pub const fn mirrored(self) -> Orientation {
        Orientation { rotation: self, mirrored: true }
    }
}

/// A rotation, mirrored or not. A [`Rotation`] converts into one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    /// The turn, clockwise.
    pub rotation: Rotation,
    /// Whether the picture's left and right are swapped before it is turned.
    pub mirrored: bool,
}

impl Orientation {
    /// All eight, the unmirrored first.
    pub const ALL: [Self; 8] = {
        use Rotation::{Deg0, Deg90, Deg180, Deg270};
        let [a, b, c, d] =
            [Self::new(Deg0), Self::new(Deg90), Self::new(Deg180), Self::new(Deg270)];
        [a, b, c, d, Deg0.mirrored(), Deg90.mirrored(), Deg180.mirrored(), Deg270.mirrored()]
    };

    const fn new(rotation: Rotation) -> Self {
        Self { rotation, mirrored: false }
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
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
        let wired = flag(glass.mirror_x, Self::FLIP_X) | flag(glass.mirror_y, Self::FLIP_Y);
        Self(turn ^ flag(orientation.mirrored, mirror) ^ wired)
    }

    #[inline]
    pub(crate) fn is_identity(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub(crate) fn swaps(self) -> bool {
        self.0 & Self::SWAP != 0
    }

    #[inline]
    pub(crate) fn flips_x(self) -> bool {
        self.0 & Self::FLIP_X != 0
    }

    #[inline]
    pub(crate) fn flips_y(self) -> bool {
        self.0 & Self::FLIP_Y != 0
    }

    /// Whether a row of the picture runs towards lower addresses.
    #[inline]
    pub(crate) fn reverses_rows(self) -> bool {
        if self.swaps() { self.flips_y() } else { self.flips_x() }
    }

    /// The whole picture.
    #[inline]
    pub(crate) fn picture(self, glass: Glass) -> Window {
        let upright = Window::sized(glass.width(), glass.height());
        if self.swaps() { upright.transposed() } else { upright }
    }

    pub(crate) fn size(self, glass: Glass) -> Size {
        let Window { columns, rows } = self.picture(glass);
        Size::new(columns.end.into(), rows.end.into())
    }

    /// Where a point lands on the glass, if it does.
    #[inline]
    pub(crate) fn point(self, point: Point, glass: Glass) -> Option<(u32, u32)> {
        // A negative coordinate turns huge, and stays off the glass when flipped.
        let (x, y) = self.place(point.x.cast_unsigned(), point.y.cast_unsigned(), glass);
        (x < glass.width().into() && y < glass.height().into()).then_some((x, y))
    }

    /// Where a point lands on the plane of the glass.
    #[inline]
    pub(crate) fn place(self, mut x: u32, mut y: u32, glass: Glass) -> (u32, u32) {
        if !self.is_identity() {
            if self.swaps() {
                (x, y) = (y, x);
            }
            if self.flips_x() {
                x = u32::from(glass.width()).wrapping_add(!x);
            }
            if self.flips_y() {
                y = u32::from(glass.height()).wrapping_add(!y);
            }
        }
        (x, y)
    }

    /// Where a part of the picture lands on the glass.
    #[inline]
    pub(crate) fn window(self, window: Window, glass: Glass) -> Window {
        if self.is_identity() {
            return window;
        }
        self.flip(if self.swaps() { window.transposed() } else { window }, glass)
    }

    /// Which part of the picture a part of the glass shows.
    #[inline]
    pub(crate) fn source(self, window: Window, glass: Glass) -> Window {
        let window = self.flip(window, glass);
        if self.swaps() { window.transposed() } else { window }
    }

    #[inline]
    fn flip(self, mut window: Window, glass: Glass) -> Window {
        if self.flips_x() {
            window.columns = window.columns.flipped(glass.width());
        }
        if self.flips_y() {
            window.rows = window.rows.flipped(glass.height());
        }
        window
    }
}
