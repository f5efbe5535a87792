//! I2C with a control byte.

mod staged;
mod target;
mod zero_copy;

pub use staged::{I2c, LimitedI2c};
pub use target::Address;
pub use zero_copy::ZeroCopyI2c;

/// The address and the control byte. The start and the stop add a fifth of a byte, and a byte takes
/// so long that an async write costs no more.
const WRITE_COST: u8 = 2;
