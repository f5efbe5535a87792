//! Each feature that changes the picture, by that picture.

use dotglass_rig::wiring::{parallel, serial};
use dotglass_sim::{Blank, Interface, Line, Sim, block_on};
use dotglass_ssd1325::{
    AllOff, AllOn, Area, Display, DisplayOffset, Error, PowerOff, Ram, Refusal, Shadow, StartLine,
    Status, StopScroll,
    bus::NoPin,
    driver::Setting,
    panels::{Grove96x96, Nhd2712864, Oled128x128},
    ssd1325::{CopyArea, DrawRectangle},
    ssd1327::{self, GrayTable, Lock, Side},
};
use embedded_graphics::{pixelcolor::Gray4, prelude::*};

use crate::rig::{
    Preset, RISING, SCROLL_1325, SCROLL_1327, Screen, assert_levels, draw, level, lit, module,
    negative,
};

#[test]
fn all_off_wins_over_all_on_and_that_over_inversion() {
    let (sim, mut display) = lit::<Grove96x96>();
    display.set_inverted(true).unwrap();
    assert_levels(&sim, negative);
    display.set(AllOff(true)).unwrap();
    display.set(AllOn(true)).unwrap();
    assert_levels(&sim, |_, _| 0);
    display.set(AllOff(false)).unwrap();
    assert_levels(&sim, |_, _| 15);
    display.set(AllOn(false)).unwrap();
    assert_levels(&sim, negative);
}

#[test]
fn the_start_line_scrolls_up_through_blank_ram() {
    let (sim, mut display) = lit::<Nhd2712864>();
    display.set(StartLine(30)).unwrap();
    assert_levels(&sim, |x, y| match (y + 30) % 80 {
        row @ ..64 => level(x, row),
        _ => 0,
    });
}

#[test]
fn the_display_offset_shifts_the_picture() {
    let (sim, mut display) = lit::<Oled128x128>();
    display.set(DisplayOffset(100)).unwrap();
    assert_levels(&sim, |x, y| level(x, (y + 100) % 128));
}

#[test]
fn what_is_flushed_asleep_shows_on_waking() {
    let (sim, mut display) = lit::<Nhd2712864>();
    display.sleep(&mut sim.delay()).unwrap();
    draw(&mut display, negative);
    display.flush().unwrap();
    assert_eq!(sim.blank(), Some(Blank::DisplayOff));
    display.wake(&mut sim.delay()).unwrap();
    assert_levels(&sim, negative);
}

#[test]
fn the_picture_comes_back_after_the_power_was_cut() {
    let (sim, mut display) = lit::<Grove96x96>();
    display.perform(PowerOff, &mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::DisplayOff));
    assert_eq!(display.set_contrast(1), Err(Error::NeedsReinit));
    sim.power_cycle();
    display.reinit(&mut sim.delay()).unwrap();
    assert_levels(&sim, level);
}

/// Checks the picture after `frames` of a scroll, that RAM is left alone, and that the frame comes back.
fn assert_scrolls<P: Preset>(
    scroll: impl Setting<P::Chip>,
    frames: u32,
    moved: impl Fn(u32, u32) -> u8,
) where
    StopScroll: Setting<P::Chip>,
{
    let (sim, mut display) = lit::<P>();
    display.set(scroll).unwrap();
    sim.advance(frames * P::FRAME_TIME + P::FRAME_TIME / 2);
    draw(&mut display, |x, y| if y == 50 { 3 } else { level(x, y) });
    assert_eq!(display.flush(), Err(Refusal::Scrolling.into()));
    assert_levels(&sim, moved);
    display.set(StopScroll).unwrap();
    display.flush().unwrap();
    assert_levels(&sim, |x, y| if y == 50 { 3 } else { level(x, y) });
}

