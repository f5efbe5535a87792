//! The bytes of each setting.

use dotglass_core::{Contrast, Direction, Inverted, driver::Steps, field_settings};

use crate::{
    config::Config,
    opcode,
    scroll::{Partial, ScrollArea, ScrollStart},
    settings::{Bias, Compensation, Currents, Gain},
    waveform::{FrameRate, Grays, LineInversion},
};

/// Sends an opcode, and its parameters as data.
pub(crate) fn send(opcode: u8, parameters: &[u8], out: &mut impl Steps) {
    out.command(&[opcode]);
    out.data(parameters);
}

field_settings! { Config:
    Bias => bias, send_bias;
    Compensation => compensation, send_compensation;
    Contrast => contrast, send_contrast_and_gain;
    Currents => currents, send_currents;
    FrameRate => frame_rate, send_frame;
    Gain => gain, send_contrast_and_gain;
    Grays => grays, send_columns_and_grays;
    Inverted => inverted, send_inverted;
    LineInversion => line_inversion, send_frame;
    Partial => partial, send_partial;
    ScrollArea => scroll_area, send_scroll_area;
    ScrollStart => scroll_start, send_scroll_start;
}

impl Config {
    /// The code counts down from 1/13. A checked bias gives 0 to 9, so the lock bit stays clear.
    pub(crate) fn send_bias(&self, out: &mut impl Steps) {
        send(opcode::BIAS, &[13u8.saturating_sub(self.bias.0)], out);
    }

    pub(crate) fn send_compensation(&self, out: &mut impl Steps) {
        send(opcode::COMPENSATION, &[self.compensation as u8], out);
    }

    pub(crate) fn send_contrast_and_gain(&self, out: &mut impl Steps) {
        let parameters = [self.contrast.0, self.gain as u8];
        send(opcode::CONTRAST_AND_GAIN, &parameters, out);
    }

    pub(crate) fn send_currents(&self, out: &mut impl Steps) {
        let mut parameters = opcode::CURRENTS_FIXED;
        let [levels, .., clock] = &mut parameters;
        *levels |= (self.currents.upper as u8) << 4 | self.currents.lower as u8;
        *clock |= self.currents.booster_clock as u8;
        send(opcode::CURRENTS, &parameters, out);
    }

    pub(crate) fn send_inverted(&self, out: &mut impl Steps) {
        out.command(&[opcode::INVERT | u8::from(self.inverted.0)]);
    }

    pub(crate) fn send_frame(&self, out: &mut impl Steps) {
        let (base, step) = match self.frame_rate {
            FrameRate::From56Hz(step) => (opcode::FRAME_SLOW_BASE, step),
            FrameRate::From64Hz(step) => (0, step),
        };
        let lines = match self.line_inversion {
            LineInversion::Off => 0,
            LineInversion::PerFrame(lines) => lines.wrapping_sub(1),
            LineInversion::Continuous(lines) => opcode::LINES_RUN_ON | lines.wrapping_sub(1),
        };
        let parameters = [opcode::FRAME_FIXED | step << 1, base | lines];
        send(opcode::FRAME, &parameters, out);
    }

    pub(crate) fn send_columns_and_grays(&self, out: &mut impl Steps) {
        let columns = match self.segments {
            Direction::Normal => 0,
            Direction::Reversed => opcode::COLUMNS_REVERSED,
        };
        let (counts, method) = match self.grays {
            Grays::Pwm => (0, 0),
            Grays::PwmCounts { light, dark } => {
                let gap = dark.wrapping_sub(light);
                let counts = gap.wrapping_sub(1) << 3 | light.wrapping_sub(1);
                (counts, opcode::PWM_COUNTS)
            }
            Grays::Frc33And66 => (0, opcode::FRC),
            Grays::Frc25And75 => (0, opcode::FRC_FOUR_FRAMES),
            Grays::Frc50And75 => (0, opcode::FRC_FOUR_FRAMES | opcode::FRC_50_75),
            Grays::Frc25And50 => (0, opcode::FRC_FOUR_FRAMES | opcode::FRC_25_50),
        };
        send(opcode::COLUMNS_AND_GRAYS, &[columns, counts, method], out);
    }

    pub(crate) fn send_partial(&self, out: &mut impl Steps) {
        match self.partial {
            Partial::Off => out.command(&[opcode::PARTIAL_OUT]),
            Partial::UpTo(last) => send(opcode::PARTIAL_IN, &[0, last], out),
        }
    }

    pub(crate) fn send_scroll_area(&self, out: &mut impl Steps) {
        let area = self.scroll_area;
        let parameters = [area.top, area.bottom, area.last_moving, area.mode as u8];
        send(opcode::SCROLL_AREA, &parameters, out);
    }

    pub(crate) fn send_scroll_start(&self, out: &mut impl Steps) {
        send(opcode::SCROLL_START, &[self.scroll_start.0], out);
    }
}
