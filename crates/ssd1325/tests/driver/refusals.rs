//! The edges of each range. A refusal sends nothing and changes nothing.

use core::ops::RangeInclusive;

use dotglass_rig::wiring::{parallel, serial};
use dotglass_sim::{Interface, Sim, Traffic};
use dotglass_ssd1325::{
    Area, Clock, Contrast, Display, DisplayOffset, Error, Glass, PowerOff, Precharge,
    PrechargeVoltage, Ram, Refusal, Sleep, StartLine, StopScroll, Vcomh, Wake,
    driver::{Action, Setting},
    format::Gray4Rows,
    panel,
    panels::{Grove96x96, Nhd2712864, Oled128x128},
    ssd1325::{self, Compensation, CopyArea, DrawRectangle, GraySteps, RowPeriod},
    ssd1327::{self, Gpio, GrayTable, Interval, Lock, Regulator, SecondPrecharge},
};
use embedded_graphics::pixelcolor::Gray4;

use crate::rig::{Gray, Outcome, Preset, RISING, SCROLL_1325, SCROLL_1327, Screen, lit, module};

struct Bench<P: Preset>(Sim, Screen<P>);

impl<P: Preset> Bench<P> {
    fn new() -> Self {
        let (sim, display) = lit();
        Self(sim, display)
    }

    #[track_caller]
    fn refuses_call(&mut self, refusal: Refusal, call: impl FnOnce(&mut Screen<P>) -> Outcome) {
        let Self(sim, display) = self;
        let before = *display.config();
        sim.take_traffic();
        assert_eq!(call(display), Err(refusal.into()));
        assert_eq!((sim.traffic(), display.config()), (Traffic::default(), &before));
    }

    #[track_caller]
    fn refuses(&mut self, refusal: Refusal, setting: impl Setting<P::Chip>) {
        self.refuses_call(refusal, |display| display.set(setting));
    }

    #[track_caller]
    fn refuses_action(&mut self, refusal: Refusal, action: impl Action<P::Chip>) {
        let mut delay = self.0.delay();
        self.refuses_call(refusal, |display| display.perform(action, &mut delay));
    }

    #[track_caller]
    fn takes(&mut self, setting: impl Setting<P::Chip>) {
        self.1.set(setting).unwrap();
        assert_eq!(self.0.violations(), []);
    }

    #[track_caller]
    fn takes_action(&mut self, action: impl Action<P::Chip>) {
        self.1.perform(action, &mut self.0.delay()).unwrap();
        assert_eq!(self.0.violations(), []);
    }

    #[track_caller]
    fn takes_just<S: Setting<P::Chip>>(
        &mut self,
        range: RangeInclusive<u8>,
        setting: impl Fn(u8) -> S,
    ) {
        for value in 0..=u8::MAX {
            if range.contains(&value) {
                self.takes(setting(value));
            } else {
                self.refuses(Refusal::OutOfRange, setting(value));
            }
        }
    }
}

#[test]
fn the_ranges_of_the_ssd1325() {
    let mut bench = Bench::<Nhd2712864>::new();
    bench.takes_just(0..=127, Contrast);
    bench.takes_just(0..=79, StartLine);
    bench.takes_just(0..=79, DisplayOffset);
    for level in 0..=u8::MAX {
        match level {
            0..=0x20 | 0x80 => bench.takes(PrechargeVoltage(level)),
            _ => bench.refuses(Refusal::OutOfRange, PrechargeVoltage(level)),
        }
    }
    bench.takes_just(0..=31, Vcomh);
    bench.takes_just(0..=7, Compensation::Level);
    bench.takes_just(0..=63, |columns| ssd1325::Scroll { columns, ..SCROLL_1325 });
    bench.takes_just(2..=80, |rows| ssd1325::Scroll { rows, ..SCROLL_1325 });
    bench.takes_just(0..=3, |interval| ssd1325::Scroll { interval, ..SCROLL_1325 });
    bench.refuses(Refusal::Unsupported, ssd1325::Scroll { wrap: false, ..SCROLL_1325 });
    bench.refuses(Refusal::OutOfRange, GraySteps(&[0, 0, 0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]));
    bench.refuses(Refusal::OutOfRange, GraySteps(&[255; 15]));
}

