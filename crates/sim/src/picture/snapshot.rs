//! Comparing a picture with the one that an earlier run of the test kept.

use std::io::{self, ErrorKind};
use std::path::Path;
use std::{env, fs};

use super::Picture;

/// Set to anything but nothing or `0`, it has every snapshot written anew.
const UPDATE: &str = "DOTGLASS_UPDATE_SNAPSHOTS";

impl Picture {
    /// Asserts that this picture equals the PNG file at `path`.
    ///
    /// The file and its folder are written if there is none, or if the environment has
    /// `DOTGLASS_UPDATE_SNAPSHOTS=1`. A picture that differs is left beside it, as `NAME.new.png`,
    /// until the assertion passes again.
    ///
    /// # Panics
    ///
    /// If they differ, with a map of the wrong pixels; or if the file cannot be read or written.
    #[track_caller]
    pub fn assert_snapshot(&self, path: impl AsRef<Path>) {
        let path = path.as_ref();
        match self.compare_snapshot(path) {
            Ok(None) => {}
            Ok(Some(difference)) => panic!("{}: {difference}", path.display()),
            Err(error) => panic!("{}: {error}", path.display()),
        }
    }

    fn compare_snapshot(&self, path: &Path) -> io::Result<Option<String>> {
        let updates = env::var_os(UPDATE).is_some_and(|value| !value.is_empty() && value != "0");
        let rejected = path.with_extension("new.png");
        match Self::load(path) {
            Ok(kept) if kept == *self => {}
            Ok(kept) if !updates => {
                let saved = match self.save(&rejected) {
                    Ok(()) => format!("the new picture is {}", rejected.display()),
                    Err(error) => format!("the new picture cannot be saved: {error}"),
                };
                let advice = format!("{saved}; to accept it, run with {UPDATE}=1");
                return Ok(self.difference(&kept).map(|map| format!("{map}\n{advice}")));
            }
            Err(error) if error.kind() != ErrorKind::NotFound && !updates => return Err(error),
            _ => {
                path.parent().map_or(Ok(()), fs::create_dir_all)?;
                self.save(path)?;
                eprintln!("wrote the snapshot {}", path.display());
            }
        }
        if rejected.is_file() {
            fs::remove_file(rejected)?;
        }
        Ok(None)
    }
}
