//! Cells as they lie in a frame: in the order of the wire, inside an array of words.

/// The storage of a [`Format`](super::Format)'s cell: `u8`, `u16` or `[u8; 3]`, and no other.
pub trait Cell: Copy + PartialEq + bytemuck::Pod {
    #[doc(hidden)]
    const BYTES: usize = size_of::<Self>();

    #[doc(hidden)]
    fn view(words: &[u32]) -> &[Self];
    #[doc(hidden)]
    fn view_mut(words: &mut [u32]) -> &mut [Self];
    #[doc(hidden)]
    fn from_bits(bits: u32) -> Self;
    #[doc(hidden)]
    fn bits(self) -> u32;

    /// A word full of this cell, if a word holds whole cells.
    #[doc(hidden)]
    fn word(self) -> Option<u32>;
}

impl Cell for u8 {
    #[inline]
    fn view(words: &[u32]) -> &[Self] {
        bytemuck::must_cast_slice(words)
    }

    #[inline]
    fn view_mut(words: &mut [u32]) -> &mut [Self] {
        bytemuck::must_cast_slice_mut(words)
    }

    #[inline]
    fn from_bits(bits: u32) -> Self {
        bits as u8
    }

    #[inline]
    fn bits(self) -> u32 {
        self.into()
    }

    #[inline]
    fn word(self) -> Option<u32> {
        Some(u32::from(self) * 0x0101_0101)
    }
}

impl Cell for u16 {
    #[inline]
    fn view(words: &[u32]) -> &[Self] {
        bytemuck::must_cast_slice(words)
    }

    #[inline]
    fn view_mut(words: &mut [u32]) -> &mut [Self] {
        bytemuck::must_cast_slice_mut(words)
    }

    #[inline]
    fn from_bits(bits: u32) -> Self {
        (bits as u16).to_be()
    }

    #[inline]
    fn bits(self) -> u32 {
        Self::from_be(self).into()
    }

    #[inline]
    fn word(self) -> Option<u32> {
        Some(u32::from(self) * 0x0001_0001)
    }
}

impl Cell for [u8; 3] {
    #[inline]
    fn view(words: &[u32]) -> &[Self] {
        u8::view(words).as_chunks().0
    }

    #[inline]
    fn view_mut(words: &mut [u32]) -> &mut [Self] {
        u8::view_mut(words).as_chunks_mut().0
    }

    #[inline]
    fn from_bits(bits: u32) -> Self {
        let [_, cell @ ..] = bits.to_be_bytes();
        cell
    }

    #[inline]
    fn bits(self) -> u32 {
        let [high, middle, low] = self;
        u32::from_be_bytes([0, high, middle, low])
    }

    #[inline]
    fn word(self) -> Option<u32> {
        None
    }
}
