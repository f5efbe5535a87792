//! Playing a trace, and listing each broken rule.

use std::time::Duration;

use crate::wires::Controller;
use crate::{Blank, Module, Picture, Trace, Violation};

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
    let mut chip = Controller::new(module, Duration::ZERO);
    chip.play(trace);
    Replay {
        picture: chip.model.picture(chip.now),
        blank: chip.model.blank(),
        violations: chip.log.kept,
        violation_count: chip.log.total,
    }
}
