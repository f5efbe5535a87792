//! Drawing straight to the glass.

mod blit;
mod pen;
mod runs;
mod target;
mod tiles;
