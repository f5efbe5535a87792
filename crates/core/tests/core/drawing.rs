//! Every way of drawing, in every format, mode and orientation, against the per-pixel reference.

use dotglass_core::{
    Bands, Bitmap, Direct, Dirty, FrameBuffer, Orientation, Refusal, Shadow, format::*,
};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    chip::{Memory, Toy},
    reference::*,
    seeded,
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

/// Has `blit` draw bitmaps packed by the specimen's own rule, mostly upright and on whole cells.
fn blitted<P: Specimen>(mut blit: impl FnMut(&Memory, Orientation, &Bitmap<'_, P::Format>, Point)) {
    let layout = dotglass_core::driver::Layout::new::<P::Format>(P::GLASS);
    let (cell_width, cell_height) = (i32::from(layout.cell_width), i32::from(layout.cell_height));
    let mut seed = 1u32;
    let mut random = |below: i32| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 8) as i32 % below
    };
    for case in 0..120 {
        let orientation = Orientation::ALL[if case % 3 == 0 { case / 3 % 8 } else { 0 }];
        let (x_unit, y_unit) = if case % 4 == 0 { (1, 1) } else { (cell_width, cell_height) };
        let (width, height) =
            ((1 + random(24) / x_unit) * x_unit, (1 + random(24) / y_unit) * y_unit);
        let pixels = P::GLASS.pixels();
        let at = Point::new(
            (random(40) - 12) / x_unit * x_unit - i32::from(pixels.columns.start) % x_unit,
            (random(40) - 12) / y_unit * y_unit - i32::from(pixels.rows.start) % y_unit,
        );

        let (columns, rows, _) = P::place(width as usize - 1, height as usize - 1);
        let (mut cells, mut expected) =
            (vec![vec![0u32; columns + 1]; rows + 1], Picture::blank::<P>());
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let bits = if random(3) == 0 { 0 } else { P::color(random(1 << 24) as u32).1 };
            let (column, row, shift) = P::place(x as usize, y as usize);
            cells[row][column] |= bits << shift;
            expected.set(orientation, (at.x + x).into(), (at.y + y).into(), bits);
        }
        let bytes: Vec<u8> = cells
            .concat()
            .iter()
            .flat_map(|cell| cell.to_be_bytes()[4 - layout.cell_bytes..].to_vec())
            .collect();

        let bus = Memory::new();
        blit(&bus, orientation, &Bitmap::new(&bytes, width as u16, height as u16).unwrap(), at);
        assert_eq!(
            Picture::shown::<P>(&bus.0.borrow()),
            expected,
            "{width}x{height} at {at}, {orientation:?}"
        );
    }
}

fn blitted_into_frame<P: Specimen, M: FrameBuffer<Panel = P> + Default>() {
    blitted::<P>(|bus, orientation, bitmap, at| {
        let mut display = bus.display(Toy::WINDOWS, M::default());
        display.set_rotation(orientation);
        display.blit(bitmap, at);
        display.flush().unwrap();
        bus.take_windows();
        display.blit(bitmap, at);
        display.flush().unwrap();
        assert_eq!(bus.take_windows(), [], "the same bitmap again changes nothing");
    });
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

            #[test]
            fn a_bitmap_lands_as_its_pixels_would() {
                blitted_into_frame::<$panel, Dirty<_>>();
                blitted_into_frame::<$panel, Shadow<_>>();
                blitted::<$panel>(|bus, orientation, bitmap, at| {
                    let mut display = bus.display(Toy::ROWS, Bands::<$panel, 2>::new());
                    display.set_rotation(orientation);
                    display.render(|band| { band.blit(bitmap, at); Ok(()) }).unwrap();
                });
            }

            $(#[test]
            fn $direct() {
                direct::<$panel>();
                blitted::<$panel>(|bus, orientation, bitmap, at| {
                    let mut display = bus.display(Toy::WINDOWS, Direct::<$panel>::new());
                    display.set_rotation(orientation);
                    display.blit(bitmap, at).unwrap();
                });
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

#[test]
fn a_bitmap_of_the_wrong_length_is_refused() {
    assert!(Bitmap::<MonoPages>::new(&[0; 10], 5, 9).is_ok());
    assert_eq!(Bitmap::<MonoPages>::new(&[0; 9], 5, 9).unwrap_err(), Refusal::OutOfRange);
    assert_eq!(Bitmap::<Color12>::new(&[0; 13], 3, 2).unwrap_err(), Refusal::OutOfRange);
}

#[test]
fn twelve_bit_colours_convert_to_the_nearest_and_back() {
    use embedded_graphics::pixelcolor::{Rgb888, raw::RawU16};

    assert_eq!(Rgb444::from(Rgb888::new(8, 9, 255)), Rgb444::new(0, 1, 15));
    assert_eq!(Rgb888::from(Rgb444::new(1, 10, 15)), Rgb888::new(0x11, 0xAA, 0xFF));
    assert_eq!(Rgb444::from(RawU16::new(0xF123)), Rgb444::new(0x11, 0x12, 0x13));
}

#[test]
fn twelve_bit_colours_keep_each_channel_apart() {
    use embedded_graphics::pixelcolor::{Rgb888, raw::RawU16};

    for bits in 0..0x1000 {
        let [r, g, b] = [bits / 256, bits / 16 % 16, bits % 16].map(|level| level as u8);
        let color = Rgb444::new(r, g, b);
        assert_eq!((color.r(), color.g(), color.b()), (r, g, b));
        assert_eq!(RawU16::from(color), RawU16::new(bits));
        assert_eq!(Rgb888::from(color), Rgb888::new(17 * r, 17 * g, 17 * b));
    }
}
