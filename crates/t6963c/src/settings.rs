//! The settings that decide what the glass shows of RAM.

/// The layers that the glass shows. One that is hidden keeps its RAM, and can be written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Layers {
    /// Neither.
    None = 0x00,
    /// The characters.
    Text = 0x04,
    /// The pixels.
    Graphics = 0x08,
    /// Both, combined as the [`Blend`] says.
    #[default]
    Both = 0x0C,
}

/// How the text layer combines with the graphics.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Blend {
    /// A dot is dark if it is on in either.
    #[default]
    Or = 0x00,
    /// A dot is dark if it is on in just one.
    Xor = 0x01,
    /// A dot is dark if it is on in both.
    And = 0x03,
    /// Each character shows with its [`Attribute`](crate::Attribute), and no graphics show. They
    /// stay in RAM, and are back with any other blend. Needs [`attribute_room`](crate::Config::attribute_room).
    Attributes = 0x04,
}

/// Where the glyphs of the codes below 0x80 come from. Those above always come from RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Font {
    /// The chip's ROM.
    #[default]
    Rom = 0x00,
    /// RAM, where they are blank until [`Glyphs`](crate::Glyphs) are set. Needs
    /// [`GlyphRoom::All`](crate::GlyphRoom::All).
    Ram = 0x08,
}

/// The graphic page that a flush writes and the one that the glass shows, both below
/// [`MemoryMap::pages`](crate::MemoryMap::pages).
///
/// To change the picture all at once, flush to a hidden page and then set the
/// [`flipped`](Self::flipped) pair. The first flush to another page sends the whole frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pages {
    /// The page that a flush writes.
    pub drawn: u8,
    /// The page on the glass.
    pub shown: u8,
}

impl Pages {
    /// Shows the page that was drawn, and draws on the one that was shown.
    #[must_use]
    pub const fn flipped(self) -> Self {
        Self { drawn: self.shown, shown: self.drawn }
    }
}

/// The row of characters shown at the top. Raising it scrolls the text up at once, and brings in the
/// [`spare_text_rows`](crate::Config::spare_text_rows), of which there must be as many.
///
/// A [`Console`](crate::Console) and [`WriteRam`](crate::WriteRam) are not moved by it, and the
/// cursor stays where it is on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TextStartLine(pub u8);
