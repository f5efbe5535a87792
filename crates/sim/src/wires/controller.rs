//! A chip model, with the records of what reached it.

mod recordings;

use std::fmt::Display;
use std::time::Duration;

use super::film::Film;
use super::line::Lines;
use super::twin::Twin;
use super::{Dc, Line, Pull};
use crate::chips::{self, Context, Limits, Model, Pace};
use crate::rule::{Breach, Harm, Log};
use crate::trace::Recorder;
use crate::{Module, Rule, Traffic};

/// What every decoder delivers its bytes and its complaints to.
pub(crate) struct Controller {
    pub(crate) model: Box<dyn Model>,
    pub(crate) log: Log,
    pub(crate) recorder: Recorder,
    pub(crate) traffic: Traffic,
    /// While the module is unplugged, what the lines read without it.
    pub(crate) unplugged: Option<Pull>,
    /// How often the glass went from lit to blank.
    pub(crate) blanks: u64,
    /// The level of the second I2C address strap. The first is the D/C pin.
    pub(super) sa1: bool,
    pub(crate) limits: Limits,
    /// The board's clock.
    pub(crate) now: Duration,
    pub(crate) pace: Pace,
    /// By how much a pulse may have been longer than it seems.
    pub(crate) resolution: Duration,
    pub(crate) film: Option<Film>,
    twin: Option<Twin>,
    /// The line of the trace that is being played.
    line: Option<usize>,
    reset_low_since: Option<Duration>,
    power_ups: u64,
    lit: bool,
}

impl Controller {
    pub(crate) fn new(module: &Module, now: Duration) -> Self {
        Self {
            model: chips::power_up(module, 0),
            log: Log::default(),
            recorder: Recorder::starting_at(now),
            traffic: Traffic::default(),
            unplugged: None,
            blanks: 0,
            sa1: false,
            limits: Limits::of(module.chip()),
            now,
            pace: Pace::Live,
            resolution: Duration::ZERO,
            film: None,
            twin: None,
            line: None,
            reset_low_since: None,
            power_ups: 0,
            lit: false,
        }
    }

    pub(super) fn power_cycle(&mut self, module: &Module) {
        self.power_ups += 1;
        self.model = chips::power_up(module, self.power_ups);
        self.recorder = Recorder::starting_at(self.now);
        self.watch_glass();
    }

    pub(crate) fn glitch(&mut self, seed: u64) {
        self.model.scramble(seed, self.now);
        self.watch_glass();
    }

    pub(super) fn is_present(&self) -> bool {
        self.unplugged.is_none()
    }

    /// The state that the D/C line selects on this chip.
    pub(super) fn dc(&self, lines: Lines) -> Dc {
        Dc::from_bit(lines.is_high(Line::Dc) != self.limits.command_is_high)
    }

    pub(super) fn write(&mut self, dc: Dc, byte: u8) {
        self.count(dc);
        if self.listens() {
            self.recorder.byte(dc, byte, self.now);
            self.deliver(dc, byte);
        }
    }

    /// The byte that the chip drives, unless it is absent or held in reset.
    pub(super) fn read(&mut self, dc: Dc) -> Option<u8> {
        self.traffic.reads += 1;
        self.listens().then(|| {
            self.access(|model, cx| match dc {
                Dc::Command => model.read_status(cx),
                Dc::Data => model.read_data(cx),
            })
        })
    }

    /// The dummy clocks before the serial reply to the command just written, if it has a reply.
    pub(super) fn begin_serial_read(&mut self) -> Option<u8> {
        let was_taken = self.is_present() && self.reset_low_since.is_none();
        was_taken.then(|| self.access(|model, _| model.begin_serial_read()))?
    }

    pub(super) fn begin_reset(&mut self) {
        self.reset_low_since = Some(self.now);
    }

    /// A pulse that is too short resets nothing.
    pub(super) fn end_reset(&mut self) {
        let (start, shortest) = (self.reset_low_since.take(), self.limits.reset_pulse);
        if self.check(Rule::ShortPulse, "the reset pulse", start, shortest) && self.is_present() {
            self.recorder.reset(self.now);
            self.reset();
        }
    }

    /// Whether `minimum` has passed since `start`, or there was no start. Reports it if not.
    pub(super) fn check(
        &mut self,
        rule: Rule,
        what: &'static str,
        start: Option<Duration>,
        minimum: Duration,
    ) -> bool {
        start.is_none_or(|start| self.check_length(rule, what, self.now - start, minimum))
    }

    /// Whether `length` reaches `minimum`. Reports it if not.
    pub(super) fn check_length(
        &mut self,
        rule: Rule,
        what: &'static str,
        length: Duration,
        minimum: Duration,
    ) -> bool {
        let suffices = length >= minimum || minimum - length <= self.resolution;
        if !suffices {
            self.report_short(rule, what, length, minimum);
        }
        suffices
    }

    #[cold]
    pub(super) fn report_short(
        &mut self,
        rule: Rule,
        what: &'static str,
        length: Duration,
        least: Duration,
    ) {
        self.report(
            rule.by(what),
            format_args!("{what} was {length:?}, but the chip needs {least:?}"),
        );
    }

    /// Records a broken rule, unless there is no chip to mind.
    #[cold]
    pub(super) fn report(&mut self, breach: impl Into<Breach>, message: impl Display) {
        if self.is_present() {
            self.log.record(breach, message, self.now, None);
        }
    }

    fn listens(&mut self) -> bool {
        if self.reset_low_since.is_some() {
            self.report(
                Rule::TooSoon.doing(Harm::Spoils),
                "the chip was accessed while its reset line was low",
            );
            return false;
        }
        self.is_present()
    }

    fn count(&mut self, dc: Dc) {
        match dc {
            Dc::Command => self.traffic.command_bytes += 1,
            Dc::Data => self.traffic.data_bytes += 1,
        }
    }

    fn deliver(&mut self, dc: Dc, byte: u8) {
        self.film_before(dc);
        self.access(|model, cx| match dc {
            Dc::Command => model.write_command(byte, cx),
            Dc::Data => model.write_data(byte, cx),
        });
    }

    fn reset(&mut self) {
        self.film_before(Dc::Command);
        // The wait after it is judged no more finely than a pulse.
        let slack = self.resolution;
        self.access(|model, cx| {
            let now = cx.now.saturating_sub(slack);
            model.reset(&mut Context { now, log: cx.log, ..*cx });
        });
    }

    fn access<T>(&mut self, access: impl Fn(&mut dyn Model, &mut Context<'_>) -> T) -> T {
        let Self { now, pace, line, .. } = *self;
        let mut cx = Context { now, pace, line, log: &mut self.log };
        let outcome = access(self.model.as_mut(), &mut cx);
        if let Some(twin) = &mut self.twin {
            twin.repeat(cx, access);
        }
        self.watch_glass();
        outcome
    }

    fn watch_glass(&mut self) {
        let lit = self.model.blank().is_none();
        self.blanks += u64::from(self.lit && !lit);
        self.lit = lit;
    }
}
