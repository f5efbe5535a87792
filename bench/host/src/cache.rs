//! Figures kept from earlier runs, which hold while all that made them is the same.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::sync::OnceLock;

use anyhow::Result;
use dotglass_bench_scenes::Scene;

use crate::firmware::{Binary, Program, in_project};
use crate::images::name;

/// The figures of one image at one rotation, in a file for each scene.
#[derive(Debug)]
pub(crate) struct Cache {
    folder: PathBuf,
    /// Stands for the image's flash, which has the scenes in it, and the instruments.
    stamp: String,
}

impl Cache {
    pub(crate) fn new(binary: &Binary, quarter_turns: u8) -> Result<Self> {
        let folder = in_project(&format!("target/bench/{}-{quarter_turns}", binary.name));
        fs::create_dir_all(&folder)?;
        let stamp = hash((Program::Scenes.flash(binary)?, instruments()?));
        Ok(Self { folder, stamp: format!("{stamp:016x}") })
    }

    pub(crate) fn load<const N: usize>(&self, scene: Scene) -> Option<[f64; N]> {
        let line = fs::read_to_string(self.folder.join(name(scene))).ok()?;
        // The stamp comes last, so that a file that was cut short is not taken.
        let words = line.strip_suffix(&self.stamp)?.split_whitespace();
        let figures: Option<Vec<f64>> = words.map(|word| word.parse().ok()).collect();
        figures?.try_into().ok()
    }

    pub(crate) fn store(&self, scene: Scene, figures: &[f64]) -> Result<()> {
        let words: String = figures.iter().map(|figure| format!("{figure} ")).collect();
        Ok(fs::write(self.folder.join(name(scene)), words + &self.stamp)?)
    }
}

/// The sources that turn the emulator's log into figures.
const RECKONING: [&str; 3] =
    [include_str!("measure.rs"), include_str!("session.rs"), include_str!("wiring.rs")];

/// A hash of the emulator and of the reckoning. The chip models only check a picture that was right.
fn instruments() -> Result<u64> {
    static HASH: OnceLock<u64> = OnceLock::new();
    if let Some(&hash) = HASH.get() {
        return Ok(hash);
    }
    let mut files = vec![in_project("tools/emulator/package.json")];
    for entry in fs::read_dir(in_project("tools/emulator/src"))? {
        files.push(entry?.path());
    }
    files.sort();
    let contents: Vec<_> = files.iter().map(fs::read).collect::<Result<_, _>>()?;
    Ok(*HASH.get_or_init(|| hash((contents, RECKONING))))
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_come_back_only_under_their_stamp() {
        let folder = std::env::temp_dir().join(format!("dotglass-bench-{}", std::process::id()));
        fs::create_dir_all(&folder).unwrap();
        let cache = |stamp: &str| Cache { folder: folder.clone(), stamp: stamp.to_owned() };
        cache("old").store(Scene::Log, &[0.1, 2e9]).unwrap();
        assert_eq!(cache("old").load(Scene::Log), Some([0.1, 2e9]));
        assert_eq!(cache("new").load::<2>(Scene::Log), None);
        assert_eq!(cache("old").load::<2>(Scene::Dial), None);
        fs::remove_dir_all(folder).unwrap();
    }
}
