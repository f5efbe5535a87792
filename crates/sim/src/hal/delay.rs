//! Waiting on the virtual clock.

use std::time::Duration;

use super::task::Style;
use crate::Sim;

/// A delay that advances the virtual clock by exactly what it is asked, and takes no real time.
#[derive(Clone, Debug)]
pub struct Delay(Sim);

impl Sim {
    /// A blocking and async `DelayNs`.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

impl Delay {
    fn wait(&self, time: Duration) {
        self.0.board().spend(self.0.slot, time);
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        Style::Async.pause().await;
        self.wait(Duration::from_nanos(ns.into()));
    }
}
