//! Runs RP2040 or STM32 firmware in an emulator, with simulated display modules on its pins.
//!
//! The emulator only logs what the firmware does. An [`Attached`] module plays that log to a chip
//! model of `dotglass-sim`, which alone judges the picture and the datasheet's rules.
//!
//! ```no_run
//! use std::time::Duration;
//!
//! use dotglass_emulator::{Attached, Emulator, Ending};
//! use dotglass_sim::{Interface, Line, Module};
//!
//! let wires = [(17, Line::Cs), (18, Line::Sck), (19, Line::Sda), (20, Line::Dc)];
//! let mut modules = [Attached::new(Module::named("htm-oled096")?, Interface::Spi4, &wires)?];
//!
//! let emulator = Emulator::new("firmware.elf").until_idle(Duration::from_millis(300));
//! let outcome = emulator.run(&mut modules)?;
//!
//! assert_eq!(outcome.ending, Ending::Idle);
//! assert_eq!(modules[0].sim().violations(), []);
//! let picture = modules[0].sim().picture();
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! To look at the glass during a run, take the records from [`Emulator::start`] and
//! [`feed`](Attached::feed) them yourself. The headers of `run` and `run-stm32` in
//! `tools/emulator` list the limits.

mod attached;
mod emulator;
mod log;

pub use attached::Attached;
pub use emulator::{Emulator, Mcu, Run};
pub use log::{Ending, Event, Log, Mark, Outcome, Record, Route};
