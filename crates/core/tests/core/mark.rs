//! The calls that paint straight into a frame, and what each does to the reference picture.

use dotglass_core::{
    Bands, Bitmap, BlitMode, Canvas, Color, Dirty, Display, Frame, Ink, Orientation, Paint, Shadow,
    format::Format, text::Font,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::{
    chip::Memory,
    dice::{Dice, holds},
    face::Passage,
    reference::{Pages, Picture, Rows6, Rows8, Specimen},
    sprite::{Rule, Sprite},
};

/// Something with a frame of the panel `P`.
pub(crate) trait Easel<P: Specimen>: Paint<Color = Color<P>> {
    /// The format of its stencils. One for each buffer keeps the build short.
    type Mask: Specimen<Format: Format<Color = BinaryColor>>;

    fn lay(&mut self, bitmap: &Bitmap<'_, P::Format>, at: Point, blend: Option<BlitMode<Color<P>>>);
}

macro_rules! easels {
    ($($easel:ty: $mask:ty;)+) => {$(
        impl<P: Specimen> Easel<P> for $easel {
            type Mask = $mask;

            fn lay(&mut self, bitmap: &Bitmap<'_, P::Format>, at: Point, blend: Option<BlitMode<Color<P>>>) {
                match blend {
                    Some(blend) => self.blit_with(bitmap, at, blend),
                    None => self.blit(bitmap, at),
                }
            }
        }
    )+};
}

easels! {
    Display<P, Memory<1>, Dirty<P>>: Rows8;
    Display<P, Memory<1>, Shadow<P>>: Pages;
    Canvas<'_, Frame<P>>: Rows6;
    Canvas<'_, Bands<P, 2>>: Pages;
}

/// One call. Colours are seeds for [`Specimen::color`].
#[derive(Clone, Debug)]
pub(crate) enum Mark {
    Blit(Sprite, Point, Option<BlitMode<u32>>),
    Stencil(Sprite, Point, Ink<u32>),
    Invert(Rectangle),
    Text(Passage),
}

impl Mark {
    pub(crate) fn roll(own: Rule, mask: Rule, dice: &mut Dice) -> Self {
        match dice.below(8) {
            0..=2 => {
                let sprite = Sprite::roll(own, dice);
                let blends =
                    [BlitMode::Opaque, BlitMode::Inverted, BlitMode::Transparent(sprite.key)];
                let blend = (!dice.one_in(3)).then(|| dice.pick(&blends));
                Self::Blit(sprite, dice.point(), blend)
            }
            3 | 4 => Self::Stencil(
                Sprite::roll(mask, dice),
                dice.point(),
                Ink { on: dice.ink(), off: dice.ink() },
            ),
            5 => Self::Invert(dice.area()),
            _ => Self::Text(Passage::roll(dice)),
        }
    }

    /// Whether making it again leaves every cell alone.
    pub(crate) fn is_steady(&self) -> bool {
        match self {
            Self::Blit(..) | Self::Stencil(..) => true,
            Self::Invert(_) => false,
            Self::Text(passage) => !passage.overdraws(),
        }
    }

    pub(crate) fn paint<P: Specimen, E: Easel<P>>(&self, easel: &mut E) {
        let color = |seed| P::color(seed).0;
        match *self {
            Self::Blit(ref sprite, at, blend) => {
                let blend = blend.map(|blend| match blend {
                    BlitMode::Transparent(seed) => BlitMode::Transparent(color(seed)),
                    BlitMode::Inverted => BlitMode::Inverted,
                    _ => BlitMode::Opaque,
                });
                easel.lay(&sprite.bitmap(), at, blend);
            }
            Self::Stencil(ref sprite, at, Ink { on, off }) => {
                let mask = sprite.bitmap::<<E::Mask as dotglass_core::Panel>::Format>();
                easel.stencil(&mask, at, Ink { on: on.map(color), off: off.map(color) });
            }
            Self::Invert(area) => easel.invert(&area),
            Self::Text(ref passage) => {
                easel.text(&passage.text(&Font::new(&passage.face.bytes).unwrap(), color));
            }
        }
    }

    pub(crate) fn apply(
        &self,
        Rule { bits, .. }: Rule,
        picture: &mut Picture,
        orientation: Orientation,
    ) {
        let negative = |dot: u32| dot ^ bits(0) ^ bits(u32::MAX);
        match *self {
            Self::Blit(ref sprite, at, blend) => {
                sprite.apply(picture, orientation, at, &|dot| match blend {
                    Some(BlitMode::Transparent(seed)) if dot == bits(seed) => None,
                    Some(BlitMode::Inverted) => Some(negative(dot)),
                    _ => Some(dot),
                })
            }
            Self::Stencil(ref sprite, at, Ink { on, off }) => {
                sprite.apply(picture, orientation, at, &|dot| {
                    if dot == 1 { on } else { off }.map(bits)
                });
            }
            Self::Invert(area) => {
                let (width, height) = picture.size(orientation);
                for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
                    if let Some(dot) = picture.dot(orientation, x, y).filter(|_| holds(area, x, y))
                    {
                        *dot = negative(*dot);
                    }
                }
            }
            Self::Text(ref passage) => {
                passage.set(&mut |x, y, seed| picture.set(orientation, x, y, bits(seed)));
            }
        }
    }
}
