//! The switch of an OLED, whose glass lights some time after it.

use std::time::Duration;

/// Off at first.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Switch {
    on_since: Option<Duration>,
}

impl Switch {
    /// To switch on what is on already changes nothing.
    pub(super) fn set(&mut self, on: bool, now: Duration) {
        self.on_since = on.then(|| self.on_since.unwrap_or(now));
    }

    pub(super) const fn is_on(self) -> bool {
        self.on_since.is_some()
    }

    /// When glass that takes so long to `light` does so, or zero while the switch is off.
    pub(super) fn lit_from(self, light: Duration) -> Duration {
        self.on_since.map_or(Duration::ZERO, |since| since.saturating_add(light))
    }
}
