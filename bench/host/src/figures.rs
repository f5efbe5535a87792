//! All that a run measured, and the ratios and means of it.

use dotglass_bench_scenes::{Scene, Suite};

use crate::floor::Floor;
use crate::images::{Driver, Image};
use crate::measure::{Footprint, Means, Speed};

#[derive(Debug, Default)]
pub(crate) struct Figures {
    pub(crate) speeds: Vec<Speed>,
    pub(crate) floors: Vec<Floor>,
    pub(crate) footprints: Vec<Footprint>,
}

impl Figures {
    pub(crate) fn means(&self, image: Image, scene: Scene) -> Option<&Means> {
        let speed = self.speeds.iter().find(|it| (it.image, it.scene) == (image, scene))?;
        Some(&speed.means)
    }

    pub(crate) fn floor(&self, image: Image, scene: Scene) -> Option<&Floor> {
        self.floors.iter().find(|it| (it.chip, it.bus, it.scene) == (image.chip, image.bus, scene))
    }

    pub(crate) fn footprint(&self, image: Image) -> Option<&Footprint> {
        self.footprints.iter().find(|footprint| footprint.image == image)
    }

    /// How many times as fast as its baseline `image` is.
    pub(crate) fn speedup(&self, image: Image, scene: Scene) -> Option<f64> {
        let baseline = self.means(image.baseline(), scene).filter(|_| image != image.baseline())?;
        Some(baseline.frame_us() / self.means(image, scene)?.frame_us())
    }

    /// How many times as fast the native `image` draws as embedded-graphics on the same display.
    pub(crate) fn drawing_speedup(&self, image: Image, scene: Scene) -> Option<f64> {
        let plain = self.means(Image { driver: Driver::Shadow, ..image }, scene)?;
        Some(plain.draw_us / self.means(image, scene)?.draw_us)
    }

    /// Its time on an I2C bus over the lower bound.
    pub(crate) fn over_bound(&self, image: Image, scene: Scene) -> Option<f64> {
        let plans = self.floor(image, scene)?.plans.filter(|plans| plans.bound > 0.0)?;
        Some(self.means(image, scene)?.clocks / plans.bound)
    }

    /// Its time on an I2C bus over the best plan that addresses each window in full.
    pub(crate) fn over_in_full(&self, image: Image, scene: Scene) -> Option<f64> {
        let plans = self.floor(image, scene)?.plans.filter(|plans| plans.in_full > 0.0)?;
        Some(self.means(image, scene)?.clocks / plans.in_full)
    }

    pub(crate) fn speedups(&self, image: Image, suites: &[Suite]) -> Option<Series> {
        Series::new(suites, |scene| self.speedup(image, scene))
    }
}

/// A figure for each scene of some suites but `idle`, whose time is that of the marks.
#[derive(Debug)]
pub(crate) struct Series(Vec<(Scene, f64)>);

impl Series {
    /// There is none if a scene lacks its figure.
    pub(crate) fn new(suites: &[Suite], figure: impl Fn(Scene) -> Option<f64>) -> Option<Self> {
        let scenes = suites.iter().flat_map(|suite| suite.scenes());
        let scenes = scenes.filter(|&&scene| scene != Scene::Idle);
        scenes.map(|&scene| Some((scene, figure(scene)?))).collect::<Option<_>>().map(Self)
    }

    fn figures(&self) -> impl Iterator<Item = f64> {
        self.0.iter().map(|&(_, figure)| figure)
    }

    pub(crate) fn geometric_mean(self) -> f64 {
        self.figures().product::<f64>().powf(1.0 / self.0.len() as f64)
    }

    pub(crate) fn arithmetic_mean(self) -> f64 {
        self.figures().sum::<f64>() / self.0.len() as f64
    }

    pub(crate) fn most(self) -> f64 {
        self.figures().fold(0.0, f64::max)
    }

    pub(crate) fn least(self) -> Option<(Scene, f64)> {
        self.0.into_iter().min_by(|a, b| a.1.total_cmp(&b.1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::images::{Bus, Chip};

    const OURS: Image = Image { chip: Chip::Ssd1315, bus: Bus::Dma, driver: Driver::Shadow };

    /// Our frame times against a baseline that always takes 256 us.
    fn speedups(frame_us: &[f64], suites: &[Suite]) -> Option<Series> {
        let speed = |image, scene, draw_us| Speed {
            image,
            scene,
            means: Means { draw_us, ..Means::default() },
        };
        let peer = Image { driver: Driver::Ssd1306, ..OURS };
        let pair = |(scene, &us)| [speed(OURS, scene, us), speed(peer, scene, 256.0)];
        let speeds = Scene::all().zip(frame_us).flat_map(pair).collect();
        Figures { speeds, ..Figures::default() }.speedups(OURS, suites)
    }

    #[test]
    fn the_mean_is_geometric_and_leaves_out_idle() {
        let frame_us = [9999.0, 512.0, 8.0, 64.0, 64.0, 64.0, 64.0, 64.0, 64.0];
        let series = || speedups(&frame_us, &[Suite::Basic]).unwrap();
        assert!((series().geometric_mean() - 4.0).abs() < 1e-9);
        assert_eq!(series().least(), Some((Scene::Fill, 0.5)));
    }

    #[test]
    fn there_is_no_mean_of_some_of_the_scenes() {
        assert!(speedups(&[1.0; 8], &[Suite::Basic]).is_none());
        assert!(speedups(&[1.0; 9], &Suite::COMPARED).is_none());
    }
}
