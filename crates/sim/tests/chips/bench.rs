//! A module on an 8080 bus, worked by hand.

use std::time::Duration;

use dotglass_bus::{Port, ReadPort};
use dotglass_sim::{Blank, Chip, Interface, Line, Module, Picture, Rule, Sim, Step, Trace};
use embedded_hal::digital::OutputPin;

pub(crate) const DARK: [u8; 3] = [0; 3];
pub(crate) const LIGHT: [u8; 3] = [255; 3];
/// Longer than any chip's setup, pulse or hold time.
const PHASE: Duration = Duration::from_nanos(400);

pub(crate) fn module(name: &str) -> Module {
    Module::named(name).unwrap()
}

pub(crate) struct Bench {
    pub(crate) sim: Sim,
    /// The time left after each byte. At first it is long enough for the slowest T6963C.
    pub(crate) pause: Duration,
}

impl Bench {
    pub(crate) fn new(module: Module) -> Self {
        let micros = if module.chip().family() == Chip::T6963c { 70 } else { 6 };
        Self {
            sim: Sim::new(module, Interface::I8080).unwrap(),
            pause: Duration::from_micros(micros),
        }
    }

    /// Sends the lines of a trace, which are separated by semicolons.
    pub(crate) fn send(&self, script: &str) -> &Self {
        let trace: Trace = script.replace(';', "\n").parse().unwrap();
        for (_, step) in trace.steps() {
            match step {
                Step::Command(bytes) => self.write(true, bytes),
                Step::Data(bytes) => self.write(false, bytes),
                Step::Wait(micros) => self.sim.advance(Duration::from_micros(micros)),
                _ => self.pulse(Line::Reset, Duration::from_micros(20), || ()),
            }
        }
        self
    }

    pub(crate) fn fill(&self, byte: u8, count: usize) -> &Self {
        self.write(false, &vec![byte; count]);
        self
    }

    pub(crate) fn write(&self, command: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.sim.port().write(byte).unwrap();
            self.cycle(command, Line::Wr, || ());
        }
    }

    pub(crate) fn status(&self) -> u8 {
        self.read_byte(true)
    }

    pub(crate) fn read<const N: usize>(&self) -> [u8; N] {
        [(); N].map(|()| self.read_byte(false))
    }

    fn read_byte(&self, command: bool) -> u8 {
        self.sim.port().release().unwrap();
        self.cycle(command, Line::Rd, || self.sim.port().read().unwrap())
    }

    fn cycle<T>(&self, command: bool, strobe: Line, sample: impl FnOnce() -> T) -> T {
        let command_is_high = self.sim.module().chip().family() == Chip::T6963c;
        self.sim.pin(Line::Dc).set_state((command == command_is_high).into()).unwrap();
        self.sim.advance(PHASE / 4);
        let sampled = self.pulse(strobe, PHASE, sample);
        self.sim.advance(PHASE / 4 + self.pause);
        sampled
    }

    fn pulse<T>(&self, line: Line, length: Duration, sample: impl FnOnce() -> T) -> T {
        self.sim.pin(line).set_low().unwrap();
        self.sim.advance(length);
        let sampled = sample();
        self.sim.pin(line).set_high().unwrap();
        sampled
    }

    /// Asserts the picture, and that no rule was broken.
    #[track_caller]
    pub(crate) fn shows(&self, pixel: impl Fn(u32, u32) -> [u8; 3]) {
        let module = self.sim.module();
        self.sim.assert_shows(&Picture::from_fn(module.width(), module.height(), pixel));
    }

    /// Asserts which dots are on: lit on an OLED, dark on an LCD.
    #[track_caller]
    pub(crate) fn shows_where(&self, on: impl Fn(u32, u32) -> bool) {
        let off = self.sim.module().blank().pixel(0, 0);
        self.shows(|x, y| if on(x, y) { off.map(|level| !level) } else { off });
    }

    #[track_caller]
    pub(crate) fn shows_dots(&self, dots: &[(u32, u32)]) {
        self.shows_where(|x, y| dots.contains(&(x, y)));
    }

    #[track_caller]
    pub(crate) fn is_blank(&self, reason: Blank) {
        assert_eq!(self.sim.blank(), Some(reason));
        self.shows_dots(&[]);
    }

    /// Asserts that `rule`, and no other, was broken since the last call.
    #[track_caller]
    pub(crate) fn broke(&self, rule: Rule) -> &Self {
        let broken = self.sim.take_violations();
        let only_that = !broken.is_empty() && broken.iter().all(|violation| violation.rule == rule);
        assert!(only_that, "expected only {rule:?}, but got {broken:#?}");
        self
    }
}

/// Asserts that each script breaks its rule on a fresh bench.
#[track_caller]
pub(crate) fn each_breaks(bench: impl Fn() -> Bench, cases: &[(&str, Rule)]) {
    for &(script, rule) in cases {
        println!("{script}");
        bench().send(script).broke(rule);
    }
}
