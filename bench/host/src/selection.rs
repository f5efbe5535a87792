//! Which images and scenes the filters ask for.

use anyhow::{Result, ensure};
use dotglass_bench_scenes::{Scene, Suite};

use crate::images::{Image, name};

#[derive(Debug)]
pub(crate) struct Selection {
    pub(crate) images: Vec<Image>,
    pub(crate) scenes: Vec<Scene>,
}

impl Selection {
    pub(crate) fn new(filters: &[String], rotated: bool) -> Result<Self> {
        for word in filters {
            ensure!(
                Image::all().any(|image| IMAGE_KINDS.iter().any(|is| is(&image, word)))
                    || Scene::all().any(|scene| is_scene(&scene, word)),
                "`{word}` is no chip, bus, driver, suite or scene; --help lists them"
            );
        }
        let mut images: Vec<_> = Image::all().collect();
        for is in IMAGE_KINDS {
            let named = narrow(Image::all().collect(), filters, is);
            images.retain(|image| named.contains(image));
        }
        ensure!(!images.is_empty(), "none of these drivers is for these chips and buses");
        images.retain(|image| !rotated || image.driver.can_rotate());
        ensure!(!images.is_empty(), "none of these drivers can rotate");
        let scenes = narrow(Scene::all().collect(), filters, is_scene);
        images.retain(|image| scenes.iter().any(|&scene| image.plays(scene)));
        ensure!(!images.is_empty(), "none of these drivers plays these scenes");
        Ok(Self { images, scenes })
    }
}

/// Whether a word names an image's chip, its bus, or its driver.
const IMAGE_KINDS: [fn(&Image, &str) -> bool; 3] = [
    |image, word| name(image.chip) == word,
    |image, word| name(image.bus) == word,
    |image, word| [image.driver.name(), image.driver.short_name(), &image.label()].contains(&word),
];

fn is_scene(scene: &Scene, word: &str) -> bool {
    let is_its_suite = |suite: &Suite| name(suite) == word && suite.scenes().contains(scene);
    name(scene) == word || Suite::ALL.iter().any(is_its_suite)
}

/// The items that a filter names, or all if none is named.
fn narrow<T>(mut items: Vec<T>, filters: &[String], is: impl Fn(&T, &str) -> bool) -> Vec<T> {
    let is_named = |item: &T| filters.iter().any(|word| is(item, word));
    if items.iter().any(is_named) {
        items.retain(is_named);
    }
    items
}

#[cfg(test)]
mod tests {
    use super::*;

    fn select(line: &str, rotated: bool) -> Result<Selection> {
        let filters: Vec<_> = line.split_whitespace().map(String::from).collect();
        Selection::new(&filters, rotated)
    }

    #[test]
    fn filters_of_one_kind_add_and_kinds_narrow() {
        let selection = select("st7735 blocking shadow mipidsi menu fill", false).unwrap();
        let binaries: Vec<_> = selection.images.iter().map(|it| it.binary().name).collect();
        assert_eq!(binaries, ["st7735-shadow", "mipidsi"]);
        assert_eq!(selection.scenes, [Scene::Fill, Scene::Menu]);
    }

    #[test]
    fn a_driver_is_run_on_every_bus_and_a_suite_stands_for_its_scenes() {
        let selection = select("ssd1306 lcd-async-dma busy", false).unwrap();
        let labels: Vec<_> = selection.images.into_iter().map(Image::label).collect();
        assert_eq!(labels, ["ssd1306", "ssd1306-dma", "lcd-async-dma", "ssd1306-i2c"]);
        assert_eq!(selection.scenes, Suite::Busy.scenes());
    }

    #[test]
    fn filters_that_leave_nothing_to_run_are_refused() {
        assert!(select("shadwo", false).is_err());
        assert!(select("ssd1315 direct", false).is_err());
        assert!(select("st7735 i2c", false).is_err());
        assert!(select("st7789 log", false).is_err());
        assert!(select("st7565", true).is_err());
        assert!(select("st7565", false).is_ok());
    }
}
