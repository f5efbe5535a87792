//! A TFT on the SPI pins of a Raspberry Pi. Turn SPI on with `raspi-config` first.
//!
//! | HTM0144A01    | Signal | Raspberry Pi   |
//! |---------------|--------|----------------|
//! | 1 VDD, 8 LED+ |        | 3V3, pin 17    |
//! | 2 VSS         |        | GND, pin 20    |
//! | 3 /CS         | CS     | CE0, pin 24    |
//! | 4 /RST        | Reset  | GPIO25, pin 22 |
//! | 5 D/C         | D/C    | GPIO24, pin 18 |
//! | 6 SDA         | MOSI   | GPIO10, pin 19 |
//! | 7 SCK         | SCK    | GPIO11, pin 23 |

use std::{error::Error, io};

use dotglass_st7735::{St7735, bus::Spi4, panels};
use linux_embedded_hal::{
    CdevPin, Delay, SpidevDevice,
    gpio_cdev::{self, Chip, LineRequestFlags},
    spidev::{SpiModeFlags, SpidevOptions},
};

fn main() -> Result<(), Box<dyn Error>> {
    let mut spi = SpidevDevice::open("/dev/spidev0.0")?;
    spi.configure(SpidevOptions::new().mode(SpiModeFlags::SPI_MODE_0).max_speed_hz(12_000_000))?;
    let mut gpio = Chip::new("/dev/gpiochip0")?;
    let dc = output(&mut gpio, 24)?;
    let reset = output(&mut gpio, 25)?;

    let bus = Spi4::new(spi, dc);
    let mut display = St7735::builder(bus, panels::Htm0144a01).reset_pin(reset).init(&mut Delay)?;

    let Ok(()) = screens::greeting(&mut display);
    display.flush()?;

    // Linux takes the pins back when the program ends, and the reset line may then fall.
    println!("Press Enter to quit.");
    io::stdin().read_line(&mut String::new())?;
    Ok(())
}

/// The GPIO of that number, as an output that starts low.
fn output(gpio: &mut Chip, number: u32) -> Result<CdevPin, gpio_cdev::Error> {
    CdevPin::new(gpio.get_line(number)?.request(LineRequestFlags::OUTPUT, 0, "dotglass")?)
}
