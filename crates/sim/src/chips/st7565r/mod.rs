//! ST7565R, ST7567, ST7567S and UC1701: 132x65 monochrome LCD.
//!
//! Pages are those of the ST7565R's datasheet, unless another chip is named.

mod addressing;
mod commands;
pub(super) mod members;

use std::mem;
use std::time::Duration;

use super::context::Wait;
use super::parser::Parser;
use super::window::mirror;
use super::{Blank, Context, Model, Noise, bit, pack};
use crate::module::{Chip, Glass};
use crate::picture::{DARK, LIGHT, Picture};
use crate::rule::{Harm, Rule};
use addressing::{Addressing, COLUMNS, PAGES, Wrap};

const ICON_ROW: usize = 64;
/// The ST7567S's four ID straps, all high as on its p13.
const ID_PINS: u8 = 0x0F;

/// From the end of the reset pulse to the first byte (p65, ST7567 p29, ST7567S p59, UC1701X p42).
const fn reset_time(chip: Chip) -> Duration {
    match chip {
        Chip::Uc1701 => Duration::from_millis(6),
        Chip::St7567 => Duration::from_micros(5),
        _ => Duration::from_micros(1),
    }
}

/// The settings that make the LCD's voltage, as both resets leave them (ST7567 p20, UC1701X p31).
#[derive(Debug)]
struct Contrast {
    ratio: u8,
    volume: u8,
}

impl Default for Contrast {
    fn default() -> Self {
        Self { ratio: 4, volume: 0x20 }
    }
}

/// What the ST7567S answers on SPI (ST7567S pp40-41).
#[derive(Clone, Copy, Debug)]
enum Reply {
    Status,
    Ram,
}

/// What the reset pin sets (p40).
#[derive(Debug, Default)]
struct State {
    parser: Parser,
    addressing: Addressing,
    contrast: Contrast,
    /// The UC1701's choice of what follows the last column.
    wrap: Wrap,
    /// What the last command asked for, and whether a serial bus has begun to fetch it.
    reply: Option<(Reply, bool)>,
    /// The byte that the next read returns.
    latch: u8,
    segments_reversed: bool,
    display_on: bool,
    inverted: bool,
    all_on: bool,
    booster: bool,
    regulator_and_follower: bool,
    resetting: Wait,
    powering: Wait,
}

#[derive(Debug)]
pub(super) struct St7565r {
    chip: Chip,
    glass: Glass,
    /// By page, then by column.
    ram: Vec<u8>,
    state: State,
}

impl St7565r {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        let mut state = State::default();
        if chip == Chip::Uc1701 {
            // UC1701X pp31 and 33.
            state.powering = Wait::from_start(Duration::from_millis(5), "power-up");
        }
        Self { chip, glass, ram: noise.bytes(COLUMNS * PAGES), state }
    }

    /// Whether the segments' direction acts as RAM is accessed, so that the picture must be written
    /// again (ST7567 p16, ST7567S p25). On the other chips it is guessed to move the picture at
    /// once: the ST7565R's datasheet is silent, and the UC1701X's says both (pp15, 29).
    const fn mirrors_on_access(&self) -> bool {
        matches!(self.chip, Chip::St7567 | Chip::St7567s)
    }

    /// The byte at the pointer, if that is in RAM. The column moves on if `advance` is set.
    fn byte(&mut self, advance: bool, cx: &mut Context<'_>) -> Option<&mut u8> {
        let reversed = self.mirrors_on_access() && self.state.segments_reversed;
        let wrap = match self.chip {
            // ST7567S p35. The ST7567's datasheet says so too (p23), but also that it stops (p16).
            Chip::St7567s => Wrap::Column,
            // UC1701X p16.
            _ if self.state.addressing.held_column.is_some() => Wrap::Never,
            _ => self.state.wrap,
        };
        let at = &mut self.state.addressing;
        let (column, page) = (usize::from(at.column), usize::from(at.page));
        if !cx.in_range("column", column, 0..=COLUMNS - 1) {
            return None;
        }
        if advance {
            at.advance(wrap);
        }
        self.ram.get_mut(page * COLUMNS + mirror(column, COLUMNS, reversed))
    }

    /// The row of RAM that row `y` of the glass shows.
    fn ram_row(&self, y: u32) -> Option<usize> {
        let mut commons = self.glass.commons;
        // Pins select the duty (p21), which is guessed from the glass: 1/33, 1/49 or 1/65, of which
        // the last line is the icon row.
        let lines = [32, 48].into_iter().find(|lines| commons.dots <= lines + 1).unwrap_or(64);
        commons.dots = commons.dots.min(lines);
        if y >= lines.into() {
            return (y == lines.into()).then_some(ICON_ROW);
        }
        let at = &self.state.addressing;
        let line =
            mirror(commons.output(y) % usize::from(lines), lines.into(), at.commons_reversed);
        Some((line + usize::from(at.start_line)) % ICON_ROW)
    }
}

