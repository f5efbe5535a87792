//! What lies where in RAM.

use core::ops::Range;

use dotglass_core::{
    Panel,
    driver::{Layout, Span, Window},
};

/// The pixel rows of a character, which are the bytes of a glyph.
pub(crate) const GLYPH_ROWS: u8 = 8;
/// The bytes of 256 glyphs.
const GLYPH_BLOCK: u32 = 2048;

/// The character codes that can have a glyph in RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlyphRoom {
    /// None. Codes from 0x80 on show whatever the end of RAM holds.
    None,
    /// 0x80 to 0xFF, beside the ROM's. They take 1 KiB.
    Upper,
    /// All 256, as [`Font::Ram`](crate::Font::Ram) needs. They take 2 KiB.
    All,
}

impl GlyphRoom {
    const fn bytes(self) -> u32 {
        match self {
            Self::None => 0,
            Self::Upper => GLYPH_BLOCK / 2,
            Self::All => GLYPH_BLOCK,
        }
    }

    /// Where the glyph of `code` starts in [`Region::Glyphs`], if it has room.
    pub(crate) fn offset(self, code: u8) -> Option<u16> {
        let left_out = GLYPH_BLOCK.wrapping_sub(self.bytes()) as u16;
        u16::from(code).wrapping_mul(GLYPH_ROWS.into()).checked_sub(left_out)
    }
}

/// A part of RAM. Rows within one are [`MemoryMap::pitch`] bytes apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Region {
    /// A code for each character cell.
    Text,
    /// An [`Attribute`](crate::Attribute) for each character cell.
    Attributes,
    /// The graphic page of this number. The leftmost pixel of a byte is bit 7, or bit 5 with FS high.
    Page(u8),
    /// Eight bytes for each code that has [room](GlyphRoom).
    Glyphs,
}

/// How a display's RAM is shared out: text, attributes, as many graphic pages as fit, and glyphs
/// at the end.
///
/// It follows from the glass and the [`Config`](crate::Config), so no two regions can overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct MemoryMap {
    pitch: u8,
    page_bytes: u32,
    pub(crate) attributes: u32,
    pub(crate) graphics: u32,
    pub(crate) glyphs: u32,
    pub(crate) end: u32,
}

/// The RAM that there is, and what is set aside of it.
#[derive(Clone, Copy)]
pub(crate) struct Room {
    pub(crate) ram_kib: u8,
    pub(crate) spare_text_rows: u8,
    pub(crate) attributes: bool,
    pub(crate) glyphs: GlyphRoom,
}

impl MemoryMap {
    /// The address of the text.
    pub(crate) const TEXT: u32 = 0;

    /// Shares RAM out among rows of `pitch` bytes.
    #[inline]
    pub(crate) fn new(pitch: u8, pixel_rows: u16, room: Room) -> Self {
        let rows = u32::from(pixel_rows);
        let text_rows = rows.div_ceil(GLYPH_ROWS.into()).wrapping_add(room.spare_text_rows.into());
        let text_bytes = text_rows.wrapping_mul(pitch.into());
        let attribute_bytes = if room.attributes { text_bytes } else { 0 };
        let end = u32::from(room.ram_kib).wrapping_mul(1024);
        Self {
            pitch,
            page_bytes: rows.wrapping_mul(pitch.into()),
            attributes: text_bytes,
            graphics: text_bytes.wrapping_add(attribute_bytes),
            glyphs: end.saturating_sub(room.glyphs.bytes()),
            end,
        }
    }

    /// The bytes from one row to the next, of pixels and of characters alike.
    pub const fn pitch(&self) -> u8 {
        self.pitch
    }

    /// The number of graphic pages, which is at least 1.
    pub fn pages(&self) -> usize {
        (0..=u8::MAX).map_while(|page| self.range(Region::Page(page))).count()
    }

    /// The addresses of `region`, unless it has no room.
    #[inline]
    pub fn range(&self, region: Region) -> Option<Range<u32>> {
        let (range, limit) = match region {
            Region::Text => (Self::TEXT..self.attributes, self.glyphs),
            Region::Attributes => (self.attributes..self.graphics, self.glyphs),
            Region::Page(page) => {
                let start = self.page(page);
                (start..start.wrapping_add(self.page_bytes), self.glyphs)
            }
            Region::Glyphs => (self.glyphs..self.end, self.end),
        };
        (!range.is_empty() && range.end <= limit).then_some(range)
    }

    #[inline]
    pub(crate) fn page(&self, page: u8) -> u32 {
        self.graphics.wrapping_add(self.page_bytes.wrapping_mul(page.into()))
    }

    /// The address of a byte in the rows that start at `home`.
    #[inline]
    pub(crate) fn cell(&self, home: u32, column: u16, row: u16) -> u32 {
        let above = u32::from(row).wrapping_mul(self.pitch.into());
        home.wrapping_add(above).wrapping_add(column.into())
    }

    /// Whether the page of this number can be shown from its `row` on, before the glyphs begin.
    #[inline]
    pub(crate) fn can_show(&self, page: u8, row: u8) -> bool {
        self.cell(self.page(page), 0, row.into()).wrapping_add(self.page_bytes) <= self.glyphs
    }

    /// The number of the last 2 KiB, in which the glyphs lie.
    pub(crate) fn glyph_block(&self) -> u8 {
        (self.end.wrapping_sub(1) / GLYPH_BLOCK) as u8
    }
}

pub(crate) const fn layout<P: Panel>() -> Layout {
    Layout::new::<P::Format>(P::GLASS)
}

/// The character cells that lie wholly on the glass.
#[inline]
pub(crate) const fn text_cells(layout: &Layout) -> Window {
    const fn whole(pixels: Span, size: u16) -> Span {
        let first = pixels.start.saturating_add(size.saturating_sub(1));
        match (first.checked_div(size), pixels.end.checked_div(size)) {
            (Some(start), Some(end)) if start < end => Span::new(start, end),
            _ => Span::new(0, 0),
        }
    }

    let Window { columns, rows } = layout.glass.pixels();
    Window::new(whole(columns, layout.cell_width), whole(rows, GLYPH_ROWS as u16))
}
