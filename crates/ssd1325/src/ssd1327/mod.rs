//! What only the SSD1327 has. Its RAM is 128x128 pixels.

mod scroll;
mod settings;

use dotglass_core::{Direction, Refusal, bus::Interface, driver::Steps};
pub use scroll::{Interval, Scroll, Side};
pub use settings::{Gpio, GrayTable, Lock, Regulator, SecondPrecharge};

use crate::{
    opcode::{SCROLL_STOP, ssd1327 as opcode},
    settings::send_multiplex,
    variant::{Pass, Sealed},
};

/// The settings of an SSD1327.
pub type Config = crate::Config<Extras>;

/// The settings that the SSD1325 lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Extras {
    /// Where the logic's supply comes from.
    pub regulator: Regulator,
    /// Whether the board makes VSL.
    pub external_vsl: bool,
    /// The brightness of each level.
    pub gray_table: GrayTable,
    /// The phase after the precharge.
    pub second_precharge: SecondPrecharge,
    /// The level of the spare pin.
    pub gpio: Gpio,
    pub(crate) lock: Lock,
}

impl Config {
    /// The values for the usual 128x128 glass.
    pub const DEFAULT: Self = Self {
        segments: Direction::Reversed,
        ..Self::base(Extras {
            regulator: Regulator::On,
            external_vsl: false,
            gray_table: GrayTable::Linear,
            second_precharge: SecondPrecharge(15),
            gpio: Gpio::Low,
            lock: Lock(false),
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

    const INTERFACES: &'static [Interface] = {
        use Interface::{I2c, I8080, M6800, Spi3, Spi4};
        &[Spi4, Spi3, I2c, I8080, M6800]
    };
    const ROWS: u8 = 128;
    const MAX_CONTRAST: u8 = 0xFF;
    const MAX_PRECHARGE_VOLTAGE: u8 = 8;
    const MAX_VCOMH: u8 = 7;

    /// No source gives this chip a NOP, so the filler stops a scroll. Unlocking comes after it,
    /// since it may have become the parameter of a lock.
    const RESYNC: &'static [u8] = &{
        let mut bytes = [SCROLL_STOP; opcode::MOST_PARAMETERS + 2];
        let [.., command, parameter] = &mut bytes;
        (*command, *parameter) = (opcode::LOCK, opcode::UNLOCKED);
        bytes
    };

    #[inline]
    fn check(chip: &Config) -> Result<(), Refusal> {
        Refusal::OutOfRange
            .unless(chip.extras.second_precharge.0 <= 15 && chip.extras.gray_table.is_valid())
    }

    fn send_registers(chip: &Config, rows: u8, pass: Pass, out: &mut impl Steps) {
        send_multiplex(rows, out);
        chip.send_start_line(out);
        chip.send_display_offset(out);
        chip.send_remap(out);
        if pass == Pass::Init {
            chip.send_regulator(out);
        }
        chip.send_contrast(out);
        chip.send_precharge(out);
        chip.send_clock(out);
        chip.send_gray_table(out);
        chip.send_precharge_voltage(out);
        chip.send_vcomh(out);
        chip.send_second_precharge(out);
        chip.send_mode(out);
        chip.send_gpio(out);
    }

    fn send_scroll(scroll: &Scroll, out: &mut impl Steps) {
        scroll.send(out);
    }

    #[inline]
    fn locked(&self) -> bool {
        self.lock.0
    }

    #[inline]
    fn relock(&self, out: &mut impl Steps) {
        if self.locked() {
            self.lock.send(out);
        }
    }
}
