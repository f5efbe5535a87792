//! Everything that the chip is told.

use dotglass_core::{Inverted, Refusal, driver::Layout};

use crate::{
    Blend, BlinkTime, Cursor, CursorAutoMove, CursorHeight, Font, GlyphRoom, Layers, Pages, Region,
    RomFont, TextPosition, memory::text_cells,
};

/// The most cells in a row that the chip scans.
pub(crate) const COLUMNS: usize = 80;
/// The most pixel rows of single-scan glass.
const ROWS: u16 = 128;

/// Which chip it is. No command tells them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Variant {
    /// The T6963C. What works for it works for an RA6963 too.
    T6963c,
    /// The RA6963, which adds [`BlinkTime`], [`CursorAutoMove`], [`RomFont`], bold text and
    /// inversion of the whole picture.
    Ra6963,
}

/// The waits after each byte on a [`Timed`](crate::Timed) bus, in microseconds.
///
/// No datasheet gives them. The defaults are those of a PIC driver; raise them if bytes get lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct TimedWaits {
    /// After an opcode or a parameter.
    pub command_us: u16,
    /// After entering or leaving auto mode.
    pub auto_switch_us: u16,
    /// After a byte in auto mode.
    pub auto_byte_us: u16,
}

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
    /// The RAM set aside for glyphs.
    pub glyph_room: GlyphRoom,
    /// Whether RAM is set aside for [`Blend::Attributes`].
    pub attribute_room: bool,
    /// The status reads before a byte, after which the chip counts as absent or stuck. At least 1.
    /// Each takes 300 ns or more, and together they must outlast the slowest command.
    pub polls: u16,
    /// What stands in for the status on a bus that cannot read.
    pub timed_waits: TimedWaits,
    /// The length of the reset pulse. The datasheet is silent, so the default is generous.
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
        glyph_room: GlyphRoom::Upper,
        attribute_room: true,
        polls: 1000,
        timed_waits: TimedWaits { command_us: 60, auto_switch_us: 120, auto_byte_us: 6 },
        reset_low_ms: 10,
        reset_wait_ms: 200,
        inverted: Inverted(false),
        layers: Layers::Both,
        blend: Blend::Or,
        font: Font::Rom,
        pages: Pages { drawn: 0, shown: 0 },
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
                && matches!(self.cursor_height.0, 1..=8)
                && usize::from(self.cursor_position.column) < text.columns.len().max(1)
                && usize::from(self.cursor_position.row) < text.rows.len().max(1),
        )?;

        let map = self.map(layout);
        Refusal::Geometry.unless(map.range(Region::Page(0)).is_some())?;
        let last_page = Region::Page(self.pages.drawn.max(self.pages.shown));
        Refusal::OutOfRange.unless(map.range(last_page).is_some())?;

        Refusal::Unsupported.unless(self.variant == Variant::Ra6963 || !self.uses_extras())?;
        Refusal::Conflict.unless(
            (self.blend != Blend::Attributes || self.attribute_room)
                && (self.font != Font::Ram || self.glyph_room == GlyphRoom::All),
        )
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
