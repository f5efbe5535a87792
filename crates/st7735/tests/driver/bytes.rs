//! Every command that is written, against the bytes of the datasheets.

use dotglass_rig::mocks::{Mocked, reset_pulse, waits};
use dotglass_st7735::{
    driver::Setting,
    format::Rgb444,
    panels::{Htm0144a01, rgb444, rgb666},
    *,
};
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
    primitives::Rectangle,
};

use crate::script::{GAMMA, Script, init_bytes, started};

const RAM_PIXELS: usize = 132 * 132;

/// The HTM0144A01 on mocks.
struct Bench(Script, St7735<Htm0144a01, Mocked>);

impl Bench {
    fn new(configure: impl FnOnce(&mut Config)) -> Self {
        let (script, tft) =
            started(Htm0144a01, configure, &init_bytes(GAMMA, "05", RAM_PIXELS * 2));
        Self(script, tft)
    }

    fn of(variant: Variant) -> Self {
        Self::new(|config| config.variant = variant)
    }

    fn sends(&mut self, setting: impl Setting<Config>, commands: &str) {
        self.0.expect(commands, || self.1.set(setting).unwrap());
    }

    fn flushes(&mut self, area: Rectangle, commands: &str) {
        let Ok(()) = self.1.fill_solid(&area, Rgb565::new(0x1F, 0x01, 0x02));
        self.0.expect(commands, || self.1.flush().unwrap());
    }
}

#[test]
fn init_resets_waits_and_clears_before_the_display_is_on() {
    let (mut script, bus) = Script::new();
    let mut reset = reset_pulse();
    let mut delay = waits(&[20, 120_000, 120_000, 120_000]);
    let builder = St7735::builder(bus, Htm0144a01).reset_pin(reset.clone());
    script.expect(&init_bytes(GAMMA, "05", RAM_PIXELS * 2), || builder.init(&mut delay).unwrap());
    reset.done();
    delay.done();
}

