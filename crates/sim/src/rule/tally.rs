//! Violations counted by cause.

use std::cmp::Reverse;

use super::harm::{Breach, Harm};
use super::kind::{Rule, Violation};

/// Every occasion on which a rule was broken for one cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The first occasion. The others may differ in their numbers.
    pub first: Violation,
    /// How many there were.
    pub count: u64,
    /// What they do to the picture.
    pub harm: Harm,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tally(Vec<(String, Finding)>);

impl Tally {
    pub(super) fn count(&mut self, breach: Breach, violation: impl FnOnce() -> Violation) {
        match breach.cause {
            Some(cause) => self.count_cause(breach, cause, violation),
            None => {
                let violation = violation();
                self.count_cause(breach, &cause(&violation), || violation);
            }
        }
    }

    fn count_cause(&mut self, breach: Breach, cause: &str, first: impl FnOnce() -> Violation) {
        let Breach { rule, harm, .. } = breach;
        let is_same = |found: &Finding| (found.first.rule, found.harm) == (rule, harm);
        match self.0.iter_mut().find(|(known, found)| is_same(found) && known == cause) {
            Some((_, finding)) => finding.count += 1,
            None => self.0.push((cause.to_owned(), Finding { first: first(), count: 1, harm })),
        }
    }

    /// The worst first, and among equals the earliest.
    pub(crate) fn into_findings(self) -> Vec<Finding> {
        let mut findings = Vec::from_iter(self.0.into_iter().map(|(_, finding)| finding));
        findings.sort_by_key(|finding| Reverse(finding.harm));
        findings
    }
}

/// The message without its times and values. An opcode stays where it is itself at fault.
fn cause(violation: &Violation) -> String {
    use Rule::{DangerousOpcode, ParameterCount, UnknownOpcode};
    let keeps_opcode = matches!(violation.rule, UnknownOpcode | DangerousOpcode | ParameterCount);
    let mut cause = String::with_capacity(violation.message.len());
    let mut previous = "";
    for word in violation.message.split(' ') {
        if !is_number(word) || keeps_opcode && previous == "command" {
            cause.push_str(word);
        }
        cause.push(' ');
        previous = word;
    }
    cause
}

/// Whether `word` is like `2.5ms`, `A0` or `A0..FF,`.
fn is_number(word: &str) -> bool {
    let is_hex = |c: u8| c.is_ascii_punctuation() || matches!(c, b'0'..=b'9' | b'A'..=b'F');
    word.starts_with(|c: char| c.is_ascii_digit()) || word.bytes().all(is_hex)
}
