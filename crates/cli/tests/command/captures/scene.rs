//! What the hosts of these tests draw on an SSD1306, and how it is checked.

use dotglass_sim::Interface;

use super::wave::{COMMAND, DATA, Wave};
use crate::support::{Folder, grays, scattered};

pub(super) const REPLAY: &str = "replay capture --panel oled-128x64 --out out.png";
/// Horizontal addressing, upright, charge pump on, display on.
pub(super) const INIT: [u8; 7] = [0x20, 0x00, 0xa1, 0xc8, 0x8d, 0x14, 0xaf];
pub(super) const WHOLE_WINDOW: [u8; 6] = [0x21, 0x00, 0x7f, 0x22, 0x00, 0x07];

/// Speckles, by pages of 8 rows with the top one in bit 0.
pub(super) fn frame() -> Vec<u8> {
    let byte = |x, page: u32| (0..8).map(|bit| scattered(x, 8 * page + bit, 2) & 1 << bit).sum();
    (0..1024).map(|at| byte(at % 128, at / 128)).collect()
}

impl Wave {
    pub(super) fn draw(&mut self) {
        self.send(COMMAND, &WHOLE_WINDOW);
        frame().chunks(128).for_each(|page| self.send(DATA, page));
    }

    pub(super) fn light_and_draw(&mut self) {
        self.send(COMMAND, &INIT);
        self.draw();
    }

    /// A whole session on `bus`.
    pub(super) fn session(bus: Interface) -> Self {
        let mut wave = Self::new(bus);
        wave.hold(&[("RES", false)], 40);
        wave.hold(&[("RES", true)], 40);
        wave.light_and_draw();
        wave
    }
}

/// Replays a `file` that must leave the speckles, and gives what was printed.
#[track_caller]
pub(super) fn speckled(file: impl AsRef<[u8]>, options: &str) -> String {
    let folder = Folder::new();
    folder.write("capture", file);
    let said = folder.run(&format!("{REPLAY} {options}"));
    assert!(folder.image("out.png") == grays(128, 64, |x, y| scattered(x, y, 2)), "{said}");
    said
}

/// Replays a `file`, and gives what was printed and the bytes that were decoded, as in `Caf D00`.
#[track_caller]
pub(super) fn decoded(file: impl AsRef<[u8]>, command: &str) -> (String, String) {
    let folder = Folder::new();
    folder.write("capture", file);
    let said = folder.run(&format!("{command} --trace out.trace"));
    let trace = String::from_utf8(folder.read("out.trace")).unwrap();
    let lines = trace.lines().filter(|line| line.starts_with(['C', 'D']));
    let words = lines.flat_map(|line| line[2..].split(' ').map(|byte| line[..1].to_owned() + byte));
    (said, Vec::from_iter(words).join(" "))
}

#[track_caller]
pub(super) fn refused(file: impl AsRef<[u8]>, options: &str, words: &[&str]) {
    let folder = Folder::new();
    folder.write("capture", file);
    folder.refuses(&format!("{REPLAY} {options}"), words);
}
