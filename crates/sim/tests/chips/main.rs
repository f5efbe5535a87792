//! Each chip model, driven with bytes from its datasheet and judged by its picture.

mod bench;
mod buses;
mod lighting;
mod noise;
mod pictures;
mod sh1106;
mod ssd1306;
mod ssd1315;
mod ssd1325;
mod ssd1327;
mod ssd1848;
mod st7565r;
mod st7567s;
mod st7735;
mod st7789;
mod t6963c;
