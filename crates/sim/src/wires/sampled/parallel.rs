//! Samples of an 8080 or a 6800 bus.

use super::health::Health;
use crate::Interface;
use crate::wires::{Device, Line};

/// A strobe ends on the old data, since hold times are far shorter than setup times.
pub(super) fn take(before: u16, after: u16, device: &mut Device, health: &mut Health) {
    let (changed, [cs, wr, rd]) = (before ^ after, [Line::Cs, Line::Wr, Line::Rd].map(Line::mask));
    let (strobes, ended) = match device.interface {
        Interface::M6800 => (rd, changed & (before & rd | after & cs)),
        _ => (wr | rd, changed & after & (wr | rd | cs)),
    };
    if changed & strobes != 0 && before & after & cs == 0 {
        health.clock_edge(device.chip.now, ended & strobes != 0, false);
    }
    if ended != 0 && ended != changed {
        device.observe(before ^ ended);
    }
    device.observe(after);
}
