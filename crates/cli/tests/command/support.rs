//! A scratch folder to run the command in, and pictures to give it.

use std::fs;
use std::io::Cursor;
use std::path::PathBuf;
use std::process::Command;

use image::{DynamicImage, GrayImage, ImageFormat, Luma, RgbImage};
use tempfile::TempDir;

/// What stands in an output file before a command that must leave it alone.
pub(crate) const PRECIOUS: &[u8] = b"an earlier result";

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub(crate) fn image(&self, name: &str) -> RgbImage {
        image::open(self.path(name)).unwrap().into_rgb8()
    }

    /// `dotglass` with the words of `line` as its arguments.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_dotglass"));
        command.args(line.split_whitespace()).current_dir(&self.0);
        command
    }

    /// Runs a command that must succeed, and gives what it printed.
    #[track_caller]
    pub(crate) fn run(&self, line: &str) -> String {
        let output = self.command(line).output().unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{line}: {errors}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// Runs a command that must fail, say all of `words`, and leave `out.png` and the folder alone.
    #[track_caller]
    pub(crate) fn refuses(&self, line: &str, words: &[&str]) {
        self.write("out.png", PRECIOUS);
        let count = || fs::read_dir(&self.0).unwrap().count();
        let files = count();
        let output = self.command(line).output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(matches!(output.status.code(), Some(1 | 2)), "{line}: {said}");
        for word in words {
            assert!(said.contains(word), "{line}: no `{word}` in: {said}");
        }
        assert_eq!((self.read("out.png"), count()), (PRECIOUS.into(), files));
    }

    /// Shows an image `file` with these `options`, and gives the glass and what was printed.
    #[track_caller]
    pub(crate) fn show(&self, file: &[u8], options: &str) -> (RgbImage, String) {
        self.write("input", file);
        let said = self.run(&format!("show input --out out.png {options}"));
        (self.image("out.png"), said)
    }
}

pub(crate) fn encode(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub(crate) fn png(image: &RgbImage) -> Vec<u8> {
    encode(image.clone(), ImageFormat::Png)
}

pub(crate) fn grays(width: u32, height: u32, level: impl Fn(u32, u32) -> u8) -> RgbImage {
    let image = GrayImage::from_fn(width, height, |x, y| Luma([level(x, y)]));
    DynamicImage::from(image).into_rgb8()
}

/// One of `count` evenly spaced levels, scattered so that no shift, turn or mirror gives the same.
pub(crate) fn scattered(x: u32, y: u32, count: u32) -> u8 {
    let seed = (x + 1) * 263 + y * 71_993;
    let step = (seed.wrapping_mul(seed).wrapping_mul(0x9E37_79B9) >> 16) % count;
    (f64::from(step) * 255.0 / f64::from(count - 1)).round() as u8
}

/// Black and white dots without any symmetry.
pub(crate) fn speckles(width: u32, height: u32) -> RgbImage {
    grays(width, height, |x, y| scattered(x, y, 2))
}
