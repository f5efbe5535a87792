//! T6963C and RA6963: text and graphics LCD with external RAM.
//!
//! Pages are those of Toshiba's datasheet of 2002. None was found for the RA6963.

mod commands;
mod font;
pub(super) mod members;
mod screen;
mod straps;

use std::mem;
use std::time::Duration;

use super::context::Wait;
use super::{Blank, Context, Model, Noise, Pace, bit, pack};
use crate::module::{Chip, Glass};
use crate::picture::{DARK, LIGHT, Picture};
use crate::rule::{Harm, Rule};
use screen::{Layout, Screen};
use straps::Straps;

/// The chip takes one byte in a machine cycle of 16 clocks (p5).
const MACHINE_CYCLE: u32 = 16;
/// A guess: no time is given, as the status is to be polled.
const RESET_TIME: Duration = Duration::from_micros(20);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Auto {
    #[default]
    Off,
    Write,
    Read,
}

/// The registers. No datasheet gives their values at power-up; zero is what MAME takes.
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
    /// The command in progress is a peek.
    peeking: bool,
    busy_until: Duration,
    resetting: Wait,
}

#[derive(Debug)]
pub(super) struct T6963c {
    chip: Chip,
    glass: Glass,
    straps: Straps,
    /// Addresses past its end are guessed to wrap around.
    ram: Vec<u8>,
    stuck: bool,
    state: State,
}

impl T6963c {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        let ram = noise.bytes(glass.external_ram.clamp(1, 1 << u16::BITS));
        Self { chip, glass, straps: Straps::of(&glass), ram, stuck: false, state: State::default() }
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

    fn is_busy(&self, now: Duration) -> bool {
        self.stuck || now < self.state.busy_until.max(self.state.resetting.end)
    }

    /// Whether the chip takes an access now. If so, it is busy for so many clocks.
    fn accepts(&mut self, clocks: u32, cx: &mut Context<'_>) -> bool {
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
        self.state.busy_until = cx.now.saturating_add(self.straps.time(clocks));
        self.state.peeking = false;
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
    /// Only the display mode is cleared (pp4-5). A transfer is guessed to end, too.
    fn reset(&mut self, cx: &mut Context<'_>) {
        let State { pointer, layout, .. } = mem::take(&mut self.state);
        let resetting = cx.wait(RESET_TIME, "the reset");
        self.state = State { pointer, layout: layout.after_reset(), resetting, ..State::default() };
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        if self.accepts(commands::clocks(byte), cx) {
            self.command(byte, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        if !self.accepts(MACHINE_CYCLE, cx) {
            return;
        }
        let state = &mut self.state;
        match state.auto {
            Auto::Off => {
                (state.data, state.received) = ([state.data[1], byte], 2.min(state.received + 1))
            }
            Auto::Write => *self.byte(1, cx) = byte,
            Auto::Read => {
                cx.report(Rule::WrongMode.doing(Harm::Spoils), "data was written in auto read mode")
            }
        }
    }

    /// The ready bits of the other modes are invalid (p9), and read as not ready.
    fn read_status(&mut self, cx: &mut Context<'_>) -> u8 {
        let ready = |mode| !self.is_busy(cx.now) && self.state.auto == mode;
        let blink_shown = self.state.layout.blink_shown(cx.now);
        // The host polls until STA6 falls after a peek (p24), but must start over if it ever sees
        // it after a copy (p25).
        let error = self.state.error || self.state.peeking && self.is_busy(cx.now);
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
        if self.accepts(MACHINE_CYCLE, cx) {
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
        let (screen, width, driven) =
            (self.screen(now), self.straps.cell_width, self.blank().is_none());
        self.glass.picture(|x, y| {
            let column = x / width;
            let scanned = driven && column < self.straps.columns;
            if scanned && bit(screen.dots(column, y), width - 1 - x % width) { DARK } else { LIGHT }
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.auto != Auto::Off
    }
}
