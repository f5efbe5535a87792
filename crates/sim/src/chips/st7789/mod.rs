//! ST7789: colour TFT of up to 240x320. Pages are those of the ST7789VW's datasheet, V1.0.
//!
//! The EXTC pin is taken to be high, as every driver counts on the second command table.

pub(super) mod members;
mod opcode;

use std::time::Duration;

use super::parser::Command;
use super::tft::dialect::{Dialect, Facts, Field, Gates, Hold, Overrides, Power, Syntax};
use super::tft::opcode::*;
use super::{Context, bit, pack};
use opcode::*;

/// p124.
const RAM: (usize, usize) = (240, 320);

/// pp258-307.
const FIELDS: &[Field] = &[
    Field::new("display operation", RAMCTRL..=RAMCTRL, &[0], 0x03, 0..=2),
    Field::new("vertical back porch", RGBCTRL..=RGBCTRL, &[1], 0x7F, 2..=0x7F),
    Field::new("porch", PORCTRL..=PORCTRL, &[0, 1], 0x7F, 1..=0x7F),
    Field::new("separate back porch", PORCTRL..=PORCTRL, &[3, 4], 0xF0, 1..=0x0F),
    Field::new("separate front porch", PORCTRL..=PORCTRL, &[3, 4], 0x0F, 1..=0x0F),
    Field::new("VRH", VRHS..=VRHS, &[0], 0x3F, 0..=0x27),
    Field::new("test register", REGSEL1..=REGSEL1, &[0], 0xFF, 0x08..=0x08),
    Field::new("test register", REGSEL2..=REGSEL2, &[0], 0xFF, 0x0F..=0x0F),
    Field::new("PWM clock", PWMFRSEL..=PWMFRSEL, &[0], 0x38, 0..=5),
    Field::new("AVDD", PWCTRL1..=PWCTRL1, &[1], 0xC0, 0..=2),
    Field::new("gate group", GATECTRL..=GATECTRL, &[0, 1], 0x3F, 0..=0x27),
    Field::new("source timing", EQCTRL..=EQCTRL, &[0, 1], 0x1F, 1..=0x1F),
];

/// The registers that the picture or a read depends on. The others are analogue.
struct St7789 {
    ram_control: [u8; 2],
    porches: [u8; 2],
    lcm_control: u8,
    id: [u8; 3],
    frame_rate: u8,
    gate_control: [u8; 3],
    /// What RDDISBV, RDCTRLD, RDCABC and RDCABCMB read.
    backlight: [u8; 4],
}

impl St7789 {
    /// pp233-245, 260, 263, 276, 277, 286 and 304.
    const RESET: Self = Self {
        ram_control: [0x00, 0xF0],
        porches: [0x0C, 0x0C],
        lcm_control: 0x2C,
        id: [0x85, 0x85, 0x52],
        frame_rate: 0x0F,
        gate_control: [0x27, 0x00, 0x10],
        backlight: [0; 4],
    };

    /// Which of the backlight's registers `opcode` reads. The opcode before writes it.
    fn backlight_register(opcode: u8) -> Option<usize> {
        [RDDISBV, RDCTRLD, RDCABC, RDCABCMB].iter().position(|&read| read == opcode)
    }

    /// The line being scanned, by the formula on p285.
    fn scanline(&self, now: Duration) -> u16 {
        let line_nanos = 100 * (250 + 16 * u128::from(self.frame_rate & 0x1F));
        let porches: u128 = self.porches.iter().map(|&porch| u128::from(porch & 0x7F)).sum();
        (now.as_nanos() / line_nanos % (RAM.1 as u128 + porches)) as u16
    }
}

impl Dialect for St7789 {
    fn facts(&self) -> Facts {
        Facts {
            ram: RAM,
            max_rows: RAM.1,
            id: self.id,
            // p224.
            formats: &[3, 5, 6, 7],
            // p174.
            format_bits: 0x77,
            // p176.
            image_mode_has_scroll: true,
            // pp219 and 224.
            partial_mode_restricts: false,
            // p213.
            tearing_mode_sticks: true,
            // A guess, from LovyanGFX.
            ram_dummy_clocks: 16,
        }
    }

