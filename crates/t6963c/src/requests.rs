//! Storing each setting, and which registers it changes.

use dotglass_core::{
    Inverted, Refusal, StartLine,
    driver::{Effect, Layout, Setting, Steps},
    field_settings,
};

use crate::{
    Blend, BlinkTime, Config, Cursor, CursorAutoMove, CursorHeight, Font, Layers, Pages, RomFont,
    TextPosition, TextStartLine,
};

/// The effect of a request that leaves the page drawn unlike the frame if `differs`.
pub(crate) const fn resend_if(differs: bool) -> Effect {
    if differs { Effect::Resend } else { Effect::None }
}

field_settings! { Config:
    Font => font, send_mode;
    Layers => layers, send_display;
    CursorHeight => cursor_height, send_cursor_height;
    BlinkTime => blink_time, send_blink_time;
    CursorAutoMove => cursor_auto_move, send_cursor_auto_move;
    RomFont => rom_font, send_rom_font;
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

/// It moves the graphics alone: see [`Config::start_line`].
impl Setting<Config> for StartLine {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.start_line = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        chip.send_graphic_home(layout, out);
    }
}

impl Setting<Config> for TextStartLine {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.text_start_line = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        chip.send_text_home(layout, out);
        if chip.blend == Blend::Attributes {
            chip.send_graphic_home(layout, out);
        }
    }
}

impl Setting<Config> for Cursor {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.cursor = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        // A console does not spend bytes on a hidden cursor, so the chip's position may be old.
        chip.send_cursor_position(layout, out);
        chip.send_display(out);
    }
}

impl Setting<Config> for TextPosition {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.cursor_position = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        chip.send_cursor_position(layout, out);
    }
}
