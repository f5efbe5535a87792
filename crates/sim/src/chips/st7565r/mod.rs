//! ST7565R, ST7567 and UC1701: 132x65 monochrome LCD.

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
use crate::rule::Rule;

const COLUMNS: usize = 132;
/// Eight pages of dots, and the icon row.
const PAGES: usize = 9;
const ICON_ROW: usize = 64;
/// What the ST7567 needs. A module that claims an ST7565R may well carry one.
const RESET_TIME: Duration = Duration::from_millis(1);

/// What both the reset pin and the reset command set.
#[derive(Debug, Default)]
struct Addressing {
    column: u8,
    page: u8,
    /// The column counter has stopped at the last column.
    overrun: bool,
    /// In read-modify-write mode, the column to return to.
    held_column: Option<u8>,
    start_line: u8,
    commons_reversed: bool,
}

/// What only the reset pin sets.
#[derive(Debug, Default)]
struct State {
    parser: Parser,
    addressing: Addressing,
    /// The byte that the next read returns.
    latch: u8,
    segments_reversed: bool,
    display_on: bool,
    inverted: bool,
    all_on: bool,
    booster: bool,
    regulator_and_follower: bool,
    resetting: Wait,
}

#[derive(Debug)]
pub(super) struct St7565r {
    chip: Chip,
    glass: Glass,
    /// By page, then by column. The sources leave open whether ADC moves a picture that is already
    /// in RAM; it is taken to, as the datasheet describes it as wiring columns to segments.
    ram: Vec<u8>,
    state: State,
}

impl St7565r {
    pub(super) fn new(chip: Chip, glass: Glass, mut noise: Noise) -> Self {
        Self { chip, glass, ram: noise.bytes(COLUMNS * PAGES), state: State::default() }
    }

    /// The byte at the pointer, if that is in RAM. The column moves on if `advance` is set.
    fn byte(&mut self, advance: bool, cx: &mut Context<'_>) -> Option<&mut u8> {
        let at = &mut self.state.addressing;
        let (column, page) = (usize::from(at.column), usize::from(at.page));
        if !cx.in_range("column", column, 0..=COLUMNS - 1) {
            return None;
        }
        if advance {
            at.overrun = column == COLUMNS - 1;
            at.column += u8::from(!at.overrun);
        }
        self.ram.get_mut(page * COLUMNS + column)
    }

    /// The row of RAM that row `y` of the glass shows.
    fn ram_row(&self, y: u32) -> Option<usize> {
        let mut commons = self.glass.commons;
        // Pins select the duty: 1/33, 1/49 or 1/65, of which one line is the icon row.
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
        self.state = State { resetting: cx.wait(RESET_TIME, "the reset"), ..State::default() };
    }

    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>) {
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
            cx.report(Rule::OutOfRange, "a write ran past the last column");
        }
        if let Some(cell) = self.byte(true, cx) {
            *cell = byte;
        }
    }

    fn read_status(&mut self, cx: &mut Context<'_>) -> u8 {
        let State { segments_reversed, display_on, resetting, .. } = self.state;
        let resetting = cx.now < resetting.end;
        let busy = resetting && self.chip != Chip::St7567;
        pack([busy, segments_reversed, !display_on, resetting, false, false, false, false])
    }

    fn read_data(&mut self, cx: &mut Context<'_>) -> u8 {
        let advance = self.state.addressing.held_column.is_none();
        let fetched = self.byte(advance, cx).map_or(0, |cell| *cell);
        mem::replace(&mut self.state.latch, fetched)
    }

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
        Picture::from_fn(segments.dots.into(), commons.dots.into(), |x, y| {
            let segment = segments.output(x);
            let dark = self.ram_row(y).filter(|_| driven && segment < COLUMNS).is_some_and(|row| {
                let column = mirror(segment, COLUMNS, state.segments_reversed);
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
