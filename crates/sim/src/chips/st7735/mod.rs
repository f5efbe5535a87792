//! ST7735, ST7735R and ST7735S: colour TFT of up to 132x162.

mod color;
mod commands;
pub(super) mod members;
mod memory;
mod opcode;
mod scan;

use std::time::Duration;

use super::context::Wait;
use super::parser::Parser;
use super::window::Window;
use super::{Blank, Context, Model, Noise};
use crate::module::{Chip, Glass};
use crate::picture::{DARK, Picture};
use crate::rule::Rule;
use color::{Format, Palette, Unpacker};
use memory::{Access, Memory};
use scan::Scan;

/// After a reset, a sleep or a wake, the chip is deaf for this long...
const DEAF_TIME: Duration = Duration::from_millis(5);
/// ...and its supplies take this long to settle.
const SETTLING_TIME: Duration = Duration::from_millis(120);

/// What the data state means at the moment.
#[derive(Debug)]
enum Transfer {
    Parameters,
    Write(Unpacker),
    /// The colour table so far.
    Table(Vec<u8>),
    Read(Reply),
}

#[derive(Debug)]
struct Reply {
    /// The bytes still to be sent, the next one last.
    bytes: Vec<u8>,
    /// Whether pixels follow them.
    from_ram: bool,
    /// Until the reply begins, the dummy clocks that a serial bus has in place of the dummy read.
    dummy_clocks: Option<u8>,
}

/// All that the reset pin sets.
#[derive(Debug)]
struct State {
    parser: Parser,
    transfer: Transfer,
    window: Window,
    access: Access,
    format: Format,
    scan: Scan,
    awake: bool,
    display_on: bool,
    gamma_curve: u8,
    /// With the tearing signal on, whether it marks lines as well as frames.
    tearing: Option<bool>,
    /// No command is heard before this.
    deaf: Wait,
    /// No command should come before this, though most are obeyed.
    settling: Wait,
    /// A wake is not heard before this.
    too_early_to_wake: Wait,
}

impl State {
    fn new(memory: &Memory, access: Access, format: Format) -> Self {
        let (columns, rows) = memory.size(access);
        Self {
            parser: Parser::default(),
            transfer: Transfer::Parameters,
            window: Window::whole(columns, rows),
            access,
            format,
            scan: Scan::new(memory.rows),
            awake: false,
            display_on: false,
            gamma_curve: 0,
            tearing: None,
            deaf: Wait::default(),
            settling: Wait::default(),
            too_early_to_wake: Wait::default(),
        }
    }
}

#[derive(Debug)]
pub(super) struct St7735 {
    chip: Chip,
    glass: Glass,
    memory: Memory,
    palette: Palette,
    state: State,
}

impl St7735 {
    pub(super) fn new(chip: Chip, glass: Glass, noise: Noise) -> Self {
        let memory = Memory::new(glass.ram, noise);
        let state = State::new(&memory, Access(0), Format::Rgb666);
        Self { chip, glass, memory, palette: Palette::default(), state }
    }

    /// The pixel at the pointer, if that is in RAM. The pointer moves on.
    fn next_pixel(&mut self) -> Option<&mut [u8; 3]> {
        self.memory.addressed(self.state.window.advance(false), self.state.access)
    }
}

impl Model for St7735 {
    fn reset(&mut self, cx: &mut Context<'_>) {
        self.palette = Palette::default();
        self.state = State {
            deaf: cx.wait(DEAF_TIME, "the reset"),
            too_early_to_wake: cx.wait(SETTLING_TIME, "the reset"),
            ..State::new(&self.memory, Access(0), Format::Rgb666)
        };
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        self.command(byte, cx);
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        match &mut self.state.transfer {
            Transfer::Write(unpacker) => {
                if let Some(channels) = unpacker.push(byte) {
                    let color = self.palette.color(channels, self.state.format);
                    if let Some(pixel) = self.next_pixel() {
                        *pixel = color;
                    }
                }
            }
            Transfer::Table(entries) => {
                entries.push(byte);
                if let Some(palette) = Palette::from_table(entries) {
                    self.palette = palette;
                    self.state.transfer = Transfer::Parameters;
                }
            }
            Transfer::Parameters | Transfer::Read(_) => {
                if let Some(command) = self.state.parser.parameter(byte, cx) {
                    self.execute(&command, cx);
                }
            }
        }
    }

    fn read_status(&mut self, cx: &mut Context<'_>) -> u8 {
        cx.report(Rule::WrongMode, "the ST7735 is read in the data state, after a read command");
        0
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        let State { transfer: Transfer::Read(reply), window, access, .. } = &mut self.state else {
            cx.report(Rule::WrongMode, "a read must follow a read command");
            return 0;
        };
        if reply.dummy_clocks.take().is_some() {
            return 0;
        }
        if reply.from_ram && reply.bytes.is_empty() {
            let pixel =
                self.memory.addressed(window.advance(false), *access).map_or(DARK, |pixel| *pixel);
            reply.bytes.extend(color::to_18_bits(pixel).iter().rev());
        }
        reply.bytes.pop().unwrap_or(0)
    }

    fn begin_serial_read(&mut self) -> Option<u8> {
        match &mut self.state.transfer {
            Transfer::Read(reply) => reply.dummy_clocks.take(),
            _ => None,
        }
    }

    fn blank(&self) -> Option<Blank> {
        if self.state.awake {
            (!self.state.display_on).then_some(Blank::DisplayOff)
        } else {
            Some(Blank::Asleep)
        }
    }

    fn picture(&self, _: Duration) -> Picture {
        let State { scan, access, .. } = &self.state;
        let driven = self.blank().is_none();
        self.glass.picture(|source, gate| {
            let row = scan.ram_row(gate, access.scans_upwards()).filter(|_| driven);
            let Some(mut pixel) = row.and_then(|row| self.memory.pixel(source, row)) else {
                return DARK;
            };
            if access.bgr() != self.glass.bgr {
                pixel.reverse();
            }
            pixel.map(|level| scan.level(level, self.glass.inverted))
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        self.memory.bytes()
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting() || matches!(self.state.transfer, Transfer::Write(_))
    }
}
