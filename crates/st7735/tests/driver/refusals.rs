//! The edges of each range. A refusal sends nothing and changes nothing.

use dotglass_rig::wiring;
use dotglass_sim::{Chip, Interface, Sim, Traffic};
use dotglass_st7735::{
    Refusal::{Conflict, Geometry, OutOfRange, Unsupported},
    driver::Setting,
    panels::Tft128x160Green,
    *,
};

use crate::rig::{self, Small, Tft};

struct Bench(Sim, Tft);

impl Bench {
    fn of(chip: Chip, variant: Variant) -> Self {
        let (sim, builder) = wiring::builder(rig::small_module().with_chip(chip), Small);
        let (sim, tft) = rig::show((sim, builder.configure(|config| config.variant = variant)));
        Self(sim, tft)
    }

    fn new() -> Self {
        Self::of(Chip::St7735s, Variant::St7735s)
    }

    #[track_caller]
    fn takes(&mut self, setting: impl Setting<Config>) {
        self.1.set(setting).unwrap();
        self.1.flush().unwrap();
        assert_eq!(self.0.violations(), []);
    }

    #[track_caller]
    fn refuses(&mut self, setting: impl Setting<Config>, refusal: Refusal) {
        let before = (*self.1.config(), self.0.traffic());
        assert_eq!(self.1.set(setting), Err(refusal.into()));
        self.1.flush().unwrap();
        assert_eq!((*self.1.config(), self.0.traffic()), before);
    }
}

#[track_caller]
fn init_refuses(configure: impl FnOnce(&mut Config), refusal: Refusal) {
    let (sim, builder) = wiring::builder(rig::small_module(), Tft128x160Green);
    let failure = builder.configure(configure).init(&mut sim.delay()).unwrap_err();
    assert_eq!((failure.error, sim.traffic()), (refusal.into(), Traffic::default()));
}

#[test]
fn glass_must_fit_the_ram() {
    init_refuses(|config| config.ram = RamSize::Ram132x132, Geometry);
    init_refuses(|config| config.ram = RamSize::Ram128x160, Geometry);
}

#[test]
fn an_offset_must_keep_the_glass_within_ram() {
    for (left, top) in [(5, 0), (0, 3), (u16::MAX, u16::MAX)] {
        let (sim, builder) = wiring::builder(rig::small_module(), Tft128x160Green);
        let failure = builder.offset(left, top).init(&mut sim.delay()).unwrap_err();
        assert_eq!((failure.error, sim.traffic()), (Geometry.into(), Traffic::default()));
    }
}

