//! A TFT on a part with 20 KiB of RAM, which sends only what changed. At 4 bits a pixel, for a
//! palette of 16 colours, its frame takes 8 KiB in place of 32.
//!
//! | HTM0144A01    | Signal | Blue Pill |
//! |---------------|--------|-----------|
//! | 1 VDD, 8 LED+ |        | 3V3       |
//! | 2 VSS         |        | GND       |
//! | 3 /CS         | CS     | PA3       |
//! | 4 /RST        | Reset  | PA1       |
//! | 5 D/C         | D/C    | PA2       |
//! | 6 SDA         | MOSI   | PA7       |
//! | 7 SCK         | SCK    | PA5       |
#![no_std]
#![no_main]

use cortex_m_rt::entry;
use dotglass_st7735::{Dirty, Paletted, St7735, bus::Spi4, format::ColorIndex, panels};
use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use static_cell::ConstStaticCell;
use stm32f1xx_hal::{pac, prelude::*, rcc::Config};

type Tft = Paletted<panels::Htm0144a01, 4>;

static FRAME: ConstStaticCell<Dirty<Tft>> = ConstStaticCell::new(Dirty::new());

#[entry]
fn main() -> ! {
    let p = pac::Peripherals::take().unwrap();
    let clocks = Config::hse(8.MHz()).sysclk(48.MHz()).pclk1(24.MHz());
    let mut rcc = p.RCC.freeze(clocks, &mut p.FLASH.constrain().acr);
    let mut delay = cortex_m::Peripherals::take().unwrap().SYST.delay(&rcc.clocks);

    let mut a = p.GPIOA.split(&mut rcc);
    let pins = (Some(a.pa5), pac::SPI1::NoMiso, Some(a.pa7));
    let spi = p.SPI1.spi(pins, MODE_0.into(), 12.MHz(), &mut rcc);
    let cs = a.pa3.into_push_pull_output(&mut a.crl);
    let dc = a.pa2.into_push_pull_output(&mut a.crl);
    let reset = a.pa1.into_push_pull_output(&mut a.crl);

    let bus = Spi4::new(ExclusiveDevice::new_no_delay(spi, cs).unwrap(), dc);
    let mut display = St7735::builder(bus, Tft::new())
        .reset_pin(reset)
        .buffer(FRAME.take())
        .init(&mut delay)
        .unwrap();
    display.set_palette(ColorIndex(0), &screens::COLORS).unwrap();

    let Ok(()) = screens::progress(&mut display, 0);
    display.flush().unwrap();
    // With one frame, draw in place: whatever is cleared and drawn again is sent again.
    for percent in [25, 50, 75] {
        delay.delay(50.millis());
        let Ok(()) = screens::bar(&mut display, percent);
        display.flush().unwrap();
    }
    // A probe cannot attach to an STM32 that sleeps.
    loop {
        cortex_m::asm::nop();
    }
}
