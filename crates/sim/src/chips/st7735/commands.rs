//! What the commands do. Parameters come in the data state.

use std::mem;

use super::color::{Format, TABLE_LENGTH, Unpacker};
use super::memory::{Access, MAX_ROWS};
use super::opcode::{self, *};
use super::scan::Mode;
use super::{DEAF_TIME, Reply, SETTLING_TIME, St7735, State, Transfer};
use crate::chips::parser::Command;
use crate::chips::window::Counter;
use crate::chips::{Context, bit, pack};
use crate::module::Chip;
use crate::rule::Rule;

/// The parameters as 16-bit values, high byte first.
fn words(command: &Command) -> [usize; 3] {
    [0, 2, 4]
        .map(|at| u16::from_be_bytes([command.parameters[at], command.parameters[at + 1]]).into())
}

impl St7735 {
    pub(super) fn command(&mut self, byte: u8, cx: &mut Context<'_>) {
        self.end_command(cx);
        if !self.hears(byte, cx) {
            return;
        }
        let Some(count) = opcode::parameter_count(self.chip, byte) else {
            if opcode::is_dangerous(byte) {
                return cx.dangerous(byte, "touches the non-volatile trim and IDs");
            }
            return cx.unknown(byte);
        };
        if let Some(command) = self.state.parser.begin(byte, count) {
            self.execute(&command, cx);
        }
    }

    fn end_command(&mut self, cx: &mut Context<'_>) {
        if let Transfer::Table(entries) =
            mem::replace(&mut self.state.transfer, Transfer::Parameters)
        {
            cx.miscounted(RGBSET, TABLE_LENGTH, entries.len());
        }
        // The parameters that did arrive count. That is modelled for the window only.
        if let Some(command @ Command { opcode: CASET | RASET, .. }) =
            self.state.parser.interrupt(cx)
        {
            let counter = self.counter(command.opcode);
            let mut merged = command;
            let old = [counter.start, counter.end].map(|bound| (bound as u16).to_be_bytes());
            merged.parameters[command.received..4]
                .copy_from_slice(&old.as_flattened()[command.received..]);
            let [start, end, _] = words(&merged);
            *counter = Counter::new(start, end);
        }
        self.state.parser.skip();
    }

    fn hears(&self, opcode: u8, cx: &mut Context<'_>) -> bool {
        let State { deaf, settling, too_early_to_wake, .. } = &self.state;
        if opcode == SLPOUT && cx.now < too_early_to_wake.end {
            cx.admits(too_early_to_wake)
        } else if cx.now < deaf.end {
            cx.admits(deaf)
        } else {
            cx.admits(settling);
            true
        }
    }

    fn counter(&mut self, opcode: u8) -> &mut Counter {
        if opcode == CASET { &mut self.state.window.column } else { &mut self.state.window.row }
    }

