use std::io::Cursor;

use dotglass_convert::{
    Mask, Picture, PictureError,
    Shading::{Dither, Nearest},
    format::{Color12, Gray2Rows, MonoPages, MonoRows8},
    image::{GrayImage, ImageFormat, Luma, Rgb, RgbImage, RgbaImage},
};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
};

use crate::support::seeded;

/// Black, white, dark gray and light gray; then black and white that are all but transparent.
fn strip() -> Picture {
    let pixels = [(0, 255), (255, 255), (100, 255), (160, 255), (0, 10), (255, 10)];
    let bytes = pixels.map(|(level, alpha)| [level, level, level, alpha]).concat();
    Picture::new(RgbaImage::from_vec(6, 1, bytes).unwrap()).unwrap()
}

fn flat(level: u8) -> Picture {
    Picture::new(GrayImage::from_pixel(64, 64, Luma([level]))).unwrap()
}

fn ones(bytes: &[u8]) -> u32 {
    bytes.iter().map(|byte| byte.count_ones()).sum()
}

#[test]
fn on_is_what_the_blank_glass_is_not() {
    assert_eq!(strip().shade::<MonoRows8>(Rgb888::BLACK, Nearest).as_bytes(), [0b0101_0000]);
    assert_eq!(strip().shade::<MonoRows8>(Rgb888::WHITE, Nearest).as_bytes(), [0b1010_0000]);
    assert_eq!(strip().shade::<Gray2Rows>(Rgb888::WHITE, Nearest).as_bytes(), [0b11_00_10_01, 0]);
}

#[test]
fn a_mask_has_the_parts_asked_for() {
    let mask = |parts| strip().mask::<MonoRows8>(parts, Nearest).as_bytes()[0];
    let masks = [Mask::Opaque, Mask::Dark, Mask::Light].map(mask);
    assert_eq!(masks, [0b1111_0000, 0b1010_0000, 0b0101_0000]);
}

#[test]
fn dithering_keeps_the_brightness() {
    let lit =
        |level, shading| ones(flat(level).shade::<MonoPages>(Rgb888::BLACK, shading).as_bytes());
    assert_eq!([lit(64, Nearest), lit(0, Dither), lit(255, Dither)], [0, 0, 4096]);
    assert!(lit(64, Dither).abs_diff(1024) < 40);

    // Halfway between the two darkest of sixteen levels, in each of three channels.
    let dots = flat(8).shade::<Color12>(Rgb888::BLACK, Dither);
    assert!(ones(dots.as_bytes()).abs_diff(3 * 4096 * 8 / 17) < 120);
}

#[test]
fn a_palette_gives_its_nearest_colour_and_its_first_for_what_is_transparent() {
    let palette = [Rgb888::BLUE, Rgb888::WHITE, Rgb888::new(90, 90, 90), Rgb888::BLACK];
    assert_eq!(strip().index::<4>(&palette, Nearest).unwrap().as_bytes(), [0x31, 0x22, 0x00]);
    let mixed = flat(64).index::<1>(&[Rgb888::BLACK, Rgb888::WHITE], Dither).unwrap();
    assert!(ones(mixed.as_bytes()).abs_diff(1024) < 40);
    assert_eq!(strip().index::<1>(&palette, Nearest).unwrap_err(), PictureError::Palette(4));
    assert_eq!(strip().index::<1>(&palette[..0], Nearest).unwrap_err(), PictureError::Palette(0));
}

#[test]
fn what_no_bitmap_can_hold_is_refused() {
    assert_eq!(Picture::decode(b"STARTFONT"), Err(PictureError::UnknownFormat));
    assert_eq!(Picture::new(GrayImage::new(0, 1)), Err(PictureError::Empty));
    let too_large = PictureError::TooLarge { width: 65536, height: 1 };
    assert_eq!(Picture::new(GrayImage::new(65536, 1)), Err(too_large));
    let longest = Picture::new(GrayImage::new(1, 65535)).unwrap();
    assert_eq!(longest.mask::<MonoPages>(Mask::Opaque, Dither).size(), (1, 65535));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_damaged_file_is_refused_or_gives_a_picture(
        format in select(&[ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::Jpeg][..]),
        edits in vec(any::<(Index, u8)>(), 1..4),
    ) {
        let mut file = Cursor::new(Vec::new());
        RgbImage::from_fn(9, 7, |x, y| Rgb([x as u8 * 28, y as u8 * 36, 99])).write_to(&mut file, format)?;
        let mut file = file.into_inner();
        for (place, byte) in edits {
            *place.get_mut(&mut file) = byte;
        }
        if let Ok(picture) = Picture::decode(&file) {
            prop_assert!(!picture.over(Rgb888::BLACK).is_empty());
        }
    }
}
