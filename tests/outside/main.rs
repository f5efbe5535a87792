//! What a crate outside the workspace can add, each shown by its picture on the simulator.

mod bus;
mod chip;
mod format;
mod panel;
mod port;
mod scene;
