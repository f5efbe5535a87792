//! What is measured of each image.

use anyhow::Result;
use dotglass_bench_scenes::{FRAMES, Frame, Hello, Plan, Scene};
use dotglass_emulator::Emulator;

use crate::firmware::Program;
use crate::images::Image;
use crate::session::{Cost, Cycles, Memory, Session};

/// The firmware with no driver in it.
pub(crate) const BARE: &str = "bare";

/// A scene on an image, as means of its frames.
#[derive(Debug)]
pub(crate) struct Speed {
    pub(crate) image: Image,
    pub(crate) scene: Scene,
    pub(crate) bytes: f64,
    pub(crate) draw_us: f64,
    pub(crate) flush_us: f64,
    /// Of all the frames together.
    pub(crate) cycles: Cycles,
}

impl Speed {
    /// Runs the scenes of `plan`.
    pub(crate) fn measure(image: Image, plan: Plan, profile: bool) -> Result<Vec<Self>> {
        let mut emulator = Emulator::new(Program::Scenes.elf(&image.binary())).argument(plan.0);
        if profile {
            emulator = emulator.profile();
        }
        let frames: Vec<_> = plan.frames().collect();
        let session = Session::run(image, emulator, plan.quarter_turns(), &frames)?;
        let shown = frames.into_iter().zip(session.costs);
        let measured: Vec<_> = shown.filter(|(frame, _)| !frame.is_backdrop()).collect();
        let scenes = measured.chunks(FRAMES.into());

        Ok(scenes.map(|frames| Self::mean(image, frames)).collect())
    }

    fn mean(image: Image, frames: &[(Frame, Cost)]) -> Self {
        let costs = || frames.iter().map(|(_, cost)| cost);
        let mean = |of: fn(&Cost) -> f64| costs().map(of).sum::<f64>() / frames.len() as f64;
        let mut cycles = Cycles::new();
        for (&address, count) in costs().flat_map(|cost| &cost.cycles) {
            *cycles.entry(address).or_default() += count;
        }
        Self {
            image,
            scene: frames[0].0.scene,
            bytes: mean(|cost| cost.bus_cycles as f64),
            draw_us: mean(|cost| cost.draw.as_secs_f64() * 1e6),
            flush_us: mean(|cost| cost.flush.as_secs_f64() * 1e6),
            cycles,
        }
    }

    pub(crate) fn frame_us(&self) -> f64 {
        self.draw_us + self.flush_us
    }
}

/// The memory that an image needs for init, one line of text and a flush.
#[derive(Debug)]
pub(crate) struct Footprint {
    pub(crate) image: Image,
    /// Over that of the bare board.
    pub(crate) flash: u32,
    pub(crate) memory: Memory,
}

impl Footprint {
    pub(crate) fn measure(image: Image) -> Result<Self> {
        let (program, binary) = (Program::Hello, image.binary());
        let session = Session::run(image, Emulator::new(program.elf(&binary)), 0, &[Hello])?;
        Ok(Self {
            image,
            flash: program.flash(&binary)? - program.flash(BARE)?,
            memory: session.memory,
        })
    }
}

/// All that a run measured.
#[derive(Debug, Default)]
pub(crate) struct Figures {
    pub(crate) speeds: Vec<Speed>,
    pub(crate) footprints: Vec<Footprint>,
}

impl Figures {
    pub(crate) fn speed(&self, image: Image, scene: Scene) -> Option<&Speed> {
        (self.speeds.iter()).find(|speed| (speed.image, speed.scene) == (image, scene))
    }

    pub(crate) fn footprint(&self, image: Image) -> Option<&Footprint> {
        self.footprints.iter().find(|footprint| footprint.image == image)
    }

    /// How many times as fast as its chip's baseline `image` is.
    pub(crate) fn speedup(&self, image: Image, scene: Scene) -> Option<f64> {
        let baseline = self.speed(image.chip.baseline(), scene)?;
        Some(baseline.frame_us() / self.speed(image, scene)?.frame_us())
    }

    /// The speedup in every scene but idle, whose time is that of the marks.
    fn speedups(&self, image: Image) -> Option<Vec<(Scene, f64)>> {
        let scenes = Scene::ALL.into_iter().filter(|&scene| scene != Scene::Idle);
        scenes.map(|scene| Some((scene, self.speedup(image, scene)?))).collect()
    }

    /// The geometric mean.
    pub(crate) fn mean_speedup(&self, image: Image) -> Option<f64> {
        let speedups = self.speedups(image)?;
        let product: f64 = speedups.iter().map(|(_, speedup)| speedup).product();
        Some(product.powf(1.0 / speedups.len() as f64))
    }

    pub(crate) fn least_speedup(&self, image: Image) -> Option<(Scene, f64)> {
        self.speedups(image)?.into_iter().min_by(|a, b| a.1.total_cmp(&b.1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::images::{Chip, Driver};

    const OURS: Image = Chip::Ssd1315.with(Driver::Shadow);

    /// Our frame times against a baseline that always takes 256 us.
    fn figures(frame_us: &[f64]) -> Figures {
        let speed = |image, scene, draw_us| Speed {
            image,
            scene,
            bytes: 0.0,
            draw_us,
            flush_us: 0.0,
            cycles: Cycles::new(),
        };
        let pair =
            |(scene, &us)| [speed(OURS, scene, us), speed(OURS.chip.baseline(), scene, 256.0)];
        Figures {
            speeds: Scene::ALL.into_iter().zip(frame_us).flat_map(pair).collect(),
            ..Figures::default()
        }
    }

    #[test]
    fn the_mean_is_geometric_and_leaves_out_idle() {
        let figures = figures(&[9999.0, 512.0, 8.0, 64.0, 64.0, 64.0, 64.0, 64.0, 64.0]);
        assert!((figures.mean_speedup(OURS).unwrap() - 4.0).abs() < 1e-9);
        assert_eq!(figures.least_speedup(OURS), Some((Scene::Fill, 0.5)));
    }

    #[test]
    fn there_is_no_mean_of_some_of_the_scenes() {
        assert_eq!(figures(&[1.0; 8]).mean_speedup(OURS), None);
    }
}
