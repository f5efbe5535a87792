//! An OLED on the I2C pins of a Raspberry Pi. Turn I2C on with `raspi-config` first.
//!
//! This is for the common four-pin SSD1315 or SSD1306 board, which has its own reset circuit.
//!
//! | 128x64 OLED | Signal | Raspberry Pi |
//! |-------------|--------|--------------|
//! | GND         |        | GND, pin 6   |
//! | VCC         |        | 3V3, pin 1   |
//! | SCL         | SCL    | GPIO3, pin 5 |
//! | SDA         | SDA    | GPIO2, pin 3 |

use std::error::Error;

use dotglass_ssd1315::{
    Ssd1315,
    bus::{Address, I2c},
    panels,
};
use linux_embedded_hal::{Delay, I2cdev};

fn main() -> Result<(), Box<dyn Error>> {
    let bus = I2c::new(I2cdev::new("/dev/i2c-1")?, Address::Primary);
    let mut display = Ssd1315::builder(bus, panels::Oled128x64).init(&mut Delay)?;

    let Ok(()) = screens::greeting(&mut display);
    display.flush()?;
    Ok(())
}
