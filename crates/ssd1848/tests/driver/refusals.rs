//! The edges of each range. A refusal sends nothing and changes nothing.

use std::fmt::Debug;

use dotglass_rig::wiring;
use dotglass_ssd1848::{
    driver::Setting,
    format::{Gray2Rows, MonoRows8},
    panels::Htg9696a,
    *,
};

use crate::rig;

/// Asserts that the chip takes all of `taken` without complaint, and never hears of `refused`.
#[track_caller]
fn edges<S: Setting<Config> + Copy + Debug>(taken: &[S], refused: &[S]) {
    let (sim, mut lcd) = rig::serial();
    for &setting in taken {
        assert_eq!(lcd.set(setting), Ok(()), "{setting:?}");
    }
    assert_eq!(sim.violations(), []);
    let before = (*lcd.config(), sim.traffic());
    for &setting in refused {
        assert_eq!(lcd.set(setting), Err(Refusal::OutOfRange.into()), "{setting:?}");
    }
    lcd.flush().unwrap();
    assert_eq!((*lcd.config(), sim.traffic()), before);
}

/// Why `panel` cannot start with this `change`, if it cannot.
fn init_refusal<P: Panel<Chip = Config>>(
    panel: P,
    change: impl FnOnce(&mut Config),
) -> Option<Refusal> {
    let (sim, builder) = wiring::builder(rig::module(), panel);
    match builder.configure(change).init(&mut sim.delay()).map_err(Error::from) {
        Ok(_) => {
            assert_eq!(sim.violations(), []);
            None
        }
        Err(Error::Refused(refusal)) => {
            assert_eq!(sim.traffic().bytes(), 0);
            Some(refusal)
        }
        Err(other) => panic!("{other}"),
    }
}

#[test]
fn contrast_ends_at_63() {
    edges(&[0, 63].map(Contrast), &[64, 255].map(Contrast));
}

#[test]
fn no_bias_reaches_the_lock_bit() {
    let (taken, refused): (Vec<_>, Vec<_>) =
        (0..=255).map(Bias).partition(|bias| (4..=13).contains(&bias.0));
    edges(&taken, &refused);
}

#[test]
fn frame_rates_are_those_of_the_table() {
    for base in [FrameRate::From56Hz, FrameRate::From64Hz] {
        edges(&[0, 7, 26].map(base), &[1, 6, 27, 255].map(base));
    }
}

#[test]
fn polarity_changes_every_2_to_64_lines() {
    for count in [LineInversion::PerFrame, LineInversion::Continuous] {
        edges(&[2, 64].map(count), &[0, 1, 65].map(count));
    }
}

#[test]
fn pwm_counts_rise_by_1_to_8_up_to_15() {
    let counts = |(light, dark)| Grays::PwmCounts { light, dark };
    edges(
        &[(1, 2), (1, 9), (8, 9), (7, 15)].map(counts),
        &[(0, 1), (9, 10), (5, 5), (5, 4), (1, 10), (8, 16), (255, 0)].map(counts),
    );
}

#[test]
fn partial_display_and_scrolling_stay_within_ram() {
    edges(&[0, 129].map(Partial::UpTo), &[Partial::UpTo(130)]);
    edges(&[0, 32].map(ScrollStart), &[ScrollStart(33)]);
    let area = |(top, bottom, last_moving)| ScrollArea {
        mode: ScrollMode::Center,
        top,
        bottom,
        last_moving,
    };
    edges(&[(0, 0, 0), (32, 32, 32)].map(area), &[(5, 4, 5), (0, 33, 0), (0, 0, 33)].map(area));
}

#[test]
fn the_oscillator_cannot_stop_while_the_glass_is_driven() {
    let (sim, mut lcd) = rig::serial();
    sim.take_traffic();
    assert_eq!(lcd.set(StopOscillator), Err(Refusal::Conflict.into()));
    assert_eq!((*lcd.config(), sim.traffic().bytes()), (Config::DEFAULT, 0));
}

