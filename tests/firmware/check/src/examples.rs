//! What each example must show. Examples of one name on several boards show the same.

use dotglass_sim::{
    Interface::{self, I2c, I8080, M6800, Spi3, Spi4},
    Module, Picture,
};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Rgb565};

use crate::{
    Outcome,
    pictures::{greeting, progress, readings, stripes, upside_down},
};

type Draw = fn(Module) -> Outcome<Picture>;

pub(crate) struct Example {
    /// In the order of the wiring tables.
    pub(crate) displays: Vec<Display>,
    /// If it does other work during a flush: the most bytes that may go out between two turns of it.
    pub(crate) bytes_between_turns: Option<u32>,
    /// Whether it cuts flushes off. Only its first display is searched for stray commands.
    pub(crate) drops_flushes: bool,
}

pub(crate) struct Display {
    pub(crate) module: &'static str,
    pub(crate) interface: Interface,
    pub(crate) picture: Draw,
}

pub(crate) fn named(name: &str) -> Option<Example> {
    let oled = ("htm-oled096", Spi4, greeting::<BinaryColor> as Draw);
    let lcd = |picture: Draw| ("htg12864", Spi4, picture);
    let tft = ("htm0144a01", Spi4, greeting::<Rgb565> as Draw);
    Some(match name {
        "shared-spi" => showing(&[oled, lcd(progress::<BinaryColor, 60>)]),
        "ssd1315-i2c" => showing(&[("oled-128x64", I2c, greeting::<BinaryColor>)]),
        "ssd1315-spi" => showing(&[oled]),
        "ssd1327-spi3" => showing(&[("oled-128x128", Spi3, greeting::<Gray4>)]),
        "ssd1848-6800" => showing(&[("htg9696a", M6800, greeting::<Gray2>)]),
        "ssd1848-8080" => showing(&[("htg9696a", I8080, greeting::<Gray2>)]),
        "st7565r-no-cs" => showing(&[lcd(greeting::<BinaryColor>)]),
        // 16 bytes of pixels, and 3 of address.
        "st7565r-polled" => showing(&[lcd(progress::<BinaryColor, 100>)]).yielding_every(16 + 3),
        "st7565r-spi" => showing(&[lcd(upside_down)]),
        "st7735-bands" => showing(&[("htm0144a01", Spi4, progress::<Rgb565, 100>)]),
        // Half a millisecond at 12.5 MHz, the faster board's rate, is 781 bytes, of a frame of 32,768.
        "st7735-dma" => showing(&[tft]).yielding_every(800),
        "st7735-direct" | "st7735-static" => showing(&[tft]),
        "st7735-timeout" => showing(&[("htm0144a01", Spi4, stripes)]).dropping_flushes(),
        "t6963c-8080" | "t6963c-timed" => {
            showing(&[("nhd-24064wg", I8080, greeting::<BinaryColor>)])
        }
        "t6963c-console" => showing(&[("nhd-24064wg-fs6", I8080, readings)]),
        "two-displays" => showing(&[oled, lcd(progress::<BinaryColor, 100>)]),
        _ => return None,
    })
}

fn showing(displays: &[(&'static str, Interface, Draw)]) -> Example {
    let display = |&(module, interface, picture)| Display { module, interface, picture };
    Example {
        displays: displays.iter().map(display).collect(),
        bytes_between_turns: None,
        drops_flushes: false,
    }
}

impl Example {
    fn yielding_every(self, bytes: u32) -> Self {
        Self { bytes_between_turns: Some(bytes), ..self }
    }

    fn dropping_flushes(self) -> Self {
        Self { drops_flushes: true, ..self }
    }
}
