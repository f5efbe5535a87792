//! The `dotglass` command. Whatever it shows went through a chip model, and all but a replayed
//! recording through a real driver and simulated pins.

mod capture;
mod convert;
mod demo;
mod files;
mod fit;
mod panels;
mod picture;
mod preset;
mod replay;
mod report;
mod show;
mod wiring;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Previews pictures and replays bus traffic on simulated display modules.
#[derive(Debug, Parser)]
#[command(name = "dotglass", version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Draw a screen on each of five modules (the default)
    Demo(demo::Demo),
    /// List the panels, with their chips, sizes, buses, crates and Rust types
    Panels,
    /// Preview a picture on a panel
    #[command(after_help = picture::limits())]
    Show(show::Show),
    /// Turn a picture or a BDF font into bytes or Rust source for firmware
    #[command(after_help = picture::limits())]
    Convert(convert::Convert),
    /// Show what a capture or a trace puts on the glass, and the datasheet rules that it breaks
    #[command(after_help = replay::limits())]
    Replay(replay::Replay),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        None => demo::Demo::default().run(),
        Some(Command::Demo(demo)) => demo.run(),
        Some(Command::Panels) => panels::list(),
        Some(Command::Show(show)) => show.run(),
        Some(Command::Convert(convert)) => convert.run(),
        Some(Command::Replay(replay)) => replay.run(),
    };
    let Err(error) = outcome else {
        return ExitCode::SUCCESS;
    };
    // If stderr is closed too, the exit code is all that is left to say it.
    let _ = writeln!(io::stderr(), "error: {error:#}");
    ExitCode::FAILURE
}
