//! Builds the firmware, and reads what it puts in flash.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use object::read::elf::{ElfFile32, ProgramHeader};
use object::{LittleEndian, elf::PT_LOAD};

const TARGET: &str = "thumbv6m-none-eabi";

/// The firmware's two boards, each a feature of its crate.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Hal {
    Blocking,
    Dma,
}

/// A file in the firmware's `src/bin`, and what it is built with.
#[derive(Clone, Debug)]
pub(crate) struct Binary {
    pub(crate) name: String,
    pub(crate) hal: Hal,
    /// Whether it needs our crates.
    pub(crate) ours: bool,
}

/// What an image does with its display.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Program {
    /// The scenes, at opt-level 3.
    Scenes,
    /// One line of text, at opt-level "s".
    Hello,
}

impl Program {
    const fn profile(self) -> &'static str {
        match self {
            Self::Scenes => "release",
            Self::Hello => "small",
        }
    }

    fn features(self, binary: &Binary) -> String {
        let hal = match binary.hal {
            Hal::Blocking => "blocking",
            Hal::Dma => "dma",
        };
        let ours = if binary.ours { ",dotglass" } else { "" };
        let hello = if matches!(self, Self::Hello) { ",hello" } else { "" };
        [hal, ours, hello].concat()
    }

    pub(crate) fn build(self, binaries: impl IntoIterator<Item = Binary>) -> Result<()> {
        let mut builds = BTreeMap::<_, BTreeSet<_>>::new();
        for binary in binaries {
            builds.entry(self.features(&binary)).or_default().insert(binary.name);
        }
        for (features, names) in builds {
            let mut cross = Command::new(in_project("tools/cross"));
            cross.current_dir(in_project("bench/firmware"));
            cross.args([TARGET, "build", "--quiet", "--profile", self.profile()]);
            cross.args(["--no-default-features", "--features", &features]);
            cross.args(names.iter().map(|name| format!("--bin={name}")));
            let status = cross.status().context("cannot start tools/cross")?;
            ensure!(status.success(), "the firmware did not build");
        }
        Ok(())
    }

    pub(crate) fn elf(self, binary: &Binary) -> PathBuf {
        in_project(&format!("target/firmware/{TARGET}/{}/{}", self.profile(), binary.name))
    }

    /// The code, constants and initial values.
    pub(crate) fn flash(self, binary: &Binary) -> Result<Vec<u8>> {
        let file = fs::read(self.elf(binary))?;
        let elf = ElfFile32::<LittleEndian>::parse(file.as_slice())?;
        let mut flash = Vec::new();
        for segment in elf.elf_program_headers() {
            if segment.p_type(LittleEndian) == PT_LOAD {
                let bytes = segment.data(LittleEndian, file.as_slice());
                flash.extend(bytes.ok().context("a segment lies outside the file")?);
            }
        }
        Ok(flash)
    }
}

pub(crate) fn in_project(path: &str) -> PathBuf {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../..")).join(path)
}
