//! What can be read, on a parallel bus or on SDA.

use dotglass_bus::Read;

use super::{
    chip::{Dcs, outside_partial, send_depth},
    color::Depth,
    command::{send, send_range},
    modes::Tearing,
    opcode,
    status::{ChipId, ChipStatus, ImageMode, MemoryAccess, PowerMode, SelfTest},
};
use crate::{
    Refusal, Status,
    driver::{Effect, Layout, Query, Reads, Register, Span},
};

/// RAM is read in 18 bits, a byte for each channel.
const PIXEL_BYTES: usize = 3;

/// How the register `opcode` of `len` bytes is read. On SDA, one clock goes before a reply of
/// several bytes, and none before one byte.
#[inline]
pub const fn reply(opcode: u8, len: usize) -> Read {
    Read::Reply { opcode, dummy_clocks: (len > 1) as u8 }
}

/// Makes `$name` the register that `$opcode` reads.
macro_rules! register {
    ($(#[$doc:meta])* $name:ident: $opcode:ident, $len:literal => $value:ty, $decode:expr) => {
        #[diagnostic::do_not_recommend]
        impl<C: Dcs> Query<C> for $name {
            fn check(&self, _: &C, _: &Layout, len: usize) -> Result<Effect, Refusal> {
                Refusal::OutOfRange.unless(len <= $len).map(|()| Effect::None)
            }

            fn steps(&self, chip: &C, _: &Layout, len: usize, out: &mut impl Reads) {
                let how = reply(opcode::$opcode, $len);
                if matches!(opcode::$opcode, opcode::READ_ID1..=opcode::READ_ID3) {
                    outside_partial(chip, out, |out| out.read(how, len));
                } else {
                    out.read(how, len);
                }
            }
        }

        $(#[$doc])*
        #[diagnostic::do_not_recommend]
        impl<C: Dcs> Register<C> for $name {
            type Bytes = [u8; $len];
            type Value = $value;

            fn decode(&self, bytes: [u8; $len]) -> Result<$value, Refusal> {
                $decode(bytes)
            }
        }
    };
}

/// Defines a type for each register.
macro_rules! registers {
    ($($(#[$doc:meta])* $name:ident: $opcode:ident, $len:literal => $value:ty, $decode:expr;)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        register!($name: $opcode, $len => $value, $decode);
    )+};
}

register! {
    /// RDDST, which reads as a [`ChipStatus`].
    ///
    /// A reply that no chip gives, such as that of a line which nothing drives, is
    /// [`Refusal::OutOfRange`].
    Status: READ_STATUS, 4 => ChipStatus, ChipStatus::decode
}

registers! {
    /// RDDID, which reads as a [`ChipId`].
    Id: READ_ID, 3 => ChipId,
        |[manufacturer, version, module]: [u8; 3]| Ok(ChipId { manufacturer, version, module });
    /// RDID1: [`ChipId::manufacturer`] alone.
    Id1: READ_ID1, 1 => u8, |[id]: [u8; 1]| Ok(id);
    /// RDID2: [`ChipId::version`] alone.
    Id2: READ_ID2, 1 => u8, |[id]: [u8; 1]| Ok(id);
    /// RDID3: [`ChipId::module`] alone.
    Id3: READ_ID3, 1 => u8, |[id]: [u8; 1]| Ok(id);
    /// RDDPM, which reads as a [`PowerMode`].
    PowerStatus: READ_POWER_MODE, 1 => PowerMode, |[byte]: [u8; 1]| Ok(PowerMode::decode(byte));
    /// RDDMADCTL, which reads as a [`MemoryAccess`].
    AccessStatus: READ_MEMORY_ACCESS, 1 => MemoryAccess,
        |[byte]: [u8; 1]| Ok(MemoryAccess::decode(byte));
    /// RDDCOLMOD, which reads as a [`Depth`]. An undefined one is [`Refusal::OutOfRange`].
    DepthStatus: READ_DEPTH, 1 => Depth, |[byte]: [u8; 1]| Depth::decode(byte);
    /// RDDIM, which reads as an [`ImageMode`]. An undefined curve is [`Refusal::OutOfRange`].
    ImageStatus: READ_IMAGE_MODE, 1 => ImageMode, |[byte]: [u8; 1]| ImageMode::decode(byte);
    /// RDDSM, which reads as a [`Tearing`].
    SignalStatus: READ_SIGNAL_MODE, 1 => Tearing, |[byte]: [u8; 1]| Ok(Tearing::decode(byte));
    /// RDDSDR, which reads as a [`SelfTest`]. The original ST7735 lacks it.
    Diagnostics: READ_DIAGNOSTICS, 1 => SelfTest, |[byte]: [u8; 1]| Ok(SelfTest::decode(byte));
}

/// The pixels of RAM from this place on, row by row, for as many as the buffer holds.
///
/// A pixel is three bytes at any depth: red, green and blue, each in bits 7 to 2. Places count from
/// the glass's first pixel in RAM, and must lie on the glass. Neither the rotation nor a mirror of
/// the panel's [`Glass`](crate::Glass) applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ram {
    /// The first column.
    pub x: u16,
    /// The first row.
    pub y: u16,
    /// The pixels in a row.
    pub width: u16,
}

#[diagnostic::do_not_recommend]
impl<C: Dcs> Query<C> for Ram {
    fn check(&self, _: &C, layout: &Layout, len: usize) -> Result<Effect, Refusal> {
        let columns = layout.glass.width().saturating_sub(self.x);
        let rows = layout.glass.height().saturating_sub(self.y);
        let pixels = usize::from(self.width).saturating_mul(rows.into());
        Refusal::OutOfRange.unless(
            self.width <= columns && len.is_multiple_of(PIXEL_BYTES) && len / PIXEL_BYTES <= pixels,
        )?;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &C, layout: &Layout, len: usize, out: &mut impl Reads) {
        let glass = layout.glass.pixels();
        let left = glass.columns.start.wrapping_add(self.x);
        let top = glass.rows.start.wrapping_add(self.y);
        let (opcode, dummy_clocks) = (opcode::READ_RAM, chip.ram_dummy_clocks());
        outside_partial(chip, out, |out| {
            send(opcode::DEPTH, &[opcode::DEPTH_FOR_READING], out);
            send_range(opcode::COLUMN_RANGE, Span::new(left, left.wrapping_add(self.width)), out);
            send_range(opcode::ROW_RANGE, Span::new(top, glass.rows.end), out);
            out.read(Read::Reply { opcode, dummy_clocks }, len);
            send_depth::<C>(layout, out);
        });
    }
}
