//! What the commands do. Parameters come in the data state.

use std::mem;

use super::color::{Format, Unpacker};
use super::dialect::{Dialect, Syntax};
use super::memory::Access;
use super::opcode::{self, *};
use super::reads::{self, Reply};
use super::scan::Mode;
use super::state::{Progress, State};
use super::{Tft, Transfer};
use crate::chips::parser::Command;
use crate::chips::window::Counter;
use crate::chips::{Context, bit};
use crate::rule::{Harm, Rule};

/// In RDDSDR, the two self-tests, whose bits turn over each time they pass (ST7735S pp100-101).
const SELF_TESTS: u8 = 0xC0;

/// From here on, commands set frame rates, voltages and gamma.
const FIRST_TRIM: u8 = 0xB1;
/// Any other value changes nothing (ST7735S p125, ST7789 p192).
const GAMMA_CURVES: [u8; 4] = [1, 2, 4, 8];

/// The parameters as 16-bit values, high byte first.
fn words(command: &Command) -> [usize; 3] {
    [0, 2, 4]
        .map(|at| u16::from_be_bytes([command.parameters[at], command.parameters[at + 1]]).into())
}

impl<D: Dialect> Tft<D> {
    pub(super) fn command(&mut self, opcode: u8, cx: &mut Context<'_>) {
        self.end_command(cx);
        if !self.waits.hears(opcode, cx) {
            return;
        }
        let shared = opcode::parameter_count(opcode).map(Syntax::Parameters);
        match shared.or_else(|| self.dialect.syntax(opcode)) {
            Some(Syntax::Parameters(count)) => {
                let complete = self.parser.begin(opcode, count);
                if opcode >= FIRST_TRIM {
                    self.parser.mark_as_trim();
                }
                if let Some(command) = complete {
                    self.execute(&command, cx);
                }
            }
            Some(Syntax::Table(length)) => {
                self.parser.begin(opcode, 0);
                self.transfer = Transfer::Table { opcode, length, entries: Vec::new() };
            }
            Some(Syntax::Read) => {
                self.parser.begin(opcode, 0);
                let bytes = self.dialect.register(opcode, cx.now);
                self.transfer = Transfer::Read(Reply::register(bytes));
            }
            Some(Syntax::Dangerous(effect)) => cx.dangerous(opcode, effect),
            None => cx.unknown(opcode),
        }
    }

    fn end_command(&mut self, cx: &mut Context<'_>) {
        if let Transfer::Table { opcode, length, entries } =
            mem::replace(&mut self.transfer, Transfer::Parameters)
        {
            cx.miscounted(opcode, length, entries.len(), Harm::Risky);
        }
        // The parameters that did arrive count (ST7735S p49, ST7789 p66). That is modelled for the
        // window and the panel's registers.
        match self.parser.interrupt(cx) {
            Some(mut command @ Command { opcode: CASET | RASET, received, .. }) => {
                let counter = self.counter(command.opcode);
                let old = [counter.start, counter.end].map(|bound| (bound as u16).to_be_bytes());
                command.parameters[received..4].copy_from_slice(&old.as_flattened()[received..]);
                let [start, end, _] = words(&command);
                *counter = Counter::new(start, end);
            }
            Some(command) => self.dialect.execute(&command, cx),
            None => {}
        }
        self.parser.skip();
    }

    fn counter(&mut self, opcode: u8) -> &mut Counter {
        self.state.progress = Progress::Unopened;
        if opcode == CASET { &mut self.state.window.column } else { &mut self.state.window.row }
    }

