//! The module that a recording is played to.

use anyhow::{Context, Result, ensure};
use clap::Args;
use dotglass_convert::{Picture, Shading};
use dotglass_core::Rotation;
use dotglass_sim::{Module, Sim, Trace};
use image::RgbaImage;

use crate::panels;

/// More than any of the chips drives.
const MOST_DOTS: u16 = 1024;

#[derive(Debug, Args)]
pub(super) struct Glass {
    /// One of those that `dotglass panels` lists
    #[arg(long, value_parser = Module::named)]
    panel: Module,
    /// The dots of glass that differs from the panel's, as in 72x40
    #[arg(long, value_name = "WxH", value_parser = size)]
    size: Option<(u16, u16)>,
    /// The first column and row of such glass in RAM, when the chip mirrors nothing
    #[arg(long, value_name = "X,Y", value_parser = offset)]
    offset: Option<(u16, u16)>,
}

impl Glass {
    pub(super) fn module(&self) -> Module {
        let mut module = self.panel.clone();
        if let Some((width, height)) = self.size {
            module = module.with_size(width, height);
        }
        if let Some((column, row)) = self.offset {
            module = module.with_offset(column, row);
        }
        module
    }

    /// What the panel's driver sends to light it, upright, and to blank it.
    pub(super) fn init(&self) -> Result<Trace> {
        let panel = &self.panel;
        let sim = Sim::new(panel.clone(), panel.interfaces()[0])?;
        let transparent = Picture::new(RgbaImage::new(panel.width(), panel.height()))?;
        (panels::preset(panel)?.show)(&sim, Rotation::Deg0, transparent, Shading::Nearest)?;
        Ok(sim.trace())
    }
}

fn size(argument: &str) -> Result<(u16, u16)> {
    let (width, height) = pair(argument).context("expected a width and a height, as in 72x40")?;
    let fits = |dots| (1..=MOST_DOTS).contains(&dots);
    ensure!(fits(width) && fits(height), "each side must have 1 to {MOST_DOTS} dots");
    Ok((width, height))
}

fn offset(argument: &str) -> Result<(u16, u16)> {
    let (column, row) = pair(argument).context("expected a column and a row, as in 28,0")?;
    ensure!(column.max(row) < MOST_DOTS, "each must be below {MOST_DOTS}");
    Ok((column, row))
}

fn pair(argument: &str) -> Option<(u16, u16)> {
    let (first, second) = argument.split_once(['x', 'X', ','])?;
    first.trim().parse().ok().zip(second.trim().parse().ok())
}
