//! The tests that span crates: a real driver, simulated pins and a model of the chip.
//!
//! `tests/README.md` says which promise each module proves.

mod cancellation;
mod costs;
mod extremes;
mod faults;
mod manners;
mod memory;
mod peers;
mod pictures;
mod reads;
mod refreshes;
mod resets;
mod resumes;
mod rig;
mod sequences;
mod sharing;
mod wirings;