impl Model for St7565r {
    fn reset(&mut self, cx: &mut Context<'_>) {
        let resetting = cx.wait(reset_time(self.chip), "the reset");
        self.state = State { resetting, ..State::default() };
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
        cx.caution(&mut self.state.powering);
        if cx.admits(&self.state.resetting) {
            self.command(byte, cx);
        }
    }

    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>) {
        if !cx.admits(&self.state.resetting) {
            return;
        }
        self.state.parser.interrupt(cx);
        self.state.latch = byte;
        if self.state.addressing.overrun {
            cx.report(Rule::OutOfRange.doing(Harm::Spoils), "a write ran past the last column");
        }
        if let Some(cell) = self.byte(true, cx) {
            *cell = byte;
        }
    }

    /// p42, ST7567 p23, UC1701X p13.
    fn read_status(&mut self, cx: &mut Context<'_>) -> u8 {
        let State { segments_reversed, display_on, resetting, .. } = self.state;
        let resetting = cx.now < resetting.end;
        let busy = resetting && matches!(self.chip, Chip::St7565r | Chip::Uc1701);
        let display = display_on == (self.chip == Chip::Uc1701);
        pack([busy, segments_reversed, display, resetting, false, false, false, false])
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        if let Some((Reply::Status, true)) = self.state.reply {
            return self.read_status(cx) | ID_PINS;
        }
        let advance = self.state.addressing.held_column.is_none();
        let fetched = self.byte(advance, cx).map_or(0, |cell| *cell);
        let latched = mem::replace(&mut self.state.latch, fetched);
        if let Some((Reply::Ram, true)) = self.state.reply { fetched } else { latched }
    }

    /// RAM has one dummy clock (ST7567S p23). The status is guessed to have none.
    fn begin_serial_read(&mut self) -> Option<u8> {
        let (reply, begun) = self.state.reply.as_mut()?;
        *begun = true;
        Some(matches!(reply, Reply::Ram).into())
    }

    /// pp31 and 47.
    fn blank(&self) -> Option<Blank> {
        let state = &self.state;
        let powered = state.regulator_and_follower && (state.booster || self.glass.external_supply);
        match (state.display_on, state.all_on) {
            (false, true) => Some(Blank::Asleep),
            (false, false) => Some(Blank::DisplayOff),
            (true, _) => (!powered).then_some(Blank::SuppliesOff),
        }
    }

    fn picture(&self, _: Duration) -> Picture {
        let Glass { segments, commons, .. } = self.glass;
        let (state, driven) = (&self.state, self.blank().is_none());
        let reversed = state.segments_reversed && !self.mirrors_on_access();
        Picture::from_fn(segments.dots.into(), commons.dots.into(), |x, y| {
            let segment = segments.output(x);
            let dark = self.ram_row(y).filter(|_| driven && segment < COLUMNS).is_some_and(|row| {
                let column = mirror(segment, COLUMNS, reversed);
                state.all_on || bit(self.ram[row / 8 * COLUMNS + column], row % 8) != state.inverted
            });
            if dark { DARK } else { LIGHT }
        })
    }

    fn ram(&mut self) -> &mut [u8] {
        &mut self.ram
    }

    fn is_mid_command(&self) -> bool {
        self.state.parser.is_waiting()
    }
}
