//! What can be read beside the common registers.

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Query, Reads, Register, dcs::reply},
};

use crate::{Config, opcode};

/// GSCAN, which reads as the line being refreshed, counted from the start of the vertical sync.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scanline;

/// RDDISBV, which reads as the [`Brightness`](crate::Brightness), or 0 while the backlight is off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BrightnessStatus;

/// Makes `$name` the register that `$opcode` reads, a big-endian number.
macro_rules! number {
    ($name:ident: $opcode:ident => $value:ty) => {
        impl Query<Config> for $name {
            fn check(&self, _: &Config, _: &Layout, len: usize) -> Result<Effect, Refusal> {
                Refusal::OutOfRange.unless(len <= size_of::<$value>()).map(|()| Effect::None)
            }

            fn steps(&self, _: &Config, _: &Layout, len: usize, out: &mut impl Reads) {
                out.read(reply(opcode::$opcode, size_of::<$value>()), len);
            }
        }

        impl Register<Config> for $name {
            type Bytes = [u8; size_of::<$value>()];
            type Value = $value;

            fn decode(&self, bytes: Self::Bytes) -> Result<$value, Refusal> {
                Ok(<$value>::from_be_bytes(bytes))
            }
        }
    };
}

number!(Scanline: READ_SCANLINE => u16);
number!(BrightnessStatus: READ_BRIGHTNESS => u8);
