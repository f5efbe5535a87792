//! The `demo` command.

mod gauge;
mod landscape;
mod pen;
mod player;
mod preview;
mod scope;
mod weather;

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use dotglass_core::driver::{Link, ProtocolOf};
use dotglass_core::{Color, Panel, Rotation};
use dotglass_sim::{Module, Sim, Traffic};
use dotglass_ssd1315::panels::HtmOled096;
use dotglass_ssd1848::panels::Htg9696a;
use dotglass_st7565r::panels::Htg12864;
use dotglass_st7735::panels::Htm0144a01;
use dotglass_t6963c::panels::fs_low::Nhd24064wg;
use embedded_graphics::pixelcolor::PixelColor;

use crate::files::{Format, Outputs};
use crate::report::Report;
use crate::wiring::{self, AnyBus, BusError, PARALLEL_COST, SPI_COST};
use pen::Surface;
use preview::Terminal;

const DEFAULT_FOLDER: &str = "out";
/// The pixels across a dot in the written pictures.
const SCALE: u32 = 5;

#[derive(Debug, Args)]
pub(crate) struct Demo {
    /// The folder for the pictures, each named after its panel
    #[arg(long, value_name = "DIR", default_value = DEFAULT_FOLDER)]
    out: PathBuf,
}

impl Default for Demo {
    fn default() -> Self {
        Self { out: DEFAULT_FOLDER.into() }
    }
}

impl Demo {
    pub(crate) fn run(&self) -> Result<()> {
        let showings = [
            perform::<_, SPI_COST>("htg9696a", Htg9696a, landscape::Landscape)?,
            perform::<_, SPI_COST>("htg12864", Htg12864, weather::Weather)?,
            perform::<_, SPI_COST>("htm-oled096", HtmOled096, player::Player)?,
            perform::<_, SPI_COST>("htm0144a01", Htm0144a01, gauge::Gauge)?,
            perform::<_, PARALLEL_COST>("nhd-24064wg", Nhd24064wg, scope::Scope)?,
        ];
        fs::create_dir_all(&self.out)
            .with_context(|| format!("cannot make the folder {}", self.out.display()))?;

        let (report, terminal) = (Report::Stdout, Terminal::on_stdout());
        let mut outputs = Outputs::default();
        for Showing { sim, first, update } in showings {
            let (module, picture) = (sim.module(), sim.picture());
            let path = self.out.join(format!("{}.png", module.name()));
            outputs.stage(&path, Format::PNG, module.render(&picture, SCALE).to_png()?)?;
            report.line(format_args!("{sim}: {}", path.display()))?;
            report.line(format_args!("  first flush  {}", cost(first)))?;
            report.line(format_args!("  small update {}", cost(update)))?;
            for violation in sim.violations() {
                report.line(format_args!("  {violation}"))?;
            }
            if let Some(terminal) = terminal {
                report.line(terminal.preview(&module.render(&picture, 1)))?;
            }
        }
        outputs.commit()
    }
}

/// A screen in the colours `C`, most of which stands still.
trait Scene<C: PixelColor> {
    /// Draws what stands still.
    fn backdrop(&self, glass: &mut impl Surface<C>);

    /// Draws what changes, as it is after `tick` updates, over what it was before.
    fn readout(&self, glass: &mut impl Surface<C>, tick: u8);
}

/// A module that shows its scene, and what the two flushes cost.
struct Showing {
    sim: Sim,
    first: Traffic,
    update: Traffic,
}

fn perform<P: Panel, const COST: u8>(
    name: &str,
    panel: P,
    scene: impl Scene<Color<P>>,
) -> Result<Showing>
where
    AnyBus<COST>: Link<ProtocolOf<P>, Error = BusError>,
{
    let module = Module::named(name)?;
    let bus = module.interfaces()[0];
    let sim = Sim::new(module, bus)?;
    let mut display = wiring::start::<P, COST>(panel, &sim, Rotation::Deg0)?;
    sim.take_traffic();

    scene.backdrop(&mut display);
    let [first, update] = [0, 1].map(|tick| {
        scene.readout(&mut display, tick);
        display.flush().map(|()| sim.take_traffic())
    });
    Ok(Showing { first: first?, update: update?, sim })
}

fn cost(traffic: Traffic) -> String {
    format!(
        "{:5} bytes ({} command, {} data) in {:.3} ms",
        traffic.bytes(),
        traffic.command_bytes,
        traffic.data_bytes,
        traffic.bus_time.as_secs_f64() * 1e3
    )
}
