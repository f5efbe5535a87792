//! The chip's text cursor.

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Setting, Steps},
    field_settings,
};

use crate::{Config, memory::text_cells, opcode};

/// Whether the cursor shows. It belongs to the text layer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Cursor {
    /// Never.
    #[default]
    Hidden = 0x00,
    /// Always.
    Steady = 0x02,
    /// Half of the time.
    Blinking = 0x03,
}

/// The pixel rows that the cursor fills from the bottom of its cell: 1 for an underline, up to 8
/// for a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CursorHeight(pub u8);

/// A character cell, counted from the top left of the upright glass.
///
/// As a setting it moves the cursor there. Setting a [`Console`](crate::Console) does so too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TextPosition {
    /// From the left.
    pub column: u8,
    /// From the top.
    pub row: u8,
}

impl TextPosition {
    /// The cell in this column and row.
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }
}

field_settings! { Config:
    CursorHeight => cursor_height, send_cursor_height;
}

impl Setting<Config> for Cursor {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.cursor = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        // A console does not spend bytes on a hidden cursor, so the chip's position may be old.
        chip.send_cursor_position(layout, out);
        chip.send_display(out);
    }
}

impl Setting<Config> for TextPosition {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.cursor_position = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        chip.send_cursor_position(layout, out);
    }
}

impl Config {
    pub(crate) fn send_cursor_position(&self, layout: &Layout, out: &mut impl Steps) {
        let (text, TextPosition { column, row }) = (text_cells(layout), self.cursor_position);
        let position = [
            column.wrapping_add(text.columns.start as u8),
            row.wrapping_add(text.rows.start as u8),
        ];
        self.send(&position, opcode::CURSOR_POINTER, out);
    }

    pub(crate) fn send_cursor_height(&self, out: &mut impl Steps) {
        self.send(&[], opcode::CURSOR_PATTERN | self.cursor_height.0.wrapping_sub(1), out);
    }
}
