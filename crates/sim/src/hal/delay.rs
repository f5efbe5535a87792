//! Waiting on the virtual clock.

use super::task::Style;
use crate::Sim;

/// A delay that advances the virtual clock by what it is asked, and takes no real time.
///
/// It is exact unless a [`Manner`](crate::hal::Manner) makes it round.
#[derive(Clone, Debug)]
pub struct Delay(Sim);

impl Sim {
    /// A blocking and async `DelayNs`.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

impl Delay {
    fn wait(&self, ns: u32) {
        let mut board = self.0.board();
        let time = board.manners.delay(ns);
        board.spend(self.0.slot, time);
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.wait(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        Style::Async.pause().await;
        self.wait(ns);
    }
}
