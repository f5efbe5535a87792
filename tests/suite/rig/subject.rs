//! The displays under test: each panel in each buffering mode.

use dotglass_core::{Bands, Direct, Dirty, Display, Paletted, Panel, Shadow, Timed};
use dotglass_sim::{Chip, Module, Sim};
use dotglass_ssd1315::panels::{HtmOled096, Oled128x64Ssd1306b, Oled128x64Ssd1309};
use dotglass_ssd1325::panels::{Nhd2712864, Oled128x128};
use dotglass_ssd1848::panels::Htg9696a;
use dotglass_st7565r::panels::{Htg12864, Lcd128x64St7567s};
use dotglass_st7735::panels::{Htm0144a01, rgb444, rgb666};
use dotglass_t6963c::panels::{fs_high, fs_low};

use super::bus::AnyBus;
use super::panels::*;
use super::reference::Palette;
use super::screen::{Reset, Unlit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Dirty,
    Shadow,
    Bands,
    Direct,
}

type Build = fn(AnyBus, &Sim, Reset) -> Box<dyn Unlit>;

#[derive(Clone)]
pub(crate) struct Subject {
    pub(crate) module: Module,
    pub(crate) palette: Palette,
    pub(crate) mode: Mode,
    /// Its place among the modes of its panel, and their number.
    pub(crate) nth: (usize, usize),
    pub(super) build: Build,
}

impl Subject {
    pub(crate) fn chip(&self) -> Chip {
        self.module.chip().family()
    }

    pub(crate) fn has_frame(&self) -> bool {
        matches!(self.mode, Mode::Dirty | Mode::Shadow)
    }

    /// The rows of a step of scrolling, and those after which the picture comes round.
    pub(crate) fn scrolling(&self) -> (u32, u32) {
        match self.chip() {
            Chip::Ssd1315 | Chip::Sh1106 | Chip::St7565r => (1, 64),
            Chip::Ssd1325 if self.module.chip() == Chip::Ssd1327 => (1, 128),
            Chip::Ssd1325 => (1, 80),
            Chip::Ssd1848 => (4, 130),
            Chip::T6963c => (0, self.module.height()),
            _ => (1, self.module.height()),
        }
    }
}

/// A panel with a frame, with a shadow and with bands of so many rows. It is `Timed` where its bus
/// cannot read, or draws `Direct` too, if that follows.
macro_rules! modes {
    (@ $panel:path, $bus:expr, $buffer:expr, $reset:ident) => {
        Box::new(Display::builder($bus, $panel).reset_pin($reset).buffer($buffer))
    };
    (@ $panel:path, $buffer:expr, Timed) => {
        |mut bus, sim, reset| match bus.reads() {
            true => modes!(@ $panel, bus, $buffer, reset),
            false => modes!(@ $panel, Timed::new(bus, sim.delay()), $buffer, reset),
        }
    };
    (@ $panel:path, $buffer:expr) => {
        |bus, _, reset| modes!(@ $panel, bus, $buffer, reset)
    };
    ($panel:path, $rows:literal, Direct) => {
        [modes!($panel, $rows), vec![(Mode::Direct, modes!(@ $panel, Direct::new()))]].concat()
    };
    ($panel:path, $rows:literal $(, $timed:ident)?) => {
        Vec::<(Mode, Build)>::from([
            (Mode::Dirty, (modes!(@ $panel, Dirty::new() $(, $timed)?)) as Build),
            (Mode::Shadow, modes!(@ $panel, Shadow::new() $(, $timed)?)),
            (Mode::Bands, modes!(@ $panel, Bands::<_, $rows>::new() $(, $timed)?)),
        ])
    };
}

/// A panel in one mode, with the settings of another if that follows. Those need no new type, and
/// so no time to compile.
macro_rules! one {
    ($mode:ident, $panel:expr $(, $like:ident)?) => {
        Vec::<(Mode, Build)>::from([(Mode::$mode, (|bus, _, reset| {
            let builder = Display::builder(bus, $panel)$(.configure(|it| *it = $like::CONFIG))?;
            Box::new(builder.reset_pin(reset).buffer($mode::new()))
        }) as Build)])
    };
}

pub(crate) fn preset(name: &str) -> Module {
    Module::named(name).unwrap()
}

fn subjects(module: Module, modes: Vec<(Mode, Build)>) -> Vec<Subject> {
    in_palette(Palette::of(module.chip()), module, modes)
}

fn in_palette(palette: Palette, module: Module, modes: Vec<(Mode, Build)>) -> Vec<Subject> {
    let count = modes.len();
    let subject = |(index, (mode, build))| Subject {
        module: module.clone(),
        palette,
        mode,
        nth: (index, count),
        build,
    };
    modes.into_iter().enumerate().map(subject).collect()
}

