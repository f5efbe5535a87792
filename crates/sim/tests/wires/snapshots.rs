//! Pictures that a test keeps from run to run.

use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use dotglass_sim::{Interface, Picture};
use embedded_hal::spi::SpiDevice;

use crate::support::*;

/// Tells `the_environment_updates_a_snapshot` that it runs as its own child.
const CHILD: &str = "SNAPSHOT_TO_UPDATE";

/// The path of a snapshot whose folder does not exist.
fn fresh(test: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("snapshots").join(test);
    let _ = fs::remove_dir_all(&folder);
    folder.join("screen.png")
}

fn dot_at(column: u32) -> Picture {
    Picture::from_fn(8, 4, |x, y| [if (x, y) == (column, 1) { 255 } else { 0 }; 3])
}

fn failure(assertion: impl FnOnce()) -> String {
    *panic::catch_unwind(AssertUnwindSafe(assertion)).unwrap_err().downcast().unwrap()
}

#[test]
fn the_first_run_writes_and_later_runs_compare() {
    let path = fresh("compare");
    let rejected = path.with_file_name("screen.new.png");
    dot_at(2).assert_snapshot(&path);

    let message = failure(|| dot_at(3).assert_snapshot(&path));
    for words in ["screen.png", "2 of 32 pixels", "..DL..", "DOTGLASS_UPDATE_SNAPSHOTS=1"] {
        assert!(message.contains(words), "{message}");
    }
    assert_eq!([&path, &rejected].map(|file| Picture::load(file).unwrap()), [2, 3].map(dot_at));

    dot_at(2).assert_snapshot(&path);
    assert!(!rejected.exists());
}

#[test]
fn the_environment_updates_a_snapshot() {
    if let Some(path) = env::var_os(CHILD) {
        return dot_at(3).assert_snapshot(path);
    }
    let path = fresh("update");
    dot_at(2).assert_snapshot(&path);
    for (value, passes, column) in [("0", false, 2), ("1", true, 3)] {
        let mut child = Command::new(env::current_exe().unwrap());
        child.arg("the_environment_updates_a_snapshot").env(CHILD, &path);
        let output = child.env("DOTGLASS_UPDATE_SNAPSHOTS", value).output().unwrap();
        assert_eq!(output.status.success(), passes);
        assert_eq!(Picture::load(&path).unwrap(), dot_at(column));
    }
}

#[test]
fn a_file_that_is_no_picture_fails_and_is_kept() {
    let path = fresh("damaged");
    dot_at(2).assert_snapshot(&path);
    fs::write(&path, "<<<<<<< a merge went wrong").unwrap();
    assert!(failure(|| dot_at(2).assert_snapshot(&path)).contains("screen.png: "));
    assert!(fs::read(&path).unwrap().starts_with(b"<<<"));
}

#[test]
fn a_run_that_broke_a_rule_leaves_no_snapshot() {
    let (path, sim) = (fresh("rule"), settled(OLED, Interface::Spi4));
    sim.spi_device().write(&[0xff]).unwrap();
    assert!(failure(|| sim.assert_snapshot(&path)).contains("unknown opcode"));
    assert!(!path.exists());

    sim.take_violations();
    sim.assert_snapshot(&path);
    assert_eq!(Picture::load(&path).unwrap(), sim.module().blank());
}
