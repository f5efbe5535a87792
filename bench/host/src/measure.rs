//! What is measured of each image.

use anyhow::Result;
use dotglass_bench_scenes::{FRAMES, Frame, Hello, Plan, Scene};
use dotglass_emulator::Emulator;

use crate::cache::Cache;
use crate::firmware::{Binary, Program};
use crate::glass::Glass;
use crate::images::Image;
use crate::session::{Cost, Cycles, Memory, Session};

/// What to play.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Request<'a> {
    pub(crate) scenes: &'a [Scene],
    pub(crate) quarter_turns: u8,
    pub(crate) profile: bool,
}

impl Request<'_> {
    pub(crate) fn plan(self) -> Plan {
        Plan::new(self.quarter_turns, self.scenes)
    }

    /// Plays the scenes on `image` and checks its pictures, or without one on firmware that only draws.
    fn play(self, binary: &Binary, image: Option<Image>) -> Result<Vec<Means>> {
        let plan = self.plan();
        let mut emulator = Emulator::new(Program::Scenes.elf(binary)).argument(plan.0);
        if self.profile {
            emulator = emulator.profile();
        }
        let frames: Vec<Frame> = plan.frames().collect();
        let session = match image {
            Some(image) => {
                Session::run(emulator, Glass::new(image, plan.quarter_turns(), &frames)?)?
            }
            None => Session::run_unwired(emulator)?,
        };
        // Each scene begins with its backdrop.
        let scenes = session.costs.chunks(1 + usize::from(FRAMES));
        Ok(scenes.map(|costs| Means::of(&costs[1..], session.hertz)).collect())
    }

    /// As [`play`](Self::play), but for the scenes that an earlier run has left figures of.
    pub(crate) fn recall(self, binary: &Binary, image: Option<Image>) -> Result<Vec<Means>> {
        let cache = Cache::new(binary, self.quarter_turns)?;
        let load = |scene| cache.load(scene).map(Means::from_figures);
        let kept: Vec<_> = self.scenes.iter().map(|&scene| load(scene)).collect();
        let missing = self.scenes.iter().zip(&kept).filter(|(_, means)| means.is_none());
        let scenes: &Vec<_> = &missing.map(|(&scene, _)| scene).collect();
        let mut played = Vec::new();
        if !scenes.is_empty() {
            played = Request { scenes, profile: false, ..self }.play(binary, image)?;
        }
        for (&scene, means) in scenes.iter().zip(&played) {
            cache.store(scene, &means.figures())?;
        }
        let mut played = played.into_iter();
        Ok(kept.into_iter().filter_map(|means| means.or_else(|| played.next())).collect())
    }
}

/// The means of a scene's frames.
#[derive(Debug, Default)]
pub(crate) struct Means {
    pub(crate) bytes: f64,
    pub(crate) draw_us: f64,
    pub(crate) flush_us: f64,
    /// The periods of SCK or SCL, and their rate. Both are 0 on a parallel bus.
    pub(crate) clocks: f64,
    pub(crate) hertz: f64,
    /// The most of any frame.
    pub(crate) stack: f64,
    /// Of all the frames together, when profiling.
    pub(crate) cycles: Cycles,
}

impl Means {
    fn of(costs: &[Cost], hertz: u32) -> Self {
        let mean = |of: fn(&Cost) -> f64| costs.iter().map(of).sum::<f64>() / costs.len() as f64;
        let mut cycles = Cycles::new();
        for (&address, count) in costs.iter().flat_map(|cost| &cost.cycles) {
            *cycles.entry(address).or_default() += count;
        }
        Self {
            bytes: mean(|cost| cost.bus_cycles as f64),
            draw_us: mean(|cost| cost.draw.as_secs_f64() * 1e6),
            flush_us: mean(|cost| cost.flush.as_secs_f64() * 1e6),
            clocks: mean(|cost| cost.clocks.into()),
            hertz: hertz.into(),
            stack: costs.iter().map(|cost| cost.stack.into()).fold(0.0, f64::max),
            cycles,
        }
    }

    const fn figures(&self) -> [f64; 6] {
        [self.bytes, self.draw_us, self.flush_us, self.clocks, self.hertz, self.stack]
    }

    fn from_figures([bytes, draw_us, flush_us, clocks, hertz, stack]: [f64; 6]) -> Self {
        Self { bytes, draw_us, flush_us, clocks, hertz, stack, cycles: Cycles::new() }
    }

    pub(crate) fn frame_us(&self) -> f64 {
        self.draw_us + self.flush_us
    }

    /// The time that the bus's clock runs.
    pub(crate) fn wire_us(&self) -> Option<f64> {
        self.micros(self.clocks)
    }

    /// The frame's period over the longer of its drawing and its time on the wire.
    pub(crate) fn over_longer(&self) -> Option<f64> {
        Some(self.frame_us() / self.draw_us.max(self.wire_us()?))
    }

    /// The time of so many `clocks`, on a bus that has a clock.
    pub(crate) fn micros(&self, clocks: f64) -> Option<f64> {
        (self.hertz > 0.0).then(|| clocks * 1e6 / self.hertz)
    }
}

/// A scene on an image.
#[derive(Debug)]
pub(crate) struct Speed {
    pub(crate) image: Image,
    pub(crate) scene: Scene,
    pub(crate) means: Means,
}

impl Speed {
    pub(crate) fn measure(image: Image, request: Request) -> Result<Vec<Self>> {
        let means = if image.driver.is_peer() && !request.profile {
            request.recall(&image.binary(), Some(image))?
        } else {
            request.play(&image.binary(), Some(image))?
        };
        let scenes = request.scenes.iter().zip(means);
        Ok(scenes.map(|(&scene, means)| Self { image, scene, means }).collect())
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
        let emulator = Emulator::new(program.elf(&binary));
        let session = Session::run(emulator, Glass::new(image, 0, &[Hello])?)?;
        let flash = program.flash(&binary)?.len() - program.flash(&image.bus.bare())?.len();
        Ok(Self { image, flash: flash.try_into()?, memory: session.memory })
    }
}
