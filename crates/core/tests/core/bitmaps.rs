//! A bitmap's lengths, parts and pixels, and the frame seen as one.

use dotglass_core::{
    Bitmap, BitmapError, BlitMode, Dirty, Frame, FrameBuffer, Orientation, Refusal, Rotation,
    Shadow, format::*,
};
use embedded_graphics::{
    image::{GetPixel, Image},
    prelude::*,
};

use crate::{
    chip::{Memory, Toy},
    dice::{Dice, holds},
    mark::Mark,
    reference::*,
    sprite::{Rule, Sprite},
    stroke::area,
};

#[test]
fn a_wrong_length_or_stride_is_refused_with_the_right_one() {
    let length = |expected, found| Some(BitmapError::Length { expected, found });
    assert!(Bitmap::<MonoPages>::new(&[0; 10], 5, 9).is_ok());
    assert_eq!(Bitmap::<MonoPages>::new(&[0; 9], 5, 9).unwrap_err(), Refusal::OutOfRange);
    assert_eq!(Bitmap::<Color12>::try_new(&[0; 13], 3, 2).err(), length(12, 13));
    assert_eq!(Bitmap::<MonoRows6>::try_new(&[0; 3], 7, 2).err(), length(4, 3));
    assert_eq!(
        Bitmap::<MonoRows8>::try_new(&[], u16::MAX, u16::MAX).err(),
        length(8192 * 65535, 0)
    );

    let strided =
        |len: usize, stride| Bitmap::<Color16>::with_stride(&[0; 40][..len], 3, 3, stride).err();
    assert_eq!([strided(26, 10), strided(40, 10), strided(25, 10)], [None, None, length(26, 25)]);
    assert_eq!(strided(40, 5), Some(BitmapError::Stride { expected: 6, found: 5 }));
    assert!(strided(40, usize::MAX).is_some());
}

#[test]
fn an_empty_bitmap_has_no_pixels_and_draws_none() {
    let mut frame = Frame::<Colors16>::new();
    for (width, height) in [(0, 0), (0, 5), (5, 0)] {
        let bitmap = Bitmap::<Color16>::try_new(&[], width, height).unwrap();
        assert_eq!((bitmap.pixel(Point::zero()), bitmap.rows().flatten().count()), (None, 0));
        frame.canvas(Rotation::Deg0).blit_with(&bitmap, Point::zero(), BlitMode::Inverted);
    }
    assert!(frame.bytes_mut().iter().all(|&byte| byte == 0));
}

#[test]
fn the_rows_of_a_part_are_the_cells_that_it_touches() {
    let bytes: Vec<u8> = (0..20).collect();
    let sheet = Bitmap::<MonoRows8>::with_stride(&bytes, 30, 4, 5).unwrap();
    let part = sheet.part(&area(7, 1, 99, 99)).part(&area(1, 1, 9, 2));
    assert_eq!(part.rows().collect::<Vec<_>>(), [[11, 12], [16, 17]]);
    assert_eq!((part.size(), part.stride()), (Size::new(9, 2), 5));

    let pages = Bitmap::<MonoPages>::try_new(&bytes, 5, 32).unwrap().part(&area(-1, 7, 3, 2));
    assert_eq!(pages.rows().collect::<Vec<_>>(), [[0, 1], [5, 6]]);
}

/// Holds `bitmap` to `dots`, within it and all round.
fn assert_pixels<P: Specimen>(bitmap: &Bitmap<'_, P::Format>, dots: &[Vec<u32>]) {
    let size = Size::new(dots.first().map_or(0, Vec::len) as u32, dots.len() as u32);
    assert_eq!(bitmap.size(), size);
    let far = [Point::new(65536, 0), Point::new(0, i32::MIN), Point::new(i32::MAX, i32::MAX)];
    for at in area(-1, -1, size.width + 2, size.height + 2).points().chain(far) {
        let dot = dots.get(at.y as usize).and_then(|line| line.get(at.x as usize));
        assert_eq!(bitmap.pixel(at), dot.map(|&bits| P::color_of(bits)), "at {at}");
    }
}

fn read_and_drawn<P: Specimen>() {
    let (rule, dice, upright) = (Rule::of::<P>(), &mut Dice(5), Orientation::default());
    for _ in 0..12 {
        let (sprite, at) = (Sprite::roll(rule, dice), Point::new(dice.below(9) as i32 - 4, 3));
        let bitmap = sprite.bitmap::<P::Format>();
        assert_pixels::<P>(&bitmap, &sprite.dots);

        let (bus, mut expected) = (Memory::<1>::new(), Picture::blank::<P>());
        let mut display = bus.display(Toy::WINDOWS, Dirty::<P>::new());
        let Ok(()) = Image::new(&bitmap, at).draw(&mut display);
        sprite.apply(&mut expected, upright, at, &Some);
        let Ok(()) =
            Image::new(&bitmap.sub_image(&area(1, 2, 3, 1)), Point::zero()).draw(&mut display);
        for (x, &bits) in (0..3).zip(sprite.dots.get(2).into_iter().flatten().skip(1)) {
            expected.set(upright, x, 0, bits);
        }
        display.flush().unwrap();
        assert_eq!(Picture::shown::<P>(&bus.0.borrow()), expected.map(P::widened), "{sprite:?}");
    }
}

