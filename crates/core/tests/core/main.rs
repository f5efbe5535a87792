//! The core on a chip made for the purpose, which shows every window that it is sent.

mod bitmaps;
mod chip;
mod colors;
mod console;
mod dice;
mod direct;
mod drawing;
mod errors;
mod face;
mod flushing;
mod fonts;
mod mark;
mod overlap;
mod paging;
mod painting;
mod palette;
mod planner;
mod reference;
mod screens;
mod setup;
mod shape;
mod sprite;
mod stroke;
mod tasks;
mod thrift;
mod timed;

use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// A runner that makes the same cases every time.
fn seeded(cases: u32) -> TestRunner {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}
