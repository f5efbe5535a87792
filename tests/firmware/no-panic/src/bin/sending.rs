//! The ways of sending that depend on no chip: palettes, frames in the background, and the buses
//! that no driver's program takes.
#![no_std]
#![no_main]

use dotglass_core::{Dirty, Paletted, Shadow, bus::BusyWait};
use dotglass_ssd1315::panels::Oled72x40;
use dotglass_st7789::panels::{Tft135x240, rgb666};
use embedded_hal::delay::DelayNs;
use no_panic::{any, calls, hal, modes, program};

program!(
    modes::palette::<Paletted<Tft135x240, 1>, hal::Priced, 2>(),
    modes::palette::<Paletted<Tft135x240, 2>, hal::Priced, 1>(),
    modes::palette::<Paletted<Tft135x240, 4>, hal::Priced, 1>(),
    modes::palette::<Paletted<Tft135x240, 8>, hal::Priced, 2>(),
    calls::init::<Paletted<Tft135x240, 4>, hal::Priced, Dirty<_>>(),
    modes::overlapped::<Paletted<Tft135x240, 4>, hal::Priced>(),
    modes::overlapped::<Oled72x40, hal::ZeroCopyI2c>(),
    modes::either::<Oled72x40, hal::ZeroCopyI2c, Dirty<_>, Shadow<_>>(),
    modes::direct::<rgb666::Tft135x240, hal::Priced>(),
    any::<hal::I2c>().zero_copy(),
    BusyWait::new(any()),
    any::<BusyWait>().delay_ns(any()),
);
