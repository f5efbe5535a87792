use std::time::Duration;

use dotglass_sim::{Interface, Line, Rule, Sim, Step};
use embedded_hal::digital::OutputPin;

pub(crate) const OLED: &str = "htm-oled096";
pub(crate) const LCD: &str = "htg12864";
pub(crate) const TFT: &str = "htm0144a01";
pub(crate) const T6963C: &str = "nhd-24064wg";

/// A command that does nothing on `OLED` and `LCD`.
pub(crate) const NOP: u8 = 0xe3;

/// A module whose power-up is long over.
pub(crate) fn settled(name: &str, interface: Interface) -> Sim {
    let sim = Sim::named(name, interface).unwrap();
    sim.advance(Duration::from_secs(1));
    sim
}

pub(crate) fn set(sim: &Sim, line: Line, high: bool) {
    sim.pin(line).set_state(high.into()).unwrap();
}

pub(crate) fn wait(sim: &Sim, nanos: u64) {
    sim.advance(Duration::from_nanos(nanos));
}

/// What the chip received, as in `R Cae D00`.
pub(crate) fn received(sim: &Sim) -> String {
    let mut words = Vec::new();
    for (_, step) in sim.trace().steps() {
        match step {
            Step::Reset => words.push("R".to_owned()),
            Step::Command(bytes) => words.extend(bytes.iter().map(|b| format!("C{b:02x}"))),
            Step::Data(bytes) => words.extend(bytes.iter().map(|b| format!("D{b:02x}"))),
            _ => {}
        }
    }
    words.join(" ")
}

#[track_caller]
pub(crate) fn assert_received(sim: &Sim, expected: &str) {
    assert_eq!(received(sim), expected);
    assert_eq!(sim.violations(), []);
}

/// Asserts that `rule` was broken, with `words` in the message.
#[track_caller]
pub(crate) fn assert_broke(sim: &Sim, rule: Rule, words: &str) {
    let violations = sim.violations();
    let found = violations.iter().any(|v| v.rule == rule && v.message.contains(words));
    assert!(found, "no `{rule}: {words}` in {violations:#?}");
}
