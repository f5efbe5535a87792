//! The command set (pp11-12).
//!
//! Parameters come first, in the data state, and only the last two count (p10).

use std::mem;
use std::time::Duration;

use super::screen::{GLYPH_BLOCK, Mix};
use super::{Auto, MACHINE_CYCLE, T6963c};
use crate::chips::{Context, bit};
use crate::module::Chip;
use crate::rule::{Harm, Rule};

const CURSOR: u8 = 0x21;
const GLYPH_OFFSET: u8 = 0x22;
const POINTER: u8 = 0x24;
const TEXT_HOME: u8 = 0x40;
const TEXT_AREA: u8 = 0x41;
const GRAPHIC_HOME: u8 = 0x42;
const GRAPHIC_AREA: u8 = 0x43;
const MODE: u8 = 0x80;
const DISPLAY: u8 = 0x90;
const CURSOR_PATTERN: u8 = 0xA0;
const LAST_CURSOR_PATTERN: u8 = 0xA7;
const AUTO_WRITE: u8 = 0xB0;
const AUTO_READ: u8 = 0xB1;
const AUTO_END: u8 = 0xB2;
const WRITE_UP: u8 = 0xC0;
const READ_UP: u8 = 0xC1;
const WRITE_DOWN: u8 = 0xC2;
const READ_DOWN: u8 = 0xC3;
const WRITE_STAY: u8 = 0xC4;
const READ_STAY: u8 = 0xC5;
const PEEK: u8 = 0xE0;
const COPY: u8 = 0xE8;
const CLEAR_BIT: u8 = 0xF0;
const SET_BIT: u8 = 0xF8;

// RA6963 only.
const BLINK_TIME: u8 = 0x50;
const CURSOR_FOLLOWS: u8 = 0x60;
const ROM_FONT: u8 = 0x70;
const REVERSE: u8 = 0xD0;

/// A guess, as is all of the RA6963: no datasheet of it was found.
const BLINK_MILLIS: [u64; 8] = [66, 250, 500, 750, 1000, 1250, 1500, 2000];
/// Column and row. A single scan has half the rows (p12).
const MAX_CURSOR: (u8, u8) = (0x4F, 0x1F);

fn parameter_count(chip: Chip, opcode: u8) -> usize {
    match opcode {
        CURSOR | GLYPH_OFFSET | POINTER | TEXT_HOME..=GRAPHIC_AREA => 2,
        WRITE_UP | WRITE_DOWN | WRITE_STAY => 1,
        BLINK_TIME | CURSOR_FOLLOWS | ROM_FONT | REVERSE if chip == Chip::Ra6963 => 1,
        _ => 0,
    }
}

/// How long a command keeps the chip busy. The application note gives 32 clocks for the settings
/// (its p9), and no time for the others, which get the least there is.
pub(super) const fn clocks(opcode: u8) -> u32 {
    match opcode {
        TEXT_HOME..=GRAPHIC_AREA | MODE..=AUTO_END => 2 * MACHINE_CYCLE,
        _ => MACHINE_CYCLE,
    }
}

/// How a single read or write moves the pointer.
const fn step(opcode: u8) -> i16 {
    match opcode {
        WRITE_UP | READ_UP => 1,
        WRITE_DOWN | READ_DOWN => -1,
        _ => 0,
    }
}

impl T6963c {
    pub(super) fn command(&mut self, opcode: u8, cx: &mut Context<'_>) {
        if self.state.auto != Auto::Off && opcode != AUTO_END {
            return cx.report(
                Rule::WrongMode.doing(Harm::Spoils),
                format_args!("auto mode ignores command {opcode:02X}"),
            );
        }
        let (wanted, received) =
            (parameter_count(self.chip, opcode), mem::take(&mut self.state.received));
        if received < wanted {
            cx.miscounted(opcode, wanted, received, Harm::Risky);
        }
        let [low, high] = self.state.data;
        let state = &mut self.state;
        let layout = &mut state.layout;
        match opcode {
            CURSOR | GLYPH_OFFSET | POINTER | TEXT_HOME..=GRAPHIC_AREA => {
                self.set_register(opcode, cx)
            }
            MODE..DISPLAY => {
                layout.rom_off = bit(opcode, 3);
                match opcode & 0b111 {
                    0b000 => layout.mix = Mix::Or,
                    0b001 => layout.mix = Mix::Xor,
                    0b011 => layout.mix = Mix::And,
                    0b100 => layout.mix = Mix::Attributes,
                    _ => cx.unknown(opcode),
                }
            }
            DISPLAY..CURSOR_PATTERN => {
                [layout.graphics_on, layout.text_on, layout.cursor_on, layout.cursor_blinks] =
                    [3, 2, 1, 0].map(|index| bit(opcode, index));
            }
            CURSOR_PATTERN..=LAST_CURSOR_PATTERN => {
                layout.cursor_rise = (opcode - CURSOR_PATTERN).into()
            }
            AUTO_WRITE => state.auto = Auto::Write,
            AUTO_READ => state.auto = Auto::Read,
            AUTO_END => state.auto = Auto::Off,
            WRITE_UP | WRITE_DOWN | WRITE_STAY => *self.byte(step(opcode), cx) = high,
            READ_UP | READ_DOWN | READ_STAY => self.state.latch = *self.byte(step(opcode), cx),
            CLEAR_BIT..SET_BIT => *self.byte(0, cx) &= !(1 << (opcode - CLEAR_BIT)),
            SET_BIT.. => *self.byte(0, cx) |= 1 << (opcode - SET_BIT),
            PEEK | COPY => {
                self.state.peeking = opcode == PEEK;
                self.state.error = self.capture(opcode, cx).is_none();
            }
            BLINK_TIME | CURSOR_FOLLOWS | ROM_FONT | REVERSE if self.chip == Chip::Ra6963 => {
                // The sources have one data byte, or two of which the first counts. Both work.
                self.set_extra(opcode, if received == 1 { high } else { low }, cx);
            }
            _ => cx.unknown(opcode),
        }
    }