    pub(super) fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [value, ..], .. } = command;
        let [first, second, third] = words(command);
        let (state, rows) = (&mut self.state, self.memory.rows);
        let scan = &mut state.scan;
        match opcode {
            SWRESET => {
                *state = State::new(&self.memory, state.access, state.format);
                self.set_awake(false, "SWRESET", cx);
            }
            SLPIN => self.set_awake(false, "SLPIN", cx),
            SLPOUT => self.set_awake(true, "SLPOUT", cx),
            CASET | RASET => {
                // The exact bound depends on MADCTL, so it is checked when the window is used.
                cx.span("addresses", [first, second], MAX_ROWS - 1);
                *self.counter(opcode) = Counter::new(first, second);
            }
            RAMWR => {
                if scan.is_scrolling() && state.access.exchanges() {
                    cx.report(
                        Rule::WriteWhileScrolling,
                        "in scroll mode RAM must be written with MV clear",
                    );
                }
                state.transfer = Transfer::Write(Unpacker::new(state.format));
                self.open_window(cx);
            }
            RAMRD => {
                if state.format != Format::Rgb666 {
                    cx.report(Rule::WrongMode, "RAM must be read with COLMOD set to 18 bits");
                }
                state.transfer = Transfer::Read(Reply {
                    bytes: Vec::new(),
                    from_ram: true,
                    dummy_clocks: Some(9),
                });
                self.open_window(cx);
            }
            RDDID | RDDST..=RDDSDR | RDID1..=RDID3 => {
                let mut bytes = self.register(opcode);
                bytes.reverse();
                let dummy_clocks = Some(u8::from(bytes.len() > 1));
                self.state.transfer =
                    Transfer::Read(Reply { bytes, from_ram: false, dummy_clocks });
            }
            RGBSET => state.transfer = Transfer::Table(Vec::with_capacity(TABLE_LENGTH)),
            MADCTL => state.access = Access(value),
            COLMOD => {
                let code = value & 7;
                cx.one_of("pixel format", code, &Format::ALL.map(|format| format as u8));
                let format = Format::ALL.into_iter().find(|&format| format as u8 == code);
                state.format = format.unwrap_or(state.format);
            }
            GAMSET => {
                cx.one_of("gamma curve", value, &[1, 2, 4, 8]);
                state.gamma_curve = value.trailing_zeros() as u8 & 3;
            }
            TEOFF | TEON => state.tearing = (opcode == TEON).then_some(bit(value, 0)),
            DISPOFF | DISPON => state.display_on = opcode == DISPON,
            INVOFF | INVON => scan.inverted = opcode == INVON,
            IDMOFF | IDMON => scan.idle = opcode == IDMON,
            NORON => scan.mode = Mode::Normal,
            PTLON => scan.mode = Mode::Partial,
            PTLAR => {
                cx.in_range("partial area row", first.max(second), 0..=rows - 1);
                scan.partial_area = [first, second];
            }
            SCRLAR => {
                // The datasheet demands 162 rows, yet resets the area to the height of smaller RAM.
                let total = first + second + third;
                if total != rows && total != MAX_ROWS {
                    cx.report(
                        Rule::OutOfRange,
                        format_args!("the scroll areas total {total} rows, not {rows}"),
                    );
                }
                scan.scroll_area = first..first + second;
            }
            VSCSAD if scan.mode == Mode::Partial => {
                cx.report(Rule::WrongMode, "partial mode cannot scroll")
            }
            VSCSAD => {
                cx.in_range(
                    "scroll start",
                    first,
                    scan.scroll_area.start..=scan.scroll_area.end.saturating_sub(1),
                );
                scan.mode = Mode::Scrolling(first);
            }
            // The other settings are analogue, and the plain picture does not show them.
            _ => {}
        }
    }

    fn set_awake(&mut self, awake: bool, cause: &'static str, cx: &Context<'_>) {
        let state = &mut self.state;
        state.awake = awake;
        state.deaf = cx.wait(DEAF_TIME, cause);
        state.settling = cx.wait(SETTLING_TIME, cause);
        state.too_early_to_wake = state.settling;
    }

    fn open_window(&mut self, cx: &mut Context<'_>) {
        let (columns, rows) = self.memory.size(self.state.access);
        let window = &mut self.state.window;
        cx.span("columns", [window.column.start, window.column.end], columns - 1);
        cx.span("rows", [window.row.start, window.row.end], rows - 1);
        window.rewind();
    }

    /// The reply to a command that reads an ID or a status.
    fn register(&self, opcode: u8) -> Vec<u8> {
        let State { scan, awake, display_on, gamma_curve, tearing, .. } = &self.state;
        let (access, format) = (self.state.access.0 & 0xFC, self.state.format as u8);
        let (partial, normal) = (scan.mode == Mode::Partial, scan.mode != Mode::Partial);
        let power = pack([*awake, scan.idle, partial, *awake, normal, *display_on, false, false]);
        let image = u8::from(scan.is_scrolling()) << 7 | u8::from(scan.inverted) << 5;
        let (tearing, by_line) = (u8::from(tearing.is_some()), u8::from(*tearing == Some(true)));
        // The last two bytes are the module maker's to set. These are what modules often answer.
        let id = [if self.chip == Chip::St7735s { 0x7C } else { 0x5C }, 0x89, 0xF0];
        match opcode {
            RDDID => id.to_vec(),
            RDID1..=RDID3 => vec![id[usize::from(opcode - RDID1)]],
            RDDST => vec![
                u8::from(*awake) << 7 | access >> 1,
                format << 4 | power >> 3 & 0x0F,
                image | u8::from(*display_on) << 2 | tearing << 1,
                gamma_curve << 6 | by_line << 5,
            ],
            RDDPM => vec![power],
            RDDMADCTL => vec![access],
            RDDCOLMOD => vec![format],
            RDDIM => vec![image | gamma_curve],
            RDDSM => vec![tearing << 7 | by_line << 6],
            _ => vec![0],
        }
    }
}
