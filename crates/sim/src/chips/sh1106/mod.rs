//! SH1106: 132x64 monochrome OLED, addressed by pages only.
//!
//! Pages are those of Sino Wealth's datasheet, version 2.2.

mod commands;
pub(super) mod members;

use std::mem;
use std::time::Duration;

use super::commons::Commons;
use super::context::Wait;
use super::parser::Parser;
use super::switch::Switch;
use super::window::mirror;
use super::{Blank, Context, Model, Noise, bit, first_unmet};
use crate::module::{ComPins, Glass};
use crate::picture::{DARK, LIGHT, Picture};
use crate::rule::{Harm, Rule};

const COLUMNS: usize = 132;
const ROWS: usize = 64;
/// p44.
const RESET_TIME: Duration = Duration::from_micros(1);
/// p29.
const STATUS_BUSY: u8 = 0x80;
const STATUS_DISPLAY_OFF: u8 = 0x40;

/// All that a reset sets (pp18, 30-31).
#[derive(Debug)]
struct State {
    parser: Parser,
    column: u8,
    page: u8,
    /// How many accesses have gone to the last column, or beyond, since the column was set.
    at_end: usize,
    /// In read-modify-write mode, the column to return to.
    held_column: Option<u8>,
    /// The byte that the next read returns.
    latch: u8,
    segments_reversed: bool,
    commons: Commons,
    inverted: bool,
    all_on: bool,
    switch: Switch,
    /// Whether the next command AF starts the DC-DC converter.
    converter_enabled: bool,
    converter_running: bool,
    resetting: Wait,
}

impl State {
    fn new(resetting: Wait) -> Self {
        Self {
            parser: Parser::default(),
            column: 0,
            page: 0,
            at_end: 0,
            held_column: None,
            latch: 0,
            segments_reversed: false,
            // A guess: an offset in a reversed scan of few rows acts as on the SSD1306.
            commons: Commons::new(ROWS, ComPins::Alternating),
            inverted: false,
            all_on: false,
            switch: Switch::default(),
            converter_enabled: true,
            converter_running: false,
            resetting,
        }
    }
}

#[derive(Debug)]
pub(super) struct Sh1106 {
    glass: Glass,
    /// By page, then by column. The remap wires columns to segments (pp15-16), so it is taken to
    /// move a picture that is already in RAM.
    ram: Vec<u8>,
    state: State,
}

impl Sh1106 {
    pub(super) fn new(glass: Glass, mut noise: Noise) -> Self {
        Self { glass, ram: noise.bytes(COLUMNS * ROWS / 8), state: State::new(Wait::default()) }
    }

    /// The byte at the pointer, which moves on if `steps`, but never past the last column (p19).
    fn cell(&mut self, steps: bool) -> Option<&mut u8> {
        let state = &mut self.state;
        let column = usize::from(state.column);
        if column < COLUMNS - 1 {
            state.column += u8::from(steps);
        } else if steps {
            state.at_end += 1;
        }
        let index = usize::from(state.page) * COLUMNS + column;
        (column < COLUMNS).then(|| &mut self.ram[index])
    }
}

impl Model for Sh1106 {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.state = State::new(cx.wait(RESET_TIME, "the reset"));
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        if cx.admits(&self.state.resetting)
            && let Some(command) = self.state.parser.inline(byte, commands::parameter_count, cx)
        {
            self.state.execute(&command, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        if !cx.admits(&self.state.resetting) {
            return;
        }
        self.state.parser.interrupt(cx);
        // One report for each run of bytes: at the first that has no column of its own.
        let room = usize::from(usize::from(self.state.column) < COLUMNS);
        if let Some(cell) = self.cell(true) {
            *cell = byte;
        }
        if self.state.at_end == room + 1 {
            cx.report(
                Rule::OutOfRange.doing(Harm::Spoils),
                "a write ran past the last column, and the page stays",
            );
        }
    }

    fn read_status(&mut self, cx: &mut Context<'_>) -> u8 {
        let busy = if cx.now < self.state.resetting.end { STATUS_BUSY } else { 0 };
        busy | if self.state.switch.is_on() { 0 } else { STATUS_DISPLAY_OFF }
    }

    /// The first read is a dummy (p9). In read-modify-write mode only writes move on (p28).
    fn read_data(&mut self, _: &mut Context<'_>) -> u8 {
        let fetched = self.cell(self.state.held_column.is_none()).map_or(0, |cell| *cell);
        mem::replace(&mut self.state.latch, fetched)
    }

    /// p13.
    fn answers_on_i2c(&self) -> bool {
        true
    }

    /// p22.
    fn blank(&self) -> Option<Blank> {
        let supplied = self.state.converter_running || self.glass.external_supply;
        first_unmet([
            (self.state.switch.is_on(), Blank::DisplayOff),
            (supplied, Blank::NoChargePump),
        ])
    }

    fn picture(&self, _: Duration) -> Picture {
        let State { commons, segments_reversed, inverted, all_on, .. } = self.state;
        let driven = self.blank().is_none();
        self.glass.picture(|segment, common| match commons.line(common, self.glass.com_pins) {
            Some(line) if driven && segment < COLUMNS => {
                let (row, column) =
                    (commons.ram_row(line), mirror(segment, COLUMNS, segments_reversed));
                let set = bit(self.ram[row / 8 * COLUMNS + column], row % 8);
                if all_on || set != inverted { LIGHT } else { DARK }
            }
            _ => DARK,
        })
    }

    /// The waits advised after command AF, with the converter and without (pp32-33).
    fn lit_from(&self) -> Duration {
        let millis = if self.state.converter_running { 150 } else { 50 };
        self.state.switch.lit_from(Duration::from_millis(millis))
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting()
    }
}
