//! A 1.3" OLED on async I2C, refreshed once a second so that what noise does to it does not last.
//!
//! Most 1.3" boards have an SH1106, even those that are sold as an SSD1306. The four-pin ones have
//! their own pull-ups and reset circuit.
//!
//! | 1.3" OLED | Signal | Pico |
//! |-----------|--------|------|
//! | GND       |        | GND  |
//! | VCC       |        | 3V3  |
//! | SCL       | SCL    | GP5  |
//! | SDA       | SDA    | GP4  |
#![no_std]
#![no_main]

use dotglass_sh1106::{
    Sh1106,
    bus::{Address, I2c},
    panels,
};
use embassy_executor::Spawner;
use embassy_rp::{bind_interrupts, i2c, peripherals::I2C0};
use embassy_time::{Delay, Duration, Ticker, Timer};
use panic_halt as _;

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = i2c::Config::default();
    config.frequency = 400_000;
    let i2c = i2c::I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Irqs, config);
    let mut seconds = Ticker::every(Duration::from_secs(1));
    // The board's reset circuit may let go later than the Pico starts.
    Timer::after_millis(100).await;

    let bus = I2c::new(i2c, Address::Primary);
    let mut display =
        Sh1106::builder(bus, panels::Oled128x64).init_async(&mut Delay).await.unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush_async().await.unwrap();
    loop {
        seconds.next().await;
        // Noise can spoil a transfer too. The next second tries again.
        let _ = display.refresh_async().await;
    }
}
