//! SSD1325 and SSD1327: OLED with 16 grays, 128x80 and 128x128.
//!
//! Pages are those of the SSD1325's datasheet, rev. 2.3, and the SSD1327's, rev. 1.8.

mod commands;
mod graphics;
pub(super) mod members;
mod opcode;
mod state;
mod timing;

use std::mem;
use std::time::Duration;

use super::context::Wait;
use super::window::mirror;
use super::{Blank, Context, Model, Noise, Pace, first_unmet};
use crate::module::{Chip, Glass};
use crate::picture::{DARK, Picture};
use crate::rule::{Harm, Rule};
use state::{COLUMNS, Mode, State};

const BRIGHTEST: u8 = 0x0F;
/// SSD1325 p53. The SSD1327's datasheet gives no such time.
const RESET_TIME: Duration = Duration::from_micros(2);
/// From power-up to the SSD1327's first command (p31).
const POWER_UP_TIME: Duration = Duration::from_millis(300);
/// SSD1325 p36. A guess for the SSD1327, whose status is not described.
const STATUS_DISPLAY_OFF: u8 = 0x40;

#[derive(Debug)]
pub(super) struct Ssd1325 {
    chip: Chip,
    glass: Glass,
    /// Until the SSD1327 takes commands after power-up.
    starting: Wait,
    /// By row, then by pair of segments, the even one in the low nibble: the remap acts on the way in.
    ram: Vec<u8>,
    state: State,
}

impl Ssd1325 {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        let state = State::new(chip);
        let starting = if chip == Chip::Ssd1327 {
            Wait::from_start(POWER_UP_TIME, "power-up")
        } else {
            Wait::default()
        };
        Self { chip, glass, starting, ram: noise.bytes(COLUMNS * state.commons.count), state }
    }

    fn cell(&mut self, column: usize, row: usize) -> Option<&mut u8> {
        let reversed = self.state.remap.columns_reversed();
        let column = (column < COLUMNS).then(|| mirror(column, COLUMNS, reversed))?;
        self.ram.get_mut(row * COLUMNS + column)
    }

    const fn has_logic_supply(&self) -> bool {
        self.state.regulator || self.glass.external_supply
    }

    /// Whether the chip takes a byte now.
    fn listens(&mut self, cx: &mut Context<'_>) -> bool {
        // A trace does not tell how long the power was on before it began.
        if cx.pace == Pace::Live {
            cx.caution(&mut self.starting);
        }
        cx.caution(&mut self.state.drawing);
        cx.admits(&self.state.resetting)
    }

    fn check_timing(&mut self, cx: &mut Context<'_>) {
        if self.state.switch.is_on() {
            self.state.timing.check(cx);
        }
    }

    /// The byte at the pointer, which moves on, if the RAM can be reached.
    fn next_cell(&mut self, cx: &mut Context<'_>) -> Option<&mut u8> {
        if !self.listens(cx) || !self.state.lock.admits_data(cx) {
            return None;
        }
        if !self.has_logic_supply() {
            cx.report(
                Rule::WrongMode.doing(Harm::Spoils),
                "the RAM is out of reach while the regulator is off",
            );
            return None;
        }
        self.check_timing(cx);
        self.state.scroller.forbid("a RAM access", cx);
        let (column, row) = self.state.window.advance(self.state.remap.downwards());
        self.cell(column, row)
    }
}

impl Model for Ssd1325 {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.state.scroller.stop(&mut self.ram, cx.now);
        self.state = State::new(self.chip);
        if self.chip == Chip::Ssd1325 {
            self.state.resetting = cx.wait(RESET_TIME, "the reset");
        }
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        if self.listens(cx) {
            self.command(byte, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        self.state.parser.interrupt(cx);
        let byte = self.state.remap.order_nibbles(byte);
        if let Some(cell) = self.next_cell(cx) {
            *cell = byte;
        }
    }

    fn read_status(&mut self, _: &mut Context<'_>) -> u8 {
        if self.state.switch.is_on() { 0 } else { STATUS_DISPLAY_OFF }
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        let fetched = self.next_cell(cx).map_or(0, |cell| *cell);
        mem::replace(&mut self.state.latch, self.state.remap.order_nibbles(fetched))
    }

    fn blank(&self) -> Option<Blank> {
        first_unmet([
            (self.state.switch.is_on(), Blank::DisplayOff),
            (self.has_logic_supply(), Blank::SuppliesOff),
            (self.state.mode != Mode::AllOff, Blank::AllDotsOff),
        ])
    }

    /// A gray table is there to make the levels look evenly spaced (SSD1327 p48), so they are shown
    /// that way. But a level whose pulse is 0 is dark, as level 1 of the SSD1327's own table (p30).
    fn picture(&self, now: Duration) -> Picture {
        let State { commons, timing, scroller, .. } = &self.state;
        let mut ram = self.ram.clone();
        scroller.shift(&mut ram, now);
        let mode = if self.blank().is_none() { self.state.mode } else { Mode::AllOff };
        self.glass.picture(|segment, common| {
            let line = commons.line(common, self.glass.com_pins).filter(|_| segment < 2 * COLUMNS);
            let Some(row) = line.map(|line| commons.ram_row(line)) else {
                return DARK;
            };
            let stored = ram[row * COLUMNS + segment / 2] >> (segment % 2 * 4) & BRIGHTEST;
            let level = match mode {
                Mode::Normal => stored,
                Mode::AllOn => BRIGHTEST,
                Mode::AllOff => 0,
                Mode::Inverse => BRIGHTEST - stored,
            };
            if timing.drives(level) { [level * (u8::MAX / BRIGHTEST); 3] } else { DARK }
        })
    }

    /// From command AF, by p31 of each datasheet.
    fn lit_from(&self) -> Duration {
        let millis = if self.chip == Chip::Ssd1327 { 200 } else { 100 };
        self.state.switch.lit_from(Duration::from_millis(millis))
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting()
    }
}
