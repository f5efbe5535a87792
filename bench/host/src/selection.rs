//! Which images and scenes the filters ask for.

use anyhow::{Result, ensure};
use dotglass_bench_scenes::Scene;

use crate::images::{Chip, Image, name};

#[derive(Debug)]
pub(crate) struct Selection {
    pub(crate) images: Vec<Image>,
    pub(crate) scenes: Vec<Scene>,
}

impl Selection {
    pub(crate) fn new(filters: &[String], rotated: bool) -> Result<Self> {
        let is_chip = |&chip: &Chip, word: &str| name(chip) == word;
        let is_scene = |&scene: &Scene, word: &str| name(scene) == word;
        let is_driver = |image: &Image, word: &str| {
            [image.driver.name(), image.driver.short_name()].contains(&word)
        };
        for word in filters {
            ensure!(
                Image::all().any(|image| is_chip(&image.chip, word) || is_driver(&image, word))
                    || Scene::ALL.iter().any(|scene| is_scene(scene, word)),
                "`{word}` is no chip, driver or scene; --help lists them"
            );
        }
        let chips = narrow(Chip::ALL.to_vec(), filters, is_chip);
        let mut images = narrow(Image::all().collect(), filters, is_driver);
        images.retain(|image| chips.contains(&image.chip));
        ensure!(!images.is_empty(), "none of these drivers is for these chips");
        images.retain(|image| !rotated || image.driver.can_rotate());
        ensure!(!images.is_empty(), "none of these drivers can rotate");
        let scenes = narrow(Scene::ALL.to_vec(), filters, is_scene);
        Ok(Self { images, scenes })
    }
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
        let selection = select("st7735 shadow mipidsi menu fill", false).unwrap();
        let binaries: Vec<_> = selection.images.into_iter().map(Image::binary).collect();
        assert_eq!(binaries, ["st7735-shadow", "mipidsi"]);
        assert_eq!(selection.scenes, [Scene::Fill, Scene::Menu]);
    }

    #[test]
    fn filters_that_leave_nothing_to_run_are_refused() {
        assert!(select("shadwo", false).is_err());
        assert!(select("ssd1315 direct", false).is_err());
        assert!(select("st7565", true).is_err());
        assert!(select("st7565", false).is_ok());
    }
}
