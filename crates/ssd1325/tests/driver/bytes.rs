//! What goes over the wire, against the makers' sequences and the command tables.

use dotglass_rig::mocks::{Mocked, Wires, hex, waits};
use dotglass_ssd1325::{
    AllOff, AllOn, Area, Clock, ComPins, Contrast, Direction, Display, DisplayOffset, Inverted,
    PowerOff, Precharge, PrechargeVoltage, Sleep, StartLine, StopScroll, Vcomh, Wake,
    bus::{Dc, Limited},
    driver::{Action, Setting},
    panels::{Grove96x96, Nhd2712864, Oled128x128},
    ssd1325::{
        self, Compensation, CopyArea, CurrentRange, DrawRectangle, GraySteps, RowPeriod, Vsl,
    },
    ssd1327::{self, Gpio, GrayTable, Interval, Lock, Regulator, SecondPrecharge, Side},
};
use embedded_graphics::{pixelcolor::Gray4, prelude::*, primitives::Rectangle};

use crate::rig::{Gray, RISING, SCROLL_1325, SCROLL_1327};

const NHD: &str = "AE 2E B3 91 A8 3F A2 4C A1 00 AD 02 A0 52 86 B8 01 11 22 32 43 54 65 76 81 40 \
                   B2 51 B1 55 BC 10 B4 02 B0 28 BE 1C BF 0F A4";
const GROVE: &str = "FD 12 AE 2E A8 5F A1 00 A2 60 A0 42 AB 01 81 53 B1 51 B3 01 \
     B8 01 02 04 06 08 0A 0C 0E 10 12 14 16 18 1A 1C BC 08 BE 07 B6 01 D5 62 A4";
const WAVESHARE: &str = "FD 12 AE 2E A8 7F A1 00 A2 00 A0 51 AB 01 81 80 B1 F1 B3 00 \
     B8 01 02 04 06 08 0A 0C 0E 10 12 14 16 18 1A 1C BC 08 BE 07 B6 0F D5 62 A4";

/// The waits of an init, and then its bytes.
type Init = ([u32; 4], String);

fn init_1325(sequence: &str) -> Init {
    let (filler, zeros) = ("E3 ".repeat(8), "#00 ".repeat(64 * 80));
    let bytes = format!("{filler} {sequence} 15 00 3F 75 00 4F {zeros} E3 AF");
    ([10_000, 100_000, 6_000, 100_000], bytes)
}

/// 300 ms before the first command, and 200 ms after `AF` (p31).
fn init_1327(sequence: &str) -> Init {
    let (filler, zeros) = ("BB ".repeat(15), "#00 ".repeat(64 * 128));
    let bytes = format!("{filler} {sequence} B5 02 15 00 3F 75 00 7F {zeros} AF");
    ([10_000, 300_000, 6_000, 200_000], bytes)
}

/// A write for each of `bytes`, which are in hex with `#` before data.
fn writes(bytes: &str) -> impl Iterator<Item = (Dc, Vec<u8>)> {
    bytes.split_whitespace().map(|word| match word.strip_prefix('#') {
        Some(byte) => (Dc::Data, hex(byte)),
        None => (Dc::Command, hex(word)),
    })
}

/// A display on mocks that take one byte at a time, so that it does not matter how writes are split.
struct Bench<P: Gray> {
    wires: Wires,
    display: Display<P, Limited<Mocked>>,
}

impl<P: Gray> Bench<P> {
    fn new(panel: P, change: impl FnOnce(&mut P::Chip), (micros, init): &Init) -> Self {
        let (mut wires, bus) = Wires::new();
        let mut delay = waits(micros);
        let builder = Display::builder(bus.limit::<1>(), panel).configure(change);
        let display = wires.expect(writes(init), || builder.init(&mut delay).unwrap());
        delay.done();
        Self { wires, display }
    }

    fn set(&mut self, setting: impl Setting<P::Chip>, bytes: &str) {
        self.wires.expect(writes(bytes), || self.display.set(setting).unwrap());
    }

    fn perform(&mut self, action: impl Action<P::Chip>, bytes: &str, micros: &[u32]) {
        let mut delay = waits(micros);
        self.wires.expect(writes(bytes), || self.display.perform(action, &mut delay).unwrap());
        delay.done();
    }