#[test]
fn each_init_set_follows_the_wake() {
    const CUSTOM: InitSet = InitSet::custom(&[(0xB1, &[1, 2, 3]), (0xFF, &[0x11, 0x01, 0x1A])]);
    let sets: [(&'static InitSet, &str); 4] = [
        (
            &InitSet::ST7735,
            "B1 00 06 03; B6 15 02; B4 00; C0 02 70; C1 05; C2 01 02; C5 3C 38; FC 11 15;
             E0 09 16 09 20 21 1B 13 19 17 15 1E 2B 04 05 02 0E;
             E1 0B 14 08 1E 22 1D 18 1E 1B 1A 24 2B 06 06 02 0F;",
        ),
        (
            &InitSet::ST7735R,
            "B1 01 2C 2D; B2 01 2C 2D; B3 01 2C 2D 01 2C 2D; B4 07;
             C0 A2 02 84; C1 C5; C2 0A 00; C3 8A 2A; C4 8A EE; C5 0E;
             E0 02 1C 07 12 37 32 29 2D 29 25 2B 39 00 01 03 10;
             E1 03 1D 07 06 2E 2C 29 2D 2E 2E 37 3F 00 00 02 10;",
        ),
        (
            &InitSet::ST7735S,
            "B1 05 3A 3A; B2 05 3A 3A; B3 05 3A 3A 05 3A 3A; B4 03;
             C0 62 02 04; C1 C0; C2 0D 00; C3 8D 6A; C4 8D EE; C5 0E;
             E0 10 0E 02 03 0E 07 02 07 0A 12 27 37 00 0D 0E 10;
             E1 10 0E 03 03 0F 06 02 08 0A 13 26 36 00 0D 0E 10;",
        ),
        (&CUSTOM, "B1 01 02 03; FF 11 01 1A;"),
    ];
    for (set, commands) in sets {
        let init = init_bytes(commands, "05", RAM_PIXELS * 2);
        started(Htm0144a01, |config| config.init_set = Some(set), &init);
    }
}

#[test]
fn the_usual_set_spares_the_original_the_voltages_of_its_successors() {
    let of = |variant| {
        move |it: &mut Config| (it.variant, it.init_set) = (variant, Some(&InitSet::USUAL))
    };
    let voltages = "B1 01 2C 2D; B2 01 2C 2D; B3 01 2C 2D 01 2C 2D; B4 07;
                    C0 A2 02 84; C1 C5; C2 0A 00; C3 8A 2A; C4 8A EE; C5 0E;";
    let init = |set: &str| init_bytes(set, "05", RAM_PIXELS * 2);
    started(Htm0144a01, of(Variant::Unknown), &init(&format!("{voltages} {GAMMA}")));
    started(Htm0144a01, of(Variant::St7735), &init(GAMMA));
}

#[test]
fn what_the_partial_mode_bars_is_sent_outside_it() {
    let mut bench = Bench::of(Variant::St7735s);
    bench.sends(Partial { first: 0, last: 15 }, "30 00 71 00 80; 12");
    bench.sends(Idle(true), "13; 39; 12");
}

#[test]
fn a_flush_leaves_out_the_ranges_that_still_hold() {
    let area = |x, y, width, height| Rectangle::new(Point::new(x, y), Size::new(width, height));
    let mut bench = Bench::of(Variant::Unknown);
    bench.flushes(area(0, 0, 1, 1), "2A 00 02 00 02; 2B 00 03 00 03; 2C F8 22");
    bench.flushes(area(127, 0, 1, 1), "2A 00 81 00 81; 2C F8 22");
    bench.flushes(area(127, 127, 1, 1), "2B 00 82 00 82; 2C F8 22");
    bench.flushes(area(8, 8, 2, 2), "2A 00 0A 00 0B; 2B 00 0B 00 0C; 2C F8 22 F8 22 | F8 22 F8 22");
    bench.flushes(area(8, 8, 2, 2), "");
}

#[test]
fn twelve_bits_go_out_in_pairs_of_pixels() {
    let init = init_bytes(GAMMA, "03", RAM_PIXELS * 3 / 2);
    let (mut script, mut tft) = started(rgb444::Htm0144a01, |_| (), &init);
    let Ok(()) = Pixel(Point::new(5, 1), Rgb444::new(1, 2, 3)).draw(&mut tft);
    script.expect("2A 00 06 00 07; 2B 00 04 00 04; 2C 00 01 23", || tft.flush().unwrap());
}

#[test]
fn eighteen_bits_go_out_in_the_top_of_three_bytes() {
    let init = init_bytes(GAMMA, "06", RAM_PIXELS * 3);
    let (mut script, mut tft) = started(rgb666::Htm0144a01, |_| (), &init);
    let Ok(()) = Pixel(Point::new(5, 1), Rgb666::new(63, 1, 2)).draw(&mut tft);
    script.expect("2A 00 07 00 07; 2B 00 04 00 04; 2C FC 04 08", || tft.flush().unwrap());
}

#[test]
fn sleep_wake_and_power_off_wait_for_the_supplies() {
    let Bench(mut script, mut tft) = Bench::of(Variant::Unknown);
    let mut delay = waits(&[120_000; 3]);
    script.expect("10", || tft.sleep(&mut delay).unwrap());
    script.expect("11", || tft.wake(&mut delay).unwrap());
    script.expect("10", || tft.perform(PowerOff, &mut delay).unwrap());
    delay.done();
}

#[test]
fn switches_send_their_opcodes() {
    let mut bench = Bench::of(Variant::Unknown);
    bench.sends(Inverted(true), "21");
    bench.sends(Inverted(false), "20");
    bench.sends(DisplayOn(false), "28");
    bench.sends(DisplayOn(true), "29");
    bench.sends(Idle(true), "39");
    bench.sends(Idle(false), "38");
    bench.sends(Tearing::Frames, "35 00");
    bench.sends(Tearing::FramesAndLines, "35 01");
    bench.sends(Tearing::Off, "34");
    bench.0.expect("00", || bench.1.send_raw(0x00, &[]).unwrap());
}

#[test]
fn areas_count_lines_from_the_bottom_of_reversed_glass() {
    // One hidden line lies below the glass, and three above it.
    let mut bench = Bench::of(Variant::St7735s);
    bench.sends(Scroll::up(0), "33 00 01 00 80 00 03; 37 00 01");
    bench.sends(Scroll::up(1).fixed(16, 8), "33 00 09 00 68 00 13; 37 00 70");
    bench.sends(Partial { first: 0, last: 15 }, "30 00 71 00 80; 12");
    bench.sends(NormalMode, "13");

    let mut bench = Bench::new(|config| config.scroll_total = ScrollTotal::Lines162);
    bench.sends(Scroll::up(0), "33 00 01 00 80 00 21; 37 00 01");
}

#[test]
fn gamma_and_colour_tables_go_out_whole() {
    let mut bench = Bench::of(Variant::St7735s);
    bench.sends(GammaCurve::Curve1, "26 01");
    bench.sends(GammaCurve::Curve2, "26 02");
    bench.sends(GammaCurve::Curve3, "26 04");
    bench.sends(GammaCurve::Curve4, "26 08");
    let tables = &GammaTables { positive: [1; 16], negative: [2; 16] };
    bench.sends(tables, &format!("E0{}; E1{}", " 01".repeat(16), " 02".repeat(16)));
    let table = &ColorTable { red: [1; 32], green: [2; 64], blue: [3; 32] };
    let (red, green, blue) = (" 01".repeat(32), " 02".repeat(64), " 03".repeat(32));
    bench.sends(table, &format!("2D{red} |{green} |{blue}"));
}

#[test]
fn frame_rates_and_polarities_go_to_the_register_of_their_mode() {
    use Polarity::{Coarse, Fine};
    let rate = |mode| FrameRate { mode, line_period: 1, front_porch: 0x2C, back_porch: 0x2D };
    let control = |normal, idle, partial| InversionControl { normal, idle, partial };
    let mut bench = Bench::of(Variant::Unknown);
    bench.sends(rate(Mode::Normal), "B1 01 2C 2D");
    bench.sends(rate(Mode::Idle), "B2 01 2C 2D");
    bench.sends(rate(Mode::Partial), "B3 01 2C 2D 01 2C 2D");
    bench.sends(control(Coarse, Fine, Fine), "B4 04");
    bench.sends(control(Fine, Coarse, Fine), "B4 02");
    bench.sends(control(Fine, Fine, Coarse), "B4 01");
}

#[test]
fn power_registers_take_the_bytes_of_their_variant() {
    use Circuit::*;
    let mut original = Bench::of(Variant::St7735);
    original.sends(PowerControl(Outputs, &[0x15, 0x02]), "B6 15 02");
    original.sends(PowerControl(Reference, &[0x02, 0x70]), "C0 02 70");
    original.sends(PowerControl(Gates, &[0x07]), "C1 07");
    original.sends(PowerControl(Amplifiers(Mode::Normal), &[0x01, 0x02]), "C2 01 02");
    original.sends(PowerControl(Vcom, &[0x3C, 0x38]), "C5 3C 38");
    original.sends(PowerControl(Pump, &[0x11, 0x15]), "FC 11 15");

    let mut r = Bench::of(Variant::St7735r);
    r.sends(PowerControl(Reference, &[0xA2, 0x02, 0x84]), "C0 A2 02 84");
    r.sends(PowerControl(Gates, &[0xC5]), "C1 C5");

    let mut s = Bench::of(Variant::St7735s);
    s.sends(PowerControl(Amplifiers(Mode::Idle), &[0x8D, 0x6A]), "C3 8D 6A");
    s.sends(PowerControl(Amplifiers(Mode::Partial), &[0x8D, 0xEE]), "C4 8D EE");
    s.sends(PowerControl(Vcom, &[0x0E]), "C5 0E");
    s.sends(PowerControl(Pump, &[0x80]), "FC 80");
}
