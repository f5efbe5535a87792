//! The calls that differ from chip to chip, or from format to format.

use dotglass_core::driver::{Chip, Setting};
use dotglass_core::format::{
    Color12, Color16, Color18, ColorIndex, Format, Gray2Rows, Gray4Rows, Indexed, MonoPages,
    MonoRows6, MonoRows8,
};
use dotglass_core::{Display, Frames, Panel, StartLine};
use embedded_graphics::pixelcolor::Rgb565;

/// How a chip moves its picture up.
pub(crate) trait Scrolls: Chip {
    fn scroll(rows: u8) -> impl Setting<Self>;
}

macro_rules! scrolls {
    ($($chip:ty: $setting:expr;)+) => {$(
        impl Scrolls for $chip {
            fn scroll(rows: u8) -> impl Setting<Self> {
                $setting(rows)
            }
        }
    )+};
}

scrolls! {
    dotglass_sh1106::Config: StartLine;
    dotglass_ssd1315::Config: StartLine;
    dotglass_ssd1325::ssd1325::Config: StartLine;
    dotglass_ssd1325::ssd1327::Config: StartLine;
    dotglass_ssd1848::Config: |rows| dotglass_ssd1848::ScrollStart(rows / 4);
    dotglass_st7565r::Config: StartLine;
    dotglass_st7735::Config: |rows: u8| dotglass_st7735::Scroll::up(rows.into());
    dotglass_st7789::Config: |rows: u8| dotglass_st7789::Scroll::up(rows.into());
    // Its scroll brings in another page, so it gets a setting of as many bytes that does not show.
    dotglass_t6963c::Config: |_| dotglass_t6963c::TextPosition::default();
}

/// How a format takes a palette.
pub(crate) trait Paints: Format + Sized {
    fn set_colors<P: Panel<Format = Self>, B, R, const COUNT: usize>(
        _: &mut Display<P, B, Frames<P, COUNT>, R>,
        _: &[Rgb565],
    ) {
        panic!("this format has no palette")
    }
}

impl<const BITS: u32> Paints for Indexed<BITS> {
    fn set_colors<P: Panel<Format = Self>, B, R, const COUNT: usize>(
        display: &mut Display<P, B, Frames<P, COUNT>, R>,
        colors: &[Rgb565],
    ) {
        display.set_palette(ColorIndex(0), colors).unwrap();
    }
}

impl Paints for Color12 {}
impl Paints for Color16 {}
impl Paints for Color18 {}
impl Paints for Gray2Rows {}
impl Paints for Gray4Rows {}
impl Paints for MonoPages {}
impl Paints for MonoRows6 {}
impl Paints for MonoRows8 {}
