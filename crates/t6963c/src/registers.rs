//! The bytes of each register.

use dotglass_core::driver::{Layout, Steps};

use crate::{Blend, Config, Layers, MemoryMap, TextPosition, Variant, memory::text_cells, opcode};

impl Config {
    /// Sets every register but those that light the glass.
    pub(crate) fn send_registers(&self, layout: &Layout, out: &mut impl Steps) {
        let map = self.map(layout);
        self.send_mode(out);
        self.send_text_home(layout, out);
        self.send(&[map.pitch(), 0], opcode::TEXT_AREA, out);
        self.send_graphic_home(layout, out);
        self.send(&[map.pitch(), 0], opcode::GRAPHIC_AREA, out);
        self.send(&[map.glyph_block(), 0], opcode::GLYPH_OFFSET, out);
        self.send_cursor_height(out);
        self.send_blink_time(out);
        self.send_cursor_auto_move(out);
        self.send_rom_font(out);
    }

    /// The bits to invert in each byte of pixels.
    #[inline]
    pub(crate) fn pixel_flip(&self) -> u8 {
        if self.inverted.0 && self.variant == Variant::T6963c { u8::MAX } else { 0 }
    }

    pub(crate) fn send_mode(&self, out: &mut impl Steps) {
        self.send(&[], opcode::MODE | self.blend as u8 | self.font as u8, out);
    }

    pub(crate) fn send_text_home(&self, layout: &Layout, out: &mut impl Steps) {
        let home = self.map(layout).cell(MemoryMap::TEXT, 0, self.text_start_line.0.into());
        self.send_address(home, opcode::TEXT_HOME, out);
    }

    pub(crate) fn send_graphic_home(&self, layout: &Layout, out: &mut impl Steps) {
        self.send_address(self.graphic_home(&self.map(layout)), opcode::GRAPHIC_HOME, out);
    }

    pub(crate) fn send_display(&self, out: &mut impl Steps) {
        // Attributes take the place of the graphic layer, which must be on for them.
        let layers = match (self.blend, self.layers) {
            (Blend::Attributes, Layers::Text) => Layers::Both,
            (Blend::Attributes, Layers::Graphics) => Layers::None,
            (_, layers) => layers,
        };
        let shown = if self.asleep { 0 } else { layers as u8 | self.cursor as u8 };
        self.send(&[], opcode::DISPLAY | shown, out);
    }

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

    pub(crate) fn send_blink_time(&self, out: &mut impl Steps) {
        self.send_extra(self.blink_time as u8, opcode::BLINK_TIME, out);
    }

    pub(crate) fn send_cursor_auto_move(&self, out: &mut impl Steps) {
        self.send_extra(self.cursor_auto_move.0.into(), opcode::CURSOR_AUTO_MOVE, out);
    }

    pub(crate) fn send_reverse(&self, out: &mut impl Steps) {
        let reversed = self.inverted.0 && !self.asleep;
        self.send_extra(reversed.into(), opcode::REVERSE, out);
    }

    pub(crate) fn send_rom_font(&self, out: &mut impl Steps) {
        self.send_extra(self.rom_font as u8, opcode::ROM_FONT, out);
    }

    /// Whether these take one parameter or two is unsettled. The value twice suits both.
    pub(crate) fn send_extra(&self, value: u8, opcode: u8, out: &mut impl Steps) {
        if self.variant == Variant::Ra6963 {
            self.send(&[value; 2], opcode, out);
        }
    }
}