/// A preset with smaller glass, from this segment and common on.
fn cut(name: &str, (width, height): (u16, u16), (segment, common): (u16, u16)) -> Module {
    preset(name).with_size(width, height).with_offset(segment, common)
}

/// Even its smallest preset is too large for many frames.
fn st7789() -> Module {
    cut("tft-240x240", (29, 28), (5, 8))
}

/// A module for each chip.
pub(crate) fn chips() -> Vec<Subject> {
    [
        subjects(preset("htg9696a"), modes!(Htg9696a, 25)),
        subjects(preset("htg12864"), modes!(Htg12864, 1)),
        subjects(preset("htm-oled096"), modes!(HtmOled096, 3)),
        subjects(preset("htm0144a01"), modes!(Htm0144a01, 25, Direct)),
        subjects(preset("nhd-24064wg"), modes!(fs_low::Nhd24064wg, 25, Timed)),
        subjects(preset("nhd-27-12864"), modes!(Nhd2712864, 25)),
        subjects(preset("oled-128x128"), modes!(Oled128x128, 25)),
        subjects(preset("oled-128x64-sh1106"), one!(Dirty, dotglass_sh1106::panels::Oled128x64)),
        subjects(preset("oled-128x64-ssd1306b"), one!(Dirty, HtmOled096, Oled128x64Ssd1306b)),
        subjects(preset("oled-128x64-ssd1309"), one!(Dirty, HtmOled096, Oled128x64Ssd1309)),
        subjects(preset("lcd-128x64-st7567s"), one!(Dirty, Htg12864, Lcd128x64St7567s)),
        subjects(st7789(), one!(Dirty, SmallSt7789)),
    ]
    .concat()
}

/// Those, and their other pixel formats.
pub(crate) fn modules() -> Vec<Subject> {
    let tft = || preset("htm0144a01");
    [
        chips(),
        in_palette(Palette::Rgb(4, 4, 4), tft(), modes!(rgb444::Htm0144a01, 25)),
        in_palette(Palette::Rgb(6, 6, 6), tft(), modes!(rgb666::Htm0144a01, 25, Direct)),
        subjects(preset("nhd-24064wg-fs6"), modes!(fs_high::Nhd24064wg, 25)),
    ]
    .concat()
}

/// Each chip on small glass, on which thousands of frames are cheap.
pub(crate) fn small() -> Vec<Subject> {
    let oled = |name| cut(name, (27, 20), (92, 0));
    let st7567s = cut("lcd-128x64-st7567s", (27, 32), (9, 0));
    let ssd1327 = cut("grove-96x96", (15, 96), (21, 32));
    let tft = || cut("htm0144a01", (21, 19), (106, 105));
    // So few rows need this many columns to have the preset's clock, for which its waits are made.
    let lcd = cut("nhd-24064wg", (29, 17), (0, 0)).with_columns(80).with_external_ram(2048);
    [
        subjects(cut("htg9696a", (27, 20), (100, 17)), modes!(SmallSsd1848, 9)),
        subjects(cut("htg12864", (27, 32), (9, 0)), modes!(SmallSt7565r, 3)),
        subjects(oled("htm-oled096"), modes!(SmallSsd1315, 2)),
        subjects(tft(), modes!(SmallSt7735, 9, Direct)),
        in_palette(Palette::Rgb(4, 4, 4), tft(), modes!(SmallSt7735Rgb444, 9)),
        subjects(lcd, modes!(SmallT6963c, 9, Timed)),
        subjects(cut("nhd-27-12864", (15, 64), (9, 12)), modes!(SmallSsd1325, 25)),
        in_palette(Palette::LinearSsd1327, ssd1327, modes!(SmallSsd1327, 40)),
        subjects(cut("oled-128x64-sh1106", (27, 20), (96, 0)), modes!(SmallSh1106, 2)),
        subjects(oled("oled-128x64-ssd1306b"), one!(Dirty, SmallSsd1315, Oled128x64Ssd1306b)),
        subjects(oled("oled-128x64-ssd1309"), one!(Dirty, SmallSsd1315, Oled128x64Ssd1309)),
        subjects(st7567s, one!(Dirty, SmallSt7565r, Lcd128x64St7567s)),
        subjects(st7789(), one!(Dirty, SmallSt7789)),
        in_palette(Palette::Indexed(2, 1), tft(), one!(Dirty, Paletted::<SmallSt7735, 2>::new())),
        in_palette(
            Palette::Indexed(4, 1),
            st7789(),
            one!(Shadow, Paletted::<SmallSt7789, 4>::new()),
        ),
    ]
    .concat()
}

/// Those of `subjects` that are in one of `modes`.
pub(crate) fn only(modes: &[Mode], mut subjects: Vec<Subject>) -> Vec<Subject> {
    subjects.retain(|subject| modes.contains(&subject.mode));
    subjects
}