#[test]
fn an_init_set_must_suit_the_variant() {
    let pairs: [(_, &'static InitSet); 4] = [
        (Variant::St7735s, &InitSet::ST7735),
        (Variant::St7735r, &InitSet::ST7735),
        (Variant::St7735, &InitSet::ST7735R),
        (Variant::St7735, &InitSet::ST7735S),
    ];
    for (variant, set) in pairs {
        init_refuses(|it| (it.variant, it.init_set) = (variant, Some(set)), Conflict);
    }
}

#[test]
fn a_custom_set_reaches_neither_common_commands_nor_the_trim() {
    for opcode in [0x11, 0x36, 0xAF, 0xC7, 0xD1, 0xD2, 0xD9, 0xDE, 0xDF, 0xF0, 0xF1] {
        let commands = vec![(0xB4, &[7][..]), (opcode, &[])].leak();
        let set = Box::leak(Box::new(InitSet::custom(commands)));
        init_refuses(|config| config.init_set = Some(set), OutOfRange);
    }
}

#[test]
fn a_scroll_stays_within_the_rows_that_move() {
    let mut bench = Bench::new();
    bench.takes(Scroll::up(19));
    bench.refuses(Scroll::up(20), OutOfRange);
    bench.takes(Scroll::up(0).fixed(10, 9));
    bench.refuses(Scroll::up(1).fixed(10, 9), OutOfRange);
    bench.refuses(Scroll::up(0).fixed(10, 10), OutOfRange);
    bench.refuses(Scroll::up(0).fixed(u16::MAX, 0), OutOfRange);
    bench.refuses(Scroll::up(0).fixed(1, u16::MAX), OutOfRange);
}

#[test]
fn a_partial_area_lies_on_the_glass_and_bars_scrolling() {
    let mut bench = Bench::new();
    bench.refuses(Partial { first: 0, last: 20 }, OutOfRange);
    bench.refuses(Partial { first: 20, last: 0 }, OutOfRange);
    bench.takes(Partial { first: 19, last: 19 });
    bench.refuses(Scroll::up(1), Conflict);
    bench.takes(NormalMode);
    bench.takes(Scroll::up(1));
}

#[test]
fn older_variants_do_not_scroll_and_the_original_has_no_colour_table() {
    for (chip, variant) in [(Chip::St7735, Variant::St7735), (Chip::St7735r, Variant::St7735r)] {
        let mut bench = Bench::of(chip, variant);
        bench.refuses(Scroll::up(1), Unsupported);
    }
    Bench::of(Chip::St7735, Variant::St7735).refuses(&ColorTable::LINEAR_16, Unsupported);
    Bench::of(Chip::St7735r, Variant::St7735r).1.set(&ColorTable::LINEAR_16).unwrap();
}

#[test]
fn table_entries_have_six_bits() {
    let mut bench = Bench::new();
    bench.takes(&GammaTables { positive: [63; 16], negative: [63; 16] });
    bench.refuses(&GammaTables { positive: [64; 16], negative: [0; 16] }, OutOfRange);
    bench.refuses(&GammaTables { positive: [0; 16], negative: [64; 16] }, OutOfRange);
    const FULL: ColorTable = ColorTable { red: [63; 32], green: [63; 64], blue: [63; 32] };
    bench.takes(&FULL);
    bench.refuses(&ColorTable { red: [64; 32], ..FULL }, OutOfRange);
    bench.refuses(&ColorTable { green: [64; 64], ..FULL }, OutOfRange);
    bench.refuses(&ColorTable { blue: [64; 32], ..FULL }, OutOfRange);
}

#[test]
fn a_frame_rate_fits_its_fields() {
    let rate = |[line_period, front_porch, back_porch]: [u8; 3]| FrameRate {
        mode: Mode::Normal,
        line_period,
        front_porch,
        back_porch,
    };
    let mut bench = Bench::new();
    bench.takes(rate([0, 1, 1]));
    bench.takes(rate([15, 63, 63]));
    for fields in [[16, 1, 1], [0, 0, 1], [0, 64, 1], [0, 1, 0], [0, 1, 64]] {
        bench.refuses(rate(fields), OutOfRange);
    }
    bench.refuses(rate([0, 0, 2]), OutOfRange);
    let mut original = Bench::of(Chip::St7735, Variant::St7735);
    original.takes(rate([0, 0, 2]));
    original.refuses(rate([0, 0, 1]), OutOfRange);
}

#[test]
fn power_control_needs_a_variant_that_has_the_register() {
    Bench::of(Chip::St7735s, Variant::Unknown)
        .refuses(PowerControl(Circuit::Vcom, &[5]), Unsupported);
    Bench::of(Chip::St7735r, Variant::St7735r)
        .refuses(PowerControl(Circuit::Pump, &[0x80]), Unsupported);
    Bench::new().refuses(PowerControl(Circuit::Outputs, &[0x15, 0x02]), Unsupported);
}

#[test]
fn power_control_refuses_other_layouts_and_test_modes() {
    let mut s = Bench::new();
    s.takes(PowerControl(Circuit::Vcom, &[0x3F]));
    s.refuses(PowerControl(Circuit::Vcom, &[0x40]), OutOfRange);
    s.refuses(PowerControl(Circuit::Vcom, &[]), OutOfRange);
    s.refuses(PowerControl(Circuit::Vcom, &[0x3C, 0x38]), OutOfRange);
    s.refuses(PowerControl(Circuit::Reference, &[0xA8, 0x08, 0x44]), OutOfRange);
    s.refuses(PowerControl(Circuit::Gates, &[0xC3]), OutOfRange);
    s.refuses(PowerControl(Circuit::Pump, &[0x40]), OutOfRange);
    s.takes(PowerControl(Circuit::Reference, &[0xA5, 0x05, 0x87]));
    for bytes in [[0xA8, 0x08, 0x80], [0xA6, 0x08, 0x85], [0xA8, 0x06, 0x86]] {
        s.refuses(PowerControl(Circuit::Reference, &bytes), OutOfRange);
    }
    s.takes(PowerControl(Circuit::Amplifiers(Mode::Normal), &[0x2D, 0xFF]));
    for currents in [0x0E, 0x32] {
        s.refuses(PowerControl(Circuit::Amplifiers(Mode::Normal), &[currents, 0]), OutOfRange);
    }

    let mut original = Bench::of(Chip::St7735, Variant::St7735);
    original.takes(PowerControl(Circuit::Vcom, &[100, 100]));
    for levels in [[101, 50], [50, 3], [50, 101]] {
        original.refuses(PowerControl(Circuit::Vcom, &levels), OutOfRange);
    }
    original.refuses(PowerControl(Circuit::Reference, &[0x02, 0x30]), OutOfRange);
    original.refuses(PowerControl(Circuit::Amplifiers(Mode::Idle), &[6, 0]), OutOfRange);
    original.refuses(PowerControl(Circuit::Gates, &[0xC5]), OutOfRange);
    original.refuses(PowerControl(Circuit::Amplifiers(Mode::Idle), &[0x8A, 0x2A]), OutOfRange);
}

#[test]
fn every_setting_can_be_in_force_at_once() {
    use Circuit::*;
    let s: [(_, &[u8]); 4] =
        [(Reference, &[0, 0, 4]), (Gates, &[0]), (Vcom, &[0]), (Pump, &[0x80])];
    let original: [(_, &[u8]); 5] = [
        (Reference, &[0, 0x40]),
        (Gates, &[0]),
        (Vcom, &[0, 4]),
        (Pump, &[0; 2]),
        (Outputs, &[0; 2]),
    ];
    let fill = |mut bench: Bench, power: &[(Circuit, &[u8])]| {
        for &(circuit, bytes) in power {
            bench.takes(PowerControl(circuit, bytes));
        }
        for mode in [Mode::Normal, Mode::Idle, Mode::Partial] {
            bench.takes(FrameRate { mode, line_period: 1, front_porch: 1, back_porch: 1 });
            bench.takes(PowerControl(Amplifiers(mode), &[1, 1]));
        }
        let fine = Polarity::Fine;
        bench.takes(InversionControl { normal: fine, idle: fine, partial: fine });
        bench.takes(GammaCurve::Curve2);
        for (idle, tearing) in [(false, Tearing::Off), (true, Tearing::Frames)] {
            bench.takes(Idle(idle));
            bench.takes(tearing);
            bench.takes(NormalMode);
            bench.takes(Partial { first: 1, last: 2 });
        }
        bench.takes(NormalMode);
        bench
    };
    fill(Bench::of(Chip::St7735, Variant::St7735), &original);
    let mut bench = fill(Bench::new(), &s);
    (0..20).for_each(|rows| bench.takes(Scroll::up(rows)));
    bench.takes(Partial { first: 1, last: 2 });
}

#[test]
fn a_read_stays_within_its_register_or_the_glass() {
    let (sim, mut tft) = rig::small_on(Interface::I8080, wiring::parallel);
    let ram = |x, y, width| Ram { x, y, width };
    tft.read_into(ram(10, 18, 2), &mut [0; 12]).unwrap();
    let (before, refused) = (sim.traffic(), Err(OutOfRange.into()));
    assert_eq!(tft.read_into(ram(10, 18, 2), &mut [0; 15]), refused);
    assert_eq!(tft.read_into(ram(10, 18, 2), &mut [0; 4]), refused);
    let far = ram(u16::MAX, u16::MAX, u16::MAX);
    for place in [ram(10, 0, 3), ram(12, 0, 1), ram(0, 20, 1), ram(0, 0, 0), far] {
        assert_eq!(tft.read_into(place, &mut [0; 3]), refused);
    }
    assert_eq!(tft.read_into(Id, &mut [0; 4]), refused);
    assert_eq!(sim.traffic(), before);
}
