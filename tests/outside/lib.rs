//! The pages of the manual whose code runs as doctests.

#[doc = include_str!("../../docs/extending.md")]
pub mod extending {}

#[doc = include_str!("../../docs/compile-errors.md")]
pub mod compile_errors {}