#[test]
fn the_ranges_of_the_ssd1327() {
    let mut bench = Bench::<Oled128x128>::new();
    bench.takes_just(0..=255, Contrast);
    bench.takes_just(0..=127, StartLine);
    bench.takes_just(0..=127, DisplayOffset);
    bench.takes_just(0..=8, PrechargeVoltage);
    bench.takes_just(0..=7, Vcomh);
    bench.takes_just(0..=15, |oscillator| Clock { oscillator, divider: 1 });
    bench.takes_just(1..=16, |divider| Clock { oscillator: 0, divider });
    bench.takes_just(1..=15, |phase1| Precharge { phase1, phase2: 1 });
    bench.takes_just(1..=15, |phase2| Precharge { phase1: 1, phase2 });
    bench.takes_just(0..=15, SecondPrecharge);
    bench.takes_just(0..=7, |code| ssd1327::Scroll { interval: Interval(code), ..SCROLL_1327 });
    bench.takes_just(9..=63, |right| ssd1327::Scroll {
        area: Area::new(9..=right, 0..=0),
        ..SCROLL_1327
    });
    bench.takes_just(9..=127, |bottom| ssd1327::Scroll {
        area: Area::new(0..=0, 9..=bottom),
        ..SCROLL_1327
    });
}

#[test]
fn gray_pulses_must_rise_and_end_by_63() {
    let mut bench = Bench::<Grove96x96>::new();
    bench.takes(GrayTable::Pulses(RISING));
    // Level 1 may have no pulse, as in the chip's own table.
    bench.takes(GrayTable::Pulses(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 63]));
    for pulses in [
        &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 64],
        &[1, 2, 3, 4, 5, 6, 7, 7, 9, 10, 11, 12, 13, 14, 15],
    ] {
        bench.refuses(Refusal::OutOfRange, GrayTable::Pulses(pulses));
    }
}

#[test]
fn the_row_period_must_cover_the_precharge_and_the_longest_pulse() {
    let mut bench = Bench::<Nhd2712864>::new();
    // Newhaven's phases are 5 clocks each. Its steps add up to 52, and 14 last one more (p30).
    bench.refuses(Refusal::Conflict, RowPeriod(75));
    bench.takes(RowPeriod(76));
    bench.refuses(Refusal::Conflict, Precharge { phase1: 5, phase2: 6 });
    bench.takes(RowPeriod(128));
    bench.refuses(Refusal::Conflict, GraySteps(&[7; 15]));
    bench.takes(RowPeriod(129));
    bench.takes(GraySteps(&[7; 15]));
    bench.takes(RowPeriod(158));
    for clocks in [1, 159, 255] {
        bench.refuses(Refusal::OutOfRange, RowPeriod(clocks));
    }
}

#[test]
fn the_longest_pulse_of_the_ssd1327_must_outlast_both_phases() {
    let mut bench = Bench::<Grove96x96>::new();
    // The presets' table, like the linear one, ends at 28 clocks (p35).
    bench.refuses(Refusal::Conflict, Precharge { phase1: 13, phase2: 15 });
    bench.takes(Precharge { phase1: 12, phase2: 15 });
    bench.takes(GrayTable::Pulses(RISING));
    bench.takes(Precharge { phase1: 15, phase2: 15 });
    bench.refuses(Refusal::Conflict, GrayTable::Linear);
    bench.refuses(
        Refusal::Conflict,
        GrayTable::Pulses(&[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 30]),
    );
    bench.takes(GrayTable::Pulses(&[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 31]));
}

#[test]
fn rectangles_and_copies_stay_within_ram() {
    let mut bench = Bench::<Nhd2712864>::new();
    let fill = |area| DrawRectangle::filled(area, Gray4::new(1));
    bench.takes_action(fill(Area::new(0..=63, 0..=79)));
    let backwards = RangeInclusive::new(5, 4);
    for area in [
        Area::new(0..=64, 0..=1),
        Area::new(0..=1, 0..=80),
        Area::new(0..=9, 5..=5),
        Area::new(5..=5, 0..=9),
        Area::new(0..=255, 0..=255),
        Area::new(backwards, 0..=1),
    ] {
        bench.refuses_action(Refusal::OutOfRange, fill(area));
        bench.refuses_action(Refusal::OutOfRange, CopyArea::new(area, 0, 0).wrapping());
    }
    let copy = |column, row| CopyArea::new(Area::new(1..=4, 1..=10), column, row);
    bench.takes_action(copy(60, 70));
    bench.takes_action(copy(63, 70).wrapping());
    for outside in
        [copy(61, 70), copy(60, 71), copy(255, 255), copy(64, 0).wrapping(), copy(0, 71).wrapping()]
    {
        bench.refuses_action(Refusal::OutOfRange, outside);
    }
    bench.takes(SCROLL_1325);
    bench.refuses_action(Refusal::Scrolling, copy(0, 0));
    bench.refuses_action(Refusal::Scrolling, fill(Area::new(0..=1, 0..=1)));
}

