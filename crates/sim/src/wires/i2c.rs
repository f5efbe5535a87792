//! I2C as the Solomon chips frame it: an address, then control bytes among the payload.

use std::time::Duration;

use super::line::Lines;
use super::{Controller, Dc, Line};
use crate::Rule;

/// The clock period of fast mode, 400 kHz, which is the most that these chips take (SSD1306 p54,
/// SH1106 p43).
pub(super) const FAST_MODE: Duration = Duration::from_nanos(2500);

/// In a control byte: one byte follows, and then another control byte.
const CONTINUATION: u8 = 0x80;
/// In a control byte: what follows is data.
const DATA: u8 = 0x40;

/// What the next byte is to the chip.
#[derive(Clone, Copy, Debug, Default)]
enum Next {
    #[default]
    NotAddressed,
    Control,
    Single(Dc),
    Stream(Dc),
}

#[derive(Debug, Default)]
pub(super) struct I2c {
    next: Next,
    /// Whether the last control byte chose the data state, which a read then has too (SH1106 p13).
    reads_data: bool,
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
        self.next = Next::NotAddressed;
        if chip.limits.i2c_addresses.get(strap) != Some(&address) || !chip.is_present() {
            return false;
        }
        chip.check_length(Rule::Timing, "the I2C clock period", period, FAST_MODE);
        self.next = Next::Control;
        true
    }

    pub(super) fn stop(&mut self) {
        self.next = Next::NotAddressed;
    }

    /// The next byte of a read, from a chip that has just been addressed.
    pub(super) fn read(&self, chip: &mut Controller) -> Option<u8> {
        let answers = matches!(self.next, Next::Control) && chip.model.answers_on_i2c();
        answers.then(|| chip.read(Dc::from_bit(self.reads_data)))?
    }

    pub(super) fn byte(&mut self, byte: u8, chip: &mut Controller) {
        match self.next {
            Next::NotAddressed => {}
            Next::Control => {
                if byte & !(CONTINUATION | DATA) != 0 {
                    chip.report(Rule::Protocol, format_args!("{byte:02X} is no I2C control byte"));
                }
                self.reads_data = byte & DATA != 0;
                let dc = Dc::from_bit(self.reads_data);
                self.next =
                    if byte & CONTINUATION == 0 { Next::Stream(dc) } else { Next::Single(dc) };
            }
            Next::Single(dc) => {
                chip.write(dc, byte);
                self.next = Next::Control;
            }
            Next::Stream(dc) => chip.write(dc, byte),
        }
    }
}
