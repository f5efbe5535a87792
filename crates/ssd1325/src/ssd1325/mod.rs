//! What only the SSD1325 has. Its RAM is 128x80 pixels.
//!
//! It has no I2C:
//!
//! ```compile_fail,E0080
//! # use dotglass_ssd1325::{Ssd1325, bus::{Address, I2c}, panels::Nhd2712864};
//! # let i2c = dotglass_sim::Sim::named("grove-96x96", dotglass_sim::Interface::I2c).unwrap().i2c();
//! let _ = Ssd1325::builder(I2c::new(i2c, Address::Primary), Nhd2712864);
//! ```
//!
//! Nor does it take the SSD1327's settings:
//!
//! ```compile_fail,E0277
//! # use dotglass_ssd1325::{Ssd1325, bus::Bus, panels::Nhd2712864, ssd1327::Gpio};
//! fn power_up(display: &mut Ssd1325<Nhd2712864, impl Bus>) {
//!     let _ = display.set(Gpio::High);
//! }
//! ```

mod graphics;
mod scroll;
mod settings;

use dotglass_core::{Refusal, bus::Interface, driver::Steps};
pub use graphics::{CopyArea, DrawRectangle};
pub use scroll::Scroll;
pub use settings::{Compensation, CurrentRange, GraySteps, RowPeriod, Supply, Vsl};

use crate::{
    Clock, Precharge, PrechargeVoltage, Vcomh,
    opcode::ssd1325 as opcode,
    settings::send_multiplex,
    variant::{Pass, Sealed},
};

/// The settings of an SSD1325.
pub type Config = crate::Config<Extras>;

/// The settings that the SSD1327 lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Extras {
    /// Where the panel's supply comes from.
    pub supply: Supply,
    /// The wiring of the VSL pin.
    pub vsl: Vsl,
    /// The scale of the contrast.
    pub current_range: CurrentRange,
    /// The brightness of each level.
    pub gray_steps: GraySteps,
    /// The time given to a row.
    pub row_period: RowPeriod,
    /// The compensation of the precharge.
    pub compensation: Compensation,
}

impl Config {
    /// Newhaven's values, but for the offset of its glass.
    pub const DEFAULT: Self = Self {
        clock: Clock { oscillator: 9, divider: 2 },
        precharge: Precharge { phase1: 5, phase2: 5 },
        precharge_voltage: PrechargeVoltage(0x10),
        vcomh: Vcomh(0x1C),
        ..Self::base(Extras {
            supply: Supply::External,
            vsl: Vsl::Newhaven,
            current_range: CurrentRange::Full,
            gray_steps: GraySteps::NEWHAVEN,
            row_period: RowPeriod(0x51),
            compensation: Compensation::Level(2),
        })
    };
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Sealed for Extras {
    type Scroll = Scroll;

    const INTERFACES: &'static [Interface] = &[Interface::Spi4, Interface::I8080, Interface::M6800];
    const ROWS: u8 = 80;
    const MAX_CONTRAST: u8 = 0x7F;
    const MAX_PRECHARGE_VOLTAGE: u8 = 0x1F;
    const MAX_VCOMH: u8 = 0x1F;

    const RESYNC: &'static [u8] = &[opcode::NOP; opcode::MOST_PARAMETERS];
    /// Whether the last pixel on SPI needs more clocks to reach RAM is unsettled, and they do no harm.
    const AFTER_PIXELS: &'static [u8] = &[opcode::NOP];

    #[inline]
    fn check(chip: &Config) -> Result<(), Refusal> {
        let Self { gray_steps, row_period, compensation, .. } = chip.extras;
        Refusal::OutOfRange
            .unless(matches!(compensation, Compensation::Off | Compensation::Level(0..=3)))?;
        let phases = chip.precharge.phase1.saturating_add(chip.precharge.phase2);
        Refusal::Conflict.unless(phases.saturating_add(gray_steps.longest_pulse()?) <= row_period.0)
    }

    fn send_registers(chip: &Config, rows: u8, pass: Pass, out: &mut impl Steps) {
        chip.send_clock(out);
        send_multiplex(rows, out);
        chip.send_display_offset(out);
        chip.send_start_line(out);
        if pass == Pass::Init {
            out.command(&[opcode::SUPPLY, chip.extras.supply as u8]);
        }
        chip.send_remap(out);
        chip.send_current_range(out);
        chip.send_gray_steps(out);
        chip.send_contrast(out);
        chip.send_row_period(out);
        chip.send_precharge(out);
        chip.send_precharge_voltage(out);
        chip.send_compensation(out);
        chip.send_vcomh(out);
        out.command(&[opcode::VSL, chip.extras.vsl as u8]);
        chip.send_mode(out);
    }

    fn send_scroll(scroll: &Scroll, out: &mut impl Steps) {
        scroll.send(out);
    }
}
