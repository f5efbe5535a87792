//! The modules known by name.

use super::{Chip, ComPins, Module};

const fn preset(name: &'static str, chip: Chip, width: u16, height: u16) -> Module {
    Module { name, ..Module::custom(chip, width, height) }
}

/// Upright under A1 C8, from RAM column `column`.
const fn mono_oled(name: &'static str, chip: Chip, width: u16, height: u16, column: u16) -> Module {
    preset(name, chip, width, height).with_mirrors(true, true).with_offset(128 - width - column, 0)
}

/// Upright under A0 C8, from RAM column 0.
const fn lcd_a0_c8(name: &'static str, chip: Chip, height: u16) -> Module {
    preset(name, chip, 128, height).with_mirrors(false, true)
}

/// Upright under A1 C0, from RAM column `column`.
const fn lcd_a1_c0(name: &'static str, chip: Chip, width: u16, height: u16, column: u16) -> Module {
    preset(name, chip, width, height).with_mirrors(true, false).with_offset(132 - width - column, 0)
}

/// Upright under MADCTL C0, with `offset` as it is under MADCTL 00.
///
/// Nothing tells which ST7735 a module carries. The S is taken, as it alone has every RAM size.
const fn tft(name: &'static str, size: (u16, u16), ram: (u16, u16), offset: (u16, u16)) -> Module {
    preset(name, Chip::St7735s, size.0, size.1)
        .with_ram(ram.0, ram.1)
        .with_offset(offset.0, offset.1)
        .with_mirrors(true, true)
}

pub(super) static PRESETS: &[Module] = &[
    // SEG129..34, and scan lines 17..112.
    preset("htg9696a", Chip::Ssd1848, 96, 96).with_offset(34, 17).with_mirrors(true, false),
    lcd_a0_c8("htg12864", Chip::St7565r, 64),
    lcd_a1_c0("dogm128", Chip::St7565r, 128, 64, 0),
    lcd_a1_c0("dogl128", Chip::St7565r, 128, 64, 0),
    lcd_a1_c0("dogm132", Chip::St7565r, 132, 32, 0),
    lcd_a1_c0("nhd-c12864", Chip::St7565r, 128, 64, 4),
    lcd_a0_c8("nhd-c12832", Chip::St7565r, 32),
    lcd_a0_c8("erc12864-st7565", Chip::St7565r, 64),
    lcd_a1_c0("erc12864-st7567", Chip::St7567, 128, 64, 4),
    lcd_a1_c0("jlx12864-st7567", Chip::St7567, 128, 64, 4),
    lcd_a1_c0("jlx12864-st7565", Chip::St7565r, 128, 64, 4),
    lcd_a0_c8("mini12864", Chip::Uc1701, 64),
    mono_oled("htm-oled096", Chip::Ssd1315, 128, 64, 0),
    mono_oled("oled-128x64", Chip::Ssd1306, 128, 64, 0),
    mono_oled("oled-128x32", Chip::Ssd1306, 128, 32, 0).with_com_pins(ComPins::Sequential),
    mono_oled("oled-96x16", Chip::Ssd1306, 96, 16, 0).with_com_pins(ComPins::Sequential),
    mono_oled("oled-72x40", Chip::Ssd1306, 72, 40, 28),
    mono_oled("oled-64x48", Chip::Ssd1306, 64, 48, 32),
    mono_oled("oled-64x32", Chip::Ssd1306, 64, 32, 32),
    tft("htm0144a01", (128, 128), (132, 132), (2, 1)).with_bgr(true),
    tft("tft-128x128-ram160", (128, 128), (128, 160), (0, 0)).with_bgr(true),
    tft("tft-128x128-ram162", (128, 128), (132, 162), (2, 1)).with_bgr(true),
    tft("tft-128x160-red", (128, 160), (128, 160), (0, 0)).with_bgr(true),
    tft("tft-128x160-black", (128, 160), (128, 160), (0, 0)),
    tft("tft-128x160-green", (128, 160), (132, 162), (2, 1)).with_bgr(true),
    tft("tft-80x160", (80, 160), (128, 160), (24, 0)),
    tft("tft-80x160-inverted", (80, 160), (132, 162), (26, 1)).with_bgr(true).with_inverted(true),
    preset("nhd-24064wg", Chip::T6963c, 240, 64),
    preset("lcd-128x64", Chip::T6963c, 128, 64),
    preset("lcd-128x128", Chip::T6963c, 128, 128),
    preset("lcd-160x80", Chip::T6963c, 160, 80),
    preset("lcd-160x128", Chip::T6963c, 160, 128),
    preset("lcd-240x128", Chip::T6963c, 240, 128),
    preset("nhd-24064wg-fs6", Chip::T6963c, 240, 64).with_fs_high(true),
    // Upright under A0 52 with A2 4C, A0 42 with A2 60, and A0 51 with A2 00.
    preset("nhd-27-12864", Chip::Ssd1325, 128, 64).with_offset(0, 12).with_mirrors(false, true),
    preset("grove-96x96", Chip::Ssd1327, 96, 96).with_offset(16, 32),
    preset("oled-128x128", Chip::Ssd1327, 128, 128).with_mirrors(true, true),
];
