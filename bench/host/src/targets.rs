//! The project's targets, each beside its measured figure.

use std::fmt;

use dotglass_bench_scenes::{Scene, Suite};

use crate::figures::{Figures, Series};
use crate::images::{Bus, Chip, Driver, Image, name};
use Bound::{AtLeast, AtMost, Under};

/// The least mean speedup of each of these drivers over its baseline.
const MEAN_SPEEDUPS: [(Chip, Bus, Driver, Suite, f64); 9] = [
    (Chip::Ssd1315, Bus::Blocking, Driver::Shadow, Suite::Basic, 3.5),
    (Chip::St7565r, Bus::Blocking, Driver::Shadow, Suite::Basic, 2.75),
    (Chip::St7735, Bus::Blocking, Driver::Shadow, Suite::Basic, 2.2),
    (Chip::Ssd1315, Bus::Blocking, Driver::Dirty, Suite::Basic, 1.5),
    (Chip::St7565r, Bus::Blocking, Driver::Dirty, Suite::Basic, 1.5),
    (Chip::St7735, Bus::Blocking, Driver::Dirty, Suite::Basic, 1.5),
    (Chip::Ssd1315, Bus::Blocking, Driver::Shadow, Suite::Busy, 2.7),
    (Chip::Ssd1315, Bus::Dma, Driver::Shadow, Suite::Busy, 2.3),
    (Chip::St7735, Bus::Dma, Driver::Shadow, Suite::Busy, 3.8),
];

/// These may be slower than their baseline in no scene of the suite.
const NEVER_SLOWER: [(Chip, Bus, Driver, Suite); 4] = [
    (Chip::St7735, Bus::Blocking, Driver::Direct, Suite::Basic),
    (Chip::Ssd1315, Bus::Blocking, Driver::Shadow, Suite::Busy),
    (Chip::Ssd1315, Bus::Dma, Driver::Shadow, Suite::Busy),
    (Chip::St7735, Bus::Dma, Driver::Shadow, Suite::Busy),
];

/// The most bytes that a shadow may send to an upright 128x64 panel.
const SHADOW_BYTES: [(Scene, f64); 6] = [
    (Scene::Idle, 0.0),
    (Scene::Redraw, 28.0),
    (Scene::Corners, 14.0),
    (Scene::Sprite, 54.0),
    (Scene::Menu, 460.0),
    (Scene::Chart, 215.0),
];

#[derive(Clone, Copy, Debug)]
pub(crate) enum Bound {
    AtLeast(f64),
    AtMost(f64),
    Under(f64),
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            AtLeast(limit) => write!(f, ">= {limit}"),
            AtMost(limit) => write!(f, "<= {limit}"),
            Under(limit) => write!(f, "< {limit}"),
        }
    }
}

#[derive(Debug)]
pub(crate) struct Verdict {
    pub(crate) image: Image,
    pub(crate) what: String,
    pub(crate) bound: Bound,
    pub(crate) measured: f64,
}

impl Verdict {
    pub(crate) fn is_met(&self) -> bool {
        match self.bound {
            AtLeast(limit) => self.measured >= limit,
            AtMost(limit) => self.measured <= limit,
            Under(limit) => self.measured < limit,
        }
    }
}

/// Judges every target whose figures were measured.
pub(crate) fn judge(figures: &Figures, upright: bool) -> Vec<Verdict> {
    let mut verdicts = Vec::new();
    for image in Image::all() {
        let mut judge = Judge { figures, image, verdicts: &mut verdicts };
        judge.speed();
        judge.bus_time();
        if image.bus == Bus::Blocking {
            if upright {
                judge.traffic();
            }
            judge.memory();
            judge.flash();
        }
    }
    verdicts
}

struct Judge<'a> {
    figures: &'a Figures,
    image: Image,
    verdicts: &'a mut Vec<Verdict>,
}

