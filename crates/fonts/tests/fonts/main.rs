//! Holds the converted fonts to embedded-graphics' `MonoTextStyle`.

mod built_in;
mod paper;
mod same_text;
