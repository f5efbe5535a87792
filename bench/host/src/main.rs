//! Builds the benchmark's firmware, runs it in the emulator, checks its pictures and prints figures.

mod cache;
mod figures;
mod firmware;
mod floor;
mod glass;
mod i2c;
mod images;
mod measure;
mod profile;
mod reference;
mod report;
mod schedule;
mod selection;
mod session;
mod table;
mod targets;
mod verdict;
mod wiring;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use figures::Figures;
use measure::Request;
use selection::Selection;

/// Runs our drivers beside their peers on an emulated RP2040, and checks every picture.
#[derive(Debug, Parser)]
#[command(bin_name = "bench/run")]
struct Options {
    /// Run only these. A kind of which none is named is run in full.
    ///
    /// Chips: ssd1315 st7565r st7735 st7789 ssd1848 t6963c
    /// Buses: blocking dma i2c
    /// Drivers: [dotglass-]shadow, -dirty, -bands, -direct, -native, -overlap, -shadow-4bit, -dirty-4bit;
    ///          full-frame ssd1306 st7565 mipidsi st7735-lcd lcd-async
    /// Scenes: basic, or any of idle fill image clock redraw corners sprite menu chart;
    ///         busy, or any of log dial points bars wireframe icons prose table;
    ///         drawing, or any of text5x8 text6x10 text10x20 opaque5x8 opaque6x10 opaque10x20 tile;
    ///         status
    #[arg(value_name = "FILTER", verbatim_doc_comment)]
    filters: Vec<String>,
    /// Print only the scenes, tab-separated under a header: chip, driver, scene, bytes, frame_us and more
    #[arg(long, group = "output")]
    tsv: bool,
    /// Measure only the scenes
    #[arg(long, group = "output")]
    speed: bool,
    /// Measure only flash, RAM and stack
    #[arg(long, group = "output")]
    size: bool,
    /// Measure only the scenes, and list where their cycles go
    #[arg(long, group = "output")]
    profile: bool,
    /// Turn the scenes clockwise, and leave out the peer that cannot
    #[arg(long = "rotation", value_name = "DEGREES", default_value = "0", value_parser = quarter_turns())]
    quarter_turns: u8,
}

fn quarter_turns() -> impl TypedValueParser<Value = u8> {
    PossibleValuesParser::new(["0", "90", "180", "270"])
        .try_map(|degrees| degrees.parse().map(|degrees: u16| (degrees / 90) as u8))
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<()> {
    let Options { quarter_turns, profile, .. } = *options;
    let Selection { images, scenes } = Selection::new(&options.filters, quarter_turns != 0)?;
    let timed = if options.size { &[] } else { images.as_slice() };
    let mut sized = images.clone();
    sized.retain(|image| image.has_footprint() && !(options.tsv || options.speed || profile));
    ensure!(!(timed.is_empty() && sized.is_empty()), "these drivers are measured for speed alone");

    let request = Request { scenes: &scenes, quarter_turns, profile };
    let (figures, failures) = schedule::measure(timed, &sized, request)?;
    print(&mut io::stdout().lock(), options, &figures)?;
    ensure!(
        failures.is_empty(),
        "these images failed, and have no figures:\n\n{}",
        failures.join("\n\n")
    );
    Ok(())
}

fn print(out: &mut impl Write, options: &Options, figures: &Figures) -> Result<()> {
    if options.tsv {
        return Ok(report::tsv(out, figures)?);
    }
    if options.profile {
        figures.speeds.iter().try_for_each(|speed| profile::print(out, speed))?;
    }
    report::speeds(out, figures)?;
    report::i2c(out, figures)?;
    report::overlap(out, figures)?;
    report::footprints(out, figures)?;
    report::summary(out, figures)?;
    Ok(report::verdicts(out, &targets::judge(figures, options.quarter_turns == 0))?)
}
