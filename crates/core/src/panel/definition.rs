//! A panel: a piece of glass, and the chip settings that light it.

use super::memory::Memory;
use crate::{
    driver::{Chip, Shows},
    format::{Format, Layout},
    geometry::Glass,
};

/// A display module, as data. Define one with [`panel!`](crate::panel).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a panel",
    note = "take one from the driver's `panels` module, or define one with `panel!`"
)]
pub trait Panel: 'static {
    /// The driver's `Config`.
    type Chip: Shows<Self::Format>;
    /// How its pixels are packed.
    type Format: Format;
    /// The arrays that hold a frame, sized by the macro.
    #[doc(hidden)]
    type Memory: Memory;

    /// Its size and its place in RAM.
    const GLASS: Glass;
    /// The settings that it starts with.
    const CONFIG: Self::Chip;

    /// The cells of a frame.
    #[doc(hidden)]
    const FRAME: Layout = Layout::new::<Self::Format>(Self::GLASS);
    /// The cells of the chip's RAM, which are the same unless a palette lies between.
    #[doc(hidden)]
    const RAM: Layout = Self::FRAME;
    /// Whether a palette does.
    #[doc(hidden)]
    const WIDENED: bool = Self::Format::INDEXED;
    /// Whether the glass lies where the builder was told, and not where `RAM` says.
    #[doc(hidden)]
    const MOVED: bool = false;
}

/// The colour type that a panel is drawn in.
pub type Color<P> = <<P as Panel>::Format as Format>::Color;

/// The [`Protocol`](crate::driver::Protocol) of the panel `P`'s chip. A bus that can drive it is a
/// `Link<ProtocolOf<P>>`.
pub type ProtocolOf<P> = <<P as Panel>::Chip as Chip>::Protocol;

pub(crate) type CellOf<P> = <<P as Panel>::Format as Format>::Cell;

/// Defines a [`Panel`]: a unit struct, its pixel format, its glass and its settings.
///
/// A preset's `GLASS` and `CONFIG` are a good start. Each driver's `panels` module has an example.
#[macro_export]
macro_rules! panel {
    (@indexable $name:ident, $layout:ident: $($bits:literal)+) => {$(
        impl $crate::driver::Indexable<$bits> for $name {
            type Narrow = $crate::driver::Arrays<
                { $crate::driver::indexed_row_words::<$bits>($layout.glass) },
                { $layout.cells.rows.len() },
                { $layout.pages() },
                { 1 << $bits },
                960,
            >;
        }
    )+};
    ($($(#[$attribute:meta])* $visibility:vis struct $name:ident: $chip:ty, $format:ty {
        glass: $glass:expr,
        config: $config:expr $(,)?
    })+) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        $visibility struct $name;

        const _: () = {
            #[allow(unused_imports)]
            use $crate::Panel as _;

            const LAYOUT: $crate::driver::Layout = $crate::driver::Layout::new::<$format>($glass);
            assert!(!LAYOUT.cells.is_empty(), "the glass must have a width and a height");
            assert!(LAYOUT.cells.columns.len() < 256, "a row of the glass can have 255 cells at most");
            assert!(!<$format as $crate::format::Format>::INDEXED, "wrap a 16-bit panel in `Paletted`");

            impl $crate::Panel for $name {
                type Chip = $chip;
                type Format = $format;
                type Memory = $crate::driver::Arrays<
                    { LAYOUT.row_words() },
                    { LAYOUT.cells.rows.len() },
                    { LAYOUT.pages() },
                >;
                const GLASS: $crate::Glass = LAYOUT.glass;
                const CONFIG: $chip = $config;
            }

            $crate::panel!(@indexable $name, LAYOUT: 1 2 4 8);
        };
    )+};
}
