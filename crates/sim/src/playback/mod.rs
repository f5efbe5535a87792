//! Playing a recording to a module: a [`Trace`](crate::Trace), or a logic analyser's samples.
//!
//! This is what `dotglass replay` runs on. A byte that comes too early is reported and still
//! taken, and the status counts as polled.
//!
//! ```
//! use dotglass_sim::playback::{Harm, Player};
//! use dotglass_sim::Module;
//!
//! let trace = "C 8d 14 af ff ff ff".parse()?;
//! let outcome = Player::new(Module::named("htm-oled096")?).play(&trace);
//! assert_eq!((outcome.findings[0].count, outcome.findings[0].harm), (3, Harm::Harmless));
//! assert_eq!(outcome.unwritten, 128 * 64);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod capture;
mod outcome;
mod player;
mod replay;

pub use capture::{Capture, Probes};
pub use outcome::Outcome;
pub use player::Player;
pub use replay::{Replay, replay};

pub use crate::rule::{Finding, Harm};
pub use crate::wires::{Addressee, Sampling};
