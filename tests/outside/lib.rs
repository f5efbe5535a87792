//! The pages of the manual whose code runs as doctests.
//!
//! The code of `docs/simulator.md` is itself a test, and runs among those of `dotglass-cli`.

#[doc = include_str!("../../README.md")]
pub mod readme {}

#[doc = include_str!("mistakes.md")]
pub mod compile_errors {}

#[doc = include_str!("../../docs/drawing.md")]
pub mod drawing {}

#[doc = include_str!("../../docs/extending.md")]
pub mod extending {}

#[doc = include_str!("../../docs/migrating.md")]
pub mod migrating {}

#[doc = include_str!("../../docs/performance.md")]
pub mod performance {}

#[doc = include_str!("../../docs/troubleshooting.md")]
pub mod troubleshooting {}

#[doc = include_str!("../../docs/wiring.md")]
pub mod wiring {}
