//! The SSD1315, SSD1306, SSD1306B and SSD1309.
#![no_std]
#![no_main]

use dotglass_ssd1315::{panels::*, *};
use no_panic::{any, hal, modes, program, requests};

type Oled = Ssd1315<HtmOled096, hal::I8080>;

program!(
    modes::frames::<HtmOled096, hal::Spi4, Dirty<_>>(),
    modes::frames::<Oled72x40, hal::I2c, &mut Shadow<_>>(),
    modes::bands::<Oled128x32, hal::LimitedI2c>(),
    requests!(set(Oled): Contrast, Inverted, AllOn, StartLine, DisplayOffset, ChargePump, Iref),
    requests!(set(Oled): Clock, Precharge, Vcomh, Fade, Zoom, Scroll, StopScroll, Lock, Gpio),
    requests!(perform(Oled): Sleep, Wake, PowerOff, ScrollOnce),
    requests!(send_raw(Oled): u8),
    requests!(read(Oled): Status),
    requests!(read_into(Oled): Ram),
    Area::pages(any(), any()).columns(any(), any()),
    Scroll::horizontal(any(), any()).area(any()),
    Scroll::diagonal(any(), any(), any()),
    Scroll::vertical(any(), any()).rows(any(), any()),
);
