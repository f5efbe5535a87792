//! What a flush sends, and that it loses nothing.

use dotglass_core::{
    Bands, Canvas, Direct, Dirty, Error, FrameBuffer, Orientation, Rotation, Shadow,
};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565},
    prelude::*,
};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    chip::{Memory, Sent, Toy},
    drawing::stroke,
    reference::*,
    seeded,
    stroke::{Stroke, area},
};

fn sent(columns: (usize, usize), rows: (usize, usize)) -> Sent {
    Sent { columns, rows }
}

#[test]
fn dirty_pages_mark_only_the_bytes_whose_value_changed() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::ROWS, Dirty::<Pages>::new());
    let mark = |display: &mut dotglass_core::Display<_, _, _>| {
        display.fill_solid(&area(5, 9, 10, 2), BinaryColor::On).unwrap();
        display.flush().unwrap();
        assert_eq!(bus.take_windows(), [sent((5, 14), (1, 1))]);
    };

    mark(&mut display);
    display.clear(BinaryColor::Off).unwrap();
    display.flush().unwrap();
    assert_eq!(bus.take_windows(), [sent((5, 14), (1, 1))]);

    mark(&mut display);
    display.fill_contiguous(&area(0, 0, 32, 24), std::iter::repeat(BinaryColor::Off)).unwrap();
    Pixel(Point::new(30, 20), BinaryColor::Off).draw(&mut display).unwrap();
    display.flush().unwrap();
    assert_eq!(bus.take_windows(), [sent((5, 14), (1, 1))]);
}

#[test]
fn a_shadow_sends_nothing_for_the_same_picture_redrawn() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::WINDOWS, Shadow::<Colors16>::new());
    for expected in [&[sent((3, 7), (5, 7))][..], &[]] {
        display.clear(Rgb565::BLACK).unwrap();
        display.fill_solid(&area(1, 2, 5, 3), Rgb565::RED).unwrap();
        display.flush().unwrap();
        assert_eq!(bus.take_windows(), expected);
    }
}

#[test]
fn a_whole_frame_is_one_window_and_one_write() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::FULL_ROWS, Shadow::<Pages>::new());
    display.clear(BinaryColor::On).unwrap();
    for _ in 0..2 {
        display.flush().unwrap();
        assert_eq!(bus.0.borrow().writes, [96]);
        assert_eq!(bus.take_windows(), [sent((0, 31), (0, 2))]);
        display.invalidate();
    }
}

#[test]
fn direct_drawing_sends_a_line_of_pixels_as_one_window() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::WINDOWS, Direct::<Colors16>::new());
    let leftwards = (0..5).rev().map(|x| Point::new(x, 0));
    let downwards = (4..8).map(|y| Point::new(9, y));
    display.draw_iter(leftwards.chain(downwards).map(|at| Pixel(at, Rgb565::RED))).unwrap();
    assert_eq!(bus.take_windows(), [sent((2, 6), (3, 3)), sent((11, 11), (7, 10))]);

    // 256 pixels fit the scratch.
    display.fill_contiguous(&area(0, 0, 16, 20), std::iter::repeat(Rgb565::RED)).unwrap();
    assert_eq!(bus.take_windows(), [sent((2, 17), (3, 18)), sent((2, 17), (19, 22))]);
}

#[derive(Clone, Debug)]
enum Event {
    Draw(Stroke),
    Poll(usize),
    FailAfter(usize),
    Flush,
    Invalidate,
}

fn interleaved<P: Specimen, M: FrameBuffer<Panel = P> + Default>() {
    let event = prop_oneof![
        4 => stroke().prop_map(Event::Draw),
        12 => (0..80usize).prop_map(Event::Poll),
        2 => (0..6usize).prop_map(Event::FailAfter),
        1 => Just(Event::Flush),
        1 => Just(Event::Invalidate),
    ];
    let chips = select(&[Toy::ROWS, Toy::WINDOWS, Toy::FULL_ROWS][..]);
    let outcome =
        seeded(80).run(&(chips, vec(event, 1..50), 0..80usize), |(chip, events, budget)| {
            let (bus, mut expected) = (Memory::<1>::new(), Picture::blank::<P>());
            let mut display = bus.display(chip, M::default());
            for event in events {
                bus.take_windows();
                match event {
                    Event::Draw(stroke) => {
                        let Ok(()) = stroke.draw::<P, _>(&mut display);
                        stroke.apply::<P>(&mut expected, Orientation::default());
                    }
                    Event::Poll(budget) => {
                        if display.poll_flush(budget).is_ok() {
                            prop_assert_eq!(&Picture::shown::<P>(&bus.0.borrow()), &expected);
                        }
                        prop_assert!(bus.0.borrow().writes.iter().sum::<usize>() <= budget.max(3));
                        prop_assert!(bus.take_windows().len() <= 1);
                    }
                    Event::FailAfter(writes) => bus.0.borrow_mut().fail_after = Some(writes),
                    Event::Flush => match display.flush() {
                        Ok(()) => prop_assert_eq!(&Picture::shown::<P>(&bus.0.borrow()), &expected),
                        Err(error) => prop_assert_eq!(error, Error::Bus("cut short")),
                    },
                    Event::Invalidate => display.invalidate(),
                }
            }
            bus.0.borrow_mut().fail_after = None;
            prop_assert!((0..5000).any(|_| display.poll_flush(budget).is_ok()), "polling ends");
            prop_assert_eq!(&Picture::shown::<P>(&bus.0.borrow()), &expected);
            Ok(())
        });
    outcome.unwrap();
}