    fn set_register(&mut self, opcode: u8, cx: &mut Context<'_>) {
        let data @ [low, high] = self.state.data;
        let word = u16::from_le_bytes(data);
        let layout = &mut self.state.layout;
        let addresses = 0..=self.ram.len() - 1;
        match opcode {
            POINTER | TEXT_HOME | GRAPHIC_HOME => {
                _ = cx.in_range("address", word.into(), addresses)
            }
            GLYPH_OFFSET => {
                _ = cx.in_range("glyph address", usize::from(word) * GLYPH_BLOCK, addresses)
            }
            TEXT_AREA | GRAPHIC_AREA => _ = cx.in_range("area", word, 0..=u8::MAX.into()),
            _ => {
                cx.in_range("cursor column", low, 0..=MAX_CURSOR.0);
                let last = if self.straps.is_dual_scan() { MAX_CURSOR.1 } else { MAX_CURSOR.1 / 2 };
                cx.in_range("cursor row", high, 0..=last);
            }
        }
        match opcode {
            POINTER => self.state.pointer = word,
            TEXT_HOME => layout.text.home = word.into(),
            GRAPHIC_HOME => layout.graphics.home = word.into(),
            GLYPH_OFFSET => layout.glyphs = usize::from(low & 0x1F) * GLYPH_BLOCK,
            TEXT_AREA => layout.text.stride = low.into(),
            GRAPHIC_AREA => layout.graphics.stride = low.into(),
            _ => layout.cursor = ((low & 0x7F).into(), (high & MAX_CURSOR.1).into()),
        }
    }

    fn set_extra(&mut self, opcode: u8, value: u8, cx: &mut Context<'_>) {
        let layout = &mut self.state.layout;
        match opcode {
            BLINK_TIME => {
                cx.in_range("blink time", value, 0..=7);
                layout.blink_time =
                    Some(Duration::from_millis(BLINK_MILLIS[usize::from(value & 7)]));
            }
            CURSOR_FOLLOWS => self.state.cursor_follows = bit(value, 0),
            REVERSE => layout.reversed = bit(value, 0),
            // No chart of the second font was found, so the first stands in for it.
            _ => _ = cx.in_range("ROM font", value, 0..=3),
        }
    }

    /// Peeks at the displayed byte under the pointer, or copies from there to the end of its row.
    /// `None` if the chip refuses (pp24-25).
    fn capture(&mut self, opcode: u8, cx: &mut Context<'_>) -> Option<()> {
        let (layout, columns) = (&self.state.layout, self.straps.columns);
        if opcode == COPY && layout.mix == Mix::Attributes {
            cx.report(Rule::WrongMode, "the screen cannot be copied in attribute mode");
            return None;
        }
        if opcode == COPY && self.straps.is_dual_scan() {
            cx.report(Rule::WrongMode, "dual-scan glass cannot be copied");
            return None;
        }
        if layout.graphics.stride != columns || layout.text_on && layout.text.stride != columns {
            cx.report(
                Rule::WrongMode,
                format_args!("peek and copy need areas of the strapped {columns} columns"),
            );
            return None;
        }
        let (plane, start) = (self.state.layout.graphics, usize::from(self.state.pointer));
        let offset = start.checked_sub(plane.home)?;
        let y = offset.checked_div(plane.stride).filter(|&y| y < self.glass.commons.dots.into())?;
        let (screen, shown) = (self.screen(cx.now), u8::MAX >> (8 - self.straps.cell_width));
        let row: Vec<_> = (offset % plane.stride..plane.stride)
            .map(|column| screen.dots(column, y) & shown)
            .collect();
        if opcode == PEEK {
            self.state.latch = row[0];
        } else {
            let size = self.ram.len();
            for (address, dots) in (start..).zip(row) {
                self.ram[address % size] = dots;
            }
        }
        Some(())
    }
}
