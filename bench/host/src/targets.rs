//! The project's targets, each beside its measured figure.

use std::fmt;

use dotglass_bench_scenes::Scene;

use crate::figures::Figures;
use crate::images::{Chip, Driver, Image, name};
use Bound::{AtLeast, AtMost, Under};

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
        if upright {
            judge.traffic();
        }
        judge.memory();
        judge.flash();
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
        let peer = image.chip.baseline().driver;
        let (mean, least) = match (image.chip, image.driver) {
            _ if !peer.is_peer() => return,
            (Chip::Ssd1315, Driver::Shadow) => (Some(4.0), Some(0.9)),
            (Chip::St7565r, Driver::Shadow) => (Some(3.0), Some(0.9)),
            (Chip::St7735, Driver::Shadow) => (Some(2.5), Some(0.9)),
            (_, Driver::Dirty) => (Some(1.5), None),
            (_, Driver::Direct) => (None, Some(1.0)),
            _ => return,
        };
        let what = |scene: &str| format!("speed over {}, {scene}", peer.name());
        if let Some(limit) = mean {
            self.hold(what("mean"), AtLeast(limit), figures.mean_speedup(image));
        }
        if let (Some(limit), Some((scene, speedup))) = (least, figures.least_speedup(image)) {
            let worst = format!("worst scene ({})", name(scene));
            self.hold(what(&worst), AtLeast(limit), Some(speedup));
        }
        if image == Chip::St7735.with(Driver::Shadow) {
            self.hold(what("redraw"), AtLeast(10.0), figures.speedup(image, Scene::Redraw));
        }
    }

    fn traffic(&mut self) {
        let Self { figures, image, .. } = *self;
        let bytes = |image, scene| figures.speed(image, scene).map(|speed| speed.bytes);
        match (image.chip, image.driver) {
            (Chip::Ssd1315 | Chip::St7565r, Driver::Shadow) => {
                for (scene, limit) in SHADOW_BYTES {
                    let what = format!("bytes, {}", name(scene));
                    self.hold(what, AtMost(limit), bytes(image, scene));
                }
            }
            (Chip::Ssd1848 | Chip::T6963c, Driver::Shadow) => {
                let [ours, full] =
                    [image, image.chip.baseline()].map(|of| bytes(of, Scene::Redraw));
                let share = ours.zip(full).map(|(ours, full)| 100.0 * ours / full);
                self.hold("% of a full frame's bus cycles, redraw", Under(5.0), share);
            }
            _ => {}
        }
    }

    fn memory(&mut self) {
        let Self { figures, image, .. } = *self;
        let is_baseline = image.driver.is_peer() || image.driver == Driver::FullFrame;
        let Some(footprint) = figures.footprint(image).filter(|_| !is_baseline) else {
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
        self.hold("stack", Under(512.0), Some(memory.stack.into()));
    }

    fn flash(&mut self) {
        let Self { figures, image, .. } = *self;
        if let (Chip::Ssd1315 | Chip::St7735, Driver::Dirty | Driver::Direct) =
            (image.chip, image.driver)
        {
            let peer = image.chip.baseline();
            let flash = |image| Some(f64::from(figures.footprint(image)?.flash));
            let ratio = flash(image).zip(flash(peer)).map(|(ours, peer)| ours / peer);
            self.hold(format!("flash over {}'s", peer.driver.name()), AtMost(1.25), ratio);
        }
    }
}
