//! The project's targets, each beside its measured figure.

use dotglass_bench_scenes::{Scene, Suite};

use crate::figures::{Figures, Series};
use crate::images::{Bus, Chip, Driver, Image, name};
use crate::verdict::Bound::{self, AtLeast, AtMost, Under};
use crate::verdict::Verdict;

/// The least mean speedup of each of these drivers over its baseline.
const MEAN_SPEEDUPS: [(Chip, Bus, Driver, Suite, f64); 12] = [
    (Chip::Ssd1315, Bus::Blocking, Driver::Shadow, Suite::Basic, 3.5),
    (Chip::St7565r, Bus::Blocking, Driver::Shadow, Suite::Basic, 2.75),
    (Chip::St7735, Bus::Blocking, Driver::Shadow, Suite::Basic, 2.2),
    (Chip::Ssd1315, Bus::Blocking, Driver::Dirty, Suite::Basic, 1.5),
    (Chip::St7565r, Bus::Blocking, Driver::Dirty, Suite::Basic, 1.5),
    (Chip::St7735, Bus::Blocking, Driver::Dirty, Suite::Basic, 1.5),
    (Chip::Ssd1315, Bus::Blocking, Driver::Shadow, Suite::Busy, 2.7),
    (Chip::Ssd1315, Bus::Dma, Driver::Shadow, Suite::Busy, 2.3),
    (Chip::St7735, Bus::Dma, Driver::Shadow, Suite::Busy, 3.8),
    (Chip::Ssd1315, Bus::Blocking, Driver::Native, Suite::Basic, 6.0),
    (Chip::St7565r, Bus::Blocking, Driver::Native, Suite::Basic, 5.0),
    (Chip::St7735, Bus::Blocking, Driver::Native, Suite::Basic, 2.5),
];

const TEXT: &[Scene] = &[Scene::Text5x8, Scene::Text6x10, Scene::Text10x20];
const OPAQUE_TEXT: &[Scene] = &[Scene::Opaque5x8, Scene::Opaque6x10, Scene::Opaque10x20];

/// The least speedup of native drawing in each of these scenes, upright. Rotated, it is half.
const DRAWING_SPEEDUPS: [(Chip, &[Scene], f64); 5] = [
    (Chip::Ssd1315, TEXT, 10.0),
    (Chip::Ssd1315, OPAQUE_TEXT, 5.0),
    (Chip::Ssd1315, &[Scene::Tile], 8.0),
    (Chip::St7735, TEXT, 2.0),
    (Chip::St7735, OPAQUE_TEXT, 2.0),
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

/// Judges every target whose figures were measured.
pub(crate) fn judge(figures: &Figures, upright: bool) -> Vec<Verdict> {
    let mut verdicts = Vec::new();
    for image in Image::all() {
        let mut judge = Judge { figures, image, verdicts: &mut verdicts };
        judge.speed();
        judge.bus_time();
        match image.driver {
            Driver::Native => judge.drawing(upright),
            Driver::Overlap => judge.overlap(),
            Driver::Dirty4Bit => judge.widening(),
            _ => {}
        }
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
        if let (Chip::St7735, Bus::Blocking, Driver::Shadow)
        | (Chip::St7789, Bus::Blocking, Driver::Shadow4Bit) =
            (image.chip, image.bus, image.driver)
        {
            self.hold(what("redraw"), AtLeast(10.0), figures.speedup(image, Scene::Redraw));
        }
    }

    fn drawing(&mut self, upright: bool) {
        let Self { figures, image, .. } = *self;
        let share = if upright { 1.0 } else { 0.5 };
        for (_, scenes, limit) in DRAWING_SPEEDUPS.into_iter().filter(|it| it.0 == image.chip) {
            for &scene in scenes {
                let what = format!("drawing speed over embedded-graphics, {}", name(scene));
                self.hold(what, AtLeast(share * limit), figures.drawing_speedup(image, scene));
            }
        }
    }

    fn overlap(&mut self) {
        let Self { figures, image, .. } = *self;
        for (scene, means) in Scene::all().filter_map(|it| Some((it, figures.means(image, it)?))) {
            let longer = if Some(means.draw_us) > means.wire_us() { "drawing" } else { "sending" };
            let what = format!("period over {longer}, {}", name(scene));
            self.hold(what, AtMost(1.15), means.over_longer());
        }
    }

    fn widening(&mut self) {
        let Self { figures, image, .. } = *self;
        let full = figures.means(image, Scene::Fill).zip(figures.floor(image, Scene::Fill));
        let ratio = full.and_then(|(it, floor)| Some(it.flush_us / it.micros(floor.clocks())?));
        self.hold("flush over the wire's time, full frame", AtMost(1.15), ratio);
    }

    fn bus_time(&mut self) {
        let Self { figures, image, .. } = *self;
        if image.driver == Driver::Shadow {
            let ratios = Series::new(&Suite::COMPARED, |scene| figures.over_bound(image, scene));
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
            Chip::St7789 => return,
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
