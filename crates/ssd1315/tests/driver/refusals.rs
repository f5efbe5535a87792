//! The edges of each range. A refusal sends nothing and changes nothing.

use dotglass_rig::{probe::Probe, script::Script};
use dotglass_ssd1315::{Refusal::*, format::MonoPages, panels::*, *};

#[test]
fn values_past_their_range_are_refused() {
    let mut probe = Probe::new(HtmOled096);
    probe.takes(Contrast(1));
    probe.refuses(OutOfRange, Contrast(0));
    probe.refuses(OutOfRange, StartLine(64));
    probe.refuses(OutOfRange, DisplayOffset(64));
    probe.refuses(OutOfRange, Fade::Out(16));
    probe.refuses(OutOfRange, Fade::Blink(16));
    for (oscillator, divider) in [(16, 1), (0, 0), (0, 17)] {
        probe.refuses(OutOfRange, Clock { oscillator, divider });
    }
    probe.takes(Precharge { phase1: 15, phase2: 1 });
    for (phase1, phase2) in [(0, 1), (16, 1), (1, 0), (1, 16)] {
        probe.refuses(OutOfRange, Precharge { phase1, phase2 });
    }
}

#[test]
fn a_scroll_must_lie_within_ram_and_the_rows_driven() {
    let mut probe = Probe::new(HtmOled096);
    let all = Area::ALL;
    for area in [Area::pages(3, 2), Area::pages(0, 8), all.columns(5, 5), all.columns(0, 128)] {
        probe.refuses(OutOfRange, Scroll::horizontal(Side::Left, 2).area(area));
        probe.refuses_to(OutOfRange, |display, delay| {
            display.perform(ScrollOnce(Side::Left, area), delay)
        });
    }
    probe.refuses(OutOfRange, Scroll::horizontal(Side::Left, 25));
    probe.refuses(OutOfRange, Scroll::vertical(64, 2));
    for (fixed, rows) in [(0, 0), (0, 1), (25, 40), (255, 255)] {
        probe.refuses(OutOfRange, Scroll::vertical(1, 2).rows(fixed, rows));
    }
    probe.takes(Scroll::vertical(39, 2).rows(24, 40).area(Area::pages(7, 7).columns(126, 127)));
}

#[test]
fn the_start_line_must_lie_within_the_rows_that_scroll() {
    let mut probe = Probe::new(HtmOled096);
    probe.takes(StartLine(16));
    probe.refuses(Conflict, Scroll::vertical(1, 2).rows(0, 16));
    probe.takes(Scroll::vertical(1, 2).rows(0, 17));
    probe.refuses(Conflict, StartLine(17));
    probe.takes(StopScroll);
    probe.takes(StartLine(63));
}

#[test]
fn ram_is_left_alone_while_it_scrolls() {
    let mut probe = Probe::new(HtmOled096);
    probe.takes(Scroll::horizontal(Side::Left, 2));
    probe.refuses_to(Scrolling, |display, _| {
        display.read_into(Ram { page: 0, column: 0 }, &mut [0])
    });
    probe.refuses_to(Scrolling, |display, delay| {
        display.perform(ScrollOnce(Side::Left, Area::ALL), delay)
    });
}

#[test]
fn the_ssd1306_refuses_what_only_the_ssd1315_has() {
    let mut probe = Probe::new(Oled128x64);
    probe.refuses(Unsupported, ChargePump::Volts8_5);
    probe.refuses(Unsupported, ChargePump::Volts9);
    probe.refuses(Unsupported, Scroll::vertical(1, 2));
    probe.refuses(Unsupported, Scroll::horizontal(Side::Left, 2).area(Area::ALL.columns(0, 9)));
    probe.refuses_to(Unsupported, |display, delay| {
        display.perform(ScrollOnce(Side::Left, Area::ALL), delay)
    });
}

#[test]
fn zoom_needs_alternating_com_pins() {
    Probe::new(Oled128x32).refuses(Conflict, Zoom(true));
}

#[test]
fn a_read_must_end_within_its_page() {
    let mut probe = Probe::new(HtmOled096);
    for (page, column) in [(8, 0), (0, 127), (0, 255)] {
        probe.refuses_to(OutOfRange, |display, _| {
            display.read_into(Ram { page, column }, &mut [0; 2])
        });
    }
}

#[test]
fn init_refuses_glass_that_the_chip_cannot_drive() {
    panel! {
        struct TooWide: Config, MonoPages { glass: Glass::new(128, 64).at(1, 0), config: Config::DEFAULT }
        struct TooShort: Config, MonoPages { glass: Glass::new(128, 15), config: Config::DEFAULT }
    }
    Probe::refuses_init(TooWide, Geometry, |_| ());
    Probe::refuses_init(TooShort, OutOfRange, |_| ());
    Probe::refuses_init(HtmOled096, OutOfRange, |config| config.multiplex = Some(15));
    Probe::refuses_init(HtmOled096, OutOfRange, |config| config.multiplex = Some(65));
}

#[test]
fn an_offset_must_leave_the_glass_within_ram() {
    let error = |(left, top)| {
        let builder = Ssd1315::builder(Script::default(), Oled64x48).offset(left, top);
        builder.init(&mut Script::default()).err().map(|failure| failure.error)
    };
    assert_eq!(error((64, 16)), None);
    for offset in [(65, 0), (0, 24), (0, 256), (65535, 65528)] {
        assert_eq!(error(offset), Some(Geometry.into()));
    }
}
