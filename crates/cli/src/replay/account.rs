//! What `replay` says about a recording: a line for each cause, the worst first.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dotglass_sim::playback::{Addressee, Finding, Harm, Outcome, Sampling};

/// Garbage breaks a rule in more ways than anyone reads.
const CAUSES_PER_RULE: usize = 12;

/// What the outcome came from.
pub(super) enum Source {
    Trace {
        is_empty: bool,
    },
    Capture {
        /// The time of the first sample on the analyser's clock, in nanoseconds.
        origin: i64,
        channels: String,
    },
}

pub(super) fn lines(outcome: &Outcome, source: &Source, is_running: bool) -> Vec<String> {
    let mut lines = Vec::new();
    match source {
        Source::Trace { is_empty: true } => {
            lines.push((Harm::Spoils, "the trace has no steps".to_owned()));
        }
        Source::Trace { .. } => {}
        Source::Capture { channels, .. } => lines.extend(wires(outcome, channels)),
    }
    if let Some(reason) = outcome.blank {
        let may_be_late = matches!(source, Source::Capture { .. }) && outcome.bytes > 0;
        let hint = "; if the capture began after init, add --running";
        let hint = if may_be_late && !is_running { hint } else { "" };
        lines.push((Harm::Spoils, format!("the glass is blank: {reason}{hint}")));
    }
    if outcome.unwritten > 0 {
        let (count, all) = (outcome.unwritten, outcome.picture.pixels().len());
        let fact = format!("{count} of {all} dots show RAM that was never written");
        lines.push(match is_running {
            true => (Harm::Harmless, format!("{fact} in the recording, and are left blank")),
            false => (Harm::Spoils, format!("{fact} [{}]", verdict(Harm::Spoils))),
        });
    }
    lines.extend(findings(&outcome.findings, source));
    lines.sort_by_key(|&(harm, _)| Reverse(harm));
    lines.into_iter().map(|(_, line)| line).collect()
}

pub(super) fn sampling_advice(outcome: &Outcome) -> String {
    let period = outcome.period;
    format!("samples are {period:?} apart, so sample at 4 times the clock or more, or slow the bus")
}

fn findings(findings: &[Finding], source: &Source) -> Vec<(Harm, String)> {
    let mut lines = Vec::new();
    let mut by_rule = BTreeMap::<_, Vec<_>>::new();
    for finding @ Finding { first, count, harm, .. } in findings {
        let causes = by_rule.entry((*harm, first.rule)).or_default();
        causes.push(finding);
        if causes.len() <= CAUSES_PER_RULE {
            let place = match (source, first.line) {
                (Source::Capture { origin, .. }, _) => {
                    format!("at {:.7} s", *origin as f64 / 1e9 + first.time.as_secs_f64())
                }
                (_, line) => format!("line {}", line.unwrap_or_default()),
            };
            let (rule, message, tag) = (first.rule, &first.message, verdict(*harm));
            lines.push((*harm, format!("{place}: {rule}: {message} [{}; {tag}]", times(*count))));
        }
    }
    for ((harm, rule), causes) in by_rule {
        if let Some(rest @ [_, ..]) = causes.get(CAUSES_PER_RULE..) {
            let (more, count) = (rest.len(), times(rest.iter().map(|found| found.count).sum()));
            lines.push((harm, format!("{rule}: {more} more causes [{count}; {}]", verdict(harm))));
        }
    }
    lines
}

/// What is wrong with the capture itself, or with whom it speaks to.
fn wires(outcome: &Outcome, channels: &str) -> Vec<(Harm, String)> {
    let mut lines = Vec::new();
    if outcome.bytes == 0 {
        let written = outcome.addressees.iter().filter(|seen| seen.bytes > 0);
        let written = Vec::from_iter(written.map(|seen| format!("{:02X}", seen.address)));
        let cause = match written.is_empty() {
            true => {
                "a line is stuck, a channel is mistaken or the clock is undersampled".to_owned()
            }
            false => format!("the writes go to address {}", written.join(", ")),
        };
        lines.push((Harm::Spoils, format!("no byte reached the chip: {cause}; {channels}")));
    } else if outcome.sampling == Sampling::Marginal {
        let advice = sampling_advice(outcome);
        lines.push((Harm::Risky, format!("the clock may be undersampled: {advice}; {channels}")));
    }
    lines.extend(outcome.addressees.iter().filter_map(|seen| addressee(seen, outcome.bytes > 0)));
    lines
}

fn addressee(seen: &Addressee, module_is_found: bool) -> Option<(Harm, String)> {
    let Addressee { address, unanswered, .. } = *seen;
    let ignored = format!("nothing acknowledged I2C address {address:02X}");
    if unanswered > 0 && (seen.is_module || seen.suits_chip && !module_is_found) {
        let (count, tag) = (times(unanswered), verdict(Harm::Risky));
        let causes = "the module is absent, at another address or cannot pull SDA low";
        Some((Harm::Risky, format!("{ignored}: {causes} [{count}; {tag}]")))
    } else if seen.suits_chip && !seen.is_module && seen.bytes > 0 {
        let line = format!("the writes to {address:02X} were passed over");
        Some((Harm::Harmless, format!("{line}; --address {address:02x} shows them")))
    } else {
        None
    }
}

fn times(count: u64) -> String {
    if count == 1 { "once".to_owned() } else { format!("{count} times") }
}

fn verdict(harm: Harm) -> &'static str {
    match harm {
        Harm::Spoils => "spoils the picture",
        Harm::Harmless => "only departs from the datasheet",
        _ => "may spoil the picture",
    }
}
