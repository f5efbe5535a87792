//! Starting and stopping the chip's scrolls.

use dotglass_core::{
    Refusal, StopScroll,
    driver::{Action, Chip, Effect, Layout, Setting, Span, Steps, Waits, Window},
};

use crate::{
    config::Config,
    opcode::{self, COLUMNS, ROWS},
    scroll::{Scroll, ScrollOnce},
    settings::Variant,
};

impl Config {
    /// Starts the scroll in force, if any, on a chip that stands still.
    pub(crate) fn send_scroll(&self, layout: &Layout, out: &mut impl Steps) {
        // The area of a reset is all of RAM, which may not be sent while fewer rows are driven.
        let [fixed, moving] = self.scroll_area;
        if moving <= self.rows(layout) {
            out.command(&[opcode::SCROLL_AREA, fixed, moving]);
        }
        if let Some(setup) = &self.scroll_setup {
            out.command(setup);
            out.command(&[opcode::SCROLL_START]);
        }
    }

    /// Wipes what a scroll has pushed off narrow glass. No flush reaches it, and the next scroll
    /// would bring it back.
    fn clear_hidden_columns(&self, layout: &Layout, out: &mut impl Steps) {
        let Window { columns, rows } = layout.cells;
        for hidden in [Span::new(0, columns.start), Span::new(columns.end, COLUMNS.into())] {
            self.clear(layout, Window::new(hidden, rows), out);
        }
    }

    /// An upper bound on the two frames that a one-column scroll takes. It is worked out for the
    /// SSD1315, and holds for the others, whose slower clocks make up shorter rows.
    #[inline]
    pub(crate) fn two_frames_us(&self) -> u32 {
        const DRIVE_CLOCKS: u32 = 99;
        let Self { clock, precharge, .. } = *self;
        // The oscillator is specified at its reset value only, 620 kHz at least. Below it, allow half that.
        let clock_us = if clock.oscillator >= 8 { 2 } else { 4 };
        let row_clocks =
            DRIVE_CLOCKS + 2 * (u32::from(precharge.phase1) + u32::from(precharge.phase2));
        (row_clocks * u32::from(clock.divider)).wrapping_mul(2 * u32::from(ROWS) * clock_us)
    }
}

impl Setting<Config> for Scroll {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        chip.unlocked()?;
        chip.scroll_area = self.band(chip.rows(layout))?;
        chip.scroll_setup = Some(self.encode(chip.variant)?);
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        out.command(&[opcode::SCROLL_STOP]);
        chip.send_scroll(layout, out);
    }
}

impl Setting<Config> for StopScroll {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        chip.unlocked()?;
        if chip.scroll_setup.take().is_none() {
            return Ok(Effect::None);
        }
        // The start line must stay within the rows that move, so those are opened up again.
        chip.scroll_area = [0, chip.rows(layout)];
        Ok(Effect::Resend)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        out.command(&[opcode::SCROLL_STOP]);
        chip.send_scroll(layout, out);
        chip.start_line.steps(chip, layout, out);
        chip.clear_hidden_columns(layout, out);
    }
}

impl Action<Config> for ScrollOnce {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        self.1.check()?;
        Refusal::Unsupported.unless(chip.variant != Variant::Ssd1306)?;
        chip.writable()?;
        Ok(Effect::Resend)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Waits) {
        self.send(chip.variant, out);
        out.wait_us(chip.two_frames_us());
        chip.clear_hidden_columns(layout, out);
    }
}
