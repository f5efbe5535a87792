use std::fmt::Debug;

use dotglass_convert::{Dots, format::*};
use dotglass_core::Bitmap;
use embedded_graphics::{image::GetPixel, pixelcolor::*, prelude::*};
use proptest::{collection::vec, prelude::*};

use crate::support::seeded;

/// `bytes` open as these `rows` of pixels, and are what those are stored as.
#[track_caller]
fn assert_layout<F: Format<Color: Debug>>(rows: &[&[F::Color]], bytes: &[u8]) {
    let (width, height) = (rows[0].len() as u16, rows.len() as u16);
    let bitmap = Bitmap::<F>::new(bytes, width, height).unwrap();
    let opened = bitmap.bounding_box().points().map(|at| bitmap.pixel(at).unwrap());
    assert_eq!(Vec::from_iter(opened), rows.concat());
    let dots = Dots::<F>::from_fn(width, height, |x, y| rows[usize::from(y)][usize::from(x)]);
    assert_eq!(dots.as_bytes(), bytes);
}

#[test]
fn each_format_has_its_documented_layout() {
    let (o, x) = (BinaryColor::Off, BinaryColor::On);
    let tall: [&[_]; 9] =
        [&[x, o], &[x, x], &[o, o], &[o, o], &[o, o], &[o, o], &[o, o], &[o, x], &[x, o]];
    assert_layout::<MonoPages>(&tall, &[0x03, 0x82, 0x01, 0x00]);
    let wide: [&[_]; 2] = [&[x, x, o, o, o, o, o, x, x], &[o, o, o, o, o, x, x, o, o]];
    assert_layout::<MonoRows8>(&wide, &[0xC1, 0x80, 0x06, 0x00]);
    assert_layout::<MonoRows6>(&wide, &[0x30, 0x18, 0x01, 0x20]);

    let grays = [0, 1, 2, 3, 1].map(Gray2::new);
    assert_layout::<Gray2Rows>(&[&grays], &[0b11_10_01_00, 0b10_00_00_00]);
    assert_layout::<Gray2RowsReversed>(&[&grays], &[0b00_01_10_11, 0b00_00_00_10]);
    assert_layout::<Gray4Rows>(&[&[1, 2, 15].map(Gray4::new)], &[0x12, 0xF0]);

    let colors = [Rgb444::new(1, 2, 3), Rgb444::new(4, 5, 6), Rgb444::new(7, 8, 9)];
    assert_layout::<Color12>(&[&colors], &[0x12, 0x34, 0x56, 0x78, 0x90, 0x00]);
    assert_layout::<Color16>(&[&[Rgb565::RED], &[Rgb565::GREEN]], &[0xF8, 0x00, 0x07, 0xE0]);
    assert_layout::<Color18>(&[&[Rgb666::new(63, 1, 32)]], &[0xFC, 0x04, 0x80]);
    assert_layout::<Indexed<2>>(&[&[3, 0, 1].map(ColorIndex)], &[0b11_00_01_00]);
}

fn round_trip<F: Format<Color: Debug>>(width: u16, height: u16, noise: &[u32]) {
    let color = |x: u16, y: u16| F::decode(noise[usize::from(y * width + x)] >> (32 - F::BITS));
    let dots = Dots::<F>::from_fn(width, height, color);
    for at in dots.as_bitmap().bounding_box().points() {
        assert_eq!(dots.as_bitmap().pixel(at), Some(color(at.x as u16, at.y as u16)));
    }
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn the_core_reads_back_any_size(width in 0..20_u16, height in 0..20_u16, noise in vec(any::<u32>(), 400)) {
        for check in [
            round_trip::<MonoPages>, round_trip::<MonoRows8>, round_trip::<MonoRows6>,
            round_trip::<Gray2Rows>, round_trip::<Gray2RowsReversed>, round_trip::<Gray4Rows>,
            round_trip::<Color12>, round_trip::<Color16>, round_trip::<Color18>,
            round_trip::<Indexed<1>>, round_trip::<Indexed<4>>, round_trip::<Indexed<8>>,
        ] {
            check(width, height, &noise);
        }
    }
}
