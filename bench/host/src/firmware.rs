//! Builds the firmware, and reads its size.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use object::read::elf::{ElfFile32, ProgramHeader};
use object::{LittleEndian, elf::PT_LOAD};

const TARGET: &str = "thumbv6m-none-eabi";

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

    pub(crate) fn build(self, binaries: impl IntoIterator<Item = String>) -> Result<()> {
        let mut cross = Command::new(in_project("tools/cross"));
        cross.current_dir(in_project("bench/firmware"));
        cross.args([TARGET, "build", "--quiet", "--profile", self.profile()]);
        cross.args(matches!(self, Self::Hello).then_some("--features=hello"));
        cross.args(binaries.into_iter().map(|name| format!("--bin={name}")));
        let status = cross.status().context("cannot start tools/cross")?;
        ensure!(status.success(), "the firmware did not build");
        Ok(())
    }

    pub(crate) fn elf(self, binary: &str) -> PathBuf {
        in_project(&format!("target/firmware/{TARGET}/{}/{binary}", self.profile()))
    }

    /// The bytes of code, constants and initial values.
    pub(crate) fn flash(self, binary: &str) -> Result<u32> {
        let bytes = fs::read(self.elf(binary))?;
        let elf = ElfFile32::<LittleEndian>::parse(bytes.as_slice())?;
        let segments = elf.elf_program_headers().iter();
        let loaded = segments.filter(|segment| segment.p_type(LittleEndian) == PT_LOAD);
        Ok(loaded.map(|segment| segment.p_filesz(LittleEndian)).sum())
    }
}

fn in_project(path: &str) -> PathBuf {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../..")).join(path)
}
