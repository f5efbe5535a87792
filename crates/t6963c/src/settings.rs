//! The settings that decide what the glass shows of RAM, and the bytes of each.

use dotglass_core::{
    Inverted, Refusal,
    driver::{Effect, Layout, Setting, Steps},
    field_settings,
};

use crate::{Config, Variant, opcode};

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
    /// stay in RAM, and are back with any other blend. Needs [`Config::attribute_room`].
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

/// The effect of a request that leaves the page drawn unlike the frame if `differs`.
pub(crate) const fn resend_if(differs: bool) -> Effect {
    if differs { Effect::Resend } else { Effect::None }
}

field_settings! { Config:
    Font => font, send_mode;
    Layers => layers, send_display;
}

impl Setting<Config> for Blend {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.blend = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        chip.send_mode(out);
        chip.send_graphic_home(layout, out);
        chip.send_display(out);
    }
}

impl Setting<Config> for Pages {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        let effect = resend_if(chip.pages.drawn != self.drawn);
        chip.pages = *self;
        Ok(effect)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        chip.send_graphic_home(layout, out);
    }
}

/// On a T6963C it shows at the next flush: see [`Config::inverted`].
impl Setting<Config> for Inverted {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        let flip = chip.pixel_flip();
        chip.inverted = *self;
        Ok(resend_if(chip.pixel_flip() != flip))
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_reverse(out);
    }
}

impl Config {
    /// The bits to invert in each byte of pixels.
    #[inline]
    pub(crate) fn pixel_flip(&self) -> u8 {
        if self.inverted.0 && self.variant == Variant::T6963c { u8::MAX } else { 0 }
    }

    pub(crate) fn send_mode(&self, out: &mut impl Steps) {
        self.send(&[], opcode::MODE | self.blend as u8 | self.font as u8, out);
    }

    /// The chip takes attributes from the graphic home, so pointing it at their own region spares
    /// the graphics.
    pub(crate) fn send_graphic_home(&self, layout: &Layout, out: &mut impl Steps) {
        let map = self.map(layout);
        let home = match self.blend {
            Blend::Attributes => map.attributes,
            _ => map.page(self.pages.shown),
        };
        self.send_address(home, opcode::GRAPHIC_HOME, out);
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
}
