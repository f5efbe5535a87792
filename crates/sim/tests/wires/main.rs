//! The decoders, the HAL objects and the traces, driven by sequences written out by hand.

mod asynchronous;
mod blanks;
mod faults;
mod feed;
mod handle;
mod i2c;
mod parallel;
mod serial;
mod snapshots;
mod spi;
mod support;
mod trace_files;
mod trace_replay;
