//! The `replay` command.

use std::path::PathBuf;

use anyhow::{Result, anyhow, ensure};
use clap::Args;
use dotglass_sim::{Module, Trace};

use crate::files::{self, Outputs};
use crate::report::Report;

#[derive(Debug, Args)]
pub(crate) struct Replay {
    /// A text file of lines `R` (reset), `W 120` (wait, microseconds), `C ae` (command), `D ff` (data)
    trace: PathBuf,
    /// One of those that `dotglass panels` lists
    #[arg(long, value_parser = Module::named)]
    panel: Module,
    /// Where to write the upright module, a pixel for each dot
    #[arg(long, value_name = "PNG")]
    out: PathBuf,
    /// Fail, and write nothing, if a datasheet rule is broken
    #[arg(long)]
    strict: bool,
}

/// The size limit, for the help text.
pub(crate) fn limits() -> String {
    format!("A trace can be up to {} MiB.", Trace::MAX_FILE_SIZE >> 20)
}

impl Replay {
    pub(crate) fn run(&self) -> Result<()> {
        let name = self.trace.display();
        let file = files::read(&self.trace, Trace::MAX_FILE_SIZE)?;
        let trace = Trace::parse(&file).map_err(|error| anyhow!("{name}: {error}"))?;
        let outcome = dotglass_sim::replay(&trace, &self.panel);

        let report = Report::beside([&*self.out]);
        if trace.is_empty() {
            report.line(format_args!("{name}: the trace has no steps"))?;
        }
        for violation in &outcome.violations {
            report.line(format_args!("{name}: {violation}"))?;
        }
        let broken = outcome.violation_count;
        let unlisted = broken - outcome.violations.len() as u64;
        if unlisted > 0 {
            report.line(format_args!("{name}: and {unlisted} more, not listed"))?;
        }
        if let Some(reason) = outcome.blank {
            report.line(format_args!("{name}: the glass is blank: {reason}"))?;
        }
        ensure!(
            !self.strict || broken == 0,
            "{name}: datasheet rules broken: {broken}; {} is written only without --strict",
            self.out.display()
        );

        let mut outputs = Outputs::sparing(&self.trace);
        outputs.stage(&self.out, outcome.picture.to_png()?)?;
        outputs.commit()
    }
}
