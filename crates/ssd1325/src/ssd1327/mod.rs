//! What only the SSD1327 has. Its RAM is 128x128 pixels.

mod chip;
mod config;
mod requests;
mod scroll;
mod settings;

pub use config::{Config, Extras};
pub use dotglass_core::driver::oled::{Gpio, Lock};
pub use scroll::{Interval, Scroll, Side};
pub use settings::{GrayTable, Regulator, SecondPrecharge};
