//! What a display asks of its buffer.

use crate::{flush::Costs, format::Slices, frame::Surface, geometry::Window, panel::Panel};

/// A buffering mode: [`Dirty`](crate::Dirty), [`Shadow`](crate::Shadow), [`Bands`](crate::Bands),
/// [`Direct`](crate::Direct) or [`Unbuffered`](crate::Unbuffered), owned or `&mut`.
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
    /// The buffer itself, whoever owns it.
    #[doc(hidden)]
    type Store: Store;

    #[doc(hidden)]
    fn store(&mut self) -> &mut Self::Store;
    #[doc(hidden)]
    fn stored(&self) -> &Self::Store;
}

/// A [`Buffer`] that holds the whole frame: [`Dirty`](crate::Dirty) or [`Shadow`](crate::Shadow).
#[diagnostic::on_unimplemented(
    message = "`{Self}` holds no frame, so there is nothing to draw in or flush",
    note = "`Bands` draws inside `display.render(|band| ...)`, and `Direct` sends as it draws"
)]
pub trait FrameBuffer: Buffer<Store: Surface<Panel = <Self as Buffer>::Panel>> {}

impl<T: Buffer> Buffer for &mut T {
    type Panel = T::Panel;
    type Store = T::Store;

    fn store(&mut self) -> &mut T::Store {
        T::store(self)
    }

    fn stored(&self) -> &T::Store {
        T::stored(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: FrameBuffer> FrameBuffer for &mut T {}

/// A buffer's part in a flush. The defaults are those of one that keeps no frame.
pub trait Store {
    /// Takes the state of a chip that was just cleared.
    fn blank(&mut self) {}

    /// Takes the chip's RAM to hold nothing of the frame.
    fn owe_everything(&mut self) {}

    fn next(&mut self, _costs: &Costs) -> Next {
        Next::Done
    }

    /// The pixels of a piece that [`next`](Self::next) gave.
    fn outgoing(&mut self, _piece: Window) -> Outgoing<'_> {
        Outgoing::default()
    }

    fn delivered(&mut self, _piece: Window) {}
}

/// One step of a flush.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Next {
    /// Send these cells of the frame.
    Send(Window),
    /// A row was compared and holds nothing more to send.
    Again,
    /// The chip has the whole frame.
    Done,
}

/// The rows of a piece of the frame and, on a panel with a palette, what it takes to widen them.
#[derive(Debug, Default)]
pub struct Outgoing<'a> {
    pub(crate) rows: Slices<'a>,
    pub(crate) palette: &'a [u16],
    pub(crate) scratch: &'a mut [u16],
}

/// Makes a store its own [`Buffer`], with the derives that do not depend on its size.
macro_rules! buffer {
    ($name:ident<P $(, $size:ident)?>) => {
        impl<P: Panel $(, const $size: usize)?> $crate::buffer::Buffer for $name<P $(, $size)?> {
            type Panel = P;
            type Store = Self;

            fn store(&mut self) -> &mut Self {
                self
            }

            fn stored(&self) -> &Self {
                self
            }
        }

        impl<P: Panel $(, const $size: usize)?> Default for $name<P $(, $size)?> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<P: Panel $(, const $size: usize)?> core::fmt::Debug for $name<P $(, $size)?> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}
pub(super) use buffer;
