//! A model of each chip: bytes in, a picture and broken rules out.

mod blank;
mod catalog;
mod commons;
mod context;
mod limits;
mod lock;
mod noise;
mod parser;
mod scroller;
mod sh1106;
mod spec;
mod ssd1315;
mod ssd1325;
mod ssd1848;
mod st7565r;
mod st7735;
mod st7789;
mod switch;
mod t6963c;
mod tft;
mod window;

use std::time::Duration;

pub use blank::Blank;
use blank::first_unmet;
pub(crate) use context::{Context, Pace};
pub(crate) use limits::Limits;
use noise::Noise;

use crate::module::Module;
use crate::picture::Picture;
use crate::rule::Log;

/// A chip and its glass, seen from behind the bus interface.
///
/// "Command" and "data" are logical states: the wires resolve the level of the D/C line.
pub(crate) trait Model: Send {
    /// The end of a pulse on the reset pin. RAM keeps its contents.
    fn reset(&mut self, cx: &mut Context<'_>);

    /// Takes a byte in the command state.
    fn write_command(&mut self, byte: u8, cx: &mut Context<'_>);

    /// Takes a byte in the data state.
    fn write_data(&mut self, byte: u8, cx: &mut Context<'_>);

    /// Answers a parallel read in the command state.
    fn read_status(&mut self, cx: &mut Context<'_>) -> u8;

    /// Answers a parallel read in the data state, dummy reads included.
    fn read_data(&mut self, cx: &mut Context<'_>) -> u8;

    /// Starts the serial reply to the last command, if it has one, and gives the number of dummy
    /// clocks before its first bit. [`Model::read_data`] then yields the reply with no dummy byte.
    fn begin_serial_read(&mut self) -> Option<u8> {
        None
    }

    /// Whether it can be read over I2C, as on a parallel bus.
    fn answers_on_i2c(&self) -> bool {
        false
    }

    /// Makes the chip report busy and drop every byte, if it has a busy state.
    fn set_stuck(&mut self, _stuck: bool) {}

    /// Lets the coming bytes settle what an init that was not recorded may have set either way.
    fn doubt_settings(&mut self) {}

    /// Why the glass shows nothing, if so.
    fn blank(&self) -> Option<Blank>;

    /// When the glass lights, if it is switched on and takes time to.
    fn lit_from(&self) -> Duration {
        Duration::ZERO
    }

    /// Whether the chip has gamma tables that have not been loaded since its last reset.
    fn lacks_gamma(&self) -> bool {
        false
    }

    /// What the glass shows at `now`: the blank glass if [`Model::blank`] gives a reason.
    fn picture(&self, now: Duration) -> Picture;

    /// The display RAM, in whatever layout the model keeps it.
    fn ram(&mut self) -> &mut [u8];

    /// Whether the chip would not take the next command byte as a fresh opcode, or would cut a
    /// command short to do so.
    fn is_mid_command(&self) -> bool;

    /// Upsets the registers, the address pointer and the command parser, as a glitch would: the
    /// chip takes a burst of noise. Half of all seeds leave it in the middle of a command.
    fn scramble(&mut self, seed: u64, now: Duration) {
        const COMMANDS: usize = 2000;
        let mut noise = Noise::new(seed);
        let mut log = Log::muted();
        let cx = &mut Context { now, pace: Pace::Untimed, line: None, log: &mut log };
        let ram = self.ram().to_vec();
        let stop_mid_command = noise.byte() & 1 != 0;
        for sent in 0..4 * COMMANDS {
            if sent > COMMANDS && self.is_mid_command() == stop_mid_command {
                break;
            }
            // No documented sequence undoes the SSD1848's lock, so no driver could recover.
            match noise.byte() {
                ssd1848::LOCKING_OPCODE => continue,
                opcode => self.write_command(opcode, cx),
            }
            for _ in 0..noise.byte() % 8 {
                self.write_data(noise.byte(), cx);
            }
        }
        self.ram().copy_from_slice(&ram);
    }
}

/// The chip of `module` just after power-up, its RAM full of garbage drawn from `seed`.
pub(crate) fn power_up(module: &Module, seed: u64) -> Box<dyn Model> {
    (module.chip().spec().power_up)(module.chip(), module.glass, Noise::new(seed))
}

/// Whether bit `index` of `byte` is set.
const fn bit(byte: u8, index: usize) -> bool {
    byte >> index & 1 != 0
}

/// The byte with these flags, the first in bit 7.
fn pack(flags: [bool; 8]) -> u8 {
    flags.into_iter().fold(0, |byte, flag| byte << 1 | u8::from(flag))
}
