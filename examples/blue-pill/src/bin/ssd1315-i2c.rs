//! An OLED on I2C, through the HAL's `BlockingI2c`.
//!
//! This is for the common four-pin SSD1315 or SSD1306 board, which has its own pull-ups and reset
//! circuit.
//!
//! | 128x64 OLED | Signal | Blue Pill |
//! |-------------|--------|-----------|
//! | GND         |        | GND       |
//! | VCC         |        | 3V3       |
//! | SCL         | SCL    | PB6       |
//! | SDA         | SDA    | PB7       |
#![no_std]
#![no_main]

use cortex_m_rt::entry;
use dotglass_ssd1315::{
    Ssd1315,
    bus::{Address, I2c},
    panels,
};
use panic_halt as _;
use stm32f1xx_hal::{
    i2c::{DutyCycle, Mode},
    pac,
    prelude::*,
    rcc::Config,
};

#[entry]
fn main() -> ! {
    let p = pac::Peripherals::take().unwrap();
    // The HAL rounds the I2C clock up. From 24 MHz it comes to exactly 400 kHz.
    let clocks = Config::hse(8.MHz()).sysclk(48.MHz()).pclk1(24.MHz());
    let mut rcc = p.RCC.freeze(clocks, &mut p.FLASH.constrain().acr);
    let mut core = cortex_m::Peripherals::take().unwrap();
    let mut delay = core.SYST.delay(&rcc.clocks);
    // `BlockingI2c` times out by the cycle counter, and would wait for ever without it.
    core.DCB.enable_trace();
    core.DWT.enable_cycle_counter();

    let b = p.GPIOB.split(&mut rcc);
    let mode = Mode::fast(400.kHz(), DutyCycle::Ratio2to1);
    let i2c = p.I2C1.i2c((b.pb6, b.pb7), mode, &mut rcc).blocking_default(rcc.clocks);
    // The board's reset circuit may let go later than the Blue Pill starts.
    delay.delay(100.millis());

    let bus = I2c::new(i2c, Address::Primary);
    let mut display = Ssd1315::builder(bus, panels::Oled128x64).init(&mut delay).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    // A probe cannot attach to an STM32 that sleeps.
    loop {
        cortex_m::asm::nop();
    }
}
