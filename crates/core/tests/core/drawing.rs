//! Every way of drawing, in every format, mode and orientation, against the per-pixel reference.

use dotglass_core::{Bands, Direct, Dirty, FrameBuffer, Orientation, Shadow};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    chip::{Memory, Toy},
    reference::*,
    seeded,
    stroke::Stroke,
};

fn coordinate() -> impl Strategy<Value = i32> {
    prop_oneof![20 => -8..48, 1 => any::<i32>(), 1 => select(&[i32::MIN, i32::MAX, -65536, 65536, 65540][..])]
}

fn point() -> impl Strategy<Value = Point> {
    (coordinate(), coordinate()).prop_map(Point::from)
}

fn rectangle() -> impl Strategy<Value = Rectangle> {
    let len =
        || prop_oneof![10 => 0..10u32, 10 => 0..70u32, 1 => any::<u32>(), 1 => Just(u32::MAX)];
    (point(), len(), len())
        .prop_map(|(at, width, height)| Rectangle::new(at, Size::new(width, height)))
}

/// Pixels that mostly go on in the direction they had, as lines do.
fn walk() -> impl Strategy<Value = Vec<(Point, u32)>> {
    (-2..30, -2..30, vec((-1..=1, -1..=1, 1..6usize, any::<u32>()), 0..6)).prop_map(
        |(x, y, legs)| {
            let steps = legs
                .into_iter()
                .flat_map(|(dx, dy, len, seed)| vec![(Point::new(dx, dy), seed); len]);
            steps
                .scan((Point::new(x, y), 0), |(at, n), (step, seed)| {
                    (*at, *n) = (*at + step, *n + 1);
                    Some((*at, seed ^ *n))
                })
                .collect()
        },
    )
}

pub(crate) fn stroke() -> impl Strategy<Value = Stroke> {
    prop_oneof![
        2 => vec((point(), any::<u32>()), 0..12).prop_map(Stroke::Pixels),
        2 => walk().prop_map(Stroke::Pixels),
        5 => (rectangle(), any::<u32>()).prop_map(|(area, seed)| Stroke::Solid(area, seed)),
        5 => (rectangle(), any::<u32>(), proptest::option::weighted(0.3, 0..400usize))
            .prop_map(|(area, seed, count)| Stroke::Contiguous(area, seed, count)),
        1 => any::<u32>().prop_map(Stroke::Clear),
    ]
}

/// Frames, each with its orientation and its strokes.
fn frames() -> impl Strategy<Value = (Toy, Vec<(Orientation, Vec<Stroke>)>)> {
    let chips = select(&[Toy::ROWS, Toy::WINDOWS, Toy::FULL_ROWS][..]);
    (chips, vec((select(&Orientation::ALL[..]), vec(stroke(), 1..5)), 1..5))
}

fn framed<P: Specimen, M: FrameBuffer<Panel = P> + Default>() {
    let outcome = seeded(60).run(&frames(), |(chip, frames)| {
        let (bus, mut expected) = (Memory::<1>::new(), Picture::blank::<P>());
        let mut display = bus.display(chip, M::default());
        for (orientation, strokes) in frames {
            display.set_rotation(orientation);
            prop_assert_eq!(display.orientation(), orientation);
            let (width, height) = expected.size(orientation);
            prop_assert_eq!(display.size(), Size::new(width as u32, height as u32));
            let Ok(()) = Stroke::draw_all::<P, _>(&strokes, &mut display);
            strokes.iter().for_each(|stroke| stroke.apply::<P>(&mut expected, orientation));
            prop_assert_eq!(bus.take_windows(), [], "drawing sends nothing");
            display.flush().unwrap();
            prop_assert_eq!(&Picture::shown::<P>(&bus.0.borrow()), &expected);
            bus.take_windows();
            display.flush().unwrap();
            prop_assert_eq!(bus.take_windows(), [], "a second flush sends nothing");
        }
        Ok(())
    });
    outcome.unwrap();
}

fn banded<P: Specimen, const ROWS: usize>() {
    let outcome = seeded(20).run(&frames(), |(chip, frames)| {
        let bus = Memory::<1>::new();
        let mut display = bus.display(chip, Bands::<P, ROWS>::new());
        for (orientation, strokes) in frames {
            let mut expected = Picture::blank::<P>();
            strokes.iter().for_each(|stroke| stroke.apply::<P>(&mut expected, orientation));
            display.set_rotation(orientation);
            display.render(|band| Stroke::draw_all::<P, _>(&strokes, band)).unwrap();
            prop_assert_eq!(&Picture::shown::<P>(&bus.0.borrow()), &expected);
        }
        Ok(())
    });
    outcome.unwrap();
}

fn direct<P: Specimen>() {
    let outcome = seeded(120).run(&frames(), |(chip, frames)| {
        let (bus, mut expected) = (Memory::<1>::new(), Picture::blank::<P>());
        let mut display = bus.display(chip, Direct::<P>::new());
        for (orientation, strokes) in frames {
            display.set_rotation(orientation);
            for stroke in strokes {
                stroke.draw::<P, _>(&mut display).unwrap();
                stroke.apply::<P>(&mut expected, orientation);
            }
            prop_assert_eq!(&Picture::shown::<P>(&bus.0.borrow()), &expected);
        }
        Ok(())
    });
    outcome.unwrap();
}

macro_rules! formats {
    ($($module:ident: $panel:ty $(, $direct:ident)?;)+) => {$(
        mod $module {
            use super::*;

            #[test]
            fn dirty_pages_match_the_reference() {
                framed::<$panel, Dirty<_>>();
            }

            #[test]
            fn a_shadowed_frame_matches_the_reference() {
                framed::<$panel, Shadow<_>>();
            }

            #[test]
            fn bands_of_any_height_match_the_reference() {
                banded::<$panel, 1>();
                banded::<$panel, 2>();
                banded::<$panel, 100>();
            }

            $(#[test]
            fn $direct() {
                direct::<$panel>();
            })?
        }
    )+};
}

formats! {
    pages: Pages;
    pages_off_the_grid: OddPages;
    rows_of_8: Rows8;
    rows_of_6: Rows6;
    gray2: Grays2;
    gray2_reversed: Grays2Reversed;
    gray4: Grays4;
    color12: Colors12;
    color16: Colors16, direct_drawing_matches_the_reference;
    color18: Colors18, direct_drawing_matches_the_reference;
}

#[test]
fn pixels_just_outside_the_picture_send_nothing() {
    let bus = Memory::<0>::new();
    let mut display = bus.display(Toy::WINDOWS, Direct::<Colors16>::new());
    for orientation in Orientation::ALL {
        display.set_rotation(orientation);
        let picture = display.bounding_box();
        let border = picture.offset(1).points().filter(|&at| !picture.contains(at));
        display.draw_iter(border.map(|at| Pixel(at, RgbColor::WHITE))).unwrap();
        assert_eq!(bus.take_windows(), [], "{orientation:?}");
    }
}
