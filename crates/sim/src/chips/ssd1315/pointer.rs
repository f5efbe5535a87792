//! The address pointer, and its three ways to move (pp34-36).

use std::mem;

use super::opcode::{
    ADDRESSING, COLUMN_HIGH, COLUMN_LOW, COLUMN_SPAN, LAST_COLUMN_HIGH, PAGE_SPAN, field,
};
use crate::chips::Context;
use crate::chips::parser::Command;
use crate::chips::window::{Counter, Window};
use crate::module::Chip;
use crate::rule::{Harm, Rule};

pub(super) const COLUMNS: usize = 128;
pub(super) const PAGES: usize = 8;
pub(super) const MAX_COLUMN: u8 = COLUMNS as u8 - 1;
pub(super) const MAX_PAGE: u8 = PAGES as u8 - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Addressing {
    Horizontal,
    Vertical,
    Page,
}

#[derive(Debug)]
pub(super) struct Pointer {
    addressing: Addressing,
    window: Window,
    /// In page mode, why it is unsure where the next byte goes.
    doubt: Option<&'static str>,
    /// A command of another mode has had its one report.
    cautioned: bool,
    /// The mode was set before the recording began, so the next command shows which it is.
    is_guess: bool,
}

impl Default for Pointer {
    fn default() -> Self {
        let window = Window::whole(COLUMNS, PAGES);
        Self {
            addressing: Addressing::Page,
            window,
            doubt: None,
            cautioned: false,
            is_guess: false,
        }
    }
}

impl Pointer {
    /// Takes a command that sets the mode, the window, the column or the page.
    pub(super) fn set(&mut self, chip: Chip, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [start, end, ..], .. } = command;
        let window = &mut self.window;
        let (nibble, column) = (opcode & 0x0F, window.column.at);
        match opcode {
            ADDRESSING => return self.set_addressing(field(chip, start, 0b11), cx),
            COLUMN_SPAN => {
                cx.span("columns", [start, end], MAX_COLUMN);
                window.column = Counter::new(start & MAX_COLUMN, end & MAX_COLUMN);
            }
            PAGE_SPAN => {
                cx.span("pages", [start, end].map(|page| field(chip, page, MAX_PAGE)), MAX_PAGE);
                window.row = Counter::new(start & MAX_PAGE, end & MAX_PAGE);
            }
            COLUMN_LOW..COLUMN_HIGH => window.column.at = column & 0xF0 | usize::from(nibble),
            COLUMN_HIGH..=LAST_COLUMN_HIGH => {
                cx.in_range("upper column nibble", nibble, 0..=MAX_COLUMN >> 4);
                window.column.at = column & 0x0F | usize::from(nibble << 4 & MAX_COLUMN);
            }
            _ => window.row.at = nibble.into(),
        }
        if matches!(opcode, COLUMN_LOW..=LAST_COLUMN_HIGH | COLUMN_SPAN) {
            self.doubt = None;
        }
        self.check_mode(opcode, cx);
    }

    /// Until a command says otherwise, the mode is the one that needs none.
    pub(super) fn doubt_addressing(&mut self) {
        *self = Self { addressing: Addressing::Horizontal, is_guess: true, ..Self::default() };
    }

    fn set_addressing(&mut self, code: u8, cx: &mut Context<'_>) {
        self.is_guess = false;
        cx.in_range("addressing mode", code, 0..=2);
        let modes = [Addressing::Horizontal, Addressing::Vertical, Addressing::Page];
        self.addressing = *modes.get(usize::from(code & 0b11)).unwrap_or(&self.addressing);
        self.doubt = None;
    }

    /// Each command is for some modes only (pp30-31). Working firmware mixes them at every write
    /// and relies on the pointer moving, so it moves, and one report stands for all.
    fn check_mode(&mut self, opcode: u8, cx: &mut Context<'_>) {
        let is_span = matches!(opcode, COLUMN_SPAN | PAGE_SPAN);
        if mem::take(&mut self.is_guess) && !is_span {
            self.addressing = Addressing::Page;
        }
        let mode = self.addressing;
        let foreign = is_span == (mode == Addressing::Page);
        if foreign && !mem::replace(&mut self.cautioned, true) {
            cx.report(
                Rule::WrongMode.doing(Harm::Harmless),
                format_args!(
                    "addressing modes are mixed: command {opcode:02X} is not for {mode:?} mode, \
                     though chips are known to obey it (repeats are not counted)"
                ),
            );
        }
    }

    /// For a read, which fetches a byte ahead: the one fetched past the last column is never shown.
    pub(super) fn forget_doubt(&mut self) {
        self.doubt = None;
    }

    /// Returns the column and the page, and moves on.
    pub(super) fn advance(&mut self, chip: Chip, cx: &mut Context<'_>) -> (usize, usize) {
        if self.addressing != Addressing::Page {
            return self.window.advance(self.addressing == Addressing::Vertical);
        }
        if let Some(doubt) = self.doubt.take() {
            cx.report(Rule::OutOfRange, doubt);
        }
        let Counter { start, end, at } = self.window.column;
        let last = at == COLUMNS - 1;
        self.window.column.at = (at + 1) % COLUMNS;
        if chip == Chip::Ssd1315 {
            // Its datasheet alone speaks of no wrap (p47).
            self.doubt = last.then_some("a write ran past the last column in page mode");
        } else if at == end {
            // The pointer wraps at the "column end address" (p34), which may be that of command 21.
            self.window.column.at = start;
            self.doubt = (!last || start != 0).then_some(
                "a write in page mode ran past the columns that command 21 left in force",
            );
        }
        (at, self.window.row.at)
    }
}
