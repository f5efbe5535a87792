//! How an image's pixels meet those beneath them.

use crate::format::{Format, Slots};

/// How [`blit_with`](crate::Display::blit_with) lays a bitmap of the colour type `C` on the frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BlitMode<C> {
    /// Every pixel is copied.
    Opaque,
    /// Pixels of this colour are left out.
    Transparent(C),
    /// Every pixel is copied as its negative.
    Inverted,
}

/// The colours that [`stencil`](crate::Paint::stencil) gives the pixels of a one-bit mask.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ink<C> {
    /// For the pixels that are on, or `None` to leave them out.
    pub on: Option<C>,
    /// The same for those that are off.
    pub off: Option<C>,
}

impl<C> Ink<C> {
    /// Paints the pixels that are on, and lets the frame show through the others.
    pub const fn transparent(on: C) -> Self {
        Self { on: Some(on), off: None }
    }

    /// Paints every pixel.
    pub const fn opaque(on: C, off: C) -> Self {
        Self { on: Some(on), off: Some(off) }
    }

    /// The same ink with on and off exchanged.
    #[must_use]
    pub fn inverted(self) -> Self {
        Self { on: self.off, off: self.on }
    }
}

/// The bits whose flipping turns a pixel of the format `F` into its negative.
#[inline]
pub(super) fn complement<F: Format>() -> u32 {
    F::encode(F::decode(Slots::<F>::PIXEL))
}

/// A [`BlitMode`] or an [`Ink`] as arithmetic: a source pixel `s` becomes `zero ^ s * gain`, unless it
/// is the `key`. Either `s` or `gain` is at most 1, so the same holds for a word full of pixels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Dye {
    zero: u32,
    gain: u32,
    key: Option<u32>,
}

impl Dye {
    pub(super) const COPY: Self = Self { zero: 0, gain: 1, key: None };
    /// The usual ink on a one-bit frame: it sets the bits that are set.
    pub(super) const SET: Self = Self { zero: 1, gain: 0, key: Some(0) };

    pub(super) fn blend<F: Format>(blend: BlitMode<F::Color>) -> Self {
        match blend {
            BlitMode::Opaque => Self::COPY,
            BlitMode::Transparent(color) => Self { key: Some(F::encode(color)), ..Self::COPY },
            BlitMode::Inverted => Self { zero: complement::<F>(), ..Self::COPY },
        }
    }

    /// `None` for an ink that paints nothing.
    pub(crate) fn ink<F: Format>(ink: Ink<F::Color>) -> Option<Self> {
        match (ink.on.map(F::encode), ink.off.map(F::encode)) {
            (Some(on), Some(off)) => Some(Self { zero: off, gain: on ^ off, key: None }),
            (Some(on), None) => Some(Self { zero: on, gain: 0, key: Some(0) }),
            (None, Some(off)) => Some(Self { zero: off, gain: 0, key: Some(1) }),
            (None, None) => None,
        }
    }

    pub(super) const fn is_opaque(self) -> bool {
        self.key.is_none()
    }

    /// Whether a source pixel is left out.
    pub(super) const fn skips(self, source: u32) -> bool {
        matches!(self.key, Some(key) if key == source)
    }

    /// What a source pixel becomes otherwise.
    pub(super) const fn of(self, source: u32) -> u32 {
        self.zero ^ source.wrapping_mul(self.gain)
    }

    /// The same for a word full of pixels of the format `F`: gives the bits of those that are not
    /// left out, and what they become.
    #[inline]
    pub(super) fn words<F: Format>(self) -> impl Fn(u32) -> (u32, u32) {
        let lowest_bits = u32::MAX / Slots::<F>::PIXEL;
        let repeat = move |pixel: u32| pixel.wrapping_mul(lowest_bits);
        let (zero, key) = (repeat(self.zero), repeat(self.key.unwrap_or_default()));
        let always = if self.key.is_none() { u32::MAX } else { 0 };
        move |source| {
            let differing = (0..F::BITS).fold(0, |any, bit| any | (source ^ key).wrapping_shr(bit));
            let kept = (differing & lowest_bits).wrapping_mul(Slots::<F>::PIXEL);
            (kept | always, zero ^ source.wrapping_mul(self.gain))
        }
    }
}
