//! Cutting a request short on the simulator.

use dotglass_sim::{Fault, Picture, Rule, Sim};

/// Every place in a write of up to so many `bytes`: between two, and so many `bits` into one.
pub fn everywhere(bytes: usize, bits: u8) -> impl Iterator<Item = Fault> {
    let midway =
        (0..bytes).flat_map(move |bytes| [0, bits].map(|bits| Fault::Midway { bytes, bits }));
    midway.chain([Fault::Before, Fault::After])
}

/// Whether `request` went through although the operation after `skip` was to fail.
#[track_caller]
pub fn outlasts(sim: &Sim, skip: u64, fault: Fault, request: impl FnOnce() -> bool) -> bool {
    sim.fail(skip, fault);
    let went_through = request();
    sim.cancel_faults();
    assert!(skip > 0 || !went_through, "no fault was hit");
    went_through
}

/// Asserts that the glass shows `expected`, and that no rule was broken but those `excused`.
#[track_caller]
pub fn assert_shows_despite(sim: &Sim, excused: &[Rule], expected: &Picture) {
    let mut broken = sim.take_violations();
    broken.retain(|violation| !excused.contains(&violation.rule));
    assert_eq!(broken, []);
    sim.assert_shows(expected);
}

/// For a chip that takes parameters as data, where a command that lost them is the one broken
/// rule that cannot be helped.
#[track_caller]
pub fn assert_recovered(sim: &Sim, expected: &Picture) {
    assert_shows_despite(sim, &[Rule::ParameterCount], expected);
}
