//! SSD1848: 130x130 LCD with 4 grays.
//!
//! No datasheet of the chip was found. The model rests on that of the HTG9696A module and on other
//! drivers, and whatever they leave open is a guess.

mod commands;
pub(super) mod members;
mod scan;

use std::time::Duration;

pub(super) use commands::BIAS_AND_LOCK as LOCKING_OPCODE;

use super::context::Wait;
use super::parser::Parser;
use super::window::{Window, mirror};
use super::{Blank, Context, Model, Noise, first_unmet};
use crate::module::{ColumnReversal, Glass};
use crate::picture::{LIGHT, Picture};
use crate::rule::{Harm, Rule};
use scan::Scan;

const SEGMENTS: usize = 130;
const ROWS: usize = 130;
/// The byte columns in gray mode.
const COLUMNS: usize = SEGMENTS.div_ceil(4);
/// The pixel slots in a row: 17 bytes of 8 in mono mode, which is more than gray mode needs.
const SLOTS: usize = SEGMENTS.next_multiple_of(8);
const BLACK: u8 = 0b11;
/// No figure was found; this is the SSD1315's.
const RESET_TIME: Duration = Duration::from_micros(3);

/// What the data state means at the moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Transfer {
    Parameters,
    Write,
    DummyRead,
    Read,
}

/// All that a reset sets.
#[derive(Debug)]
struct State {
    parser: Parser,
    transfer: Transfer,
    window: Window,
    /// Whether the columns, and the rows, have been set since the pointer last left the window.
    /// No source tells where it goes from there.
    placed: [bool; 2],
    rows_reversed: bool,
    columns_reversed: bool,
    downwards: bool,
    mono: bool,
    scan: Scan,
    awake: bool,
    oscillator: bool,
    supplies: bool,
    display_on: bool,
    locked: bool,
    /// Until a reset or a wake is done.
    busy: Wait,
}

impl State {
    fn new(busy: Wait) -> Self {
        Self {
            parser: Parser::default(),
            transfer: Transfer::Parameters,
            // The datasheet has both ends of both spans at 0.
            window: Window::whole(1, 1),
            placed: [true; 2],
            rows_reversed: false,
            columns_reversed: false,
            downwards: false,
            mono: false,
            scan: Scan::RESET,
            awake: false,
            oscillator: false,
            supplies: false,
            display_on: false,
            locked: false,
            busy,
        }
    }

    const fn bits_per_pixel(&self) -> usize {
        if self.mono { 1 } else { 2 }
    }
}

#[derive(Debug)]
pub(super) struct Ssd1848 {
    glass: Glass,
    /// A pixel in the low two bits of each byte, by row and then by segment. As on the Epson
    /// S1D15G10, the reversals are taken to act on the way in.
    ram: Vec<u8>,
    noise: Noise,
    state: State,
}

impl Ssd1848 {
    pub(super) fn new(glass: Glass, mut noise: Noise) -> Self {
        Self { glass, ram: noise.bytes(SLOTS * ROWS), noise, state: State::new(Wait::default()) }
    }

    /// Where the pixels of the byte at the pointer are kept, from bit 7 down. The pointer moves on.
    fn next_pixels(&mut self, cx: &mut Context<'_>) -> impl Iterator<Item = usize> + use<> {
        let state = &mut self.state;
        let per_byte = 8 / state.bits_per_pixel();
        let columns = SEGMENTS.div_ceil(per_byte);
        let slots = columns * per_byte;
        if state.placed != [true; 2] {
            cx.report(
                Rule::OutOfRange,
                "the window is used up, and needs commands 15 and 75 again",
            );
        }
        let (column, row) = state.window.advance(state.downwards);
        state.placed = [(column, row) != (state.window.column.end, state.window.row.end); 2];
        let valid = cx.in_range("column", column, 0..=columns - 1) && row < ROWS;
        let reversal = state.columns_reversed.then_some(self.glass.column_reversal);
        let rows_reversed = state.rows_reversed;
        (0..if valid { per_byte } else { 0 }).map(move |pixel| {
            let slot = column * per_byte + pixel;
            let segment = match reversal {
                None => slot,
                Some(ColumnReversal::Segments) => (slots + SEGMENTS - 1 - slot) % slots,
                Some(ColumnReversal::Slots) => mirror(slot, slots, true),
                Some(ColumnReversal::Bytes) => mirror(column, columns, true) * per_byte + pixel,
            };
            mirror(row, ROWS, rows_reversed) * SLOTS + segment
        })
    }

    fn store(&mut self, mut byte: u8, cx: &mut Context<'_>) {
        for index in self.next_pixels(cx) {
            self.ram[index] = if self.state.mono { (byte >> 7) * BLACK } else { byte >> 6 };
            byte <<= self.state.bits_per_pixel();
        }
    }
}

impl Model for Ssd1848 {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.state = State::new(cx.wait(RESET_TIME, "the reset"));
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        if cx.admits(&self.state.busy) {
            self.command(byte, cx);
        } else {
            self.state.parser.skip();
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        if self.state.locked {
            return cx.report(
                Rule::WrongMode.doing(Harm::Spoils),
                "the chip is locked, and ignores data",
            );
        }
        if self.state.transfer == Transfer::Write {
            self.store(byte, cx);
        } else if let Some(command) = self.state.parser.parameter(byte, cx) {
            self.execute(&command, cx);
        }
    }

    /// The only status described is the contrast trim in OTP, which is blank here.
    fn read_status(&mut self, _: &mut Context<'_>) -> u8 {
        0
    }

    /// The datasheet advances the column every two reads. That looks left over from a chip with
    /// two bytes a column, so here each read advances it.
    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        match self.state.transfer {
            Transfer::Read => {
                let bits = self.state.bits_per_pixel();
                let pixels = self.next_pixels(cx);
                return pixels
                    .fold(0, |byte, index| byte << bits | (self.ram[index] & BLACK) >> (2 - bits));
            }
            Transfer::DummyRead => self.state.transfer = Transfer::Read,
            Transfer::Parameters | Transfer::Write => {
                cx.report(Rule::WrongMode, "a RAM read must follow command 5D");
            }
        }
        0
    }

    fn blank(&self) -> Option<Blank> {
        first_unmet([
            (self.state.awake, Blank::Asleep),
            (self.state.oscillator, Blank::OscillatorOff),
            (self.state.display_on, Blank::DisplayOff),
            (self.state.supplies, Blank::SuppliesOff),
        ])
    }

    fn picture(&self, _: Duration) -> Picture {
        let (scan, driven) = (&self.state.scan, self.blank().is_none());
        self.glass.picture(|segment, common| match scan.ram_row(common) {
            Some(row) if driven && segment < SEGMENTS => {
                [scan.level(self.ram[row * SLOTS + segment]); 3]
            }
            _ => LIGHT,
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting()
    }
}
