//! ST7735, ST7735R and ST7735S: colour TFT of up to 132x162.
//!
//! Pages are those of the ST7735S's datasheet, V1.4, unless they say ST7735. None was found for
//! the R: it is known from its drivers, and held to no range of the panel's registers.

pub(super) mod members;

use super::Context;
use super::parser::Command;
use super::tft::dialect::{Dialect, Facts, Field, Hold, Power, Syntax};
use super::tft::opcode::*;
use crate::module::{Chip, Glass};

/// p74.
const MAX_RAM: (usize, usize) = (132, 162);

const FRMCTR1: u8 = 0xB1;
const FRMCTR2: u8 = 0xB2;
const FRMCTR3: u8 = 0xB3;
const INVCTR: u8 = 0xB4;
const DISSET5: u8 = 0xB6;
const PWCTR1: u8 = 0xC0;
const PWCTR2: u8 = 0xC1;
const PWCTR3: u8 = 0xC2;
const PWCTR5: u8 = 0xC4;
const VMCTR1: u8 = 0xC5;
const VMOFCTR: u8 = 0xC7;
const WRID2: u8 = 0xD1;
const WRID3: u8 = 0xD2;
const NVCTR1: u8 = 0xD9;
const NVCTR2: u8 = 0xDE;
const NVCTR3: u8 = 0xDF;
const EXTCTRL: u8 = 0xF0;
/// It has no name, and occurs only in the flow that programs the trim (p181).
const EXTENSION: u8 = 0xF1;
/// GCV on the S.
const PWCTR6: u8 = 0xFC;
const VCOM4L: u8 = 0xFF;

/// pp159-171 and 186.
const S_FIELDS: &[Field] = &[
    Field::new("porch", FRMCTR1..=FRMCTR3, &[1, 2, 4, 5], 0x3F, 1..=0x3F),
    Field::new("booster test bit", PWCTR1..=PWCTR1, &[2], 0x40, 0..=0),
    Field::new("gate supply", PWCTR2..=PWCTR2, &[0], 0x03, 0..=2),
    Field::new("amplifier current", PWCTR3..=PWCTR5, &[0], 0x07, 0..=5),
    Field::new("source amplifier current", PWCTR3..=PWCTR5, &[0], 0x38, 0..=5),
    Field::new("gate pump mode", PWCTR6..=PWCTR6, &[0], 0xC0, 2..=3),
];

/// ST7735 pp122-138.
const ORIGINAL_FIELDS: &[Field] = &[
    Field::new("back porch", FRMCTR1..=FRMCTR3, &[2, 5], 0x3F, 1..=0x3F),
    Field::new("amplifier current", PWCTR3..=PWCTR5, &[0], 0x07, 0..=5),
    Field::new("VCOMH", VMCTR1..=VMCTR1, &[0], 0x7F, 0..=0x64),
    Field::new("VCOML", VMCTR1..=VMCTR1, &[1], 0x7F, 4..=0x64),
];

struct St7735 {
    chip: Chip,
    ram: (usize, usize),
}

impl St7735 {
    fn new(chip: Chip, Glass { ram: (columns, rows), .. }: Glass) -> Self {
        let ram = (usize::from(columns).clamp(1, MAX_RAM.0), usize::from(rows).clamp(1, MAX_RAM.1));
        Self { chip, ram }
    }
}

impl Dialect for St7735 {
    fn facts(&self) -> Facts {
        Facts {
            ram: self.ram,
            max_rows: MAX_RAM.1,
            // Only the 7C is documented (p109). The rest is a guess: what modules often answer.
            id: [if self.chip == Chip::St7735s { 0x7C } else { 0x5C }, 0x89, 0xF0],
            // p150.
            formats: &[3, 5, 6],
            // p114.
            format_bits: 0x07,
            // p115.
            image_mode_has_scroll: false,
            // pp145 and 150.
            partial_mode_restricts: true,
            tearing_mode_sticks: false,
            // A guess, from other drivers.
            ram_dummy_clocks: 9,
        }
    }

    /// pp104-106 and 155-158; ST7735 pp76-78 and 118-121.
    fn syntax(&self, opcode: u8) -> Option<Syntax> {
        use Chip::{St7735 as Original, St7735r as R, St7735s as S};
        let count = match (opcode, self.chip) {
            (RGBSET, R | S) => return Some(Syntax::Table(COLOR_TABLE_LENGTH)),
            (NVCTR3 | EXTENSION, _) | (EXTCTRL, Original) => {
                return Some(Syntax::Dangerous("touches the non-volatile trim and IDs"));
            }
            (RDDSDR, S) => 0,
            (DISSET5 | PWCTR1 | VMCTR1 | PWCTR6, Original) | (PWCTR3..=PWCTR5, _) => 2,
            (VSCSAD | NVCTR2, S) => 2,
            (INVCTR | PWCTR2 | VMCTR1 | VMOFCTR | WRID2 | WRID3 | NVCTR1, _) => 1,
            (PWCTR6, S) | (NVCTR2, Original) => 1,
            (FRMCTR1 | FRMCTR2 | PWCTR1, _) | (VCOM4L, Original) => 3,
            (FRMCTR3, _) | (SCRLAR, S) => 6,
            (GMCTRP1 | GMCTRN1, _) => 16,
            _ => return None,
        };
        Some(Syntax::Parameters(count))
    }

    /// pp108, 119 and 120; ST7735 pp97-98.
    fn holds(&self, opcode: u8, before: Power) -> &'static [Hold] {
        let is_original = self.chip == Chip::St7735;
        match opcode {
            SWRESET => const { &[Hold::all(120, "SWRESET")] },
            SLPIN if before.awake => const { &[Hold::all(120, "SLPIN")] },
            // A chip that is awake stays lit, but takes as long to load its defaults.
            SLPOUT => const { &[Hold::all(120, "SLPOUT")] },
            DISPON if is_original && !before.display_on => {
                const { &[Hold::one(DISPOFF, 120, "DISPON")] }
            }
            DISPOFF if is_original && before.display_on => {
                const { &[Hold::one(DISPON, 120, "DISPOFF")] }
            }
            _ => &[],
        }
    }

    /// These settings are analogue, and the plain picture does not show them.
    fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        match self.chip {
            Chip::St7735 => Field::check(ORIGINAL_FIELDS, command, cx),
            Chip::St7735s => Field::check(S_FIELDS, command, cx),
            _ => {}
        }
    }
}
