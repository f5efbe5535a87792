//! The edges of each range. A refusal sends nothing and changes nothing.

use dotglass_rig::{probe::Probe, script::Script};
use dotglass_sh1106::{Refusal::*, panels::Oled128x64, *};

#[test]
fn values_past_their_range_are_refused() {
    let mut probe = Probe::new(Oled128x64);
    probe.refuses(OutOfRange, StartLine(64));
    probe.refuses(OutOfRange, DisplayOffset(64));
    probe.refuses(OutOfRange, Clock { oscillator: 16, divider: 1 });
    probe.refuses(OutOfRange, Precharge { phase1: 0, phase2: 1 });
    for (page, column) in [(8, 0), (0, 131), (0, 255)] {
        probe.refuses_to(OutOfRange, |display, _| {
            display.read_into(Ram { page, column }, &mut [0; 2])
        });
    }
}

#[test]
fn one_row_can_be_driven_and_up_to_64() {
    Probe::init(&Script::default(), Oled128x64, |config| config.multiplex = Some(1)).unwrap();
    Probe::refuses_init(Oled128x64, OutOfRange, |config| config.multiplex = Some(0));
    Probe::refuses_init(Oled128x64, OutOfRange, |config| config.multiplex = Some(65));
}

#[test]
fn an_offset_must_leave_the_glass_within_ram() {
    let error = |(left, top)| {
        let builder = Sh1106::builder(Script::default(), Oled128x64).offset(left, top);
        builder.init(&mut Script::default()).err().map(|failure| failure.error)
    };
    assert_eq!([(0, 0), (4, 0)].map(error), [None; 2]);
    for offset in [(5, 0), (2, 8), (2, 256), (65535, 65528)] {
        assert_eq!(error(offset), Some(Geometry.into()));
    }
}