/// Flips pixels in the frame's bytes, and says where.
fn written_by_hand<P: Specimen, M: FrameBuffer<Panel = P> + Default>() {
    let (rule, dice, bus) = (Rule::of::<P>(), &mut Dice(6), Memory::<1>::new());
    let mut display = bus.display(Toy::WINDOWS, M::default());
    display.set_rotation(Rotation::Deg90);
    let (width, height) = (usize::from(P::GLASS.width()), usize::from(P::GLASS.height()));
    let (left, top): (usize, usize) =
        (P::GLASS.pixels().columns.start.into(), P::GLASS.pixels().rows.start.into());
    // A frame starts on a cell of RAM. That of a palette has a cell for each pixel.
    let margin =
        if P::Format::INDEXED { (0, 0) } else { (left % rule.cell().0, top % rule.cell().1) };
    let (mut dots, stride) = (vec![vec![0; width]; height], display.as_bitmap().stride());
    assert!(display.bytes_mut().as_ptr().cast::<u32>().is_aligned());
    for _ in 0..12 {
        let changed = dice.area();
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            if holds(changed, x as i64, y as i64) {
                let bits = (rule.bits)(dice.any());
                rule.flip(display.bytes_mut(), stride, (margin.0 + x, margin.1 + y), bits);
                dots[y][x] ^= bits;
            }
        }
        display.mark_changed(&changed);
        display.flush().unwrap();
        let state = bus.0.borrow();
        for (y, line) in dots.iter().enumerate() {
            let held = (0..width).map(|x| P::held(&state, left + x, top + y));
            assert!(held.eq(line.iter().copied().map(P::widened)), "row {y} after {changed:?}");
        }
    }
    assert_pixels::<P>(&display.as_bitmap(), &dots);
}

macro_rules! formats {
    ($($name:ident: $panel:ty;)+) => {$(
        #[test]
        fn $name() {
            read_and_drawn::<$panel>();
            written_by_hand::<$panel, Dirty<_>>();
            written_by_hand::<$panel, Shadow<_>>();
        }
    )+};
}

formats! {
    the_bytes_of_pages_are_their_pixels: OddPages;
    the_bytes_of_rows_of_8_are_their_pixels: Rows8;
    the_bytes_of_rows_of_6_are_their_pixels: Rows6;
    the_bytes_of_gray2_are_its_pixels: Grays2;
    the_bytes_of_gray2_reversed_are_its_pixels: Grays2Reversed;
    the_bytes_of_gray4_are_its_pixels: Grays4;
    the_bytes_of_color12_are_its_pixels: Colors12;
    the_bytes_of_color16_are_its_pixels: Colors16;
    the_bytes_of_color18_are_its_pixels: Colors18;
    the_bytes_of_indexed1_are_its_pixels: Places<1>;
    the_bytes_of_indexed2_are_its_pixels: Places<2>;
    the_bytes_of_indexed4_are_its_pixels: Places<4>;
    the_bytes_of_indexed8_are_its_pixels: Places<8>;
}

#[test]
fn a_little_endian_bitmap_shows_the_same_pixels() {
    let (rule, dice) = (Rule::of::<Colors16>(), &mut Dice(7));
    let (bus, mut expected) = (Memory::<1>::new(), Picture::blank::<Colors16>());
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Colors16>::new());
    for orientation in Orientation::ALL.into_iter().chain([Orientation::default(); 6]) {
        display.set_rotation(orientation);
        let sprite = Sprite::roll(rule, dice).swapped();
        let bitmap = sprite.bitmap().little_endian();
        assert_pixels::<Colors16>(&bitmap, &sprite.dots);
        for (seeded, blend) in [
            (BlitMode::Opaque, BlitMode::Opaque),
            (BlitMode::Inverted, BlitMode::Inverted),
            (
                BlitMode::Transparent(sprite.key),
                BlitMode::Transparent(Colors16::color(sprite.key).0),
            ),
        ] {
            let at = dice.point();
            display.blit_with(&bitmap, at, blend);
            display.flush().unwrap();
            Mark::Blit(sprite.clone(), at, Some(seeded)).apply(rule, &mut expected, orientation);
            assert_eq!(Picture::shown::<Colors16>(&bus.0.borrow()), expected, "{sprite:?} at {at}");
        }
    }
}

#[test]
fn bitmaps_that_line_up_with_the_cells_land_as_their_pixels_would() {
    fn check<P: Specimen>() {
        let (bus, mut expected) = (Memory::<1>::new(), Picture::blank::<P>());
        let mut display = bus.display(Toy::WINDOWS, Dirty::<P>::new());
        let (rule, dice, pixels) = (Rule::of::<P>(), &mut Dice(8), P::GLASS.pixels());
        let (across, down) = (rule.cell().0 as i32, rule.cell().1 as i32);
        for _ in 0..12 {
            let cells =
                Point::new(across * (dice.below(4) as i32 - 1), down * dice.below(3) as i32);
            let margin = Point::new(
                i32::from(pixels.columns.start) % across,
                i32::from(pixels.rows.start) % down,
            );
            let (sprite, at) = (Sprite::roll(rule, dice), cells - margin);
            display.blit(&sprite.bitmap(), at);
            display.flush().unwrap();
            sprite.apply(&mut expected, Orientation::default(), at, &Some);
            assert_eq!(Picture::shown::<P>(&bus.0.borrow()), expected, "{sprite:?} at {at}");
        }
    }
    check::<Pages>();
    check::<Rows8>();
    check::<Rows6>();
    check::<Grays2>();
    check::<Grays4>();
    check::<Colors12>();
}
