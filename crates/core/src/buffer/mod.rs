//! Where pixels wait between drawing and sending.

mod bands;
mod direct;
mod frames;

use core::{fmt, marker::PhantomData};

pub use bands::Bands;
pub use direct::Direct;
pub use frames::{Dirty, Frames, Shadow};

use crate::{
    Panel,
    canvas::Surface,
    flush::{Costs, Next},
    window::Window,
};

/// A buffering mode: [`Dirty`], [`Shadow`], [`Bands`], [`Direct`] or [`Unbuffered`], owned or `&mut`.
///
/// Each has a `const fn new` whose bytes are all zero, so it can be a `static` that takes no flash
/// and never crosses the stack.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a buffer",
    note = "pass `Dirty::new()`, `Shadow::new()`, `Bands::<_, ROWS>::new()` or `Direct::new()`, or a `&mut` to one; each sizes itself"
)]
pub trait Buffer {
    /// The panel that it is sized for.
    type Panel: Panel;
    #[doc(hidden)]
    type Store: Store<Panel = Self::Panel>;

    #[doc(hidden)]
    fn store(&mut self) -> &mut Self::Store;
}

/// A [`Buffer`] that holds the whole frame: [`Dirty`] or [`Shadow`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` holds no frame, so there is nothing to draw in or flush",
    note = "`Bands` draws inside `display.render(|band| ...)`, and `Direct` sends as it draws"
)]
pub trait FrameBuffer: Buffer<Store: Surface> {}

impl<T: Buffer> Buffer for &mut T {
    type Panel = T::Panel;
    type Store = T::Store;

    #[inline]
    fn store(&mut self) -> &mut T::Store {
        T::store(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FrameBuffer> FrameBuffer for &mut T {}

/// What a display asks of its buffer. The defaults are those of one that keeps no frame.
pub trait Store {
    type Panel: Panel;

    /// Takes the state of a chip that was just cleared.
    fn blank(&mut self) {}

    /// Takes the chip's RAM to hold nothing of the frame.
    fn owe_everything(&mut self) {}

    fn next(&mut self, _costs: &Costs) -> Next {
        Next::Done
    }

    /// The rows that [`next`](Self::next) speaks of.
    fn frame(&self) -> &[u32] {
        &[]
    }

    fn delivered(&mut self, _piece: Window) {}
}

/// Makes a store its own [`Buffer`], with the derives that do not depend on its size.
macro_rules! buffer {
    ($name:ident<P $(, $size:ident)?>) => {
        impl<P: Panel $(, const $size: usize)?> $crate::Buffer for $name<P $(, $size)?> {
            type Panel = P;
            type Store = Self;

            #[inline]
            fn store(&mut self) -> &mut Self {
                self
            }
        }

        impl<P: Panel $(, const $size: usize)?> Default for $name<P $(, $size)?> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<P: Panel $(, const $size: usize)?> fmt::Debug for $name<P $(, $size)?> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}
use buffer;

/// No pixels at all, for a display that shows only the chip's own text.
pub struct Unbuffered<P>(PhantomData<P>);

impl<P: Panel> Unbuffered<P> {
    /// A buffer of no size.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<P: Panel> Store for Unbuffered<P> {
    type Panel = P;
}

buffer!(Unbuffered<P>);