    pub(super) fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [value, ..], .. } = command;
        let ([first, second, _], facts) = (words(command), self.dialect.facts());
        let state = &mut self.state;
        self.waits.start(self.dialect.holds(opcode, state.power), cx);
        let restricted =
            facts.partial_mode_restricts && state.power.awake && state.scan.mode == Mode::Partial;
        match opcode {
            SWRESET => {
                *state = State::keeping(&self.memory, state.access, state.colmod);
                self.dialect.reset();
            }
            SLPIN => state.power.awake = false,
            SLPOUT => (state.power.awake, state.diagnosis) = (true, state.diagnosis ^ SELF_TESTS),
            DISPOFF | DISPON => state.power.display_on = opcode == DISPON,
            CASET | RASET => {
                // The exact bound depends on MADCTL, so it is checked when the window is used.
                cx.span("addresses", [first, second], facts.max_rows - 1);
                *self.counter(opcode) = Counter::new(first, second);
            }
            RAMWR | WRMEMC => self.begin_write(opcode, cx),
            RAMRD | RDMEMC => {
                // ST7735S p134, ST7789 p204. RDMEMC does not mind (ST7789 p227).
                if opcode == RAMRD && state.format() != Format::Rgb666 {
                    cx.report(Rule::WrongMode, "RAM must be read with COLMOD set to 18 bits");
                }
                self.transfer = Transfer::Read(Reply::pixels(facts.ram_dummy_clocks));
                self.open_window(opcode == RAMRD, cx);
            }
            RDDID | RDDST..=RDDSDR | RDID1..=RDID3 => {
                let bytes = reads::register(opcode, state, facts);
                self.transfer = Transfer::Read(Reply::register(bytes));
            }
            MADCTL => state.access = Access(value),
            COLMOD if !facts.formats.contains(&(value & 7)) => {
                cx.one_of("pixel format", value & 7, facts.formats);
            }
            COLMOD => {
                // To repeat the format does no harm, whether the chip takes the command or not.
                if restricted && Format::from_colmod(value) != state.format() {
                    cx.report(Rule::WrongMode, "partial mode cannot change the pixel format");
                }
                state.colmod = value;
            }
            GAMSET if GAMMA_CURVES.contains(&value) => state.gamma_curve = value.ilog2() as u8,
            GAMSET => cx.one_of("gamma curve", value, &GAMMA_CURVES),
            GMCTRP1 | GMCTRN1 => state.gamma_loaded[usize::from(opcode - GMCTRP1)] = true,
            TEON if facts.tearing_mode_sticks && state.tearing.is_some() => {}
            TEOFF | TEON => state.tearing = (opcode == TEON).then_some(bit(value, 0)),
            STE => state.tearing = Some(false),
            INVOFF | INVON => state.scan.inverted = opcode == INVON,
            IDMOFF | IDMON => state.scan.idle = opcode == IDMON,
            NORON => state.scan.mode = Mode::Normal,
            PTLON => state.scan.mode = Mode::Partial,
            PTLAR => state.scan.set_partial_area([first, second], cx),
            SCRLAR => state.scan.set_scroll_area(words(command), facts.max_rows, cx),
            VSCSAD if restricted => cx.report(Rule::WrongMode, "partial mode cannot scroll"),
            VSCSAD => state.scan.scroll_to(first, cx),
            _ => self.dialect.execute(command, cx),
        }
    }

    fn begin_write(&mut self, opcode: u8, cx: &mut Context<'_>) {
        let overrides = self.dialect.overrides();
        if overrides.ram_detached {
            self.parser.skip();
            return cx.report(
                Rule::WrongMode.doing(Harm::Spoils),
                "RAMCTRL has given RAM to the RGB interface",
            );
        }
        // ST7735S p137, ST7789 p209.
        if self.state.scan.is_scrolling() && self.state.access.exchanges() {
            cx.report(
                Rule::WriteWhileScrolling,
                "in scroll mode RAM must be written with MV clear",
            );
        }
        // RAMWR wraps (ST7735S p74, ST7789 p124), and WRMEMC does not (ST7789 p225).
        let unpacker = Unpacker::new(self.state.format(), overrides.little_endian);
        self.transfer = Transfer::Write { unpacker, wraps: opcode == RAMWR };
        self.open_window(opcode == RAMWR, cx);
    }

    /// Starts at the window's first pixel if `rewinds`, and otherwise goes on.
    fn open_window(&mut self, rewinds: bool, cx: &mut Context<'_>) {
        let (columns, rows) = self.memory.size(self.access());
        let State { window, progress, .. } = &mut self.state;
        if rewinds {
            cx.span("columns", [window.column.start, window.column.end], columns - 1);
            cx.span("rows", [window.row.start, window.row.end], rows - 1);
            window.rewind();
            *progress = Progress::Open;
        } else if *progress == Progress::Unopened {
            cx.report(Rule::WrongMode, "there is no memory access to continue in this window");
        }
    }
}
