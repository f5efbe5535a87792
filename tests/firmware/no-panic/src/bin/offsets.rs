//! Each chip with its glass at a place that is known only at run time.
#![no_std]
#![no_main]

use no_panic::{calls::offset, hal, program};

program!(
    offset::<dotglass_sh1106::panels::Oled128x64, hal::Spi4>(),
    offset::<dotglass_ssd1315::panels::Oled72x40, hal::Spi4>(),
    offset::<dotglass_ssd1325::panels::Grove96x96, hal::Spi4>(),
    offset::<dotglass_ssd1848::panels::Htg9696a, hal::Spi4>(),
    offset::<dotglass_st7565r::panels::Htg12864, hal::Spi4>(),
    offset::<dotglass_st7735::panels::Tft80x160, hal::Spi4>(),
    offset::<dotglass_st7789::panels::Tft135x240, hal::Spi4>(),
    offset::<dotglass_t6963c::panels::fs_high::Lcd160x80, hal::I8080>(),
);
