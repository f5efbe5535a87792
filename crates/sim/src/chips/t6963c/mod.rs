//! T6963C and RA6963: text and graphics LCD with external RAM.

mod commands;
mod font;
pub(super) mod members;
mod screen;

use std::time::Duration;

use super::context::Wait;
use super::{Blank, Context, Model, Noise, Pace, bit, pack};
use crate::module::{Chip, Glass};
use crate::picture::{DARK, LIGHT, Picture};
use crate::rule::Rule;
use screen::{Layout, Screen};

// Only the 32 clocks of a mode command are documented. The other times are chosen to be longer
// than a bus cycle, and shorter than the delays with which drivers that never poll get by.
const BYTE_TIME: Duration = Duration::from_micros(1);
const COMMAND_TIME: Duration = Duration::from_micros(6);
const RESET_TIME: Duration = Duration::from_micros(20);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Auto {
    #[default]
    Off,
    Write,
    Read,
}

/// All that a reset sets. No datasheet gives the values; zero is what MAME takes.
#[derive(Debug, Default)]
struct State {
    /// The last two data bytes, in the order they came.
    data: [u8; 2],
    /// How many came since the last command, up to 2.
    received: usize,
    /// The byte that the next single read returns.
    latch: u8,
    pointer: u16,
    auto: Auto,
    layout: Layout,
    cursor_follows: bool,
    /// The last peek or copy was refused.
    error: bool,
    busy_until: Duration,
    resetting: Wait,
}

#[derive(Debug)]
pub(super) struct T6963c {
    chip: Chip,
    glass: Glass,
    /// Addresses past its end are taken to wrap around.
    ram: Vec<u8>,
    stuck: bool,
    state: State,
}

impl T6963c {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        let ram = noise.bytes(glass.external_ram.clamp(1, 1 << u16::BITS));
        Self { chip, glass, ram, stuck: false, state: State::default() }
    }

    fn screen(&self, now: Duration) -> Screen<'_> {
        let layout = &self.state.layout;
        Screen {
            layout,
            ram: &self.ram,
            blink_shown: layout.blink_shown(now),
            has_bold: self.chip == Chip::Ra6963,
        }
    }

    /// The pixels in a byte of graphics, and across a character.
    const fn cell_width(&self) -> usize {
        if self.glass.fs_high { 6 } else { 8 }
    }

    fn is_busy(&self, now: Duration) -> bool {
        self.stuck || now < self.state.busy_until.max(self.state.resetting.end)
    }

    /// Whether the chip takes an access now. If so, it is busy for `time`.
    fn accepts(&mut self, time: Duration, cx: &mut Context<'_>) -> bool {
        // A trace leaves out the status reads, and the time that they took.
        if cx.pace != Pace::Live {
            return true;
        }
        if !cx.admits(&self.state.resetting) {
            return false;
        }
        if self.is_busy(cx.now) {
            cx.report(Rule::WriteWhileBusy, "an access was lost, as the status did not show ready");
            return false;
        }
        self.state.busy_until = cx.now.saturating_add(time);
        true
    }

    /// The byte at the pointer, which then moves by `step`.
    fn byte(&mut self, step: i16, cx: &mut Context<'_>) -> &mut u8 {
        let (address, size) = (usize::from(self.state.pointer), self.ram.len());
        cx.in_range("address", address, 0..=size - 1);
        self.state.pointer = self.state.pointer.wrapping_add_signed(step);
        if self.state.cursor_follows {
            self.state.layout.move_cursor(step);
        }
        &mut self.ram[address % size]
    }
}

impl Model for T6963c {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.state = State { resetting: cx.wait(RESET_TIME, "the reset"), ..State::default() };
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        if self.accepts(COMMAND_TIME, cx) {
            self.command(byte, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        if !self.accepts(BYTE_TIME, cx) {
            return;
        }
        let state = &mut self.state;
        match state.auto {
            Auto::Off => {
                (state.data, state.received) = ([state.data[1], byte], 2.min(state.received + 1))
            }
            Auto::Write => *self.byte(1, cx) = byte,
            Auto::Read => cx.report(Rule::WrongMode, "data was written in auto read mode"),
        }
    }

    /// The ready bits of the other modes are documented as meaningless, and read as not ready.
    fn read_status(&mut self, cx: &mut Context<'_>) -> u8 {
        let ready = |mode| !self.is_busy(cx.now) && self.state.auto == mode;
        let (blink_shown, error) = (self.state.layout.blink_shown(cx.now), self.state.error);
        let normal = ready(Auto::Off);
        pack([
            blink_shown,
            error,
            !self.stuck,
            false,
            ready(Auto::Write),
            ready(Auto::Read),
            normal,
            normal,
        ])
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        if self.accepts(BYTE_TIME, cx) {
            match self.state.auto {
                Auto::Off => return self.state.latch,
                Auto::Read => return *self.byte(1, cx),
                Auto::Write => cx.report(Rule::WrongMode, "data was read in auto write mode"),
            }
        }
        0
    }

    fn set_stuck(&mut self, stuck: bool) {
        self.stuck = stuck;
    }

    fn blank(&self) -> Option<Blank> {
        let Layout { text_on, graphics_on, cursor_on, .. } = self.state.layout;
        (!(text_on || graphics_on || cursor_on)).then_some(Blank::DisplayOff)
    }

    fn picture(&self, now: Duration) -> Picture {
        let (screen, width, driven) = (self.screen(now), self.cell_width(), self.blank().is_none());
        self.glass.picture(|x, y| {
            if driven && bit(screen.dots(x / width, y), width - 1 - x % width) {
                DARK
            } else {
                LIGHT
            }
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.auto != Auto::Off
    }
}
