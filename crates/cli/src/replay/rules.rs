//! `--strict`, and the names by which `--allow` knows the rules.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use dotglass_sim::Rule;
use dotglass_sim::playback::Outcome;

/// The rule of this name, in any case, with hyphens or as the report spells it.
pub(super) fn named(name: &str) -> Result<Rule> {
    let name = name.trim().replace([' ', '_'], "-");
    let rule = Rule::ALL.iter().find(|&&rule| spelled(rule).eq_ignore_ascii_case(&name));
    rule.copied().with_context(|| format!("the rules are {}", joined(Rule::ALL.to_vec(), ", ")))
}

/// Fails if a rule was broken that is not `allowed`.
pub(super) fn enforce(outcome: &Outcome, allowed: &[Rule], out: &Path) -> Result<()> {
    let broken = outcome.findings.iter().filter(|found| !allowed.contains(&found.first.rule));
    let count: u64 = broken.clone().map(|found| found.count).sum();
    ensure!(
        count == 0,
        "datasheet rules broken: {count}; {} is written only without --strict, or with --allow {}",
        out.display(),
        joined(BTreeSet::from_iter(broken.map(|found| found.first.rule)), ",")
    );
    Ok(())
}

fn spelled(rule: Rule) -> String {
    rule.to_string().replace(' ', "-")
}

fn joined(rules: impl IntoIterator<Item = Rule>, between: &str) -> String {
    Vec::from_iter(rules.into_iter().map(spelled)).join(between)
}
