#![doc = include_str!("../README.md")]
#![no_std]

pub use dotglass_core::text::{Font, FontStyle};

include!(concat!(env!("OUT_DIR"), "/fonts.rs"));
