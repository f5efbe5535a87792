//! No buffer.

use core::marker::PhantomData;

use super::store::{Store, buffer};
use crate::panel::Panel;

/// No pixels at all, for a display that shows only the chip's own text.
pub struct Unbuffered<P>(PhantomData<P>);

impl<P: Panel> Unbuffered<P> {
    /// A buffer of no size.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

buffer!(Unbuffered<P>);

impl<P> Store for Unbuffered<P> {}