#[test]
fn drawing_between_polls_and_failures_is_never_lost() {
    interleaved::<OddPages, Dirty<_>>();
    interleaved::<OddPages, Shadow<_>>();
    interleaved::<Grays2, Dirty<_>>();
    interleaved::<Grays2, Shadow<_>>();
    interleaved::<Colors12, Shadow<_>>();
    interleaved::<Colors16, Dirty<_>>();
    interleaved::<Colors16, Shadow<_>>();
}

#[test]
fn a_change_that_was_cut_short_and_then_undone_is_sent_again() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::ROWS, Shadow::<Pages>::new());
    display.fill_solid(&area(0, 0, 8, 8), BinaryColor::On).unwrap();
    bus.0.borrow_mut().fail_after = Some(1);
    display.flush().unwrap_err();
    assert_ne!(Picture::shown::<Pages>(&bus.0.borrow()), Picture::blank::<Pages>());

    display.clear(BinaryColor::Off).unwrap();
    display.flush().unwrap();
    assert_eq!(Picture::shown::<Pages>(&bus.0.borrow()), Picture::blank::<Pages>());
}

#[test]
fn a_row_redrawn_between_all_polls_does_not_starve_the_others() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::ROWS, Dirty::<Pages>::new());
    Pixel(Point::new(4, 23), BinaryColor::On).draw(&mut display).unwrap();
    for color in [BinaryColor::On, BinaryColor::Off] {
        Pixel(Point::zero(), color).draw(&mut display).unwrap();
        assert_eq!(display.poll_flush(8), Err(nb::Error::WouldBlock));
    }
    assert_eq!(bus.take_windows(), [sent((0, 0), (0, 0)), sent((4, 4), (2, 2))]);
}

#[test]
fn a_poll_fills_its_budget_with_whole_rows() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Colors16>::new());
    display.fill_solid(&area(0, 0, 5, 4), Rgb565::RED).unwrap();
    while display.poll_flush(20).is_err() {}
    assert_eq!(bus.take_windows(), [sent((2, 6), (3, 4)), sent((2, 6), (5, 6))]);
}

#[test]
fn a_borrowed_buffer_starts_blank_whatever_it_held() {
    let (bus, mut buffer) = (Memory::<0>::new(), Shadow::<Pages>::new());
    let mut first = bus.display(Toy::ROWS, &mut buffer);
    first.clear(BinaryColor::On).unwrap();
    first.flush().unwrap();

    let mut second = bus.display(Toy::ROWS, &mut buffer);
    second.invalidate();
    second.flush().unwrap();
    assert_eq!(Picture::shown::<Pages>(&bus.0.borrow()), Picture::blank::<Pages>());
}

#[test]
fn a_scene_is_told_which_part_of_the_picture_each_band_holds() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::ROWS, Bands::<Pages, 2>::new());
    display.set_rotation(Rotation::Deg270);
    let mut bands = vec![];
    let scene = |band: &mut Canvas<'_, _>| {
        bands.push(band.band());
        Ok(())
    };
    display.render(scene).unwrap();
    assert_eq!(bands, [area(8, 0, 16, 32), area(0, 0, 8, 32)]);
}

#[test]
fn a_band_goes_row_by_row_to_a_chip_without_windows() {
    let windows = |chip| {
        let bus = Memory::<0>::new();
        bus.display(chip, Bands::<Pages, 2>::new()).render(|_| Ok(())).unwrap();
        bus.take_windows()
    };
    assert_eq!(windows(Toy::ROWS), [0, 1, 2].map(|row| sent((0, 31), (row, row))));
    assert_eq!(windows(Toy::FULL_ROWS), [sent((0, 31), (0, 1)), sent((0, 31), (2, 2))]);
}
