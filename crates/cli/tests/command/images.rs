use std::fs::File;

use image::{DynamicImage, ImageFormat, RgbImage, imageops};
use png::{BitDepth, ColorType, Encoder};

use crate::support::{Folder, encode, grays, speckles};

const PANEL: &str = "--panel oled-64x32";
const SHOW: &str = "show input --out out.png --panel oled-64x32";
const FORMATS: [ImageFormat; 4] = {
    use ImageFormat::{Bmp, Gif, Jpeg, Png};
    [Png, Bmp, Gif, Jpeg]
};

/// Squares of 8x8, which JPEG keeps.
fn blocks(width: u32, height: u32) -> RgbImage {
    let dots = speckles(width / 8, height / 8);
    grays(width, height, |x, y| dots[(x / 8, y / 8)][0])
}

#[test]
fn each_format_is_told_by_its_content() {
    let picture = blocks(64, 32);
    for format in FORMATS {
        let (glass, _) = Folder::new().show(&encode(picture.clone(), format), PANEL);
        assert!(glass == picture, "{format:?}");
    }
}

#[test]
fn a_png_may_have_sixteen_bits_and_alpha() {
    let picture = speckles(64, 32);
    let deep = DynamicImage::from(picture.clone());
    for variant in [
        encode(deep.to_luma16(), ImageFormat::Png),
        encode(deep.to_luma_alpha8(), ImageFormat::Png),
        encode(deep.to_rgba16(), ImageFormat::Png),
    ] {
        assert!(Folder::new().show(&variant, PANEL).0 == picture);
    }
}

#[test]
fn a_png_may_have_a_palette_with_a_transparent_entry() {
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, 64, 32);
    encoder.set_color(ColorType::Indexed);
    encoder.set_depth(BitDepth::One);
    encoder.set_palette([255; 6].as_slice());
    encoder.set_trns([255, 0].as_slice());
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&[0b0111_1111; 256]).unwrap();
    writer.finish().unwrap();
    let expected = grays(64, 32, |x, _| if x % 8 == 0 { 255 } else { 0 });
    assert!(Folder::new().show(&file, PANEL).0 == expected);
}

#[test]
fn a_photo_is_turned_as_its_exif_data_says() {
    // An APP1 segment with one entry: tag 0112, the orientation, is 6, a quarter turn clockwise.
    let exif =
        b"\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let stored = blocks(32, 64);
    let mut file = encode(stored.clone(), ImageFormat::Jpeg);
    file.splice(2..2, *exif);
    assert!(Folder::new().show(&file, PANEL).0 == imageops::rotate90(&stored));
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let folder = Folder::new();
    for (format, name) in FORMATS.into_iter().zip(["PNG", "BMP", "GIF", "JPEG"]) {
        let file = encode(speckles(64, 32), format);
        for length in [20, file.len() * 3 / 4] {
            folder.write("input", &file[..length]);
            folder.refuses(SHOW, &["input: ", name]);
        }
    }
}

#[test]
fn what_is_no_image_is_refused() {
    let folder = Folder::new();
    folder.refuses(SHOW, &["input: ", "os error 2"]);
    folder.write("input", "");
    folder.refuses(SHOW, &["input: ", "empty"]);
    folder.write("input", "<svg/>");
    folder.refuses(SHOW, &["input: ", "not a PNG, BMP, GIF or JPEG"]);
}

#[test]
fn too_many_pixels_are_refused_by_the_header() {
    let folder = Folder::new();
    let mut file = encode(speckles(8, 8), ImageFormat::Bmp);
    file[18..26].copy_from_slice([8193u32, 8192].map(u32::to_le_bytes).as_flattened());
    folder.write("input", file);
    folder.refuses(SHOW, &["input: 8193x8192", "limit of 67108864 pixels"]);
}

#[test]
fn a_huge_file_is_refused_by_its_size() {
    let folder = Folder::new();
    let file = File::create(folder.path("input")).unwrap();
    file.set_len((256 << 20) + 1).unwrap();
    folder.refuses(SHOW, &["input: ", "limit of 256 MiB"]);
}
