//! What the commands do with a driver's panel type.

use std::any::type_name;

use anyhow::Result;
use dotglass_convert::{NamedFormat, Picture, Shade, Shading};
use dotglass_core::driver::{Link, ProtocolOf};
use dotglass_core::{Panel, Rotation};
use dotglass_sim::{Interface, Module, Sim};
use embedded_graphics::{image::GetPixel, pixelcolor::Rgb888, prelude::*};

use crate::wiring::{self, AnyBus, BusError, I2C_COST, PARALLEL_COST, SPI_COST};

/// A driver's panel type, under the name of the simulator's module.
#[derive(Debug)]
pub(crate) struct Preset {
    pub(crate) name: &'static str,
    type_name: fn() -> &'static str,
    /// Starts the driver, draws a picture as large as the rotated display, and flushes.
    pub(crate) show: fn(&Sim, Rotation, Picture, Shading) -> Result<()>,
    /// Gives a picture in the panel's format, for glass that is this colour when blank.
    pub(crate) convert: fn(Picture, Rgb888, Shading, Form<'_>) -> Converted,
}

/// What a converted picture is to be.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Form<'a> {
    Bytes,
    /// The source of a constant of this name.
    Rust(&'a str),
}

/// A file's contents, and what `bitmap!` must be told of them.
#[derive(Debug)]
pub(crate) struct Converted {
    pub(crate) file: Vec<u8>,
    pub(crate) format: &'static str,
    pub(crate) size: (u16, u16),
    /// Whether every dot has the same colour.
    pub(crate) is_flat: bool,
}

impl Preset {
    pub(crate) const fn new<P: Panel<Format: NamedFormat<Color: Shade>> + Default>(
        name: &'static str,
    ) -> Self
    where
        AnyBus<SPI_COST>: Link<ProtocolOf<P>, Error = BusError>,
        AnyBus<I2C_COST>: Link<ProtocolOf<P>, Error = BusError>,
        AnyBus<PARALLEL_COST>: Link<ProtocolOf<P>, Error = BusError>,
    {
        Self {
            name,
            type_name: type_name::<P>,
            show: |sim, rotation, picture, shading| {
                let show = match sim.interface() {
                    Interface::Spi4 | Interface::Spi3 => show::<P, SPI_COST>,
                    Interface::I2c => show::<P, I2C_COST>,
                    Interface::I8080 | Interface::M6800 => show::<P, PARALLEL_COST>,
                };
                show(sim, rotation, picture, shading)
            },
            convert: |picture, blank_glass, shading, form| {
                let dots = picture.shade::<P::Format>(blank_glass, shading);
                let file = match form {
                    Form::Bytes => dots.as_bytes().to_vec(),
                    Form::Rust(name) => dots.to_rust(name, &place(type_name::<P>()).0).into(),
                };
                let is_flat = is_flat(&dots.as_bitmap());
                Converted { file, format: P::Format::NAME, size: dots.size(), is_flat }
            },
        }
    }

    /// The driver's crate, and the panel's type within it.
    pub(crate) fn place(&self) -> (String, &'static str) {
        place((self.type_name)())
    }
}

/// The colour of `module` where it shows nothing.
pub(crate) fn blank_glass(module: &Module) -> Rgb888 {
    let [red, green, blue] = module.blank().pixel(0, 0);
    Rgb888::new(red, green, blue)
}

fn is_flat(image: &(impl GetPixel + Dimensions)) -> bool {
    let first = image.pixel(Point::zero());
    image.bounding_box().points().all(|point| image.pixel(point) == first)
}

fn place(type_name: &str) -> (String, &str) {
    let (driver, path) = type_name.split_once("::").unwrap_or_default();
    (driver.replace('_', "-"), path)
}

fn show<P: Panel<Format: NamedFormat<Color: Shade>> + Default, const COST: u8>(
    sim: &Sim,
    rotation: Rotation,
    picture: Picture,
    shading: Shading,
) -> Result<()>
where
    AnyBus<COST>: Link<ProtocolOf<P>, Error = BusError>,
{
    let mut display = wiring::start::<P, COST>(P::default(), sim, rotation)?;
    let dots = picture.shade::<P::Format>(blank_glass(&sim.module()), shading);
    dots.as_bitmap().draw(&mut display)?;
    Ok(display.flush()?)
}
