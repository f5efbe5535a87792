//! A colour panel whose frame holds places in a palette.

use core::{fmt, marker::PhantomData};

use super::{definition::Panel, memory::Memory};
use crate::{
    driver::Shows,
    format::{Color16, Indexed, Layout},
    geometry::Glass,
};

/// The 16-bit colour panel `P`, with a frame of `BITS` bits a pixel: 1, 2, 4 or 8.
///
/// It is drawn in [`ColorIndex`](crate::format::ColorIndex), with a [`Dirty`](crate::Dirty) or a
/// [`Shadow`](crate::Shadow) buffer, and a flush widens each pixel to its colour as it goes out.
/// The palette starts as grays from black to white, until
/// [`set_palette`](crate::Display::set_palette). Beside its frames, a buffer takes two bytes for
/// each colour and 1,920 bytes to widen pixels in.
pub struct Paletted<P, const BITS: u32>(PhantomData<P>);

impl<P, const BITS: u32> Paletted<P, BITS> {
    /// The panel, to give to [`builder`](crate::Display::builder).
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<P, const BITS: u32> Panel for Paletted<P, BITS>
where
    P: Panel<Format = Color16, Chip: Shows<Indexed<BITS>>> + Indexable<BITS>,
{
    type Chip = P::Chip;
    type Format = Indexed<BITS>;
    type Memory = P::Narrow;

    const GLASS: Glass = P::GLASS;
    const CONFIG: P::Chip = P::CONFIG;
    // The chip can start a window at any pixel, so the frame needs no margin.
    const FRAME: Layout = Layout::new::<Indexed<BITS>>(P::GLASS.at(0, 0));
    const RAM: Layout = P::RAM;
}

/// The arrays of a panel's frame at `BITS` bits a pixel, sized by [`panel!`](crate::panel).
#[doc(hidden)]
#[diagnostic::on_unimplemented(message = "a palette frame has 1, 2, 4 or 8 bits a pixel")]
pub trait Indexable<const BITS: u32> {
    type Narrow: Memory;
}

/// The words in a row of such a frame.
#[doc(hidden)]
pub const fn indexed_row_words<const BITS: u32>(glass: Glass) -> usize {
    Layout::new::<Indexed<BITS>>(glass.at(0, 0)).row_words()
}

impl<P, const BITS: u32> Clone for Paletted<P, BITS> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P, const BITS: u32> Copy for Paletted<P, BITS> {}

impl<P, const BITS: u32> Default for Paletted<P, BITS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P, const BITS: u32> fmt::Debug for Paletted<P, BITS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Paletted").field(&BITS).finish()
    }
}
