//! The board and the program that every image of the benchmark shares.
#![no_std]

pub mod board;
pub mod chips;
pub mod ours;
pub mod program;

use panic_halt as _;