    fn flush(&mut self, bytes: &str) {
        self.wires.expect(writes(bytes), || self.display.flush().unwrap());
    }
}

fn nhd() -> Bench<Nhd2712864> {
    Bench::new(Nhd2712864, |_| {}, &init_1325(NHD))
}

fn grove() -> Bench<Grove96x96> {
    Bench::new(Grove96x96, |_| {}, &init_1327(GROVE))
}

#[test]
fn each_init_is_the_makers_sequence_and_clears_all_ram() {
    nhd();
    grove();
    Bench::new(Oled128x128, |_| {}, &init_1327(WAVESHARE));
}

#[test]
fn the_wiring_of_glass_and_board_goes_out_with_the_init() {
    for (vsl, code) in [(Vsl::Open, "BF 02"), (Vsl::Capacitor, "BF 0E")] {
        let rewire = |config: &mut ssd1325::Config| {
            (config.segments, config.commons) = (Direction::Reversed, Direction::Normal);
            (config.com_pins, config.multiplex) = (ComPins::Sequential, Some(80));
            config.extras.vsl = vsl;
        };
        let sequence =
            NHD.replace("A8 3F", "A8 4F").replace("A0 52", "A0 01").replace("BF 0F", code);
        Bench::new(Nhd2712864, rewire, &init_1325(&sequence));
    }
    let sequence = GROVE.replace("D5 62", "D5 63");
    Bench::new(Grove96x96, |config| config.extras.external_vsl = true, &init_1327(&sequence));
}

#[test]
fn a_flush_sends_only_the_ranges_that_changed() {
    let mut bench = grove();
    for (x, y, bytes) in [
        (4, 9, "15 0A 0A 75 09 09 #70"),
        (5, 9, "#77"),
        (95, 9, "15 37 37 #07"),
        (94, 95, "75 5F 5F #70"),
    ] {
        let Ok(()) = Pixel(Point::new(x, y), Gray4::new(7)).draw(&mut bench.display);
        bench.flush(bytes);
    }
}

#[test]
fn a_flush_to_the_ssd1325_is_a_window_and_ends_in_a_nop() {
    let mut bench = nhd();
    let area = Rectangle::new(Point::new(3, 2), Size::new(3, 2));
    let Ok(()) = bench.display.fill_solid(&area, Gray4::new(0xC));
    bench.flush("15 01 02 75 02 03 #0C #CC #0C #CC E3");
}

#[test]
fn the_commands_of_both_chips() {
    let mut bench = nhd();
    bench.set(Contrast(0x7F), "81 7F");
    bench.set(StartLine(79), "A1 4F");
    bench.set(DisplayOffset(0x44), "A2 44");
    bench.set(Inverted(true), "A7");
    bench.set(AllOn(true), "A5");
    bench.set(AllOff(true), "A6");
    bench.set(AllOff(false), "A5");
    bench.set(AllOn(false), "A7");
    bench.set(Inverted(false), "A4");
    bench.set(Precharge { phase1: 3, phase2: 5 }, "B1 53");
    bench.set(Clock { oscillator: 4, divider: 2 }, "B3 41");
    bench.set(PrechargeVoltage(1), "BC 01");
    bench.set(Vcomh(0x1D), "BE 1D");
    bench.set(StopScroll, "2E");
    bench.perform(Sleep, "AE", &[]);
    bench.perform(Wake, "AF", &[100_000]);
    bench.wires.expect(writes("A0 56"), || bench.display.send_raw(0xA0, &[0x56]).unwrap());
    bench.perform(PowerOff, "AE", &[100_000]);
}

