//! Painting and reading in each format once, fonts, and the console. None of it is async.
#![no_std]
#![no_main]

use core::fmt::Write;

use dotglass_core::{
    Bands, Bitmap, Canvas, Converted, Dirty, Display, OneOf, Paletted, Shadow,
    format::{Color12, Color16, Rgb444},
    text::{Console, FixedFont, Font, FontStyle},
};
use dotglass_ssd1315::panels::{Oled72x40, Oled128x32};
use dotglass_ssd1325::panels::Grove96x96;
use dotglass_ssd1848::panels::{Htg9696a, Htg9696aMono, Htg9696aReadingC};
use dotglass_st7789::panels::{Tft135x240, rgb444, rgb666};
use dotglass_t6963c::panels::{fs_high, fs_low};
use embedded_graphics::{
    pixelcolor::{raw::RawData, *},
    text::renderer::TextRenderer,
};
use no_panic::{any, each, pixels, program};

type Oled = Display<Oled72x40, ()>;

fn formats() {
    each!(
        pixels::display::<Oled72x40, Dirty<_>>(),
        pixels::display::<fs_low::Lcd160x80, Shadow<_>>(),
        pixels::display::<fs_high::Lcd160x80, Dirty<_>>(),
        pixels::display::<Htg9696a, Dirty<_>>(),
        pixels::display::<Htg9696aReadingC, Shadow<_>>(),
        pixels::display::<Grove96x96, Dirty<_>>(),
        pixels::display::<rgb444::Tft135x240, Dirty<_>>(),
        pixels::display::<Tft135x240, Dirty<_>>(),
        pixels::display::<rgb666::Tft135x240, Shadow<_>>(),
        pixels::display::<Paletted<Tft135x240, 1>, Dirty<_>>(),
        pixels::display::<Paletted<Tft135x240, 2>, Shadow<_>>(),
        pixels::display::<Paletted<Tft135x240, 4>, Dirty<_>>(),
        pixels::display::<Paletted<Tft135x240, 8>, Shadow<_>>(),
        pixels::frame::<Oled128x32>(),
        pixels::paint(any::<&mut Canvas<Bands<Htg9696aMono, 3>>>()),
        pixels::paint(any::<&mut OneOf<Oled, Oled>>()),
        pixels::bitmap::<Color12>(any::<&mut Converted<Oled, _>>()),
        any::<Bitmap<Color16>>().little_endian(),
    );
}

macro_rules! to_and_from_rgb444 {
    ($($other:ident),+) => {
        // Made from raw bits, since embedded-graphics counts on the others being clear.
        each!($({
            let raw = <<$other as PixelColor>::Raw as RawData>::from_u32(any());
            (Rgb444::from($other::from(raw)), $other::from(any::<Rgb444>()))
        }),+)
    };
}

fn fonts(style: &FontStyle<BinaryColor>, target: &mut Oled) {
    each!(
        Font::new(any()),
        style.font.contains(any()),
        style.draw_string(any(), any(), any(), target),
        style.draw_whitespace(any(), any(), any(), target),
        style.measure_string(any(), any(), any()),
        FixedFont::new(any()),
        any::<FixedFont>().cells(any(), any()),
    );
}

fn console(console: &mut Console<BinaryColor, 12, 4>, target: &mut Oled) {
    each!(
        console.write_str(any()),
        console.move_to(any()),
        console.position(),
        console.set_attribute(any()),
        console.set_cursor(any()),
        console.set_origin(any()),
        console.clear(),
        console.clear_rest_of_line(),
        console.draw(target),
        console.draw_all(target),
    );
}

program!(if cfg!(not(feature = "async")) {
    each!(formats(), fonts(any(), any()), console(any(), any()));
    to_and_from_rgb444!(Rgb555, Rgb565, Rgb666, Rgb888, BinaryColor, Gray2, Gray4, Gray8);
});
