//! A panel: a piece of glass, and the chip settings that light it.

use crate::{
    Glass,
    driver::{Layout, Shows},
    flush::Page,
    format::Format,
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
}

/// The colour type that a panel is drawn in.
pub type Color<P> = <<P as Panel>::Format as Format>::Color;

/// Defines a [`Panel`]: a unit struct, its pixel format, its glass and its settings.
///
/// A preset's `GLASS` and `CONFIG` are a good start. Each driver's `panels` module has an example.
#[macro_export]
macro_rules! panel {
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
        };
    )+};
}

/// What follows from a panel's glass and format, worked out while compiling.
pub(crate) trait Measures: Panel {
    const LAYOUT: Layout = Layout::new::<Self::Format>(Self::GLASS);
    const ROW_WORDS: usize = Self::LAYOUT.row_words();
    const ROW_CELLS: usize = Self::ROW_WORDS * 4 / Self::LAYOUT.cell_bytes;
}

impl<P: Panel> Measures for P {}

pub trait Memory {
    type Row: bytemuck::Pod;
    type Frame: bytemuck::Pod;
    type Pages: AsRef<[Page]> + AsMut<[Page]>;
    const ROW: Self::Row;
    const FRAME: Self::Frame;
    const PAGES: Self::Pages;
}

/// Array lengths as a type, since stable Rust cannot compute them from a generic panel.
#[doc(hidden)]
#[derive(Debug)]
pub enum Arrays<const WORDS: usize, const ROWS: usize, const PAGES: usize> {}

impl<const WORDS: usize, const ROWS: usize, const PAGES: usize> Memory
    for Arrays<WORDS, ROWS, PAGES>
{
    type Row = [u32; WORDS];
    type Frame = [[u32; WORDS]; ROWS];
    type Pages = [Page; PAGES];
    const ROW: Self::Row = [0; WORDS];
    const FRAME: Self::Frame = [[0; WORDS]; ROWS];
    const PAGES: Self::Pages = [Page::CLEAN; PAGES];
}
