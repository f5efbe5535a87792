//! The core on a chip made for the purpose, which shows every window that it is sent.

mod chip;
mod drawing;
mod errors;
mod flushing;
mod paging;
mod planner;
mod reference;
mod timed;

use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// A runner that makes the same cases every time.
fn seeded(cases: u32) -> TestRunner {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}
