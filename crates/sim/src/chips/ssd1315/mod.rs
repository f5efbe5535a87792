//! SSD1315 and SSD1306: 128x64 monochrome OLED.

mod commands;
pub(super) mod members;
mod scan;

use std::mem;
use std::time::Duration;

use super::context::Wait;
use super::parser::Parser;
use super::scroller::Scroller;
use super::window::{Window, mirror};
use super::{Blank, Context, Model, Noise};
use crate::module::{Chip, Glass};
use crate::picture::Picture;
use crate::rule::Rule;
use scan::Scan;

const COLUMNS: usize = 128;
const PAGES: usize = 8;
const RESET_TIME: Duration = Duration::from_micros(3);
const STATUS_DISPLAY_OFF: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Addressing {
    Horizontal,
    Vertical,
    Page,
}

/// All that a reset sets.
#[derive(Debug)]
struct State {
    parser: Parser,
    addressing: Addressing,
    window: Window,
    /// In page mode, the pointer has run past the last column.
    overrun: bool,
    segments_remapped: bool,
    /// The byte that the next read returns.
    latch: u8,
    display_on: bool,
    charge_pump: bool,
    scan: Scan,
    scroller: Scroller,
    /// Until a one-column scroll is done.
    shifting: Wait,
    resetting: Wait,
}

impl State {
    fn new(resetting: Wait) -> Self {
        Self {
            parser: Parser::default(),
            addressing: Addressing::Page,
            window: Window::whole(COLUMNS, PAGES),
            overrun: false,
            segments_remapped: false,
            latch: 0,
            display_on: false,
            charge_pump: false,
            scan: Scan::RESET,
            scroller: Scroller::default(),
            shifting: Wait::default(),
            resetting,
        }
    }
}

#[derive(Debug)]
pub(super) struct Ssd1315 {
    chip: Chip,
    glass: Glass,
    /// By page, then by segment: the remap acts on the way in.
    ram: Vec<u8>,
    state: State,
}

impl Ssd1315 {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        Self { chip, glass, ram: noise.bytes(COLUMNS * PAGES), state: State::new(Wait::default()) }
    }

    /// The byte at the pointer, which moves on.
    fn next_byte(&mut self, cx: &mut Context<'_>) -> &mut u8 {
        let state = &mut self.state;
        state.scroller.forbid("a RAM access", cx);
        let (column, page) = match state.addressing {
            Addressing::Page => {
                let column = state.window.column.at;
                state.window.column.at = (column + 1) % COLUMNS;
                state.overrun = column == COLUMNS - 1;
                (column, state.window.row.at)
            }
            mode => state.window.advance(mode == Addressing::Vertical),
        };
        &mut self.ram[page * COLUMNS + mirror(column, COLUMNS, state.segments_remapped)]
    }
}

impl Model for Ssd1315 {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.state.scroller.stop(&mut self.ram, cx.now);
        self.state = State::new(cx.wait(RESET_TIME, "the reset"));
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        if !cx.admits(&self.state.resetting) {
            return;
        }
        let count = |opcode| commands::parameter_count(self.chip, opcode);
        if let Some(command) = self.state.parser.inline(byte, count, cx) {
            self.execute(&command, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        if !cx.admits(&self.state.resetting) || !cx.admits(&self.state.shifting) {
            return;
        }
        self.state.parser.interrupt(cx);
        // Only the SSD1306 is documented to wrap within the page.
        if self.state.overrun && self.chip == Chip::Ssd1315 {
            cx.report(Rule::OutOfRange, "a write ran past the last column in page mode");
        }
        *self.next_byte(cx) = byte;
    }

    fn read_status(&mut self, _: &mut Context<'_>) -> u8 {
        if self.state.display_on { 0 } else { STATUS_DISPLAY_OFF }
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        let fetched = *self.next_byte(cx);
        mem::replace(&mut self.state.latch, fetched)
    }

    fn blank(&self) -> Option<Blank> {
        if !self.state.display_on {
            Some(Blank::DisplayOff)
        } else if !self.state.charge_pump && !self.glass.external_supply {
            Some(Blank::NoChargePump)
        } else {
            None
        }
    }

    fn picture(&self, now: Duration) -> Picture {
        let State { scan, scroller, .. } = &self.state;
        let mut ram = self.ram.clone();
        let scrolled = scroller.shift(&mut ram, now);
        let level = if self.blank().is_none() { scan.brightness(self.chip, now) } else { 0 };
        self.glass.picture(|segment, common| {
            let lit = segment < COLUMNS
                && scan.line(common, self.glass.com_pins).is_some_and(|line| {
                    let row = scan.ram_row(line, scrolled);
                    scan.shows(super::bit(ram[row / 8 * COLUMNS + segment], row % 8))
                });
            [if lit { level } else { 0 }; 3]
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting()
    }
}