impl Judge<'_> {
    fn hold(&mut self, what: impl Into<String>, bound: Bound, measured: Option<f64>) {
        self.verdicts.extend(measured.map(|measured| Verdict {
            image: self.image,
            what: what.into(),
            bound,
            measured,
        }));
    }

    fn speed(&mut self) {
        let Self { figures, image, .. } = *self;
        let what = |scenes: &str| format!("speed over {}, {scenes}", image.baseline().label());
        for (chip, bus, driver, suite, limit) in MEAN_SPEEDUPS {
            if image == (Image { chip, bus, driver }) {
                let mean = figures.speedups(image, &[suite]).map(Series::geometric_mean);
                self.hold(what(&format!("{} mean", name(suite))), AtLeast(limit), mean);
            }
        }
        for (chip, bus, driver, suite) in NEVER_SLOWER {
            if image == (Image { chip, bus, driver })
                && let Some((scene, least)) =
                    figures.speedups(image, &[suite]).and_then(Series::least)
            {
                let worst = format!("worst {} scene ({})", name(suite), name(scene));
                self.hold(what(&worst), AtLeast(1.0), Some(least));
            }
        }
        if let Image { chip: Chip::St7735, bus: Bus::Blocking, driver: Driver::Shadow } = image {
            self.hold(what("redraw"), AtLeast(10.0), figures.speedup(image, Scene::Redraw));
        }
    }

    fn bus_time(&mut self) {
        let Self { figures, image, .. } = *self;
        if image.driver == Driver::Shadow {
            let ratios = Series::new(&Suite::ALL, |scene| figures.over_bound(image, scene));
            let mean = ratios.map(Series::geometric_mean);
            self.hold("bus time over the lower bound, mean", AtMost(1.1), mean);
        }
    }

    fn traffic(&mut self) {
        let Self { figures, image, .. } = *self;
        let bytes = |image, scene| figures.means(image, scene).map(|means| means.bytes);
        match (image.chip, image.driver) {
            (Chip::Ssd1315 | Chip::St7565r, Driver::Shadow) => {
                for (scene, limit) in SHADOW_BYTES {
                    let what = format!("bytes, {}", name(scene));
                    self.hold(what, AtMost(limit), bytes(image, scene));
                }
            }
            (Chip::Ssd1848 | Chip::T6963c, Driver::Shadow) => {
                let [ours, full] = [image, image.baseline()].map(|of| bytes(of, Scene::Redraw));
                let share = ours.zip(full).map(|(ours, full)| 100.0 * ours / full);
                self.hold("% of a full frame's bus cycles, redraw", Under(5.0), share);
            }
            _ => {}
        }
    }

    fn memory(&mut self) {
        let Self { figures, image, .. } = *self;
        let Some(footprint) = figures.footprint(image).filter(|_| !image.driver.is_rival()) else {
            return;
        };
        let memory = footprint.memory;
        let (beyond, banded) = match image.chip {
            Chip::Ssd1315 | Chip::St7565r => (128.0, Some(256.0)),
            Chip::St7735 => (640.0, Some(2048.0)),
            Chip::Ssd1848 | Chip::T6963c => (128.0, None),
        };
        self.hold("RAM beyond the buffers", AtMost(beyond), Some(memory.beyond_pixels().into()));
        if let (Driver::Bands, Some(limit)) = (image.driver, banded) {
            self.hold("RAM in all", AtMost(limit), Some(memory.ram.into()));
        }
        self.hold("stack", AtMost(512.0), Some(memory.stack.into()));
    }

    fn flash(&mut self) {
        let Self { figures, image, .. } = *self;
        let peer = image.baseline();
        let limit = match image.driver {
            Driver::Dirty if peer.driver.is_peer() => 1.1,
            Driver::Direct => 1.25,
            _ => return,
        };
        let flash = |image| Some(f64::from(figures.footprint(image)?.flash));
        let ratio = flash(image).zip(flash(peer)).map(|(ours, peer)| ours / peer);
        self.hold(format!("flash over {}'s", peer.label()), AtMost(limit), ratio);
    }
}