#[test]
fn the_commands_of_the_ssd1325() {
    let mut bench = nhd();
    bench.set(CurrentRange::Quarter, "84");
    bench.set(CurrentRange::Half, "85");
    bench.set(CurrentRange::Full, "86");
    bench.set(Compensation::Off, "B4 00 B0 08");
    bench.set(Compensation::Level(7), "B4 07 B0 28");
    bench.set(PrechargeVoltage::VREF, "BC 20");
    bench.set(PrechargeVoltage::VCOMH, "BC 80");
    bench.set(RowPeriod(158), "B2 9E");
    bench.set(
        GraySteps(&[7, 0, 1, 2, 3, 4, 5, 6, 7, 1, 0, 3, 2, 5, 4]),
        "B8 07 10 32 54 76 01 23 45",
    );

    let (area, gray) = (Area::new(1..=10, 2..=6), Gray4::new(9));
    bench.perform(DrawRectangle::filled(area, gray), "23 01 24 01 02 0A 06 99", &[250]);
    bench.perform(DrawRectangle::outline(area, gray).wait_us(77), "23 00 24 01 02 0A 06 99", &[77]);
    bench.perform(CopyArea::new(area, 20, 30), "23 00 25 01 02 0A 06 14 1E", &[250]);
    bench.perform(
        CopyArea::new(area, 63, 0).wrapping().wait_us(900),
        "23 02 25 01 02 0A 06 3F 00",
        &[900],
    );

    bench.perform(
        CopyArea::new(area, 2, 3).inverted().wrapping(),
        "23 12 25 01 02 0A 06 02 03",
        &[250],
    );

    bench.set(SCROLL_1325, "2E 23 02 26 03 14 00 2F");
    bench.set(ssd1325::Scroll { interval: 2, ..SCROLL_1325 }, "2E 23 02 26 03 14 02 2F");
}

#[test]
fn the_commands_of_the_ssd1327() {
    let mut bench = grove();
    bench.perform(Regulator::Off, "AB 00", &[]);
    bench.perform(Regulator::On, "AB 01", &[]);
    bench.set(Gpio::High, "B5 03");
    bench.set(Gpio::Floating, "B5 00");
    bench.perform(Wake, "AF", &[200_000]);
    bench.set(Gpio::Low, "B5 02");
    bench.set(SecondPrecharge(4), "B6 04 D5 62");
    bench.set(SecondPrecharge(0), "B6 00 D5 60");
    bench.set(GrayTable::Pulses(RISING), "B8 01 02 03 04 06 09 0C 10 14 19 1F 26 2D 36 3F");
    bench.set(GrayTable::Linear, "B9");
    bench.set(Lock(true), "FD 16");
    bench.set(Lock(false), "FD 12");
    for (side, interval, bytes) in [
        (Side::Right, Interval::FRAMES_2, "2E 26 00 08 07 27 04 17 00 2F"),
        (Side::Right, Interval::FRAMES_3, "2E 26 00 08 04 27 04 17 00 2F"),
        (Side::Left, Interval::FRAMES_4, "2E 27 00 08 05 27 04 17 00 2F"),
        (Side::Left, Interval::FRAMES_5, "2E 27 00 08 06 27 04 17 00 2F"),
        (Side::Left, Interval::FRAMES_6, "2E 27 00 08 00 27 04 17 00 2F"),
        (Side::Left, Interval::FRAMES_32, "2E 27 00 08 01 27 04 17 00 2F"),
        (Side::Left, Interval::FRAMES_64, "2E 27 00 08 02 27 04 17 00 2F"),
        (Side::Left, Interval::FRAMES_256, "2E 27 00 08 03 27 04 17 00 2F"),
    ] {
        bench.set(ssd1327::Scroll { side, interval, ..SCROLL_1327 }, bytes);
    }
}

#[test]
fn a_refresh_sends_every_register_and_the_switch_and_never_switches_off() {
    let mut bench = nhd();
    let (filler, frame) = ("E3 ".repeat(8), "#00 ".repeat(64 * 64));
    let registers = NHD.replace("AE ", "");
    let bytes = format!("{filler} {registers} AF 15 00 3F 75 00 3F {frame} E3");
    bench.wires.expect(writes(&bytes), || bench.display.refresh().unwrap());
}

#[test]
fn a_refresh_opens_the_lock_for_the_registers_alone() {
    let mut bench = grove();
    bench.set(Lock(true), "FD 16");
    let (filler, registers) = ("BB ".repeat(15), GROVE.replace("AE ", ""));
    let bytes = format!("FD 12 {filler} {registers} B5 02 AF FD 16");
    bench.wires.expect(writes(&bytes), || bench.display.refresh().unwrap());
}
