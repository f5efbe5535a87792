//! Bitmaps sent straight to the glass.

use dotglass_core::{Bitmap, Direct, Glass, Orientation, format::*, panel};
use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};

use crate::{
    chip::{Memory, Toy},
    dice::Dice,
    reference::*,
    sprite::{Rule, Sprite},
    stroke::Stroke,
    tasks::{attempt, finish},
};

/// Panels with lines longer than the scratch, which holds 256 or 170 pixels.
macro_rules! long {
    ($($name:ident: $like:ty, $format:ty, $color:ty, $glass:expr;)+) => {$(
        panel! { struct $name: Toy, $format { glass: $glass, config: Toy::WINDOWS } }

        impl Specimen for $name {
            const BITS: u32 = <$like>::BITS;

            fn place(x: usize, y: usize) -> (usize, usize, usize) {
                <$like>::place(x, y)
            }

            fn color(seed: u32) -> ($color, u32) {
                <$like>::color(seed)
            }
        }
    )+};
}

long! {
    Tall: Colors16, Color16, Rgb565, Glass::new(3, 290).at(1, 2);
    Wide: Colors18, Color18, Rgb666, Glass::new(250, 3).at(2, 1);
}

/// Blits blocking and async, and holds each to one window at most.
fn check<P: Specimen>(
    orientation: Orientation,
    bitmap: &Bitmap<'_, P::Format>,
    sprite: &Sprite,
    at: Point,
) {
    let mut expected = Picture::blank::<P>();
    sprite.apply(&mut expected, orientation, at, &Some);
    let mut covered = Picture::blank::<P>();
    sprite.apply(&mut covered, orientation, at, &|_| Some(1));
    for blocking in [true, false] {
        let bus = Memory::<1>::new();
        let mut display = bus.display(Toy::WINDOWS, Direct::<P>::new());
        display.set_rotation(orientation);
        if blocking { display.blit(bitmap, at) } else { finish(display.blit_async(bitmap, at)) }
            .unwrap();
        let case = format!("{sprite:?} at {at}, {orientation:?}, blocking: {blocking}");
        assert_eq!(Picture::shown::<P>(&bus.0.borrow()), expected, "{case}");
        assert_eq!(
            bus.take_windows().len(),
            usize::from(covered != Picture::blank::<P>()),
            "{case}"
        );
    }
}

#[test]
fn a_bitmap_is_one_window_in_every_orientation_and_byte_order() {
    let dice = &mut Dice(1);
    for orientation in [Orientation::ALL; 6].concat() {
        let sprite = Sprite::roll(Rule::of::<Colors18>(), dice);
        check::<Colors18>(orientation, &sprite.bitmap(), &sprite, dice.point());
        let sprite = Sprite::roll(Rule::of::<Colors16>(), dice);
        check::<Colors16>(orientation, &sprite.bitmap(), &sprite, dice.point());
        let sprite = sprite.swapped();
        check::<Colors16>(orientation, &sprite.bitmap().little_endian(), &sprite, dice.point());
    }
}

#[test]
fn lines_longer_than_the_scratch_arrive_whole() {
    fn long<P: Specimen>() {
        for orientation in Orientation::ALL {
            let mut expected = Picture::blank::<P>();
            let (width, height) = expected.size(orientation);
            let size = (width as usize + 1, height as usize + 1);
            let sprite = Sprite::sized(Rule::of::<P>(), &mut Dice(2), size, 0);
            check::<P>(orientation, &sprite.bitmap(), &sprite, Point::new(-1, -1));

            let bus = Memory::<1>::new();
            let mut display = bus.display(Toy::WINDOWS, Direct::<P>::new());
            display.set_rotation(orientation);
            let around = display.bounding_box().offset(1);
            let dots =
                (0..300).map(|n| (if width > height { (n, 1) } else { (1, n) }.into(), n as u32));
            for stroke in [
                Stroke::Solid(around, 0x12_3456),
                Stroke::Contiguous(around, 1, None),
                Stroke::Contiguous(around, 2, Some(860)),
                Stroke::Pixels(dots.collect()),
            ] {
                stroke.draw::<P, _>(&mut display).unwrap();
                stroke.apply::<P>(&mut expected, orientation);
                assert_eq!(Picture::shown::<P>(&bus.0.borrow()), expected, "{orientation:?}");
            }
        }
    }
    long::<Tall>();
    long::<Wide>();
}

#[test]
fn upright_bytes_in_the_wires_order_reach_the_bus_uncopied() {
    let (bytes, bus) = ([7; 2 * 20 * 20], Memory::<1>::new());
    let sheet = Bitmap::<Color16>::try_new(&bytes, 20, 20).unwrap();
    let part = sheet.part(&Rectangle::new(Point::new(3, 1), Size::new(5, 2)));
    let mut display = bus.display(Toy::WINDOWS, Direct::<Colors16>::new());
    for (bitmap, y, writes, last) in
        [(sheet, 0, &[800][..], 0), (sheet, -2, &[720], 80), (part, 0, &[10, 10], 86)]
    {
        for blocking in [true, false] {
            let at = Point::new(1, y);
            if blocking {
                display.blit(&bitmap, at)
            } else {
                finish(display.blit_async(&bitmap, at))
            }
            .unwrap();
            assert_eq!(bus.0.borrow().writes, writes);
            assert_eq!(bus.0.borrow().source, &raw const bytes[last]);
            bus.take_windows();
        }
    }
}

#[test]
fn a_blit_that_was_dropped_can_be_made_again() {
    let sprite = Sprite::sized(Rule::of::<Colors16>(), &mut Dice(3), (20, 20), 2);
    for (orientation, polls) in
        Orientation::ALL.into_iter().flat_map(|it| (1..6).map(move |polls| (it, polls)))
    {
        let (bus, mut expected) = (Memory::<1>::new(), Picture::blank::<Colors16>());
        let mut display = bus.display(Toy::WINDOWS, Direct::<Colors16>::new());
        display.set_rotation(orientation);
        assert_eq!(attempt(polls, display.blit_async(&sprite.bitmap(), Point::zero())), None);
        finish(display.blit_async(&sprite.bitmap(), Point::zero())).unwrap();
        sprite.apply(&mut expected, orientation, Point::zero(), &Some);
        assert_eq!(Picture::shown::<Colors16>(&bus.0.borrow()), expected);
    }
}
