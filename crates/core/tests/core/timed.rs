//! The wrapper that waits in place of a status check.

use std::convert::Infallible;

use dotglass_core::{
    Timed,
    bus::{Timing, Wiring},
};
use embedded_hal_mock::eh1::delay::NoopDelay;

struct Listener(Option<Timing>);

impl Wiring for Listener {
    type Error = Infallible;

    fn adopt(&mut self, timing: Timing) {
        self.0 = Some(timing);
    }
}

#[test]
fn the_chips_timing_reaches_the_bus_inside() {
    let mut timing = Timing::SLOW;
    timing.write_pulse = 80;
    let mut timed = Timed::new(Listener(None), NoopDelay);
    timed.adopt(timing);
    let (Listener(heard), _) = timed.release();
    assert_eq!(heard, Some(timing));
}
