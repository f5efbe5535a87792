//! The eight ways to hold a panel.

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
