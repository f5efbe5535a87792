//! Firmware that links only if no driver can panic. It is never run.
//!
//! The panic handler calls a function that does not exist, so the link fails unless the optimiser
//! has removed every path to it. Overflow checks are on. The optimiser is told nothing about any
//! argument, any result of the HAL, or the state of a display between calls.
//!
//! Async code has one panic that nobody can remove: the compiler puts it in every `async fn`, for
//! an executor that polls it again after it has finished. So with the `async` feature the function
//! exists, and `link.x` fails the link if any other path leads to it.
//!
//! To find the path behind a failed link, run `cargo rustc --release --bin NAME -- --emit=asm` and
//! follow the callers of `core::panicking` in the `.s` file.
#![no_std]

pub mod calls;
pub mod hal;
pub mod modes;
pub mod pixels;

use core::{hint::black_box, panic::PanicInfo};

/// A value of which the optimiser knows only the type.
#[inline(always)]
pub fn any<T>() -> T {
    loop {
        if let Some(value) = black_box(None) {
            return value;
        }
    }
}

/// Evaluates each expression and keeps its result. Each has its own branch, so that none is dead
/// code if another never returns.
#[macro_export]
macro_rules! each {
    ($($call:expr),+ $(,)?) => {{$(
        if $crate::any() {
            let _ = core::hint::black_box(&$call);
        }
    )+}};
}

/// Hands any value of each type to a function of [`calls`].
#[macro_export]
macro_rules! requests {
    ($call:ident($display:ty): $($request:ty),+ $(,)?) => {
        $crate::each!($(
            $crate::calls::$call($crate::any::<&mut $display>(), $crate::any::<$request>())
        ),+)
    };
}

/// Makes the expressions a program.
#[macro_export]
macro_rules! program {
    ($($call:expr),+ $(,)?) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() {
            $crate::each!($($call),+)
        }
    };
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    a_panic_is_reachable(info)
}

#[cfg(not(feature = "async"))]
unsafe extern "Rust" {
    safe fn a_panic_is_reachable(info: &PanicInfo<'_>) -> !;
}

#[cfg(feature = "async")]
#[inline(never)]
fn a_panic_is_reachable(info: &PanicInfo<'_>) -> ! {
    loop {
        // With their messages unused, the optimiser could merge other panics with the allowed one.
        black_box(info);
    }
}
