//! Requests that are cut short, and chips that are upset.

use dotglass_sim::{Blank, Fault, Sim};
use dotglass_ssd1325::{
    AllOff, AllOn, Area, Clock, Contrast, DisplayOffset, Error, Inverted, Precharge,
    PrechargeVoltage, Refusal, StartLine, StopScroll, Vcomh,
    driver::Setting,
    panels::{Grove96x96, Nhd2712864, Oled128x128},
    ssd1325::{Compensation, CopyArea, CurrentRange, GraySteps, RowPeriod},
    ssd1327::{Gpio, GrayTable, Lock, Regulator, SecondPrecharge},
};

use crate::rig::{
    Outcome, Preset, RISING, SCROLL_1325, SCROLL_1327, Screen, assert_levels, draw, level, lit,
    negative,
};

/// Fails `request` at each of its operations and bytes. After `then`, the glass must show `expected`.
///
/// The filler completes a command that was cut short with values of its own. The rules which that
/// breaks are forgiven.
fn cut_everywhere<P: Preset>(
    before: impl Fn(&mut Screen<P>),
    request: impl Fn(&Sim, &mut Screen<P>) -> Outcome,
    then: impl Fn(&Sim, &mut Screen<P>),
    expected: impl Fn(u32, u32) -> u8,
) {
    let (sim, mut display) = lit::<P>();
    before(&mut display);
    let start = sim.operations();
    sim.take_traffic();
    request(&sim, &mut display).unwrap();
    let (operations, longest) = (sim.operations() - start, sim.traffic().largest_transfer);

    for operation in 0..operations {
        // Half of the operations are on the D/C pin, which fails before or after.
        let bytes = if operation % 2 == 0 { 1 } else { longest };
        for bytes in 0..=bytes {
            let (sim, mut display) = lit::<P>();
            before(&mut display);
            sim.fail(operation, Fault::Midway { bytes, bits: 0 });
            assert!(matches!(request(&sim, &mut display), Err(Error::Bus(_))));
            then(&sim, &mut display);
            sim.take_violations();
            assert_levels(&sim, &expected);
        }
    }
}

fn flush<P: Preset>(_: &Sim, display: &mut Screen<P>) {
    display.flush().unwrap();
}

fn survives<P: Preset>(setting: impl Setting<P::Chip> + Copy, expected: impl Fn(u32, u32) -> u8) {
    cut_everywhere::<P>(|_| {}, |_, display| display.set(setting), flush, expected);
}

#[test]
fn a_setting_of_the_ssd1325_that_is_cut_short_takes_effect_with_the_next_flush() {
    type P = Nhd2712864;
    survives::<P>(Inverted(true), negative);
    survives::<P>(AllOn(true), |_, _| 15);
    survives::<P>(AllOff(true), |_, _| 0);
    survives::<P>(StartLine(1), |x, y| if y < 63 { level(x, y + 1) } else { 0 });
    survives::<P>(DisplayOffset(0x4C), level);
    survives::<P>(Contrast(9), level);
    survives::<P>(Clock { oscillator: 1, divider: 2 }, level);
    survives::<P>(Precharge { phase1: 1, phase2: 2 }, level);
    survives::<P>(PrechargeVoltage(1), level);
    survives::<P>(Vcomh(1), level);
    survives::<P>(CurrentRange::Half, level);
    survives::<P>(GraySteps(&[2; 15]), level);
    survives::<P>(RowPeriod(99), level);
    survives::<P>(Compensation::Off, level);
}

#[test]
fn a_setting_of_the_ssd1327_that_is_cut_short_takes_effect_with_the_next_flush() {
    survives::<Oled128x128>(DisplayOffset(9), |x, y| level(x, (y + 9) % 128));
    survives::<Grove96x96>(GrayTable::Pulses(RISING), level);
    survives::<Grove96x96>(SecondPrecharge(3), level);
    survives::<Grove96x96>(Gpio::High, level);
}

