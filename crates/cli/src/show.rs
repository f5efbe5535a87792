//! The `show` command.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Args, ValueEnum};
use dotglass_convert::Picture;
use dotglass_core::Rotation;
use dotglass_sim::{Interface, Module, Sim};

use crate::files::{self, Format, Outputs};
use crate::fit::Fit;
use crate::preset::blank_glass;
use crate::report::Report;
use crate::{panels, picture};

#[derive(Debug, Args)]
pub(crate) struct Show {
    /// A PNG, BMP, GIF or JPEG file
    image: PathBuf,
    /// One of those that `dotglass panels` lists
    #[arg(long, value_parser = Module::named)]
    panel: Module,
    /// Where to write the upright module, a pixel for each dot
    #[arg(long, value_name = "PNG")]
    out: PathBuf,
    /// spi4, spi3, i2c, 8080 or 6800 [default: the panel's first]
    #[arg(long)]
    bus: Option<Interface>,
    /// Degrees to turn the picture clockwise on the upright module
    #[arg(long, default_value = "0")]
    rotation: Degrees,
    /// Mix the shades that the panel lacks, instead of taking the nearest
    #[arg(long)]
    dither: bool,
    /// Where to write the bus traffic, for `dotglass replay`
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Degrees {
    #[value(name = "0")]
    None,
    #[value(name = "90")]
    Quarter,
    #[value(name = "180")]
    Half,
    #[value(name = "270")]
    ThreeQuarters,
}

impl Show {
    pub(crate) fn run(&self) -> Result<()> {
        let bus = self.bus.unwrap_or(self.panel.interfaces()[0]);
        let sim = Sim::new(self.panel.clone(), bus).context(self.panel.name())?;
        let preset = panels::preset(&self.panel)?;
        let (rotation, display_size) = self.held();

        let name = self.image.display();
        let file = files::read(&self.image, picture::MAX_FILE_SIZE)?;
        let blank = blank_glass(&self.panel);
        let image = Picture::decode(&file).with_context(|| name.to_string())?.over(blank);
        let fit = Fit::new(image.dimensions(), display_size);
        let fitted = Picture::new(fit.apply(&image, blank))?;
        (preset.show)(&sim, rotation, fitted, picture::shading(self.dither))?;

        let mut outputs = Outputs::sparing(&self.image);
        outputs.stage(&self.out, Format::PNG, sim.picture().to_png()?)?;
        if let Some(path) = &self.trace {
            outputs.stage(path, Format::TRACE, sim.trace().to_string().into_bytes())?;
        }
        let report = Report::beside(self.trace.as_deref().into_iter().chain([&*self.out]));
        if !fit.is_exact() {
            report.line(format_args!("{name}: {fit}"))?;
        }
        for violation in sim.violations() {
            report.line(format_args!("{sim}: {violation}"))?;
        }
        outputs.commit()
    }

    /// The rotation, and the size of the display under it.
    fn held(&self) -> (Rotation, (u32, u32)) {
        let (width, height) = (self.panel.width(), self.panel.height());
        match self.rotation {
            Degrees::None => (Rotation::Deg0, (width, height)),
            Degrees::Quarter => (Rotation::Deg90, (height, width)),
            Degrees::Half => (Rotation::Deg180, (width, height)),
            Degrees::ThreeQuarters => (Rotation::Deg270, (height, width)),
        }
    }
}
