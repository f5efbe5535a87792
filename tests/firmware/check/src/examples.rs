//! What each example must show. Examples of one name on several boards show the same.

use dotglass_sim::{
    Interface::{self, I2c, I8080, M6800, Spi3, Spi4},
    Module, Picture,
};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Rgb565};

use crate::{
    Outcome,
    animation::Animation,
    dropped::Dropped,
    last_flush::LastFlush,
    noise::Noise,
    other_work::OtherWork,
    pictures::{
        green_bar, greeting, last_ball, progress, readings, stripes, titled_readings, upside_down,
    },
    watcher::Watcher,
};

type Draw = fn(Module) -> Outcome<Picture>;

pub(crate) struct Example {
    /// In the order of the wiring tables.
    pub(crate) displays: Vec<Display>,
    /// What else it must do, on its first display.
    pub(crate) watchers: Vec<Box<dyn Watcher>>,
    /// What its statics and its stack must stay under together.
    pub(crate) ram_kib: Option<u32>,
    /// Whether it cuts flushes off.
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
        "sh1106-i2c" => {
            showing(&[("oled-128x64-sh1106", I2c, greeting::<BinaryColor>)]).with(Noise::default())
        }
        "shared-spi" => showing(&[oled, lcd(progress::<BinaryColor, 60>)]),
        "ssd1315-console" => showing(&[("htm-oled096", Spi4, titled_readings)]),
        "ssd1315-i2c" => showing(&[("oled-128x64", I2c, greeting::<BinaryColor>)]),
        "ssd1315-spi" => showing(&[oled]),
        "ssd1327-spi3" => showing(&[("oled-128x128", Spi3, greeting::<Gray4>)]),
        "ssd1848-6800" => showing(&[("htg9696a", M6800, greeting::<Gray2>)]),
        "ssd1848-8080" => showing(&[("htg9696a", I8080, greeting::<Gray2>)]),
        "st7565r-no-cs" => showing(&[lcd(greeting::<BinaryColor>)]),
        // 16 bytes of pixels, and 3 of address.
        "st7565r-polled" => showing(&[lcd(progress::<BinaryColor, 100>)]).yielding_every(16 + 3),
        "st7565r-spi" => showing(&[lcd(upside_down)]),
        "st7735-animation" | "st7735-two-tasks" => {
            showing(&[("htm0144a01", Spi4, last_ball)]).with(Animation::default())
        }
        "st7735-bands" => showing(&[("htm0144a01", Spi4, progress::<Rgb565, 100>)]),
        // Half a millisecond at 12.5 MHz, the faster board's rate, is 781 bytes, of a frame of 32,768.
        "st7735-dma" => showing(&[tft]).yielding_every(800),
        "st7735-direct" | "st7735-static" => showing(&[tft]),
        // A quarter of the bar is 23 by 8 pixels, and one more column may share a byte with them. A
        // window's address is 11 bytes.
        "st7735-palette" => showing(&[("htm0144a01", Spi4, progress::<Rgb565, 75>)])
            .with(LastFlush::sends_at_most(24 * 8 * 2 + 11))
            .under_kib(12),
        "st7735-timeout" => showing(&[("htm0144a01", Spi4, stripes)]).dropping_flushes(),
        "st7789-palette" => showing(&[("tft-240x320", Spi4, green_bar)]).under_kib(80),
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
        watchers: Vec::new(),
        ram_kib: None,
        drops_flushes: false,
    }
}

impl Example {
    fn with(mut self, watcher: impl Watcher + 'static) -> Self {
        self.watchers.push(Box::new(watcher));
        self
    }

    /// It does other work during a flush, with at most `bytes` going out between two turns of it.
    fn yielding_every(self, bytes: u32) -> Self {
        self.with(OtherWork::new(bytes))
    }

    fn dropping_flushes(self) -> Self {
        Self { drops_flushes: true, ..self.with(Dropped::default()) }
    }

    fn under_kib(self, kib: u32) -> Self {
        Self { ram_kib: Some(kib), ..self }
    }
}
