//! Requests that are cut short, and chips in any state.

use std::fmt::Debug;

use dotglass_rig::{
    faults::{assert_recovered, everywhere, outlasts},
    wiring,
};
use dotglass_sim::{Blank, Fault, Interface, Picture, Sim};
use dotglass_st7735::{bus::ReadBus, driver::Setting, *};

use crate::{
    reads::in_ram,
    rig::{self, NO_GREEN, Small, Tft, last_sent, plain},
};

/// Cuts a change from `before` to `setting` everywhere. After a flush, the chip must have had
/// `opcode` with all of its `parameters`, and show the `expected` picture.
fn survives(
    before: impl Setting<Config> + Copy,
    setting: impl Setting<Config> + Copy,
    (opcode, parameters): (u8, &[u8]),
    expected: impl Fn(&Sim) -> Picture,
) {
    let (sim, builder) = wiring::builder(rig::small_module(), Small);
    let builder = builder.configure(|config| config.variant = Variant::St7735s);
    let (sim, mut tft) = rig::show((sim, builder));
    for fault in everywhere(parameters.len().clamp(6, 64), 3) {
        for skip in 0.. {
            tft.set(before).unwrap();
            if outlasts(&sim, skip, fault, || tft.set(setting).is_ok()) {
                break;
            }
            tft.flush().unwrap();
            assert_recovered(&sim, &expected(&sim));
            // Searching the trace is slow, and the picture tells whether a colour table arrived.
            if parameters.len() <= 16 {
                assert_eq!(last_sent(&sim, opcode).unwrap(), parameters);
            }
        }
    }
}

#[test]
fn a_cut_switch_takes_effect_with_the_next_flush() {
    survives(Inverted(false), Inverted(true), (0x21, &[]), rig::negative);
    survives(Idle(false), Idle(true), (0x39, &[]), rig::eight_colors);
    survives(Idle(true), Idle(false), (0x38, &[]), plain);
    survives(DisplayOn(false), DisplayOn(true), (0x29, &[]), plain);
    survives(Tearing::Frames, Tearing::FramesAndLines, (0x35, &[1]), plain);
}

#[test]
fn a_cut_change_of_mode_takes_effect_with_the_next_flush() {
    let (scroll, partial) = (Scroll::up(3).fixed(2, 4), Partial { first: 0, last: 4 });
    let rolled = |sim: &Sim| rig::rolled(sim, 3, 2, 4);
    let top_rows = |sim: &Sim| rig::rows(sim, |y| (y < 5).then_some(y));
    survives(Scroll::up(1), scroll, (0x37, &[0, 154]), rolled);
    survives(NormalMode, partial, (0x30, &[0, 154, 0, 158]), top_rows);
    survives(partial, NormalMode, (0x13, &[]), plain);
    survives(scroll, NormalMode, (0x13, &[]), plain);
}

#[test]
fn a_scroll_follows_an_end_of_partial_mode_that_never_arrived() {
    let (sim, mut tft) = rig::small();
    tft.set(Partial { first: 0, last: 4 }).unwrap();
    assert!(!outlasts(&sim, 0, Fault::Before, || tft.set(NormalMode).is_ok()));
    tft.set(Scroll::up(3)).unwrap();
    sim.assert_shows(&rig::rolled(&sim, 3, 0, 0));
}

#[test]
fn a_cut_table_is_sent_again() {
    let gamma = &GammaTables { positive: [1; 16], negative: [2; 16] };
    let flat = &GammaTables { positive: [0; 16], negative: [0; 16] };
    survives(flat, gamma, (0xE1, &[2; 16]), plain);
    survives(GammaCurve::Curve1, GammaCurve::Curve3, (0x26, &[4]), plain);
    let table = [&NO_GREEN.red[..], &NO_GREEN.green, &NO_GREEN.blue].concat();
    survives(&ColorTable::LINEAR_16, &NO_GREEN, (0x2D, &table), rig::without_green);
}

#[test]
fn a_cut_drive_setting_is_sent_again() {
    let rate =
        |line_period| FrameRate { mode: Mode::Partial, line_period, front_porch: 2, back_porch: 3 };
    survives(rate(0), rate(1), (0xB3, &[1, 2, 3, 1, 2, 3]), plain);
    let all = |polarity| InversionControl { normal: polarity, idle: polarity, partial: polarity };
    survives(all(Polarity::Fine), all(Polarity::Coarse), (0xB4, &[7]), plain);
    let reference = |bytes| PowerControl(Circuit::Reference, bytes);
    survives(reference(&[0, 0, 4]), reference(&[1, 2, 4]), (0xC0, &[1, 2, 4]), plain);
}

fn survives_cut_reads<B: ReadBus<Error: Debug>>((sim, mut tft): (Sim, Tft<B>)) {
    let (place, mut pixel) = (Ram { x: 3, y: 4, width: 1 }, [0; 3]);
    for fault in [Fault::Before, Fault::After] {
        for skip in 0.. {
            let reads = || tft.read(Status).is_ok() && tft.read_into(place, &mut pixel).is_ok();
            if outlasts(&sim, skip, fault, reads) {
                break;
            }
            tft.flush().unwrap();
            tft.read_into(place, &mut pixel).unwrap();
            assert_eq!(pixel[..], in_ram(&plain(&sim), place, 1));
            assert_recovered(&sim, &plain(&sim));
        }
    }
}

#[test]
fn a_cut_read_leaves_the_depth_and_the_picture_right() {
    survives_cut_reads(rig::small_on(Interface::I8080, wiring::parallel));
    survives_cut_reads(rig::small_on(Interface::Spi4, wiring::bit_banged_4));
}

#[test]
fn init_without_a_reset_pin_starts_from_any_state() {
    for seed in 0..30 {
        let (sim, builder) = wiring::builder(rig::small_module(), Small);
        sim.glitch(seed);
        let mut tft = builder.init(&mut sim.delay()).unwrap();
        assert_recovered(&sim, &sim.module().blank());
        rig::draw_scene(&mut tft);
        tft.flush().unwrap();
        sim.assert_shows(&plain(&sim));
    }
}

#[test]
fn reinit_after_a_glitch_keeps_the_settings() {
    let (sim, mut tft) = rig::small_on(Interface::I8080, wiring::parallel);
    tft.set(Scroll::up(5).fixed(1, 2)).unwrap();
    tft.set(Tearing::Frames).unwrap();
    tft.set(GammaCurve::Curve4).unwrap();
    let status = tft.read(Status).unwrap();
    for seed in 0..8 {
        sim.glitch(seed);
        tft.reinit(&mut sim.delay()).unwrap();
        assert_recovered(&sim, &rig::rolled(&sim, 5, 1, 2));
        assert_eq!(tft.read(Status), Ok(status));
    }
}

#[test]
fn reinit_leaves_a_sleeping_display_asleep() {
    let (sim, mut tft) = rig::small();
    tft.set(&NO_GREEN).unwrap();
    tft.sleep(&mut sim.delay()).unwrap();
    sim.power_cycle();
    tft.reinit(&mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::Asleep));
    tft.wake(&mut sim.delay()).unwrap();
    sim.assert_shows(&rig::without_green(&sim));
}
