//! What Sitronix's TFT controllers share: the frame memory, and the commands below B0.

mod color;
mod commands;
mod common;
pub(super) mod dialect;
mod memory;
pub(super) mod opcode;
mod reads;
mod scan;
mod state;
mod waits;

use std::time::Duration;

use super::parser::Parser;
use super::{Blank, Context, Model, Noise};
use crate::module::Glass;
use crate::picture::{DARK, Picture};
use crate::rule::Rule;
use color::{Palette, Unpacker};
pub(super) use common::{LIMITS, LOOK, SELECT_REST};
use dialect::Dialect;
use memory::{Access, Memory};
use reads::Reply;
use state::{Progress, State};
use waits::Waits;

/// What the data state means at the moment.
#[derive(Debug)]
enum Transfer {
    Parameters,
    /// Pixels, which start over at the end of the window if `wraps`, and are dropped if not.
    Write {
        unpacker: Unpacker,
        wraps: bool,
    },
    /// A look-up table so far.
    Table {
        opcode: u8,
        length: usize,
        entries: Vec<u8>,
    },
    Read(Reply),
}

pub(super) struct Tft<D> {
    dialect: D,
    glass: Glass,
    memory: Memory,
    palette: Palette,
    parser: Parser,
    transfer: Transfer,
    waits: Waits,
    state: State,
}

impl<D: Dialect> Tft<D> {
    pub(super) fn new(dialect: D, glass: Glass, noise: Noise) -> Self {
        let memory = Memory::new(dialect.facts().ram, noise);
        Self {
            dialect,
            glass,
            palette: Palette::default(),
            parser: Parser::default(),
            transfer: Transfer::Parameters,
            waits: Waits::default(),
            state: State::new(&memory),
            memory,
        }
    }

    /// MADCTL as it takes effect.
    fn access(&self) -> Access {
        Access(self.state.access.0 ^ self.dialect.overrides().access)
    }

    /// The pixel at the pointer, if that is in RAM. The pointer moves on.
    fn next_pixel(&mut self) -> Option<&mut [u8; 3]> {
        let (access, window) = (self.access(), &mut self.state.window);
        let address = window.advance(false);
        if address == (window.column.end, window.row.end) {
            self.state.progress = Progress::Full;
        }
        self.memory.addressed(address, access)
    }
}

impl<D: Dialect> Model for Tft<D> {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.dialect.reset();
        self.palette = Palette::default();
        self.parser = Parser::default();
        self.transfer = Transfer::Parameters;
        self.waits = Waits::after_reset(cx);
        self.state = State::new(&self.memory);
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        self.command(byte, cx);
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        match &mut self.transfer {
            Transfer::Write { unpacker, wraps } => {
                let has_room = *wraps || self.state.progress != Progress::Full;
                if let Some(channels) = unpacker.push(byte).filter(|_| has_room) {
                    let color = self.palette.color(channels, self.state.format());
                    if let Some(pixel) = self.next_pixel() {
                        *pixel = color;
                    }
                }
            }
            Transfer::Table { opcode, length, entries } => {
                entries.push(byte);
                if entries.len() == *length {
                    if *opcode == opcode::RGBSET {
                        self.palette = Palette::from_table(entries);
                    }
                    self.transfer = Transfer::Parameters;
                }
            }
            Transfer::Parameters | Transfer::Read(_) => {
                if let Some(command) = self.parser.parameter(byte, cx) {
                    self.execute(&command, cx);
                }
            }
        }
    }

    fn read_status(&mut self, cx: &mut Context<'_>) -> u8 {
        cx.report(Rule::WrongMode, "this chip is read in the data state, after a read command");
        0
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        let access = self.access();
        let Transfer::Read(reply) = &mut self.transfer else {
            cx.report(Rule::WrongMode, "a read must follow a read command");
            return 0;
        };
        if reply.dummy_clocks.take().is_some() {
            return 0;
        }
        if reply.from_ram && reply.bytes.is_empty() {
            let pixel = self.memory.addressed(self.state.window.advance(false), access);
            reply.bytes.extend(color::to_18_bits(pixel.map_or(DARK, |pixel| *pixel)).iter().rev());
        }
        reply.bytes.pop().unwrap_or(0)
    }

    fn begin_serial_read(&mut self) -> Option<u8> {
        match &mut self.transfer {
            Transfer::Read(reply) => reply.dummy_clocks.take(),
            _ => None,
        }
    }

    fn blank(&self) -> Option<Blank> {
        if !self.state.power.awake {
            Some(Blank::Asleep)
        } else if !self.state.power.display_on {
            Some(Blank::DisplayOff)
        } else {
            self.dialect.overrides().scan_detached.then_some(Blank::OscillatorOff)
        }
    }

    fn lacks_gamma(&self) -> bool {
        self.state.gamma_loaded != [true; 2]
    }

    fn picture(&self, _: Duration) -> Picture {
        let (scan, access, overrides) = (&self.state.scan, self.access(), self.dialect.overrides());
        let driven = self.blank().is_none();
        self.glass.picture(|source, gate| {
            let row = scan.ram_row(gate, overrides.gates, access.scans_upwards());
            let pixel = row.filter(|_| driven).and_then(|row| self.memory.pixel(source, row));
            let Some(mut pixel) = pixel else {
                return DARK;
            };
            if access.bgr() != self.glass.bgr {
                pixel.reverse();
            }
            pixel.map(|level| scan.level(level, self.glass.inverted != overrides.inverted))
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        self.memory.bytes()
    }

    fn is_mid_command(&self) -> bool {
        self.parser.is_waiting() || matches!(self.transfer, Transfer::Write { .. })
    }
}