#[test]
fn the_ssd1325_scrolls_its_top_rows() {
    // Interval 0 is 12 frames. The rows move towards column 0 (p49).
    assert_scrolls::<Nhd2712864>(SCROLL_1325, 12, |x, y| {
        level(if y < 20 { (x + 6) % 128 } else { x }, y)
    });
}

#[test]
fn the_ssd1327_scrolls_an_area_to_either_side() {
    for (side, from_the_right) in [(Side::Right, 40 - 6), (Side::Left, 6)] {
        assert_scrolls::<Oled128x128>(
            ssd1327::Scroll { side, ..SCROLL_1327 },
            3 * 4,
            |x, y| match (x, y) {
                (8..48, 8..40) => level(8 + (x - 8 + from_the_right) % 40, y),
                _ => level(x, y),
            },
        );
    }
}

fn assert_the_next_flush_restores(sim: &Sim, display: &mut Screen<Nhd2712864>) {
    display.flush().unwrap();
    assert_levels(sim, level);
}

#[test]
fn the_ssd1325_draws_rectangles() {
    let (sim, mut display) = lit::<Nhd2712864>();
    let (area, gray) = (Area::new(5..=30, 7..=40), Gray4::new(9));
    display.perform(DrawRectangle::outline(area, gray), &mut sim.delay()).unwrap();
    assert_levels(&sim, |x, y| match (x, y) {
        (12..60, 8..40) => level(x, y),
        (10..62, 7..=40) => 9,
        _ => level(x, y),
    });
    display.perform(DrawRectangle::filled(area, gray), &mut sim.delay()).unwrap();
    assert_levels(&sim, |x, y| if matches!((x, y), (10..62, 7..=40)) { 9 } else { level(x, y) });
    assert_the_next_flush_restores(&sim, &mut display);
}

#[test]
fn the_ssd1325_copies_an_area_also_round_the_edge() {
    let area = Area::new(2..=11, 3..=12);
    for (copy, left) in
        [(CopyArea::new(area, 54, 40), 108), (CopyArea::new(area, 60, 40).wrapping(), 120)]
    {
        let (sim, mut display) = lit::<Nhd2712864>();
        display.perform(copy, &mut sim.delay()).unwrap();
        assert_levels(&sim, |x, y| match ((x + 128 - left) % 128, y) {
            (across @ ..20, 40..50) => level(4 + across, y - 37),
            _ => level(x, y),
        });
        assert_the_next_flush_restores(&sim, &mut display);
    }
}

#[test]
fn a_locked_chip_ignores_noise_and_gets_what_was_drawn_when_unlocked() {
    let (sim, mut display) = lit::<Grove96x96>();
    display.set(Lock(true)).unwrap();
    display.send_raw(0xAE, &[]).unwrap();
    assert_eq!(sim.take_violations().len(), 1);
    draw(&mut display, negative);
    assert_eq!(display.flush(), Err(Refusal::Locked.into()));
    assert_levels(&sim, level);
    display.set(Lock(false)).unwrap();
    display.flush().unwrap();
    assert_levels(&sim, negative);
}

#[test]
fn async_calls_send_what_blocking_ones_do() {
    let (blocking, mut display) = lit::<Oled128x128>();
    display.set(GrayTable::Pulses(RISING)).unwrap();
    display.sleep(&mut blocking.delay()).unwrap();
    display.wake(&mut blocking.delay()).unwrap();

    let sim = module::<Oled128x128>();
    block_on(async {
        let builder = Display::builder(serial(&sim), Oled128x128);
        let mut display = builder.init_async(&mut sim.delay()).await.unwrap();
        draw(&mut display, level);
        display.flush_async().await.unwrap();
        display.set_async(GrayTable::Pulses(RISING)).await.unwrap();
        display.sleep_async(&mut sim.delay()).await.unwrap();
        display.wake_async(&mut sim.delay()).await.unwrap();
    });
    assert_levels(&sim, level);
    assert_eq!(sim.trace(), blocking.trace());
}

