//! The horizontal scrolling of Solomon's OLED chips, which moves the RAM itself.

use std::time::Duration;

use super::Context;
use crate::rule::Rule;

/// A rectangle of RAM that turns sideways. The spans are inclusive and count bytes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    pub(super) columns: [u8; 2],
    pub(super) rows: [u8; 2],
    /// Whether it moves towards the higher columns.
    pub(super) rising: bool,
    /// The bytes in a row of the RAM.
    pub(super) stride: u8,
}

impl Band {
    /// The same band in RAM that is written in mirror image, if `mirrored`.
    ///
    /// No datasheet ties the direction to the column remap. Drivers that use either remap call the
    /// same opcode "right", so it is taken to follow the column addresses.
    pub(super) fn mirrored(self, mirrored: bool) -> Self {
        if !mirrored {
            return self;
        }
        let [first, last] = self.columns.map(|column| (self.stride - 1).saturating_sub(column));
        Self { columns: [last, first], rising: !self.rising, ..self }
    }

    pub(super) fn shift(&self, ram: &mut [u8], distance: u128) {
        let [left, right] = self.columns.map(|column| usize::from(column.min(self.stride - 1)));
        let [top, bottom] = self.rows.map(usize::from);
        if left > right {
            return;
        }
        for row in ram.chunks_exact_mut(self.stride.into()).take(bottom + 1).skip(top) {
            let span = &mut row[left..=right];
            let turn = (distance % span.len() as u128) as usize;
            if self.rising { span.rotate_right(turn) } else { span.rotate_left(turn) }
        }
    }
}

/// What a scroll setup command asks for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Motion {
    pub(super) band: Band,
    pub(super) columns_per_step: u8,
    pub(super) rows_per_step: u8,
    pub(super) frames_per_step: u32,
}

/// A scroll, set up or running. The RAM is brought up to date only when it stops.
#[derive(Debug, Default)]
pub(super) struct Scroller {
    motion: Option<Motion>,
    /// When it started, and the length of a frame then.
    running: Option<(Duration, Duration)>,
    /// Since when it has stood still without being stopped.
    held: Option<Duration>,
}

impl Scroller {
    pub(super) fn set_up(&mut self, motion: Motion, cx: &mut Context<'_>) {
        self.forbid("a scroll setup", cx);
        self.motion = Some(motion);
    }

    pub(super) fn rows_per_step(&self) -> u8 {
        self.motion.map_or(0, |motion| motion.rows_per_step)
    }

    pub(super) fn start(&mut self, frame: Duration, cx: &mut Context<'_>) {
        if self.motion.is_none() {
            cx.report(Rule::WrongMode, "scrolling was started without a setup");
        }
        self.running.get_or_insert((cx.now, frame));
    }

    pub(super) fn stop(&mut self, ram: &mut [u8], now: Duration) {
        self.shift(ram, now);
        (self.running, self.held) = (None, None);
    }

    /// Makes a running scroll stand still, or go on from where it stood.
    pub(super) fn hold(&mut self, held: bool, now: Duration) {
        let Some((since, _)) = &mut self.running else {
            return;
        };
        *since += self.held.map_or(Duration::ZERO, |start| now - start);
        self.held = held.then_some(now);
    }

    /// Reports `what` if the chip is scrolling.
    pub(super) fn forbid(&self, what: &str, cx: &mut Context<'_>) {
        if self.running.is_some() {
            cx.report(Rule::WriteWhileScrolling, format_args!("{what} must wait for command 2E"));
        }
    }

    /// Moves `ram` as far as it has come by `now`, and returns the rows scrolled vertically.
    pub(super) fn shift(&self, ram: &mut [u8], now: Duration) -> u128 {
        let (Some(motion), Some((since, frame))) = (self.motion, self.running) else {
            return 0;
        };
        let now = self.held.unwrap_or(now);
        let steps =
            now.saturating_sub(since).as_nanos() / (frame * motion.frames_per_step).as_nanos();
        motion.band.shift(ram, steps * u128::from(motion.columns_per_step));
        steps * u128::from(motion.rows_per_step)
    }
}