#[test]
fn a_read_stays_within_one_row_of_ram() {
    let (sim, mut lcd) = rig::parallel();
    lcd.read_into(Ram { row: 129, column: 0 }, &mut [0; 33]).unwrap();
    sim.take_traffic();
    for (row, column, len) in [(130, 0, 1), (0, 33, 1), (0, 1, 33), (0, 255, 1)] {
        let outcome = lcd.read_into(Ram { row, column }, &mut vec![0; len]);
        assert_eq!(outcome, Err(Refusal::OutOfRange.into()));
    }
    assert_eq!((sim.traffic().bytes(), sim.violations()), (0, vec![]));
}

#[test]
fn init_checks_the_duty_and_the_first_common() {
    let multiplex = |rows| init_refusal(Htg9696a, |config| config.multiplex = Some(rows));
    assert_eq!([95, 96, 130, 131].map(multiplex), [None, None, None, Some(Refusal::OutOfRange)]);
    let first = |line| init_refusal(Htg9696a, |config| config.first_common = line);
    assert_eq!([129, 130].map(first), [None, Some(Refusal::OutOfRange)]);
}

#[test]
fn short_glass_gets_the_least_duty_and_no_less() {
    panel! {
        struct Strip: Config, Gray2Rows { glass: Glass::new(96, 8), config: Config::DEFAULT }
    }
    let multiplex = |rows| init_refusal(Strip, |config| config.multiplex = rows);
    assert_eq!([None, Some(16), Some(15)].map(multiplex), [None, None, Some(Refusal::OutOfRange)]);
}

#[test]
fn glass_must_lie_within_ram() {
    panel! {
        struct Last: Config, Gray2Rows { glass: Glass::new(96, 96).at(36, 34), config: Config::DEFAULT }
        struct Right: Config, Gray2Rows { glass: Glass::new(96, 96).at(37, 0), config: Config::DEFAULT }
        struct Low: Config, Gray2Rows { glass: Glass::new(96, 96).at(0, 35), config: Config::DEFAULT }
        struct MonoLast: Config, MonoRows8 { glass: Glass::new(96, 96).at(40, 0), config: Config::DEFAULT }
        struct MonoRight: Config, MonoRows8 { glass: Glass::new(96, 96).at(41, 0), config: Config::DEFAULT }
    }
    assert_eq!([init_refusal(Last, |_| ()), init_refusal(MonoLast, |_| ())], [None; 2]);
    let outside =
        [init_refusal(Right, |_| ()), init_refusal(Low, |_| ()), init_refusal(MonoRight, |_| ())];
    assert_eq!(outside, [Some(Refusal::Geometry); 3]);
}

#[test]
fn an_offset_must_leave_the_glass_on_the_chips_outputs() {
    let error = |(left, top)| {
        let (sim, builder) = wiring::builder(rig::module(), panels::Htg9696aUnreversed);
        builder.offset(left, top).init(&mut sim.delay()).err().map(|failure| failure.error)
    };
    assert_eq!(error((2, 34)), None);
    for offset in [(38, 0), (34, 35), (34, 256), (65534, 65535)] {
        assert_eq!(error(offset), Some(Refusal::Geometry.into()));
    }
}

#[test]
fn glass_may_not_reach_pixels_of_ram_that_have_no_segment() {
    panel! {
        struct Wide: Config, Gray2Rows { glass: Glass::new(132, 96), config: Config::DEFAULT }
        struct Last: Config, Gray2Rows { glass: Glass::new(96, 96).at(35, 0), config: Config::DEFAULT }
    }
    assert_eq!(init_refusal(Wide, |_| ()), Some(Refusal::Geometry));
    assert_eq!(
        init_refusal(Last, |config| config.segments = Direction::Normal),
        Some(Refusal::Geometry)
    );
}
