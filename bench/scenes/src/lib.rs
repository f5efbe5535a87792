//! What the benchmark draws, and how its firmware and its host talk.
//!
//! The drawing is plain embedded-graphics, so our drivers, their peers and the host's reference all
//! run the same code.
#![no_std]

mod art;
mod basic;
mod drawing;
mod numbers;
mod protocol;
mod scene;
mod screen;
mod shapes;
mod theme;
mod words;

pub use art::Art;
pub use drawing::{Drawing, FRAMES, Frame, Hello};
pub use protocol::{Plan, Step};
pub use scene::{Scene, Suite};
pub use screen::{Drawn, Font, Plain, Screen};
pub use theme::{Palette, Theme};
