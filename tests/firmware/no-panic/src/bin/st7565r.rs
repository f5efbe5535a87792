//! The ST7565R, ST7567 and UC1701.
#![no_std]
#![no_main]

use dotglass_st7565r::{panels::*, *};
use no_panic::{any, hal, modes, program, requests};

type Lcd = St7565r<Htg12864, hal::I8080>;

program!(
    modes::frames::<Htg12864, hal::I8080, Dirty<_>>(),
    modes::frames::<Dogm132, hal::Limited, Shadow<_>>(),
    modes::bands::<Mini12864, hal::Spi4>(),
    modes::bands::<Lcd128x64St7567s, hal::I2c>(),
    requests!(set(Lcd): Contrast, Ratio, Bias, Booster, PowerControl, Inverted, AllOn),
    requests!(set(Lcd): StartLine, Indicator, Icons),
    requests!(perform(Lcd): Sleep, Wake, PowerOff),
    requests!(send_raw(Lcd): u8),
    requests!(read(Lcd): Status),
    requests!(read_into(Lcd): Ram, Modify),
    Modify::set(any(), any()),
    Modify::clear(any(), any()),
    Modify::flip(any(), any()),
);
