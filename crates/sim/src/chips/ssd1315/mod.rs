//! SSD1315, SSD1306, SSD1306B and SSD1309: 128x64 monochrome OLED.
//!
//! Pages are those of the PDF files: SSD1315 rev. 1.1, SSD1306 rev. 1.1 with its application note,
//! SSD1306B rev. 1.1 and SSD1309 rev. 1.1. A page that names no chip is the SSD1306's.

mod commands;
pub(super) mod members;
mod opcode;
mod pointer;
mod scan;
mod scroll;

use std::mem;
use std::time::Duration;

use super::context::Wait;
use super::lock::Lock;
use super::parser::Parser;
use super::scroller::Scroller;
use super::switch::Switch;
use super::window::mirror;
use super::{Blank, Context, Model, Noise, Pace, bit};
use crate::module::{Chip, Glass};
use crate::picture::Picture;
use crate::rule::{Harm, Rule};
use pointer::{COLUMNS, PAGES, Pointer};
use scan::Scan;

/// SSD1306B p26, SSD1315 p24.
const RESET_TIME: Duration = Duration::from_micros(3);
/// From power-up to the end of the reset pulse, which follows a wait of 20 ms: SSD1315 pp23-24. The
/// other three need no such wait.
const POWER_UP_TIME: Duration = Duration::from_micros(20_003);
/// From command AF until the glass is driven: p27, SSD1306B p25, SSD1309 p26, SSD1315 p23.
const LIGHT_TIME: Duration = Duration::from_millis(100);
/// p33.
const STATUS_DISPLAY_OFF: u8 = 0x40;

/// All that a reset sets (p23).
#[derive(Debug, Default)]
struct State {
    parser: Parser,
    lock: Lock,
    pointer: Pointer,
    segments_remapped: bool,
    /// The byte that the next read returns.
    latch: u8,
    switch: Switch,
    charge_pump: bool,
    /// The pump was started with the display on, and command AF has yet to follow.
    pump_out_of_turn: bool,
    scan: Scan,
    scroller: Scroller,
    /// Until a one-column scroll is done.
    shifting: Wait,
    resetting: Wait,
}

#[derive(Debug)]
pub(super) struct Ssd1315 {
    chip: Chip,
    glass: Glass,
    /// By page, then by segment: the remap acts on the way in (p36).
    ram: Vec<u8>,
    state: State,
}

impl Ssd1315 {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        Self { chip, glass, ram: noise.bytes(COLUMNS * PAGES), state: State::default() }
    }

    /// The byte at the pointer, which moves on, if the RAM can be reached.
    fn next_byte(&mut self, cx: &mut Context<'_>) -> Option<&mut u8> {
        let state = &mut self.state;
        if !cx.admits(&state.resetting) || !state.lock.admits_data(cx) {
            return None;
        }
        cx.caution(&mut state.shifting);
        state.scroller.forbid("a RAM access", cx);
        let (column, page) = state.pointer.advance(self.chip, cx);
        self.ram.get_mut(page * COLUMNS + mirror(column, COLUMNS, state.segments_remapped))
    }
}

impl Model for Ssd1315 {
    fn reset(&mut self, cx: &mut Context<'_>) {
        if self.chip == Chip::Ssd1315 && cx.pace == Pace::Live && cx.now < POWER_UP_TIME {
            let message = format_args!("the reset must end {POWER_UP_TIME:?} after power-up");
            cx.report(Rule::TooSoon, message);
        }
        self.state.scroller.stop(&mut self.ram, cx.now);
        self.state = State { resetting: cx.wait(RESET_TIME, "the reset"), ..State::default() };
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        let State { parser, lock, resetting, .. } = &mut self.state;
        if !cx.admits(resetting) {
            return;
        }
        let count = opcode::parameter_count(self.chip, byte);
        let command = match count {
            _ if parser.is_waiting() => parser.parameter(byte, cx),
            _ if !lock.admits_command(byte, cx) => None,
            Some(count) => parser.begin(byte, count),
            None => return cx.unknown(byte),
        };
        if let Some(command) = command {
            self.execute(&command, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        self.state.parser.interrupt(cx);
        if mem::take(&mut self.state.pump_out_of_turn) {
            cx.report(
                Rule::WrongMode.doing(Harm::Harmless),
                "the charge pump was started with no command AF after it",
            );
        }
        if let Some(cell) = self.next_byte(cx) {
            *cell = byte;
        }
    }

    fn read_status(&mut self, _: &mut Context<'_>) -> u8 {
        if self.state.switch.is_on() { 0 } else { STATUS_DISPLAY_OFF }
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        self.state.pointer.forget_doubt();
        let fetched = self.next_byte(cx).map_or(0, |cell| *cell);
        mem::replace(&mut self.state.latch, fetched)
    }

    fn doubt_settings(&mut self) {
        self.state.pointer.doubt_addressing();
    }

    fn blank(&self) -> Option<Blank> {
        // The SSD1309 has no pump, so its board always makes the high voltage.
        let external = self.glass.external_supply || self.chip == Chip::Ssd1309;
        if self.state.switch.is_on() {
            (!self.state.charge_pump && !external).then_some(Blank::NoChargePump)
        } else {
            Some(Blank::DisplayOff)
        }
    }

    fn picture(&self, now: Duration) -> Picture {
        let State { scan, scroller, .. } = &self.state;
        let mut ram = self.ram.clone();
        let scrolled = scroller.shift(&mut ram, now);
        let level = if self.blank().is_none() { scan.brightness(self.chip, now) } else { 0 };
        self.glass.picture(|segment, common| {
            let lit = segment < COLUMNS
                && scan.commons.line(common, self.glass.com_pins).is_some_and(|line| {
                    let row = scan.ram_row(line, scrolled);
                    scan.shows(bit(ram[row / 8 * COLUMNS + segment], row % 8))
                });
            [if lit { level } else { 0 }; 3]
        })
    }

    fn lit_from(&self) -> Duration {
        self.state.switch.lit_from(LIGHT_TIME)
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting()
    }
}