fn scrolling_survives<P: Preset>(scroll: impl Setting<P::Chip> + Copy)
where
    StopScroll: Setting<P::Chip>,
{
    let stop = |sim: &Sim, display: &mut Screen<P>| {
        let still = sim.picture();
        assert_eq!(display.flush(), Err(Refusal::Scrolling.into()));
        sim.advance(13 * P::FRAME_TIME);
        assert_ne!(sim.picture(), still);
        display.set(StopScroll).unwrap();
        flush(sim, display);
    };
    cut_everywhere::<P>(|_| {}, |_, display| display.set(scroll), stop, level);

    let stop_late = |sim: &Sim, display: &mut Screen<P>| {
        sim.advance(13 * P::FRAME_TIME);
        display.set(StopScroll)
    };
    let flush_and_wait = |sim: &Sim, display: &mut Screen<P>| {
        flush(sim, display);
        sim.advance(13 * P::FRAME_TIME);
    };
    cut_everywhere::<P>(|display| display.set(scroll).unwrap(), stop_late, flush_and_wait, level);
}

#[test]
fn a_scroll_that_is_cut_short_starts_or_stops_all_the_same() {
    scrolling_survives::<Nhd2712864>(SCROLL_1325);
    scrolling_survives::<Grove96x96>(SCROLL_1327);
}

fn assert_locked(sim: &Sim, display: &mut Screen<impl Preset>) {
    display.send_raw(0xAE, &[]).unwrap();
    assert_eq!(sim.blank(), None);
}

#[test]
fn a_lock_that_is_cut_short_ends_up_as_asked() {
    cut_everywhere::<Grove96x96>(
        |_| {},
        |_, display| display.set(Lock(true)),
        assert_locked,
        level,
    );
    let lock_and_draw = |display: &mut Screen<Grove96x96>| {
        display.set(Lock(true)).unwrap();
        draw(display, negative);
    };
    cut_everywhere(lock_and_draw, |_, display| display.set(Lock(false)), flush, negative);
}

#[test]
fn an_action_that_is_cut_short_is_mended_by_a_reinit() {
    fn reinit<P: Preset>(sim: &Sim, display: &mut Screen<P>) {
        assert_eq!(display.flush(), Err(Error::NeedsReinit));
        display.reinit(&mut sim.delay()).unwrap();
    }
    let copy = CopyArea::new(Area::new(0..=20, 0..=20), 30, 30);
    cut_everywhere::<Nhd2712864>(
        |_| {},
        |sim, display| display.perform(copy, &mut sim.delay()),
        reinit,
        level,
    );
    cut_everywhere::<Grove96x96>(
        |_| {},
        |sim, display| display.perform(Regulator::On, &mut sim.delay()),
        reinit,
        level,
    );
}

fn reinit_after_glitches<P: Preset>(
    sim: &Sim,
    display: &mut Screen<P>,
    check: impl Fn(&mut Screen<P>),
) {
    for seed in 0..24 {
        sim.glitch(seed);
        display.reinit(&mut sim.delay()).unwrap();
        check(display);
    }
}

#[test]
fn a_reinit_keeps_the_settings_and_the_sleep() {
    let (sim, mut display) = lit::<Nhd2712864>();
    display.set_inverted(true).unwrap();
    display.sleep(&mut sim.delay()).unwrap();
    reinit_after_glitches(&sim, &mut display, |display| {
        assert_eq!(sim.blank(), Some(Blank::DisplayOff));
        sim.take_violations();
        display.wake(&mut sim.delay()).unwrap();
        assert_levels(&sim, negative);
        display.sleep(&mut sim.delay()).unwrap();
    });
}

#[test]
fn a_reinit_gets_past_the_lock_and_sets_it_again() {
    let (sim, mut display) = lit::<Oled128x128>();
    display.set(StartLine(5)).unwrap();
    display.set(Lock(true)).unwrap();
    reinit_after_glitches(&sim, &mut display, |display| {
        assert_locked(&sim, display);
        sim.take_violations();
        assert_levels(&sim, |x, y| level(x, (y + 5) % 128));
    });
}

#[test]
fn a_reinit_starts_the_scroll_again() {
    let (sim, mut display) = lit::<Nhd2712864>();
    display.set(SCROLL_1325).unwrap();
    sim.power_cycle();
    display.reinit(&mut sim.delay()).unwrap();
    // With the wait after switching on, this makes one step.
    sim.advance(7 * Nhd2712864::FRAME_TIME);
    assert_levels(&sim, |x, y| level(if y < 20 { (x + 6) % 128 } else { x }, y));
}
