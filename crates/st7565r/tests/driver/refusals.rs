//! The edges of each range. A refusal sends nothing and changes nothing.

use dotglass_rig::{mono::Mono, probe::Probe};
use dotglass_st7565r::{Refusal::*, format::MonoPages, panels::*, *};

#[test]
fn values_past_their_range_are_refused() {
    let mut probe = Probe::new(Htg12864);
    for past in [0, 100] {
        probe.refuses(OutOfRange, Contrast(64 + past));
        probe.refuses(OutOfRange, Ratio(8 + past));
        probe.refuses(OutOfRange, StartLine(64 + past));
    }
    probe.refuses(OutOfRange, Icons(&[0, 132]));
}

/// Asserts that `highest` is the last contrast that goes with `ratio`, whichever is set first.
fn stops_at(panel: impl Mono<Chip = Config>, ratio: u8, highest: u8) {
    let mut probe = Probe::new(panel);
    probe.takes(Contrast(highest));
    probe.takes(Ratio(ratio));
    probe.refuses(Conflict, Contrast(highest + 1));
    probe.takes(Ratio(ratio - 1));
    probe.takes(Contrast(highest + 1));
    probe.refuses(Conflict, Ratio(ratio));
}

#[test]
fn v0_stays_within_12_volts() {
    stops_at(Htg12864, 7, 0x2B);
    stops_at(Htg12864, 6, 0x37);
    stops_at(Jlx12864St7567, 7, 0x2B);
    Probe::refuses_init(Dogm128, Conflict, |config| config.contrast = Contrast(0x2C));
}

#[test]
fn the_uc1701_has_a_limit_of_its_own() {
    // 8.143 × (99 + 37) / 162 × 1.68 V is 11.48 V, and one more step gives 11.57 V.
    stops_at(Mini12864, 7, 37);
    stops_at(Mini12864, 6, 48);
    stops_at(Mini12864, 5, 61);
}

#[test]
fn a_chip_refuses_what_it_lacks() {
    let mut st7567 = Probe::new(Erc12864St7567);
    st7567.takes(Booster::Times5);
    st7567.refuses(Unsupported, Booster::Times6);
    st7567.refuses(Unsupported, Indicator::Off);
    Probe::new(Lcd128x64St7567s).refuses(Unsupported, Booster::Times6);
    Probe::new(Mini12864).refuses(Unsupported, Indicator::Steady);
}

#[test]
fn reads_stay_within_a_page_and_modify_keeps_off_the_icons() {
    let (mut probe, mut bytes) = (Probe::new(Htg12864), [0; 2]);
    for at in [(9, 0), (0, 131), (0, 255)].map(|(page, column)| Ram { page, column }) {
        probe.refuses_to(OutOfRange, |display, _| display.read_into(at, &mut bytes));
        probe
            .refuses_to(OutOfRange, |display, _| display.read_into(Modify::set(at, 1), &mut bytes));
    }
    let icons = Modify::set(Ram { page: 8, column: 0 }, 1);
    probe.refuses_to(OutOfRange, |display, _| display.read_into(icons, &mut bytes));
}

#[test]
fn init_refuses_glass_outside_ram() {
    panel! {
        struct PastColumn131: Config, MonoPages { glass: Glass::new(128, 64).at(5, 0), config: Config::DEFAULT }
        struct PastRow64: Config, MonoPages { glass: Glass::new(128, 66), config: Config::DEFAULT }
    }
    Probe::refuses_init(PastColumn131, Geometry, |_| ());
    Probe::refuses_init(PastRow64, Geometry, |_| ());
    Probe::refuses_init(Htg12864, OutOfRange, |config| config.top_line = 64);
}
