//! Playing a trace to a chip.

use std::time::Duration;

use super::{Step, Trace};
use crate::chips::{self, Context, Pace};
use crate::rule::Log;
use crate::{Blank, Module, Picture, Violation};

/// What a trace leaves on the glass, and the rules that it breaks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Replay {
    /// The glass after the last step.
    pub picture: Picture,
    /// Why the glass shows nothing, if so.
    pub blank: Option<Blank>,
    /// The first 1,000 broken rules, each with its line.
    pub violations: Vec<Violation>,
    /// The number of broken rules, listed or not.
    pub violation_count: u64,
}

/// Plays `trace` to a `module` that has just been powered up.
///
/// A trace without a `W` line carries no timing, and none is checked. Reads are not recorded, so
/// the status counts as polled, and a byte that comes too early is reported but not dropped.
///
/// ```
/// use dotglass_sim::{Blank, Module, replay};
///
/// let outcome = replay(&"C af".parse()?, &Module::named("htm-oled096")?);
/// assert_eq!(outcome.blank, Some(Blank::NoChargePump));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn replay(trace: &Trace, module: &Module) -> Replay {
    let mut model = chips::power_up(module, 0);
    let mut log = Log::default();
    let mut cx = Context {
        now: Duration::ZERO,
        pace: if trace.is_timed() { Pace::Replay } else { Pace::Untimed },
        line: None,
        log: &mut log,
    };
    for (line, step) in trace.steps() {
        cx.line = Some(line);
        match step {
            Step::Reset => model.reset(&mut cx),
            Step::Wait(micros) => cx.now = cx.now.saturating_add(Duration::from_micros(micros)),
            Step::Command(bytes) => bytes.iter().for_each(|&b| model.write_command(b, &mut cx)),
            Step::Data(bytes) => bytes.iter().for_each(|&b| model.write_data(b, &mut cx)),
        }
    }
    Replay {
        picture: model.picture(cx.now),
        blank: model.blank(),
        violations: log.kept,
        violation_count: log.total,
    }
}
