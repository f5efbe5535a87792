//! What the benchmark draws, and how its firmware and its host talk.
//!
//! The drawing is plain embedded-graphics, so our drivers, their peers and the host's reference all
//! run the same code.
#![no_std]

mod drawing;
mod protocol;
mod scene;
mod theme;

pub use drawing::{Drawing, FRAMES, Frame, Hello};
pub use protocol::{Plan, Step};
pub use scene::Scene;
pub use theme::{Palette, Theme};
