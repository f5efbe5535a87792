//! What only the SSD1325 has. Its RAM is 128x80 pixels.
//!
//! It has no I2C:
//!
//! ```compile_fail,E0080
//! # use dotglass_ssd1325::{Ssd1325, bus::{Address, I2c}, panels::Nhd2712864};
//! # let i2c = dotglass_sim::Sim::named("grove-96x96", dotglass_sim::Interface::I2c).unwrap().i2c();
//! let _ = Ssd1325::builder(I2c::new(i2c, Address::Primary), Nhd2712864);
//! ```
//!
//! Nor does it take the SSD1327's settings:
//!
//! ```compile_fail,E0277
//! # use dotglass_ssd1325::{Ssd1325, bus::Bus, panels::Nhd2712864, ssd1327::Gpio};
//! fn power_up(display: &mut Ssd1325<Nhd2712864, impl Bus>) {
//!     let _ = display.set(Gpio::High);
//! }
//! ```

mod chip;
mod config;
mod graphics;
mod scroll;
mod settings;

pub use config::{Config, Extras};
pub use dotglass_core::driver::oled::ChipStatus;
pub use graphics::{CopyArea, DrawRectangle};
pub use scroll::Scroll;
pub use settings::{Compensation, CurrentRange, GraySteps, RowPeriod, Supply, Vsl};
