//! Pixels packed as a chip takes them.

use std::{fmt, marker::PhantomData};

use dotglass_core::{
    Bitmap,
    format::{self, Format, Packing},
};

use crate::source;

/// A picture in the format `F`: what a `Bitmap` borrows, owned.
pub struct Dots<F> {
    bytes: Vec<u8>,
    width: u16,
    height: u16,
    format: PhantomData<F>,
}

impl<F: Format> Dots<F> {
    /// With `color(x, y)` at each place.
    pub fn from_fn(width: u16, height: u16, mut color: impl FnMut(u16, u16) -> F::Color) -> Self {
        let (across, down) = match F::PACKING {
            Packing::LeftHigh(count) | Packing::LeftLow(count) => (count.into(), 1),
            Packing::TopLow(count) => (1, count.into()),
            _ => unreachable!("this crate is released with the core, and knows all its packings"),
        };
        let mut bytes = Vec::new();
        for top in (0..height).step_by(down) {
            for left in (0..width).step_by(across) {
                let rows = (top..height).take(down);
                let places = rows.flat_map(|y| (left..width).take(across).map(move |x| (x, y)));
                let cell = places.zip(0..).fold(0, |cell, ((x, y), nth)| {
                    let slot = match F::PACKING {
                        Packing::LeftHigh(count) => u32::from(count) - 1 - nth,
                        _ => nth,
                    };
                    cell | F::encode(color(x, y)) << (slot * F::BITS)
                });
                bytes.extend(&cell.to_be_bytes()[size_of::<u32>() - size_of::<F::Cell>()..]);
            }
        }
        Self { bytes, width, height, format: PhantomData }
    }

    /// The bytes that `bitmap!` and `Bitmap::new` take.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Its pixels across and down, which the bytes do not tell.
    pub fn size(&self) -> (u16, u16) {
        (self.width, self.height)
    }

    /// It as a `Bitmap`, to draw on the host.
    pub fn as_bitmap(&self) -> Bitmap<'_, F> {
        Bitmap::try_new(&self.bytes, self.width, self.height).expect("it has a cell for each place")
    }
}

impl<F: NamedFormat> Dots<F> {
    /// Rust source of a `pub const` `Bitmap`, for a program that depends on the crate `driver`: any
    /// dotglass driver, such as `"dotglass-ssd1315"`, or the core.
    ///
    /// `name` is respelt as a constant's if need be.
    pub fn to_rust(&self, name: &str, driver: &str) -> String {
        let (name, driver) = (source::constant(name, "BITMAP"), driver.replace('-', "_"));
        let (format, bytes) =
            (format!("{driver}::format::{}", F::NAME), source::slice(&self.bytes));
        let (width, height) = self.size();
        source::item(
            &format!("A picture of {width}x{height} pixels."),
            &format!(
                "pub const {name}: {driver}::Bitmap<'static, {format}> =\n\
                 {driver}::bitmap!({format}, {width}, {height}, {bytes});"
            ),
        )
    }
}

impl<F> fmt::Debug for Dots<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dots({}x{})", self.width, self.height)
    }
}

/// A format that generated source can name.
pub trait NamedFormat: Format {
    /// Its name in a driver's `format` module.
    const NAME: &str;
}

macro_rules! name {
    ($($format:ident $(<$bits:literal>)?),+) => {$(
        impl NamedFormat for format::$format $(<$bits>)? {
            const NAME: &str = concat!(stringify!($format) $(, "<", $bits, ">")?);
        }
    )+};
}

name!(MonoPages, MonoRows8, MonoRows6, Gray2Rows, Gray2RowsReversed, Gray4Rows);
name!(Color12, Color16, Color18, Indexed<1>, Indexed<2>, Indexed<4>, Indexed<8>);
