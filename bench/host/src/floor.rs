//! What no driver can get beneath: embedded-graphics' own time, and the bytes that change.

use std::collections::BTreeSet;

use anyhow::Result;
use dotglass_bench_scenes::{FRAMES, Frame, Scene};
use dotglass_sim::Picture;

use crate::firmware::{Binary, Hal};
use crate::i2c::{self, Commands, Optimum};
use crate::images::{Bus, Chip, Image};
use crate::measure::Request;
use crate::{reference, wiring};

/// The floor of a scene on a chip and a bus, as means of its frames.
#[derive(Debug)]
pub(crate) struct Floor {
    pub(crate) chip: Chip,
    pub(crate) bus: Bus,
    pub(crate) scene: Scene,
    /// embedded-graphics alone.
    pub(crate) draw_us: f64,
    /// Of the cells that differ from the frame before.
    pub(crate) bytes: f64,
    pub(crate) plans: Option<Plans>,
}

/// The clocks of the cheapest plans on I2C.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plans {
    /// No plan takes fewer.
    pub(crate) bound: f64,
    /// The best of those that address each window in full.
    pub(crate) in_full: f64,
}

impl Floor {
    /// The firmware that draws for a screen like that of `chip`, and sends nothing.
    pub(crate) fn binary(chip: Chip) -> Result<Binary> {
        let module = wiring::usual_module(chip)?;
        let name = format!("floor-{}x{}", module.width(), module.height());
        Ok(Binary { name, hal: Hal::Blocking, ours: false })
    }

    /// The floors of every image with the chip and the bus of `image`.
    pub(crate) fn measure(Image { chip, bus, .. }: Image, request: Request) -> Result<Vec<Self>> {
        let drawn = request.recall(&Self::binary(chip)?, None)?;
        let (plan, module) = (request.plan(), wiring::usual_module(chip)?);
        let frames: Vec<Frame> = plan.frames().collect();
        let pictures = reference::pictures(chip, &module, plan.quarter_turns(), false, &frames);
        let (cell, pages) = (Cell::of(chip), module.height().div_ceil(8));
        let optima = (bus == Bus::I2c)
            .then(|| [Commands::FEWEST, Commands::IN_FULL].map(|it| Optimum::new(pages, it)));

        let scenes = request.scenes.iter().zip(drawn).zip(pictures.chunks(1 + usize::from(FRAMES)));
        let floors = scenes.map(|((&scene, drawn), pictures)| {
            let changes: Vec<_> =
                pictures.windows(2).map(|it| cell.changes(&it[0], &it[1])).collect();
            let mean = |of: &dyn Fn(&Changes) -> u32| {
                f64::from(changes.iter().map(of).sum::<u32>()) / f64::from(FRAMES)
            };
            let least = |optimum: &Optimum| mean(&|it| optimum.clocks(columns(it, module.width())));
            Self {
                chip,
                bus,
                scene,
                draw_us: drawn.draw_us,
                bytes: mean(&|changes| changes.len() as u32 * cell.bytes),
                plans: (optima.as_ref())
                    .map(|[fewest, full]| Plans { bound: least(fewest), in_full: least(full) }),
            }
        });
        Ok(floors.collect())
    }

    /// The periods of SCK or SCL that the changed bytes take.
    pub(crate) fn clocks(&self) -> f64 {
        self.bytes * f64::from(if self.bus == Bus::I2c { i2c::BYTE } else { u8::BITS })
    }
}

/// The column and the row of each cell that changed.
type Changes = BTreeSet<(u32, u32)>;

/// For each column, a bit for each row that changed.
fn columns(changes: &Changes, width: u32) -> impl Iterator<Item = u32> {
    (0..width).map(|x| changes.range((x, 0)..(x + 1, 0)).map(|(_, row)| 1 << row).sum())
}

/// The least that a chip takes at once.
#[derive(Clone, Copy, Debug)]
struct Cell {
    width: u32,
    height: u32,
    bytes: u32,
    /// The pixels of the first cell that lie left of the glass.
    hidden: u32,
}

impl Cell {
    const fn of(chip: Chip) -> Self {
        match chip {
            Chip::Ssd1315 | Chip::St7565r => Self { width: 1, height: 8, bytes: 1, hidden: 0 },
            Chip::St7735 | Chip::St7789 => Self { width: 1, height: 1, bytes: 2, hidden: 0 },
            Chip::Ssd1848 => Self { width: 4, height: 1, bytes: 1, hidden: 2 },
            Chip::T6963c => Self { width: 8, height: 1, bytes: 1, hidden: 0 },
        }
    }

    fn changes(self, before: &Picture, after: &Picture) -> Changes {
        let pixels = (0..after.width()).flat_map(|x| (0..after.height()).map(move |y| (x, y)));
        let changed = pixels.filter(|&(x, y)| before.pixel(x, y) != after.pixel(x, y));
        changed.map(|(x, y)| ((x + self.hidden) / self.width, y / self.height)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pixels_of_one_page_byte_are_one_change() {
        let picture = |lit: &[(u32, u32)]| {
            Picture::from_fn(3, 24, |x, y| [u8::from(lit.contains(&(x, y))); 3])
        };
        let (before, after) = (picture(&[(1, 9)]), picture(&[(1, 9), (2, 0), (2, 7), (2, 16)]));
        let changes = Cell::of(Chip::Ssd1315).changes(&before, &after);
        assert_eq!(columns(&changes, 3).collect::<Vec<_>>(), [0, 0, 0b101]);
    }
}
