//! SSD1325 and SSD1327: OLED with 16 grays, 128x80 and 128x128.

mod commands;
mod graphics;
pub(super) mod members;

use std::mem;
use std::time::Duration;

use super::context::Wait;
use super::parser::Parser;
use super::scroller::Scroller;
use super::window::{Window, mirror};
use super::{Blank, Context, Model, Noise, bit};
use crate::module::{Chip, ComPins, Glass};
use crate::picture::{DARK, Picture};
use crate::rule::Rule;

/// The bytes in a row, of two pixels each.
const COLUMNS: usize = 64;
const BRIGHTEST: u8 = 0x0F;
/// No figure was found; this is the SSD1315's.
const RESET_TIME: Duration = Duration::from_micros(3);
const STATUS_DISPLAY_OFF: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    Normal,
    AllOn,
    AllOff,
    Inverse,
}

#[derive(Clone, Copy, Debug)]
struct Remap(u8);

impl Remap {
    const fn columns_reversed(self) -> bool {
        bit(self.0, 0)
    }

    /// A byte on its way into RAM, or out of it.
    const fn order_nibbles(self, byte: u8) -> u8 {
        if bit(self.0, 1) { byte.rotate_left(4) } else { byte }
    }

    const fn downwards(self) -> bool {
        bit(self.0, 2)
    }

    const fn commons_reversed(self) -> bool {
        bit(self.0, 4)
    }

    const fn com_pins(self) -> ComPins {
        if bit(self.0, 6) { ComPins::Alternating } else { ComPins::Sequential }
    }
}

/// All that a reset sets.
#[derive(Debug)]
struct State {
    parser: Parser,
    window: Window,
    remap: Remap,
    /// The byte that the next read returns.
    latch: u8,
    start_line: usize,
    offset: usize,
    multiplex: usize,
    mode: Mode,
    display_on: bool,
    locked: bool,
    fills: bool,
    wraps: bool,
    scroller: Scroller,
    /// Until a reset, a rectangle or a copy is done.
    busy: Wait,
}

impl State {
    fn new(rows: usize, busy: Wait) -> Self {
        Self {
            parser: Parser::default(),
            window: Window::whole(COLUMNS, rows),
            remap: Remap(0),
            latch: 0,
            start_line: 0,
            offset: 0,
            multiplex: rows,
            mode: Mode::Normal,
            display_on: false,
            locked: false,
            fills: true,
            wraps: false,
            scroller: Scroller::default(),
            busy,
        }
    }
}

#[derive(Debug)]
pub(super) struct Ssd1325 {
    chip: Chip,
    glass: Glass,
    rows: usize,
    /// By row, then by pair of segments, the even one in the low nibble: the remap acts on the way in.
    ram: Vec<u8>,
    state: State,
}

impl Ssd1325 {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        let rows = if chip == Chip::Ssd1325 { 80 } else { 128 };
        let state = State::new(rows, Wait::default());
        Self { chip, glass, rows, ram: noise.bytes(COLUMNS * rows), state }
    }

    fn cell(&mut self, column: usize, row: usize) -> Option<&mut u8> {
        let reversed = self.state.remap.columns_reversed();
        let column = (column < COLUMNS).then(|| mirror(column, COLUMNS, reversed))?;
        self.ram.get_mut(row * COLUMNS + column)
    }

    /// The byte at the pointer, which moves on.
    fn next_cell(&mut self, cx: &mut Context<'_>) -> Option<&mut u8> {
        self.state.scroller.forbid("a RAM access", cx);
        let (column, row) = self.state.window.advance(self.state.remap.downwards());
        self.cell(column, row)
    }

    /// The row of RAM that `common` shows, if it is driven.
    ///
    /// With no datasheet at hand, each chip gets the rule that fits the offsets and rows which
    /// drivers use on real glass both ways up. The SSD1327's is that of the SSD1315.
    fn ram_row(&self, common: usize) -> Option<usize> {
        let State { remap, offset, multiplex, start_line, .. } = self.state;
        let rows = self.rows;
        let common = remap.com_pins().row(self.glass.com_pins.pin(common % rows, rows), rows);
        let line = mirror(common, rows, remap.commons_reversed()) + offset;
        let (line, rank) = match self.chip {
            Chip::Ssd1325 => (line, mirror(common, rows, true) + offset),
            _ if remap.commons_reversed() => (line + multiplex, line + multiplex),
            _ => (line, line),
        };
        (rank % rows < multiplex).then_some((line + start_line) % rows)
    }
}

impl Model for Ssd1325 {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.state.scroller.stop(&mut self.ram, cx.now);
        self.state = State::new(self.rows, cx.wait(RESET_TIME, "the reset"));
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        if cx.admits(&self.state.busy) {
            self.command(byte, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        if !cx.admits(&self.state.busy) {
            return;
        }
        if self.state.locked {
            return cx.report(Rule::WrongMode, "the chip is locked, and ignores data");
        }
        self.state.parser.interrupt(cx);
        let byte = self.state.remap.order_nibbles(byte);
        if let Some(cell) = self.next_cell(cx) {
            *cell = byte;
        }
    }

    fn read_status(&mut self, _: &mut Context<'_>) -> u8 {
        if self.state.display_on { 0 } else { STATUS_DISPLAY_OFF }
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        let fetched = self.next_cell(cx).map_or(0, |cell| *cell);
        mem::replace(&mut self.state.latch, self.state.remap.order_nibbles(fetched))
    }

    fn blank(&self) -> Option<Blank> {
        if self.state.display_on {
            (self.state.mode == Mode::AllOff).then_some(Blank::AllDotsOff)
        } else {
            Some(Blank::DisplayOff)
        }
    }

    fn picture(&self, now: Duration) -> Picture {
        let mut ram = self.ram.clone();
        self.state.scroller.shift(&mut ram, now);
        let mode = if self.state.display_on { self.state.mode } else { Mode::AllOff };
        self.glass.picture(|segment, common| {
            let Some(row) = self.ram_row(common).filter(|_| segment < 2 * COLUMNS) else {
                return DARK;
            };
            let stored = ram[row * COLUMNS + segment / 2] >> (segment % 2 * 4) & BRIGHTEST;
            let level = match mode {
                Mode::Normal => stored,
                Mode::AllOn => BRIGHTEST,
                Mode::AllOff => 0,
                Mode::Inverse => BRIGHTEST - stored,
            };
            [level * (u8::MAX / BRIGHTEST); 3]
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting()
    }
}
