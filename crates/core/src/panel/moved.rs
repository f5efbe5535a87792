//! A panel whose place in RAM is known only at run time.

use core::marker::PhantomData;

use super::definition::Panel;
use crate::{format::Layout, geometry::Glass};

/// The panel `P` once [`Builder::offset`](crate::Builder::offset) has moved it.
///
/// It is a type of its own so that only the programs that move a panel pay for working out its
/// place while they run. Name it where a display's or a buffer's type is spelt out.
#[derive(Debug)]
pub struct Moved<P>(PhantomData<P>);

impl<P: Panel> Panel for Moved<P> {
    type Chip = P::Chip;
    type Format = P::Format;
    type Memory = P::Memory;

    const GLASS: Glass = P::GLASS;
    const CONFIG: P::Chip = P::CONFIG;
    const FRAME: Layout = P::FRAME;
    const RAM: Layout = P::RAM;
    const MOVED: bool = true;
}