    /// pp156-161 and 253-257.
    fn syntax(&self, opcode: u8) -> Option<Syntax> {
        let count = match opcode {
            GSCAN | RDDISBV | RDCTRLD | RDCABC | RDCABCMB | RDABCSDR => return Some(Syntax::Read),
            DGMLUTR | DGMLUTB => return Some(Syntax::Table(64)),
            PROMCTRL | PROMEN | NVMSET | PROMACT => {
                return Some(Syntax::Dangerous("programs the non-volatile memory"));
            }
            RDDSDR | WRMEMC | RDMEMC => 0,
            WRDISBV | WRCTRLD | WRCACE | WRCABCMB | PARCTRL | GCTRL | DGMEN..=DLPOFFSAVE => 1,
            LCMCTRL | VRHS..=CABCCTRL | REGSEL1 | REGSEL2 | PWMFRSEL | VAPVANEN => 1,
            SPI2EN | PWCTRL2 => 1,
            VSCSAD | STE | RAMCTRL | VDVVRHEN | PWCTRL1 => 2,
            RGBCTRL | FRCTRL1 | IDSET | GATECTRL | EQCTRL => 3,
            GTADJ | CMD2EN => 4,
            PORCTRL => 5,
            SCRLAR => 6,
            GMCTRP1 | GMCTRN1 => 14,
            _ => return None,
        };
        Some(Syntax::Parameters(count))
    }

    /// pp163, 182 and 184.
    fn holds(&self, opcode: u8, before: Power) -> &'static [Hold] {
        match (opcode, before.awake) {
            (SWRESET, true) => const { &[Hold::all(5, "SWRESET")] },
            (SWRESET, false) => {
                const { &[Hold::all(5, "SWRESET"), Hold::one(SLPOUT, 120, "SWRESET")] }
            }
            (SLPIN, _) => const { &[Hold::all(5, "SLPIN")] },
            (SLPOUT, true) => const { &[Hold::all(5, "SLPOUT")] },
            (SLPOUT, false) => const { &[Hold::all(5, "SLPOUT"), Hold::one(SLPIN, 120, "SLPOUT")] },
            _ => &[],
        }
    }

    fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        Field::check(FIELDS, command, cx);
        let register: &mut [u8] = match command.opcode {
            RAMCTRL => &mut self.ram_control,
            PORCTRL => &mut self.porches,
            LCMCTRL => std::slice::from_mut(&mut self.lcm_control),
            IDSET => &mut self.id,
            FRCTRL2 => std::slice::from_mut(&mut self.frame_rate),
            GATECTRL => &mut self.gate_control,
            opcode => match Self::backlight_register(opcode.wrapping_add(1)) {
                Some(index) => &mut self.backlight[index..=index],
                None => return,
            },
        };
        for (byte, &new) in register.iter_mut().zip(&command.parameters[..command.received]) {
            *byte = new;
        }
    }

    fn register(&self, opcode: u8, now: Duration) -> Vec<u8> {
        if opcode == GSCAN {
            return self.scanline(now).to_be_bytes().to_vec();
        }
        let value = Self::backlight_register(opcode).map_or(0, |index| self.backlight[index]);
        // The colour enhancement does not read back (p243).
        vec![if opcode == RDCABC { value & 3 } else { value }]
    }

    fn reset(&mut self) {
        *self = Self::RESET;
    }

    /// pp258, 276 and 303. The glass is described as it behaves with LCMCTRL at its reset value.
    fn overrides(&self) -> Overrides {
        let flips = self.lcm_control ^ Self::RESET.lcm_control;
        let [my, bgr, inverted, mx, mv, gs] = [6, 5, 4, 3, 1, 0].map(|index| bit(flips, index));
        let ([source, format], [last, first, scan]) = (self.ram_control, self.gate_control);
        Overrides {
            access: pack([my, mx, mv, false, bgr, false, false, false]),
            inverted,
            little_endian: bit(format, 3),
            ram_detached: bit(source, 4),
            scan_detached: source & 3 != 0,
            gates: Some(Gates {
                first: 8 * usize::from(first & 0x3F),
                count: 8 * (usize::from(last & 0x3F) + 1),
                reversed: bit(scan, 0) != gs,
            }),
        }
    }
}
