//! The displays under test: each panel in each buffering mode.

use dotglass_core::format::{Color12, Color16, Gray2Rows, Gray4Rows, MonoPages, MonoRows8};
use dotglass_core::{Bands, Direct, Dirty, Display, Glass, Shadow, Timed, panel};
use dotglass_sim::{Chip, Module, Sim};
use dotglass_ssd1315::panels::HtmOled096;
use dotglass_ssd1325::panels::{Grove96x96, Nhd2712864, Oled128x128};
use dotglass_ssd1848::panels::Htg9696a;
use dotglass_st7565r::panels::Htg12864;
use dotglass_st7735::panels::{Htm0144a01, rgb444, rgb666};
use dotglass_t6963c::GlyphRoom;
use dotglass_t6963c::panels::{fs_high, fs_low};

use super::bus::AnyBus;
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
        match self.module.chip() {
            Chip::Ssd1315 | Chip::St7565r => (1, 64),
            Chip::Ssd1325 => (1, 80),
            Chip::Ssd1327 => (1, 128),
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

pub(crate) fn preset(name: &str) -> Module {
    Module::named(name).unwrap()
}

fn subjects(module: Module, modes: Vec<(Mode, Build)>) -> Vec<Subject> {
    in_palette(Palette::of(module.chip()), module, modes)
}

fn in_palette(palette: Palette, module: Module, modes: Vec<(Mode, Build)>) -> Vec<Subject> {
    let subject = |(mode, build)| Subject { module: module.clone(), palette, mode, build };
    modes.into_iter().map(subject).collect()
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

panel! {
    pub(crate) struct SmallSsd1848: dotglass_ssd1848::Config, Gray2Rows {
        glass: Glass::new(27, 20).at(5, 0),
        config: Htg9696a::CONFIG,
    }

    pub(crate) struct SmallSt7565r: dotglass_st7565r::Config, MonoPages {
        glass: Glass::new(27, 32).at(9, 0),
        config: Htg12864::CONFIG,
    }

    pub(crate) struct SmallSsd1315: dotglass_ssd1315::Config, MonoPages {
        glass: Glass::new(27, 20).at(9, 0),
        config: HtmOled096::CONFIG,
    }

    pub(crate) struct SmallSt7735: dotglass_st7735::Config, Color16 {
        glass: Glass::new(21, 19).at(5, 8),
        config: Htm0144a01::CONFIG,
    }

    struct SmallSt7735Rgb444: dotglass_st7735::Config, Color12 {
        glass: SmallSt7735::GLASS,
        config: Htm0144a01::CONFIG,
    }

    pub(crate) struct SmallT6963c: dotglass_t6963c::Config, MonoRows8 {
        glass: Glass::new(29, 17),
        config: {
            let mut config = fs_low::Nhd24064wg::CONFIG;
            (config.ram_kib, config.glyph_room) = (2, GlyphRoom::None);
            config.polls = 30;
            config
        },
    }

    pub(crate) struct SmallSsd1325: dotglass_ssd1325::ssd1325::Config, Gray4Rows {
        glass: Glass::new(15, 64).at(9, 0),
        config: Nhd2712864::CONFIG,
    }

    struct SmallSsd1327: dotglass_ssd1325::ssd1327::Config, Gray4Rows {
        glass: Glass::new(15, 96).at(21, 0),
        config: Grove96x96::CONFIG,
    }
}

/// Each chip on small glass, on which thousands of frames are cheap. It has an odd width and lies
/// off centre, with its edges inside bytes.
pub(crate) fn small() -> Vec<Subject> {
    let cut = |name, (width, height), (segment, common)| {
        preset(name).with_size(width, height).with_offset(segment, common)
    };
    let tft = || cut("htm0144a01", (21, 19), (106, 105));
    let lcd = cut("nhd-24064wg", (29, 17), (0, 0)).with_external_ram(2048);
    [
        subjects(cut("htg9696a", (27, 20), (100, 17)), modes!(SmallSsd1848, 9)),
        subjects(cut("htg12864", (27, 32), (9, 0)), modes!(SmallSt7565r, 3)),
        subjects(cut("htm-oled096", (27, 20), (92, 0)), modes!(SmallSsd1315, 2)),
        subjects(tft(), modes!(SmallSt7735, 9, Direct)),
        in_palette(Palette::Rgb(4, 4, 4), tft(), modes!(SmallSt7735Rgb444, 9)),
        subjects(lcd, modes!(SmallT6963c, 9, Timed)),
        subjects(cut("nhd-27-12864", (15, 64), (9, 12)), modes!(SmallSsd1325, 25)),
        subjects(cut("grove-96x96", (15, 96), (21, 32)), modes!(SmallSsd1327, 40)),
    ]
    .concat()
}

/// Those of `subjects` that are in one of `modes`.
pub(crate) fn only(modes: &[Mode], mut subjects: Vec<Subject>) -> Vec<Subject> {
    subjects.retain(|subject| modes.contains(&subject.mode));
    subjects
}
