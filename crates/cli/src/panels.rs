//! The drivers' presets by name, and the `panels` command.

use anyhow::{Context, Result};
use dotglass_sh1106::panels as sh1106;
use dotglass_sim::{Chip, Module};
use dotglass_ssd1315::panels as ssd1315;
use dotglass_ssd1325::panels as ssd1325;
use dotglass_ssd1848::panels as ssd1848;
use dotglass_st7565r::panels as st7565r;
use dotglass_st7735::panels as st7735;
use dotglass_st7789::panels as st7789;
use dotglass_t6963c::panels::{fs_high, fs_low};

use crate::preset::Preset;
use crate::report::Report;

/// The five modules that the drivers were written for, and then the rest by chip.
static PRESETS: &[Preset] = &[
    Preset::new::<ssd1848::Htg9696a>("htg9696a"),
    Preset::new::<st7565r::Htg12864>("htg12864"),
    Preset::new::<ssd1315::HtmOled096>("htm-oled096"),
    Preset::new::<st7735::Htm0144a01>("htm0144a01"),
    Preset::new::<fs_low::Nhd24064wg>("nhd-24064wg"),
    Preset::new::<st7565r::Dogm128>("dogm128"),
    Preset::new::<st7565r::Dogl128>("dogl128"),
    Preset::new::<st7565r::Dogm132>("dogm132"),
    Preset::new::<st7565r::NhdC12864>("nhd-c12864"),
    Preset::new::<st7565r::NhdC12832>("nhd-c12832"),
    Preset::new::<st7565r::Erc12864St7565>("erc12864-st7565"),
    Preset::new::<st7565r::Erc12864St7567>("erc12864-st7567"),
    Preset::new::<st7565r::Jlx12864St7567>("jlx12864-st7567"),
    Preset::new::<st7565r::Jlx12864St7565>("jlx12864-st7565"),
    Preset::new::<st7565r::Lcd128x64St7567s>("lcd-128x64-st7567s"),
    Preset::new::<st7565r::Mini12864>("mini12864"),
    Preset::new::<ssd1315::Oled128x64>("oled-128x64"),
    Preset::new::<ssd1315::Oled128x32>("oled-128x32"),
    Preset::new::<ssd1315::Oled96x16>("oled-96x16"),
    Preset::new::<ssd1315::Oled72x40>("oled-72x40"),
    Preset::new::<ssd1315::Oled64x48>("oled-64x48"),
    Preset::new::<ssd1315::Oled64x32>("oled-64x32"),
    Preset::new::<ssd1315::Oled128x64Ssd1306b>("oled-128x64-ssd1306b"),
    Preset::new::<ssd1315::Oled128x64Ssd1309>("oled-128x64-ssd1309"),
    Preset::new::<sh1106::Oled128x64>("oled-128x64-sh1106"),
    Preset::new::<st7735::Tft128x128Ram160>("tft-128x128-ram160"),
    Preset::new::<st7735::Tft128x128Ram162>("tft-128x128-ram162"),
    Preset::new::<st7735::Tft128x160Red>("tft-128x160-red"),
    Preset::new::<st7735::Tft128x160Black>("tft-128x160-black"),
    Preset::new::<st7735::Tft128x160Green>("tft-128x160-green"),
    Preset::new::<st7735::Tft128x160Rgb>("tft-128x160-rgb"),
    Preset::new::<st7735::Tft80x160>("tft-80x160"),
    Preset::new::<st7735::Tft80x160Inverted>("tft-80x160-inverted"),
    Preset::new::<st7789::Tft240x240>("tft-240x240"),
    Preset::new::<st7789::Tft240x320>("tft-240x320"),
    Preset::new::<st7789::Tft135x240>("tft-135x240"),
    Preset::new::<st7789::Tft170x320>("tft-170x320"),
    Preset::new::<st7789::Tft172x320>("tft-172x320"),
    Preset::new::<st7789::Tft240x280>("tft-240x280"),
    Preset::new::<fs_low::Lcd128x64>("lcd-128x64"),
    Preset::new::<fs_low::Lcd128x128>("lcd-128x128"),
    Preset::new::<fs_low::Lcd160x80>("lcd-160x80"),
    Preset::new::<fs_low::Lcd160x128>("lcd-160x128"),
    Preset::new::<fs_low::Lcd240x128>("lcd-240x128"),
    Preset::new::<fs_high::Nhd24064wg>("nhd-24064wg-fs6"),
    Preset::new::<ssd1325::Nhd2712864>("nhd-27-12864"),
    Preset::new::<ssd1325::Grove96x96>("grove-96x96"),
    Preset::new::<ssd1325::Oled128x128>("oled-128x128"),
];

/// The preset that drives `module`.
pub(crate) fn preset(module: &Module) -> Result<&'static Preset> {
    let name = module.name();
    let preset = PRESETS.iter().find(|preset| preset.name == name);
    preset.with_context(|| format!("no driver has a preset for {name}"))
}

/// Prints the table of panels.
pub(crate) fn list() -> Result<()> {
    let row = |name: &str, chip: &str, size: &str, buses: &str, driver: &str, path: &str| {
        Report::Stdout
            .line(format_args!("{name:20} {chip:8} {size:8} {buses:24} {driver:17} {path}"))
    };
    row("NAME", "CHIP", "SIZE", "BUSES", "CRATE", "TYPE")?;
    for preset in PRESETS {
        let module = Module::named(preset.name)?;
        let chip = match module.chip() {
            // It has buses that the rest of its family lacks.
            Chip::Ssd1327 => Chip::Ssd1327,
            chip => chip.family(),
        };
        let size = format!("{}x{}", module.width(), module.height());
        let buses = Vec::from_iter(module.interfaces().iter().map(ToString::to_string));
        let (driver, path) = preset.place();
        row(preset.name, &chip.to_string(), &size, &buses.join(","), &driver, path)?;
    }
    Ok(())
}
