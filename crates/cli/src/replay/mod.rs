//! The `replay` command.

mod account;
mod animation;
mod glass;
mod rules;
mod samples;

use std::io::{BufWriter, Seek, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use dotglass_sim::playback::Player;
use dotglass_sim::{Rule, Trace};

use crate::capture::{self, Recording};
use crate::files::{Format, Input, Outputs};
use crate::report::Report;
use animation::Animation;

#[derive(Debug, Args)]
pub(crate) struct Replay {
    /// A sigrok .sr, a VCD, Saleae's digital CSV, or a trace: lines `R` (reset), `W 120` (wait,
    /// microseconds), `C ae` (command), `D ff` (data)
    #[arg(value_name = "FILE")]
    input: PathBuf,
    #[command(flatten)]
    glass: glass::Glass,
    /// Where to write the upright module, a pixel for each dot
    #[arg(long, value_name = "PNG")]
    out: PathBuf,
    /// Where to write every frame, as an animated PNG with the recording's timing
    #[arg(long, value_name = "PNG")]
    animation: Option<PathBuf>,
    /// Where to write the bytes that were decoded, as a trace
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// The recording began after init: the chip starts lit and upright
    #[arg(long)]
    running: bool,
    /// Fail, and write nothing, if a datasheet rule is broken
    #[arg(long)]
    strict: bool,
    /// Rules that --strict lets pass, such as too-soon,unknown-opcode
    #[arg(long, value_name = "RULES", value_delimiter = ',', value_parser = rules::named)]
    allow: Vec<Rule>,
    #[command(flatten)]
    analyser: samples::Analyser,
}

/// The limits, for the help text.
pub(crate) fn limits() -> String {
    format!(
        "A trace can be up to {} MiB, and a capture up to {} MiB once unpacked.",
        Trace::MAX_FILE_SIZE >> 20,
        capture::MAX_SIZE >> 20
    )
}

impl Replay {
    pub(crate) fn run(&self) -> Result<()> {
        let name = self.input.display();
        let named = || name.to_string();
        let recording = Input::open(&self.input).and_then(capture::open).with_context(named)?;
        let mut player = Player::new(self.glass.module());
        if self.running {
            player = player.running(self.glass.init()?);
        }
        let animation = self.animation.as_ref().map(|_| Animation::new()).transpose()?;
        if let Some(animation) = &animation {
            player = player.filming(animation.camera());
        }
        let mut decoded = self.trace.as_ref().map(|_| self.begin_trace()).transpose()?;
        let mut save = |part: &Trace| {
            let Some(file) = &mut decoded else { return Ok(()) };
            part.steps().try_for_each(|(_, step)| writeln!(file, "{step}"))
        };

        let (outcome, source) = match recording {
            Recording::Trace(trace) => {
                save(&trace)?;
                (player.play(&trace), account::Source::Trace { is_empty: trace.is_empty() })
            }
            Recording::Capture(reader) => {
                self.analyser.play(reader, player, &mut save).with_context(named)?
            }
        };

        let paths = [&self.animation, &self.trace].into_iter().flatten().chain([&self.out]);
        let report = Report::beside(paths.map(PathBuf::as_path));
        for line in account::lines(&outcome, &source, self.running) {
            report.line(format_args!("{name}: {line}"))?;
        }
        if self.strict {
            rules::enforce(&outcome, &self.allow, &self.out).with_context(named)?;
        }

        let mut outputs = Outputs::sparing(&self.input);
        outputs.stage(&self.out, Format::PNG, outcome.picture.to_png()?)?;
        if let Some((path, animation)) = self.animation.as_ref().zip(animation) {
            if animation.is_full() {
                let most = animation::MAX_FRAMES;
                report.line(format_args!("{name}: the animation ends after {most} frames"))?;
            }
            outputs.stage_from(path, Format::ANIMATION, animation.encode(outcome.length)?)?;
        }
        if let Some((path, decoded)) = self.trace.as_ref().zip(decoded) {
            let mut file = decoded.into_inner()?;
            file.rewind()?;
            outputs.stage_from(path, Format::TRACE, file)?;
        }
        outputs.commit()
    }

    /// A temporary file with the opening comments, as a capture's trace may not fit in memory.
    fn begin_trace(&self) -> Result<BufWriter<std::fs::File>> {
        let mut file = BufWriter::new(tempfile::tempfile()?);
        write!(file, "{}", Trace::default())?;
        if self.running {
            writeln!(file, "# It begins after init: replay it with --running.")?;
        }
        Ok(file)
    }
}
