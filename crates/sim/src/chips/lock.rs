//! The command lock of the SSD1309 (p27) and the SSD1327 (p36).

use super::{Context, bit};
use crate::rule::{Harm, Rule};

pub(super) const LOCK: u8 = 0xFD;

/// Open after a reset.
#[derive(Debug, Default)]
pub(super) struct Lock {
    closed: bool,
}

impl Lock {
    pub(super) fn set(&mut self, value: u8, cx: &mut Context<'_>) {
        cx.one_of("lock setting", value, &[0x12, 0x16]);
        self.closed = bit(value, 2);
    }

    /// Whether the chip takes `opcode`; reports it if not.
    pub(super) fn admits_command(&self, opcode: u8, cx: &mut Context<'_>) -> bool {
        let ignored = self.closed && opcode != LOCK;
        if ignored {
            let message = format_args!("the chip is locked, and ignores command {opcode:02X}");
            cx.report(Rule::WrongMode.doing(Harm::Spoils), message);
        }
        !ignored
    }

    /// Whether the RAM can be reached; reports the access if not.
    pub(super) fn admits_data(&self, cx: &mut Context<'_>) -> bool {
        if self.closed {
            cx.report(Rule::WrongMode.doing(Harm::Spoils), "the chip is locked, and ignores data");
        }
        !self.closed
    }
}
