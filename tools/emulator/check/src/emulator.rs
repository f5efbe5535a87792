//! Starts the emulator as a child process.

use std::ffi::OsString;
use std::io::{self, BufReader};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

use dotglass_sim::Line;

use crate::{Attached, Event, Log, Outcome, Record};

const RUN_RP2040: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../run");
const RUN_STM32: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../run-stm32");

/// The lines of `--ready`. After the control lines come the T6963C's four ready bits, and the one
/// that says that the controller works.
const READY_LINES: [Line; 8] = {
    use Line::{D0, D1, D2, D3, D5, Dc, Rd, Wr};
    [Rd, Wr, Dc, D0, D1, D2, D3, D5]
};

/// A microcontroller that can be emulated.
///
/// On an STM32, PA0 to PA15 are GPIOs 0 to 15 and PB0 to PB15 are 16 to 31. Its runs take no option
/// but [`time_limit`](Emulator::time_limit), and fail with any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mcu {
    /// As on a Raspberry Pi Pico.
    Rp2040,
    /// As on a Blue Pill.
    Stm32F103,
    /// As on a Black Pill.
    Stm32F411,
}

/// Firmware, and how to run it. Times are emulated, and count in whole milliseconds.
#[derive(Clone, Debug)]
#[must_use]
pub struct Emulator {
    script: &'static str,
    arguments: Vec<OsString>,
}

impl Emulator {
    /// The RP2040 firmware in the file `elf`, with a time limit of ten seconds.
    pub fn new(elf: impl AsRef<Path>) -> Self {
        Self::on(Mcu::Rp2040, elf)
    }

    /// The firmware for `mcu` in the file `elf`, with a time limit of ten seconds.
    pub fn on(mcu: Mcu, elf: impl AsRef<Path>) -> Self {
        let run_by = |script| Self { script, arguments: vec![elf.as_ref().into()] };
        match mcu {
            Mcu::Rp2040 => run_by(RUN_RP2040),
            Mcu::Stm32F103 => run_by(RUN_STM32).with("--chip=f103"),
            Mcu::Stm32F411 => run_by(RUN_STM32).with("--chip=f411"),
        }
    }

    /// Ends the run when the firmware writes `value` to watchdog scratch register 0.
    pub fn until_mark(self, value: u32) -> Self {
        self.with(format!("--until-mark={value}"))
    }

    /// Ends the run when no pin or bus has moved for `quiet`, which must outlast the waits of init.
    pub fn until_idle(self, quiet: Duration) -> Self {
        self.with(format!("--until-idle={}", quiet.as_millis()))
    }

    /// Ends the run at `limit`, if nothing else has.
    pub fn time_limit(self, limit: Duration) -> Self {
        self.with(format!("--time-limit={}", limit.as_millis()))
    }

    /// Puts `value` in watchdog scratch register 1 for the firmware to read.
    pub fn argument(self, value: u32) -> Self {
        self.with(format!("--argument={value}"))
    }

    /// Answers the status reads of a T6963C on `wires`. No effect if they are not a whole 8080 bus.
    pub fn answer_ready(self, wires: &[(u8, Line)]) -> Self {
        let gpio = |wanted| {
            let (gpio, _) = wires.iter().find(|&&(_, line)| line == wanted)?;
            Some(gpio.to_string())
        };
        match READY_LINES.into_iter().map(gpio).collect::<Option<Vec<_>>>() {
            Some(gpios) => self.with(format!("--ready={}", gpios.join(","))),
            None => self,
        }
    }

    /// Logs [`Event::Cycles`] before each mark.
    pub fn profile(self) -> Self {
        self.with("--profile")
    }

    fn with(mut self, argument: impl Into<OsString>) -> Self {
        self.arguments.push(argument.into());
        self
    }

    /// Boots the firmware.
    ///
    /// # Errors
    ///
    /// If the emulator's script cannot be started.
    pub fn start(&self) -> io::Result<Run> {
        let mut command = Command::new(self.script);
        let mut child = command.args(&self.arguments).stdout(Stdio::piped()).spawn()?;
        let output = child.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?;
        let log = Log::new(BufReader::new(output));
        Ok(Run { child, log })
    }

    /// Runs the firmware to the end, with `modules` on its pins.
    ///
    /// # Errors
    ///
    /// If the emulator cannot run it. Standard error says why.
    pub fn run(&self, modules: &mut [Attached]) -> io::Result<Outcome> {
        for record in self.start()? {
            let record = record?;
            modules.iter_mut().for_each(|module| module.feed(record));
            if let Event::End(outcome) = record.event {
                return Ok(outcome);
            }
        }
        Err(io::ErrorKind::UnexpectedEof.into())
    }
}

/// The records of running firmware. Dropping it stops the emulator.
#[derive(Debug)]
pub struct Run {
    child: Child,
    log: Log<BufReader<ChildStdout>>,
}

impl Iterator for Run {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        self.log.next()
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        // Either fails only if the emulator is gone already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