#[test]
fn a_locked_chip_is_sent_nothing() {
    let mut bench = Bench::<Grove96x96>::new();
    bench.takes(Lock(true));
    bench.refuses(Refusal::Locked, Contrast(1));
    bench.refuses(Refusal::Locked, Gpio::High);
    bench.refuses(Refusal::Locked, SCROLL_1327);
    bench.refuses(Refusal::Locked, StopScroll);
    bench.refuses_action(Refusal::Locked, Regulator::Off);
    bench.refuses_action(Refusal::Locked, Sleep);
    bench.refuses_action(Refusal::Locked, Wake);
    bench.refuses_action(Refusal::Locked, PowerOff);
}

panel! {
    struct Short: ssd1325::Config, Gray4Rows { glass: Glass::new(128, 8), config: ssd1325::Config::DEFAULT }
    struct TooLow: ssd1325::Config, Gray4Rows { glass: Glass::new(128, 64).at(0, 17), config: ssd1325::Config::DEFAULT }
    struct TooWide: ssd1325::Config, Gray4Rows { glass: Glass::new(128, 64).at(1, 0), config: ssd1325::Config::DEFAULT }
}

fn init_refusal<P: Gray<Chip = ssd1325::Config>>(
    panel: P,
    multiplex: Option<u8>,
) -> Option<Refusal> {
    let sim = module::<Nhd2712864>();
    let builder =
        Display::builder(serial(&sim), panel).configure(|config| config.multiplex = multiplex);
    let Error::Refused(refusal) = builder.init(&mut sim.delay()).err()?.error else {
        panic!("the init failed without being refused");
    };
    assert_eq!(sim.traffic(), Traffic::default());
    Some(refusal)
}

#[test]
fn the_glass_must_fit_ram_and_the_rows_driven_the_chip() {
    assert_eq!(init_refusal(TooLow, None), Some(Refusal::Geometry));
    assert_eq!(init_refusal(TooWide, None), Some(Refusal::Geometry));
    assert_eq!(init_refusal(Nhd2712864, Some(63)), None);
    assert_eq!(init_refusal(Short, Some(15)), Some(Refusal::OutOfRange));
    assert_eq!(init_refusal(Short, Some(16)), None);
    assert_eq!(init_refusal(Short, Some(80)), None);
    assert_eq!(init_refusal(Short, Some(81)), Some(Refusal::OutOfRange));
}

#[test]
#[allow(deprecated)]
fn the_ssd1325_has_no_supply_of_its_own() {
    let sim = module::<Nhd2712864>();
    let builder = Display::builder(serial(&sim), Nhd2712864)
        .configure(|config| config.extras.supply = ssd1325::Supply::Internal);
    let error = builder.init(&mut sim.delay()).err().map(|failure| failure.error);
    assert_eq!((error, sim.traffic()), (Some(Refusal::Unsupported.into()), Traffic::default()));
}

#[test]
fn an_offset_must_leave_the_glass_within_ram() {
    let error = |(left, top)| {
        let sim = module::<Grove96x96>();
        let builder = Display::builder(serial(&sim), Grove96x96).offset(left, top);
        builder.init(&mut sim.delay()).err().map(|failure| failure.error)
    };
    assert_eq!(error((32, 32)), None);
    for offset in [(34, 0), (0, 33), (0, 256), (65534, 65535)] {
        assert_eq!(error(offset), Some(Refusal::Geometry.into()));
    }
}

#[test]
fn a_read_must_end_within_its_row_and_waits_for_a_scroll_to_stop() {
    let sim = Sim::named(Nhd2712864::NAME, Interface::I8080).unwrap();
    let mut display = Display::builder(parallel(&sim), Nhd2712864).init(&mut sim.delay()).unwrap();
    display.read_into(Ram { row: 79, column: 62 }, &mut [0; 2]).unwrap();
    for (row, column) in [(80, 0), (0, 63), (0, 255)] {
        assert_eq!(
            display.read_into(Ram { row, column }, &mut [0; 2]),
            Err(Refusal::OutOfRange.into())
        );
    }
    display.set(SCROLL_1325).unwrap();
    assert_eq!(
        display.read_into(Ram { row: 0, column: 0 }, &mut [0]),
        Err(Refusal::Scrolling.into())
    );
}