#[test]
fn an_init_with_a_reset_pin_leaves_the_glass_lit_and_blank() {
    let sim = module::<Nhd2712864>();
    let builder = Display::builder(serial(&sim), Nhd2712864).reset_pin(sim.pin(Line::Reset));
    builder.init(&mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), None);
    assert_levels(&sim, |_, _| 0);
}

#[test]
fn a_display_takes_at_most_128_bytes_beyond_its_frame() {
    let beyond = [
        size_of::<Display<Nhd2712864, NoPin>>() - 128 * 64 / 2,
        size_of::<Display<Grove96x96, NoPin>>() - 96 * 96 / 2,
        size_of::<Display<Oled128x128, NoPin>>() - 128 * 128 / 2,
    ];
    assert!(beyond.iter().all(|&bytes| bytes <= 128), "{beyond:?}");
}

#[test]
fn a_gap_in_a_row_is_sent_while_that_is_no_dearer_than_a_new_column_range() {
    fn pixel_bytes<P: Preset>(gap: i32) -> u64 {
        let sim = module::<P>();
        let builder = Display::builder(serial(&sim), P::default()).buffer(Shadow::new());
        let mut display = builder.init(&mut sim.delay()).unwrap();
        let dots = [0, 2 * (1 + gap)].map(|x| Pixel(Point::new(x, 0), Gray4::WHITE));
        let Ok(()) = display.draw_iter(dots);
        sim.take_traffic();
        display.flush().unwrap();
        sim.traffic().data_bytes
    }
    // On SPI a write costs as much as three bytes. The range is three bytes, and it and the pixels
    // are two writes. The SSD1325's NOP is one more of each.
    assert_eq!([9, 10].map(pixel_bytes::<Grove96x96>), [2 + 9, 2]);
    assert_eq!([13, 14].map(pixel_bytes::<Nhd2712864>), [2 + 13, 2]);
}

#[test]
fn the_ssd1325_copies_as_a_negative() {
    let (sim, mut display) = lit::<Nhd2712864>();
    let copy = CopyArea::new(Area::new(0..=4, 0..=9), 20, 30).inverted();
    display.perform(copy, &mut sim.delay()).unwrap();
    assert_levels(&sim, |x, y| match (x, y) {
        (40..50, 30..40) => negative(x - 40, y - 30),
        _ => level(x, y),
    });
}

#[test]
fn ram_and_the_status_read_back() {
    let sim = Sim::named(Nhd2712864::NAME, Interface::I8080).unwrap();
    let mut older = Display::builder(parallel(&sim), Nhd2712864).init(&mut sim.delay()).unwrap();
    assert!(older.read(Status).unwrap().display_on);
    older.sleep(&mut sim.delay()).unwrap();
    assert!(!older.read(Status).unwrap().display_on);
    assert_eq!(sim.violations(), []);

    let sim = Sim::named(Oled128x128::NAME, Interface::I8080).unwrap();
    let mut newer = Display::builder(parallel(&sim), Oled128x128).init(&mut sim.delay()).unwrap();
    let Ok(()) =
        newer.draw_iter((124..128).map(|x| Pixel(Point::new(x, 127), Gray4::new(x as u8 - 120))));
    newer.flush().unwrap();
    let mut bytes = [0; 2];
    newer.read_into(Ram { row: 127, column: 62 }, &mut bytes).unwrap();
    assert_eq!((bytes, sim.violations()), ([0x45, 0x67], vec![]));
}

#[test]
fn the_presets_light_all_sixteen_levels_and_the_linear_table_does_not() {
    let (sim, mut display) = lit::<Grove96x96>();
    let ramp = |x, _| (x % 16) as u8;
    draw(&mut display, ramp);
    display.flush().unwrap();
    assert_levels(&sim, ramp);
    display.set(GrayTable::Linear).unwrap();
    assert_levels(&sim, |x, y| if ramp(x, y) == 1 { 0 } else { ramp(x, y) });
}
