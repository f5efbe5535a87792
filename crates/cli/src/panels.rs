//! The drivers' presets by name, and the `panels` command.

use anyhow::{Context, Result};
use dotglass_core::driver::Link;
use dotglass_core::{Color, Panel, Rotation};
use dotglass_sh1106::panels as sh1106;
use dotglass_sim::{Chip, Module, Sim};
use dotglass_ssd1315::panels as ssd1315;
use dotglass_ssd1325::panels as ssd1325;
use dotglass_ssd1848::panels as ssd1848;
use dotglass_st7565r::panels as st7565r;
use dotglass_st7735::panels as st7735;
use dotglass_st7789::panels as st7789;
use dotglass_t6963c::panels::{fs_high, fs_low};
use embedded_graphics::prelude::*;
use image::RgbImage;

use crate::picture::{Palette, Shade};
use crate::report::Report;
use crate::wiring::{self, AnyBus, BusError, ProtocolOf};

/// The five modules that the drivers were written for, and then the rest by chip.
static PRESETS: &[Preset] = &[
    preset::<ssd1848::Htg9696a>("htg9696a"),
    preset::<st7565r::Htg12864>("htg12864"),
    preset::<ssd1315::HtmOled096>("htm-oled096"),
    preset::<st7735::Htm0144a01>("htm0144a01"),
    preset::<fs_low::Nhd24064wg>("nhd-24064wg"),
    preset::<st7565r::Dogm128>("dogm128"),
    preset::<st7565r::Dogl128>("dogl128"),
    preset::<st7565r::Dogm132>("dogm132"),
    preset::<st7565r::NhdC12864>("nhd-c12864"),
    preset::<st7565r::NhdC12832>("nhd-c12832"),
    preset::<st7565r::Erc12864St7565>("erc12864-st7565"),
    preset::<st7565r::Erc12864St7567>("erc12864-st7567"),
    preset::<st7565r::Jlx12864St7567>("jlx12864-st7567"),
    preset::<st7565r::Jlx12864St7565>("jlx12864-st7565"),
    preset::<st7565r::Lcd128x64St7567s>("lcd-128x64-st7567s"),
    preset::<st7565r::Mini12864>("mini12864"),
    preset::<ssd1315::Oled128x64>("oled-128x64"),
    preset::<ssd1315::Oled128x32>("oled-128x32"),
    preset::<ssd1315::Oled96x16>("oled-96x16"),
    preset::<ssd1315::Oled72x40>("oled-72x40"),
    preset::<ssd1315::Oled64x48>("oled-64x48"),
    preset::<ssd1315::Oled64x32>("oled-64x32"),
    preset::<ssd1315::Oled128x64Ssd1306b>("oled-128x64-ssd1306b"),
    preset::<ssd1315::Oled128x64Ssd1309>("oled-128x64-ssd1309"),
    preset::<sh1106::Oled128x64>("oled-128x64-sh1106"),
    preset::<st7735::Tft128x128Ram160>("tft-128x128-ram160"),
    preset::<st7735::Tft128x128Ram162>("tft-128x128-ram162"),
    preset::<st7735::Tft128x160Red>("tft-128x160-red"),
    preset::<st7735::Tft128x160Black>("tft-128x160-black"),
    preset::<st7735::Tft128x160Green>("tft-128x160-green"),
    preset::<st7735::Tft128x160Rgb>("tft-128x160-rgb"),
    preset::<st7735::Tft80x160>("tft-80x160"),
    preset::<st7735::Tft80x160Inverted>("tft-80x160-inverted"),
    preset::<st7789::Tft240x240>("tft-240x240"),
    preset::<st7789::Tft240x320>("tft-240x320"),
    preset::<st7789::Tft135x240>("tft-135x240"),
    preset::<st7789::Tft170x320>("tft-170x320"),
    preset::<st7789::Tft172x320>("tft-172x320"),
    preset::<st7789::Tft240x280>("tft-240x280"),
    preset::<fs_low::Lcd128x64>("lcd-128x64"),
    preset::<fs_low::Lcd128x128>("lcd-128x128"),
    preset::<fs_low::Lcd160x80>("lcd-160x80"),
    preset::<fs_low::Lcd160x128>("lcd-160x128"),
    preset::<fs_low::Lcd240x128>("lcd-240x128"),
    preset::<fs_high::Nhd24064wg>("nhd-24064wg-fs6"),
    preset::<ssd1325::Nhd2712864>("nhd-27-12864"),
    preset::<ssd1325::Grove96x96>("grove-96x96"),
    preset::<ssd1325::Oled128x128>("oled-128x128"),
];

/// A driver's panel type, under the name of the simulator's module.
#[derive(Debug)]
pub(crate) struct Preset {
    name: &'static str,
    /// The shades that the panel has.
    pub(crate) palette: Palette,
    /// Starts the driver, draws an image as large as the rotated display, and flushes.
    pub(crate) show: fn(&Sim, Rotation, &RgbImage) -> Result<()>,
}

impl Preset {
    /// The preset that drives `module`.
    pub(crate) fn of(module: &Module) -> Result<&'static Self> {
        let name = module.name();
        let preset = PRESETS.iter().find(|preset| preset.name == name);
        preset.with_context(|| format!("no driver has a preset for {name}"))
    }
}

const fn preset<P: Panel + Default>(name: &'static str) -> Preset
where
    AnyBus: Link<ProtocolOf<P>, Error = BusError>,
    Color<P>: Shade,
{
    Preset {
        name,
        palette: Palette::of::<Color<P>>(),
        show: |sim, rotation, image| {
            let mut display = wiring::start(P::default(), sim, rotation)?;
            let blank = blank_glass(&sim.module());
            let colors = image.pixels().map(|pixel| Shade::showing(pixel.0, blank));
            display.fill_contiguous(&display.bounding_box(), colors)?;
            Ok(display.flush()?)
        },
    }
}

/// The colour of `module` where it shows nothing.
pub(crate) fn blank_glass(module: &Module) -> [u8; 3] {
    module.blank().pixel(0, 0)
}

/// Prints the table of panels.
pub(crate) fn list() -> Result<()> {
    let row = |name: &str, chip: &str, size: &str, buses: &str| {
        Report::Stdout.line(format_args!("{name:20} {chip:8} {size:8} {buses}"))
    };
    row("NAME", "CHIP", "SIZE", "BUSES")?;
    for preset in PRESETS {
        let module = Module::named(preset.name)?;
        let chip = match module.chip() {
            // It has buses that the rest of its family lacks.
            Chip::Ssd1327 => Chip::Ssd1327,
            chip => chip.family(),
        };
        let size = format!("{}x{}", module.width(), module.height());
        let buses = Vec::from_iter(module.interfaces().iter().map(ToString::to_string));
        row(preset.name, &chip.to_string(), &size, &buses.join(","))?;
    }
    Ok(())
}
