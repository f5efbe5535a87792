//! What the drivers' tests share. It knows no chip: expected bytes and pictures stay with the tests.

pub mod faults;
pub mod mocks;
pub mod mono;
pub mod probe;
pub mod script;
pub mod wiring;
