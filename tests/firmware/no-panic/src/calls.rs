//! Each method of a display that sends, or with the `async` feature its twin.

use dotglass_core::{
    Buffer, Dirty, Display, Moved, Orientation, Panel,
    driver::{Action, Chip, Query, Register, Setting},
};
#[cfg(feature = "async")]
use dotglass_core::{bus::AsyncReadBus as ReadBus, driver::AsyncLink as Carries};
#[cfg(not(feature = "async"))]
use dotglass_core::{bus::ReadBus, driver::Link as Carries};

use crate::{any, each, hal::Hal};

/// A bus that can drive the panel `P`.
pub trait Link<P: Panel>: Carries<<P::Chip as Chip>::Protocol> {}

impl<P: Panel, B: Carries<<P::Chip as Chip>::Protocol>> Link<P> for B {}

/// Calls the first of two methods.
#[cfg(not(feature = "async"))]
macro_rules! send {
    ($on:ident.$blocking:ident | $async:ident $arguments:tt) => {
        each!($on.$blocking $arguments)
    };
}

/// Calls the second of two methods, and polls it until it is done or dropped.
#[cfg(feature = "async")]
macro_rules! send {
    ($on:ident.$blocking:ident | $async:ident $arguments:tt) => {
        each!({
            let mut future = core::pin::pin!($on.$async $arguments);
            while any() && core::hint::black_box(future.as_mut().poll(any())).is_pending() {}
        })
    };
}
pub(crate) use send;

/// Initialises or resumes a display with any settings, and initialises or refreshes one again.
#[inline(never)]
pub fn init<P: Panel, B: Link<P>, M: Buffer<Panel = P>>() {
    let builder = Display::builder(any::<B>(), any::<P>())
        .reset_pin(Hal)
        .buffer(any::<M>())
        .rotation(any::<Orientation>())
        .configure(|config| *config = any());
    if any() {
        send!(builder.init | init_async(any::<&mut Hal>()));
    } else {
        send!(builder.resume | resume_async(any::<&mut Hal>()));
    }

    let display: &mut Display<P, B, M, Hal> = any();
    send!(display.reinit | reinit_async(any::<&mut Hal>()));
    send!(display.refresh | refresh_async());
}

/// Initialises a panel at any offset, and flushes to one.
#[inline(never)]
pub fn offset<P: Panel, B: Link<P>>() {
    let builder = Display::builder(any::<B>(), any::<P>()).offset(any(), any());
    let builder = builder.buffer(any::<&mut Dirty<_>>());
    send!(builder.init | init_async(any::<&mut Hal>()));

    let display: &mut Display<Moved<P>, B> = any();
    send!(display.flush | flush_async());
}

#[inline(never)]
pub fn set<P: Panel, M>(display: &mut Display<P, impl Link<P>, M>, setting: impl Setting<P::Chip>) {
    send!(display.set | set_async(setting));
}

#[inline(never)]
pub fn perform<P: Panel, M>(
    display: &mut Display<P, impl Link<P>, M>,
    action: impl Action<P::Chip>,
) {
    send!(display.perform | perform_async(action, any::<&mut Hal>()));
}

#[inline(never)]
pub fn send_raw<P: Panel, M>(display: &mut Display<P, impl Link<P>, M>, opcode: u8) {
    send!(display.send_raw | send_raw_async(opcode, any()));
}

#[inline(never)]
pub fn read<P: Panel, M>(
    display: &mut Display<P, impl Link<P> + ReadBus, M>,
    register: impl Register<P::Chip>,
) {
    send!(display.read | read_async(register));
}

#[inline(never)]
pub fn read_into<P: Panel, M>(
    display: &mut Display<P, impl Link<P> + ReadBus, M>,
    query: impl Query<P::Chip>,
) {
    send!(display.read_into | read_into_async(query, any()));
}
