//! What the commands do. Parameters come in the command state.

use super::Ssd1315;
use super::opcode::*;
use super::scan::Fade;
use crate::chips::lock::LOCK;
use crate::chips::parser::Command;
use crate::chips::{Context, bit};
use crate::module::{Chip, ComPins};
use crate::rule::Rule;

impl Ssd1315 {
    pub(super) fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [value, ..], .. } = command;
        let (chip, state) = (self.chip, &mut self.state);
        let frame = state.scan.frame(chip);
        let scan = &mut state.scan;
        match opcode {
            COLUMN_LOW..=PAGE_SPAN | PAGE..=LAST_PAGE => state.pointer.set(chip, command, cx),
            SCROLL_RIGHT | SCROLL_LEFT | DIAGONAL_RIGHT | DIAGONAL_LEFT => {
                self.set_up_scroll(command, cx)
            }
            STEP_RIGHT | STEP_LEFT => self.scroll_one_column(command, cx),
            SCROLL_AREA => self.set_scroll_area(command, cx),
            SCROLL_START => self.start_scroll(cx),
            SCROLL_STOP => state.scroller.stop(&mut self.ram, cx.now),
            FADE => {
                cx.one_of("fade mode", value & 0x30, &[0x00, 0x20, 0x30]);
                // A guess: a fade that is asked for again goes on, as its register has not changed.
                let setting = value & 0x3F;
                if scan.fade.is_none_or(|fade| fade.setting != setting) {
                    scan.fade = bit(setting, 5).then_some(Fade { since: cx.now, setting });
                }
            }
            START_LINE..=LAST_START_LINE => scan.commons.start_line = (opcode - START_LINE).into(),
            SEGMENTS_NORMAL | SEGMENTS_REMAPPED => {
                state.segments_remapped = opcode == SEGMENTS_REMAPPED
            }
            COMMONS_NORMAL | COMMONS_REVERSED => scan.commons.reversed = opcode == COMMONS_REVERSED,
            FOLLOW_RAM | ALL_ON => scan.all_on = opcode == ALL_ON,
            NORMAL | INVERSE => scan.inverted = opcode == INVERSE,
            DISPLAY_OFF | DISPLAY_ON => {
                state.switch.set(opcode == DISPLAY_ON, cx.now);
                state.pump_out_of_turn = false;
            }
            CHARGE_PUMP => self.set_charge_pump(value, cx),
            MULTIPLEX => scan.commons.set_multiplex(value, 16, cx),
            OFFSET => scan.commons.set_offset(value, cx),
            COM_PINS => {
                cx.one_of("COM pin layout", value, &[0x02, 0x12, 0x22, 0x32]);
                scan.commons.set_alternating(bit(value, 4));
                scan.commons.banks_swapped = bit(value, 5);
            }
            ZOOM => {
                cx.in_range("zoom setting", value, 0..=1);
                scan.zoomed = bit(value, 0);
                if scan.zoomed && scan.commons.pins != ComPins::Alternating {
                    cx.report(Rule::WrongMode, "zoom needs alternating COM pins");
                }
            }
            CLOCK => scan.clock = value,
            PRECHARGE => scan.phases = cx.phases(value),
            LOCK => state.lock.set(value, cx),
            _ => check_unseen(chip, opcode, value, cx),
        }
        // A one-column scroll lasts two frames, so it is counted afresh when their length changes.
        if cx.now < self.state.shifting.end && self.state.scan.frame(chip) != frame {
            self.time_shift(cx);
        }
    }

    /// p62, SSD1306B p34, SSD1315 p40. All three want command AF after the pump is switched on.
    fn set_charge_pump(&mut self, value: u8, cx: &mut Context<'_>) {
        let (heeded, valid): (u8, &[u8]) = match self.chip {
            Chip::Ssd1306 => (0x3F, &[0x10, 0x14]),
            Chip::Ssd1306b => (0xBF, &[0x10, 0x11, 0x14, 0x15, 0x90, 0x91, 0x94, 0x95]),
            _ => (0xFF, &[0x10, 0x14, 0x90, 0x91, 0x94, 0x95]),
        };
        cx.one_of("charge pump setting", value & heeded, valid);
        let (state, on) = (&mut self.state, bit(value, 2));
        if on != state.charge_pump {
            state.pump_out_of_turn = on && state.switch.is_on();
        }
        state.charge_pump = on;
    }
}

/// Checks the settings that the plain picture does not show.
fn check_unseen(chip: Chip, opcode: u8, value: u8, cx: &mut Context<'_>) {
    match (opcode, chip) {
        // SSD1306B p27, SSD1315 p38. The other two have all 256 steps (p36, SSD1309 p38).
        (CONTRAST, Chip::Ssd1306b | Chip::Ssd1315) => _ = cx.in_range("contrast", value, 1..=0xFF),
        // SSD1315 p38.
        (IREF, _) => cx.fits("IREF setting", value, 0x30),
        // p32 and SSD1309 p34 give the voltage of three codes only, and do not forbid the others.
        (VCOMH, Chip::Ssd1306) => cx.fits("VCOMH level", value, 0x70),
        (VCOMH, Chip::Ssd1309) => cx.fits("VCOMH level", value, 0x3C),
        // SSD1306B p33, SSD1315 p39.
        (VCOMH, _) => cx.fits("VCOMH level", value, 0x30),
        // SSD1309 p33.
        (GPIO, _) => cx.fits("GPIO setting", value, 0x03),
        _ => {}
    }
}
