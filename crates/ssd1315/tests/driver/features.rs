//! Each feature, by the picture that it gives.

use std::time::Duration;

use dotglass_rig::{
    mono::{Rig, pattern, pattern_byte},
    wiring::{Serial, module},
};
use dotglass_sim::{Blank, block_on};
use dotglass_ssd1315::{format::MonoPages, panels::HtmOled096, *};

/// 64 rows of 103 clocks at 688 kHz.
pub(crate) const FRAME: Duration = Duration::from_nanos(9_581_395);

pub(crate) fn oled() -> Rig<HtmOled096, Serial> {
    Rig::serial(module("htm-oled096"), HtmOled096)
}

#[test]
fn inversion_and_the_lamp_test_leave_ram_alone() {
    let mut rig = oled();
    rig.set(Inverted(true));
    rig.shows(|x, y| !pattern(x, y));
    rig.set(AllOn(true));
    rig.shows(|_, _| true);
    rig.set(AllOn(false));
    rig.set(Inverted(false));
    rig.shows(pattern);
}

#[test]
fn the_start_line_and_the_offset_move_the_picture_round() {
    let mut rig = oled();
    rig.set(StartLine(10));
    rig.shows(|x, y| pattern(x, (y + 10) % 64));
    rig.set(DisplayOffset(5));
    rig.shows(|x, y| pattern(x, (y + 15) % 64));
}

#[test]
fn zoom_stretches_the_top_half() {
    let mut rig = oled();
    rig.set(Zoom(true));
    rig.shows(|x, y| pattern(x, y / 2));
}

#[test]
fn a_fade_stays_dark_and_a_blink_comes_back() {
    let mut rig = oled();
    let lit_over_time = |rig: &Rig<_, _>| {
        let lit = (0..80).map(|_| {
            rig.sim.advance(8 * FRAME);
            rig.sim.picture() != rig.sim.module().blank()
        });
        let mut phases: Vec<_> = lit.collect();
        phases.dedup();
        phases
    };
    rig.set(Fade::Out(0));
    assert_eq!(lit_over_time(&rig), [true, false]);
    rig.set(Fade::Blink(0));
    assert!(lit_over_time(&rig).starts_with(&[true, false, true, false]));
    rig.set(Fade::Off);
    rig.shows(pattern);
}

#[test]
fn only_a_board_with_its_own_supply_does_without_the_pump() {
    let mut rig = oled();
    rig.set(ChargePump::Off);
    assert_eq!(rig.sim.blank(), Some(Blank::NoChargePump));

    let mut rig = Rig::serial(module("htm-oled096").with_external_supply(true), HtmOled096);
    rig.set(ChargePump::Off);
    rig.shows(pattern);
}

#[test]
fn what_is_drawn_in_sleep_shows_on_waking() {
    let mut rig = oled();
    rig.display.sleep(&mut rig.delay).unwrap();
    rig.draw(|x, y| x < y);
    assert_eq!(rig.sim.blank(), Some(Blank::DisplayOff));
    rig.display.wake(&mut rig.delay).unwrap();
    rig.shows(|x, y| x < y);
}

#[test]
fn after_power_off_only_reinit_brings_the_picture_back() {
    let mut rig = oled();
    block_on(rig.display.perform_async(PowerOff, &mut rig.delay)).unwrap();
    assert_eq!(rig.sim.blank(), Some(Blank::DisplayOff));
    assert_eq!(rig.display.set_contrast(1), Err(Error::NeedsReinit));
    rig.sim.power_cycle();
    block_on(rig.display.reinit_async(&mut rig.delay)).unwrap();
    rig.shows(pattern);
}

#[test]
fn the_mirrors_serve_glass_that_is_mounted_the_other_way() {
    panel! {
        struct Turned: Config, MonoPages {
            glass: HtmOled096::GLASS,
            config: {
                let mut config = Config::DEFAULT;
                (config.segments, config.commons) = (Direction::Normal, Direction::Normal);
                config
            },
        }
    }
    Rig::serial(module("htm-oled096"), Turned).shows(|x, y| pattern(127 - x, 63 - y));
}

#[test]
fn ram_and_the_status_read_back() {
    let mut rig = Rig::parallel(module("htm-oled096"), HtmOled096);
    let (at, expected) =
        (Ram { page: 3, column: 125 }, [125, 126, 127].map(|x| pattern_byte(3, x)));
    let [mut blocking, mut awaited] = [[0; 3]; 2];
    rig.display.read_into(at, &mut blocking).unwrap();
    block_on(rig.display.read_into_async(at, &mut awaited)).unwrap();
    assert_eq!([blocking, awaited], [expected; 2]);

    assert!(rig.display.read(Status).unwrap().display_on);
    rig.display.sleep(&mut rig.delay).unwrap();
    assert!(!block_on(rig.display.read_async(Status)).unwrap().display_on);
    rig.shows(|_, _| false);
}

#[test]
fn a_frame_taller_than_the_rows_shown_scrolls_into_view() {
    panel! {
        struct Tall: Config, MonoPages {
            glass: Glass::new(128, 64),
            config: {
                let mut config = panels::Oled128x32::CONFIG;
                config.multiplex = Some(32);
                config
            },
        }
    }
    let mut rig = Rig::serial(module("oled-128x32"), Tall);
    rig.shows(pattern);
    rig.set(StartLine(32));
    rig.display.refresh().unwrap();
    rig.shows(|x, y| pattern(x, y + 32));
}

#[test]
fn a_line_after_a_tall_bar_is_not_caught_in_the_bars_columns() {
    let mut rig = Rig::serial(module("oled-128x64"), panels::Oled128x64);
    let bar = |x| (100..110).contains(&x);
    rig.draw(|_, _| false);
    rig.draw(|x, _| bar(x));
    rig.draw(|x, y| bar(x) || y == 0);
    rig.shows(|x, y| bar(x) || y == 0);
}
