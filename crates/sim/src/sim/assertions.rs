//! Holding the glass to a picture, and the traffic to the rules.

use std::path::Path;

use super::Sim;
use crate::Picture;

/// The broken rules that a failed assertion lists.
const LISTED_VIOLATIONS: usize = 10;

/// Asserting.
impl Sim {
    /// Asserts that the glass shows `expected` and that no rule was broken.
    ///
    /// # Panics
    ///
    /// If not. The message lists the rules, and shows where the pictures differ.
    #[track_caller]
    pub fn assert_shows(&self, expected: &Picture) {
        let mut faults = self.broken_rules();
        if let Some(difference) = self.picture().difference(expected) {
            faults.extend(self.blank().map(|reason| format!("the glass is blank: {reason}")));
            faults.push(difference);
        }
        assert!(faults.is_empty(), "{self}:\n{}", faults.join("\n"));
    }

    /// Asserts that no rule was broken, and that the glass shows the PNG file at `path`.
    ///
    /// [`Picture::assert_snapshot`] says when the file is written.
    ///
    /// # Panics
    ///
    /// If not. A run that broke a rule writes no file.
    #[track_caller]
    pub fn assert_snapshot(&self, path: impl AsRef<Path>) {
        let faults = self.broken_rules();
        assert!(faults.is_empty(), "{self}:\n{}", faults.join("\n"));
        self.picture().assert_snapshot(path);
    }

    /// The lines of a failed assertion.
    fn broken_rules(&self) -> Vec<String> {
        let log = self.with_device(|device| device.chip.log.clone());
        let count = (log.total > 0).then(|| format!("datasheet rules broken: {}", log.total));
        let listed = log.kept.iter().take(LISTED_VIOLATIONS).map(|v| format!("  {v}"));
        count.into_iter().chain(listed).collect()
    }
}
