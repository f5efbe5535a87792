//! I2C as the Solomon chips frame it: an address, then control bytes among the payload.

use std::time::Duration;

use super::line::Lines;
use super::{Controller, Dc, Line};
use crate::Rule;

/// The clock period of fast mode, 400 kHz, which is the most that these chips take.
pub(super) const FAST_MODE: Duration = Duration::from_nanos(2500);

/// In a control byte: one byte follows, and then another control byte.
const CONTINUATION: u8 = 0x80;
/// In a control byte: what follows is data.
const DATA: u8 = 0x40;

/// What the next byte is to the chip.
#[derive(Clone, Copy, Debug)]
pub(super) enum I2c {
    NotAddressed,
    Control,
    Single(Dc),
    Stream(Dc),
}

impl I2c {
    /// Whether the chip acknowledges a write to `address`. Its D/C pin is the strap SA0.
    pub(super) fn start(
        &mut self,
        address: u8,
        period: Duration,
        lines: Lines,
        chip: &mut Controller,
    ) -> bool {
        let strap = usize::from(chip.sa1) << 1 | usize::from(lines.is_high(Line::Dc));
        *self = Self::NotAddressed;
        if chip.limits.i2c_addresses.get(strap) != Some(&address) || !chip.is_present() {
            return false;
        }
        chip.check_length(Rule::Timing, "the I2C clock period", period, FAST_MODE);
        *self = Self::Control;
        true
    }

    pub(super) fn byte(&mut self, byte: u8, chip: &mut Controller) {
        match *self {
            Self::NotAddressed => {}
            Self::Control => {
                if byte & !(CONTINUATION | DATA) != 0 {
                    chip.report(Rule::Protocol, format_args!("{byte:02X} is no I2C control byte"));
                }
                let dc = Dc::from_bit(byte & DATA != 0);
                *self = if byte & CONTINUATION == 0 { Self::Stream(dc) } else { Self::Single(dc) };
            }
            Self::Single(dc) => {
                chip.write(dc, byte);
                *self = Self::Control;
            }
            Self::Stream(dc) => chip.write(dc, byte),
        }
    }
}
