//! The arrays that hold a panel's frame.

use bytemuck::Pod;

use crate::geometry::Page;

/// The arrays of one panel, and a blank of each.
pub trait Memory {
    type Row: Pod + AsRef<[u32]> + AsMut<[u32]>;
    type Rows: Pod + AsRef<[Self::Row]> + AsMut<[Self::Row]>;
    type Pages: AsRef<[Page]> + AsMut<[Page]>;
    /// Colours as they go over the wire, and the room to widen pixels in. Both are empty on a panel
    /// without a palette.
    type Palette: AsRef<[u16]> + AsMut<[u16]>;
    type Scratch: AsMut<[u16]>;

    const ROW: Self::Row;
    const ROWS: Self::Rows;
    const PAGES: Self::Pages;
    const PALETTE: Self::Palette;
    const SCRATCH: Self::Scratch;
}

/// Array lengths as a type, since stable Rust cannot compute them from a generic panel.
#[doc(hidden)]
#[derive(Debug)]
pub enum Arrays<
    const WORDS: usize,
    const ROWS: usize,
    const PAGES: usize,
    const COLORS: usize = 0,
    const SCRATCH: usize = 0,
> {}

impl<
    const WORDS: usize,
    const ROWS: usize,
    const PAGES: usize,
    const COLORS: usize,
    const SCRATCH: usize,
> Memory for Arrays<WORDS, ROWS, PAGES, COLORS, SCRATCH>
{
    type Row = [u32; WORDS];
    type Rows = [[u32; WORDS]; ROWS];
    type Pages = [Page; PAGES];
    type Palette = [u16; COLORS];
    type Scratch = [u16; SCRATCH];

    const ROW: Self::Row = [0; WORDS];
    const ROWS: Self::Rows = [[0; WORDS]; ROWS];
    const PAGES: Self::Pages = [Page::EMPTY; PAGES];
    const PALETTE: Self::Palette = [0; COLORS];
    const SCRATCH: Self::Scratch = [0; SCRATCH];
}
