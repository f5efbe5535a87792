//! The bytes of the registers: all at once for an init or a recovery, and one for each setting.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, Refusal, StartLine,
    driver::{
        Chip, Effect, Layout, Setting, Steps,
        oled::{Clock, DisplayOffset, Gpio, Lock, Precharge},
    },
};

use crate::{
    config::Config,
    opcode,
    settings::{
        ChargePump, Fade, Iref,
        Variant::{Ssd1306, Ssd1306b, Ssd1309, Ssd1315},
        Vcomh, Zoom,
    },
};

impl Config {
    /// Sets the registers of the picture and the drive. They are gathered into few writes, which
    /// takes less flash and less time than a write for each.
    #[rustfmt::skip]
    pub(crate) fn send_registers(&self, layout: &Layout, out: &mut impl Steps) {
        out.command(&[
            opcode::CLOCK, self.clock.bits(),
            opcode::MULTIPLEX, self.rows(layout).wrapping_sub(1),
            opcode::DISPLAY_OFFSET, self.display_offset.0,
            opcode::COM_PINS, self.com_pins as u8,
            opcode::CONTRAST, self.contrast.0,
        ]);
        let segments = match self.segments {
            Direction::Normal => opcode::SEGMENTS_NORMAL,
            Direction::Reversed => opcode::SEGMENTS_REVERSED,
        };
        let commons = match self.commons {
            Direction::Normal => opcode::COMMONS_NORMAL,
            Direction::Reversed => opcode::COMMONS_REVERSED,
        };
        out.command(&[
            opcode::PRECHARGE, self.precharge.bits(),
            opcode::VCOMH, self.vcomh_bits(),
            segments,
            commons,
            opcode::START_LINE | self.start_line.0,
            opcode::ALL_ON | u8::from(self.all_on.0),
            opcode::INVERT | u8::from(self.inverted.0),
        ]);
        if self.variant == Ssd1309 {
            return out.command(&[opcode::GPIO, self.gpio as u8]);
        }
        let all @ [all_but_iref @ .., _, _] = &[
            opcode::FADE, self.fade_bits(),
            opcode::ZOOM, self.zoom.0.into(),
            opcode::CHARGE_PUMP, self.charge_pump as u8,
            opcode::IREF, self.iref as u8,
        ];
        out.command(if self.iref == Iref::Untouched { all_but_iref } else { all });
    }

    #[inline]
    fn fade_bits(&self) -> u8 {
        match self.fade {
            Fade::Off => opcode::FADE_OFF,
            Fade::Out(pace) => opcode::FADE_OUT | pace,
            Fade::Blink(pace) => opcode::FADE_BLINK | pace,
        }
    }

    #[inline]
    fn vcomh_bits(&self) -> u8 {
        match (self.variant, self.vcomh) {
            (Ssd1309, Vcomh::Percent77) => opcode::VCOMH_78,
            (Ssd1309, Vcomh::Percent83) => opcode::VCOMH_84,
            (_, level) => level as u8,
        }
    }
}

/// Makes each type a setting of the variants listed, which is stored in a field and sent so.
macro_rules! settings {
    ($chip:ident, $out:ident: $($setting:ty, $field:ident, $variants:pat => $send:expr;)+) => {$(
        impl Setting<Config> for $setting {
            #[inline]
            fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
                Refusal::Unsupported.unless(matches!(chip.variant, $variants))?;
                chip.unlocked()?;
                chip.$field = *self;
                Ok(Effect::None)
            }

            fn steps(&self, $chip: &Config, _: &Layout, $out: &mut impl Steps) {
                $send
            }
        }
    )+};
}

settings! { chip, out:
    AllOn, all_on, _ => out.command(&[opcode::ALL_ON | u8::from(chip.all_on.0)]);
    Clock, clock, _ => out.command(&[opcode::CLOCK, chip.clock.bits()]);
    Contrast, contrast, _ => out.command(&[opcode::CONTRAST, chip.contrast.0]);
    DisplayOffset, display_offset, _ => out.command(&[opcode::DISPLAY_OFFSET, chip.display_offset.0]);
    Inverted, inverted, _ => out.command(&[opcode::INVERT | u8::from(chip.inverted.0)]);
    Precharge, precharge, _ => out.command(&[opcode::PRECHARGE, chip.precharge.bits()]);
    StartLine, start_line, _ => out.command(&[opcode::START_LINE | chip.start_line.0]);
    Vcomh, vcomh, _ => out.command(&[opcode::VCOMH, chip.vcomh_bits()]);
    Gpio, gpio, Ssd1309 => out.command(&[opcode::GPIO, chip.gpio as u8]);
    Fade, fade, Ssd1306 | Ssd1306b | Ssd1315 => out.command(&[opcode::FADE, chip.fade_bits()]);
    Zoom, zoom, Ssd1306 | Ssd1306b | Ssd1315 => out.command(&[opcode::ZOOM, chip.zoom.0.into()]);
    Iref, iref, Ssd1306 | Ssd1306b | Ssd1315 => if chip.iref != Iref::Untouched {
        out.command(&[opcode::IREF, chip.iref as u8]);
    };
    ChargePump, charge_pump, Ssd1306 | Ssd1306b | Ssd1315 => {
        out.command(&[opcode::CHARGE_PUMP, chip.charge_pump as u8]);
        // The pump takes a new setting with the display-on that follows it.
        if !chip.asleep {
            out.command(&[opcode::DISPLAY_ON]);
        }
    };
}

impl Setting<Config> for Lock {
    #[inline]
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        Refusal::Unsupported.unless(chip.variant == Ssd1309)?;
        chip.lock = *self;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Steps) {
        out.command(&self.command());
    }
}
