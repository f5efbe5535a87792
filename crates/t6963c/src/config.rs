//! Everything that the chip is told.

use dotglass_core::{Display, Inverted, Panel, Refusal, StartLine, driver::Layout};

use crate::{
    Blend, BlinkTime, Cursor, CursorAutoMove, CursorHeight, Font, GlyphRoom, Layers, MemoryMap,
    Pages, RomFont, Strap, TextPosition, TextStartLine, TimedWaits, Variant,
    memory::{self, Room, text_cells},
};

/// The most cells in a row that the chip scans.
pub(crate) const COLUMNS: usize = 80;
/// The most pixel rows of single-scan glass.
const ROWS: u16 = 128;

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    /// Which chip it is.
    pub variant: Variant,
    /// The RAM on the module, in KiB: an even number from 2 to 64. Nothing beyond it is touched,
    /// since modules differ in what they do there.
    pub ram_kib: u8,
    /// The bytes from one row of RAM to the next, if more than the glass needs.
    pub pitch: Option<u8>,
    /// The columns that the module's pins select, if they are known. Only
    /// [`ScreenPeek`](crate::ScreenPeek) and [`ScreenCopy`](crate::ScreenCopy) ask.
    pub strap: Option<Strap>,
    /// The rows of characters set aside below the glass, for a [`TextStartLine`] to bring in.
    pub spare_text_rows: u8,
    /// The RAM set aside for glyphs.
    pub glyph_room: GlyphRoom,
    /// Whether RAM is set aside for [`Blend::Attributes`].
    pub attribute_room: bool,
    /// The status reads before a byte, after which the chip counts as absent or stuck. At least 1.
    /// Each takes 300 ns or more, and together they must outlast the slowest command.
    pub polls: u16,
    /// What stands in for the status on a bus that cannot read.
    pub timed_waits: TimedWaits,
    /// The length of the reset pulse. It needs five clocks of an oscillator that has started.
    pub reset_low_ms: u16,
    /// The wait after reset. The default suits a bus that cannot read; one that can needs far less.
    pub reset_wait_ms: u16,
    /// The negative.
    ///
    /// An RA6963 inverts the whole picture at once. A T6963C cannot, so the driver inverts the
    /// pixels that it sends: the change shows at the next flush, on the page drawn. Text stays
    /// dark, unless the blend is [`Blend::Xor`].
    pub inverted: Inverted,
    /// The layers shown.
    pub layers: Layers,
    /// How text and graphics combine.
    pub blend: Blend,
    /// Where the glyphs come from.
    pub font: Font,
    /// The graphic pages in use.
    pub pages: Pages,
    /// The pixel row of the page shown that is at the top of the glass. Raising it scrolls the
    /// graphics up at once. RAM does not wrap round: the next page comes in below, and a line at
    /// which the glass would reach past the graphics is refused.
    pub start_line: StartLine,
    /// The row of characters at the top of the glass.
    pub text_start_line: TextStartLine,
    /// Whether the cursor shows.
    pub cursor: Cursor,
    /// 1 to 8.
    pub cursor_height: CursorHeight,
    /// The cell of the cursor, within the glass.
    pub cursor_position: TextPosition,
    /// The RA6963's blink time.
    pub blink_time: BlinkTime,
    /// Whether the RA6963 moves its cursor.
    pub cursor_auto_move: CursorAutoMove,
    /// The RA6963's font.
    pub rom_font: RomFont,
    pub(crate) asleep: bool,
    /// Counts the writes to the text layer, inits included, so that a console can tell whether the
    /// last was its own.
    pub(crate) text_writes: u32,
}

impl Config {
    /// A T6963C with 8 KiB, which shows text over graphics and no cursor.
    pub const DEFAULT: Self = Self {
        variant: Variant::T6963c,
        ram_kib: 8,
        pitch: None,
        strap: None,
        spare_text_rows: 0,
        glyph_room: GlyphRoom::Upper,
        attribute_room: true,
        polls: 1000,
        timed_waits: TimedWaits::ANY_GLASS,
        reset_low_ms: 10,
        reset_wait_ms: 200,
        inverted: Inverted(false),
        layers: Layers::Both,
        blend: Blend::Or,
        font: Font::Rom,
        pages: Pages { drawn: 0, shown: 0 },
        start_line: StartLine(0),
        text_start_line: TextStartLine(0),
        cursor: Cursor::Hidden,
        cursor_height: CursorHeight(1),
        cursor_position: TextPosition::new(0, 0),
        blink_time: BlinkTime::Ms500,
        cursor_auto_move: CursorAutoMove(false),
        rom_font: RomFont::Font01,
        asleep: false,
        text_writes: 0,
    };

    #[inline]
    pub(crate) fn count_text_write(&mut self) {
        self.text_writes = self.text_writes.wrapping_add(1);
    }

    #[inline]
    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        let columns = layout.cells.columns.end;
        Refusal::Geometry
            .unless(usize::from(columns) <= COLUMNS && layout.cells.rows.end <= ROWS)?;

        // The default position stands even on glass too small for a character.
        let text = text_cells(layout);
        Refusal::OutOfRange.unless(
            matches!(self.ram_kib, 2..=64)
                && self.ram_kib.is_multiple_of(2)
                && self.pitch.is_none_or(|pitch| columns <= pitch.into())
                && self.polls > 0
                && self.text_start_line.0 <= self.spare_text_rows
                && matches!(self.cursor_height.0, 1..=8)
                && usize::from(self.cursor_position.column) < text.columns.len().max(1)
                && usize::from(self.cursor_position.row) < text.rows.len().max(1),
        )?;

        let map = self.map(layout);
        Refusal::Geometry.unless(map.can_show(0, 0))?;
        Refusal::OutOfRange.unless(
            map.can_show(self.pages.drawn, 0) && map.can_show(self.pages.shown, self.start_line.0),
        )?;

        Refusal::Unsupported.unless(self.variant == Variant::Ra6963 || !self.uses_extras())?;
        Refusal::Conflict.unless(
            (self.blend != Blend::Attributes || self.attribute_room)
                && (self.font != Font::Ram || self.glyph_room == GlyphRoom::All),
        )
    }

    /// Whether a setting asks for what only an RA6963 can do.
    #[inline]
    fn uses_extras(&self) -> bool {
        self.blink_time != Self::DEFAULT.blink_time
            || self.cursor_auto_move != Self::DEFAULT.cursor_auto_move
            || self.rom_font != Self::DEFAULT.rom_font
    }

    #[inline]
    pub(crate) fn map(&self, layout: &Layout) -> MemoryMap {
        let pitch = self.pitch.unwrap_or(layout.cells.columns.end as u8);
        let room = Room {
            ram_kib: self.ram_kib,
            spare_text_rows: self.spare_text_rows,
            attributes: self.attribute_room,
            glyphs: self.glyph_room,
        };
        MemoryMap::new(pitch, layout.cells.rows.end, room)
    }

    /// The address of the top left of the glass. The chip takes attributes from there too, so
    /// pointing it at their own region spares the graphics.
    #[inline]
    pub(crate) fn graphic_home(&self, map: &MemoryMap) -> u32 {
        let (start, row) = match self.blend {
            Blend::Attributes => (map.attributes, self.text_start_line.0),
            _ => (map.page(self.pages.shown), self.start_line.0),
        };
        map.cell(start, 0, row.into())
    }
}

impl MemoryMap {
    /// The map of `display`.
    pub fn of<P: Panel<Chip = Config>, B, M, R>(display: &Display<P, B, M, R>) -> Self {
        display.config().map(&const { memory::layout::<P>() })
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
