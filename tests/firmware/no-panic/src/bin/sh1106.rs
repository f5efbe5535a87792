//! The SH1106.
#![no_std]
#![no_main]

use dotglass_sh1106::{panels::*, *};
use no_panic::{hal, modes, program, requests};

type Oled = Sh1106<Oled128x64, hal::I8080>;

program!(
    modes::frames::<Oled128x64, hal::I2c, &mut Shadow<_>>(),
    modes::bands::<Oled128x64, hal::Spi4>(),
    requests!(set(Oled): Contrast, Inverted, AllOn, StartLine, DisplayOffset),
    requests!(set(Oled): PumpVoltage, Clock, Precharge, Vcomh),
    requests!(perform(Oled): Sleep, Wake, PowerOff),
    requests!(send_raw(Oled): u8),
    requests!(read(Oled): Status),
    requests!(read_into(Oled): Ram),
);
