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
mod selection;
mod session;
mod table;
mod targets;
mod wiring;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use rayon::prelude::*;

use figures::Figures;
use firmware::Program;
use floor::Floor;
use images::Image;
use measure::{Footprint, Request, Speed};
use selection::Selection;

/// Runs our drivers beside their peers on an emulated RP2040, and checks every picture.
#[derive(Debug, Parser)]
#[command(bin_name = "bench/run")]
struct Options {
    /// Run only these. A kind of which none is named is run in full.
    ///
    /// Chips: ssd1315 st7565r st7735 ssd1848 t6963c
    /// Buses: blocking dma i2c
    /// Drivers: [dotglass-]shadow, -dirty, -bands, -direct; full-frame ssd1306 st7565 mipidsi st7735-lcd lcd-async
    /// Scenes: basic, or any of idle fill image clock redraw corners sprite menu chart;
    ///         busy, or any of log dial points bars wireframe icons prose table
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
    let Selection { images, scenes } =
        Selection::new(&options.filters, options.quarter_turns != 0)?;
    let binaries = || images.iter().map(|image| image.binary());
    let (mut figures, mut failures) = (Figures::default(), Vec::new());

    if !options.size {
        // One image of each chip and bus stands for their floor.
        let mut lineups = images.clone();
        lineups.dedup_by_key(|image| (image.chip, image.bus));
        let floors = lineups.iter().map(|image| Floor::binary(image.chip));
        Program::Scenes.build(binaries().chain(floors.collect::<Result<Vec<_>>>()?))?;

        let Options { quarter_turns, profile, .. } = *options;
        let request = Request { scenes: &scenes, quarter_turns, profile };
        let speeds = each(&images, &mut failures, |image| Speed::measure(image, request));
        figures.speeds = speeds.flatten().collect();
        // In turn, as lineups of one screen size share their cached drawing times.
        for image in lineups {
            figures.floors.extend(Floor::measure(image, request)?);
        }
    }
    if !(options.tsv || options.speed || options.profile) {
        Program::Hello.build(binaries().chain(images.iter().map(|image| image.bus.bare())))?;
        figures.footprints = each(&images, &mut failures, Footprint::measure).collect();
    }

    print(&mut io::stdout().lock(), options, &figures)?;
    ensure!(
        failures.is_empty(),
        "these images failed, and have no figures:\n\n{}",
        failures.join("\n\n")
    );
    Ok(())
}

/// Measures the images side by side, and gives the figures of those that pass.
fn each<T: Send>(
    images: &[Image],
    failures: &mut Vec<String>,
    measure: impl Fn(Image) -> Result<T> + Sync,
) -> impl Iterator<Item = T> {
    let runs = images.par_iter().with_max_len(1);
    let outcomes: Vec<_> = runs.map(|&image| (image, measure(image))).collect();
    outcomes.into_iter().filter_map(|(image, outcome)| {
        outcome.map_err(|error| failures.push(format!("{image}: {error:#}"))).ok()
    })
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
    report::footprints(out, figures)?;
    report::summary(out, figures)?;
    Ok(report::verdicts(out, &targets::judge(figures, options.quarter_turns == 0))?)
}
