//! The waits that are running.

use super::dialect::Hold;
use super::opcode::SLPOUT;
use crate::chips::Context;
use crate::chips::context::Wait;

/// After the reset pin (ST7735 p71, ST7735S p93, ST7789 p49).
const LOADING: Hold = Hold::all(5, "the reset");
const BEFORE_WAKING: Hold = Hold::one(SLPOUT, 120, "the reset");

#[derive(Debug, Default)]
pub(super) struct Waits {
    /// While the chip loads its trim. A command is taken to be lost in this wait alone: working
    /// firmware cuts each of the others short.
    deaf: Wait,
    /// Each with the one command that it concerns, if not all.
    running: Vec<(Option<u8>, Wait)>,
}

impl Waits {
    pub(super) fn after_reset(cx: &Context<'_>) -> Self {
        let mut waits = Self { deaf: cx.wait(LOADING.length, LOADING.cause), running: Vec::new() };
        waits.start(&[BEFORE_WAKING], cx);
        waits
    }

    pub(super) fn start(&mut self, holds: &[Hold], cx: &Context<'_>) {
        for hold in holds {
            self.running.retain(|&(opcode, _)| opcode != hold.opcode);
            self.running.push((hold.opcode, cx.wait(hold.length, hold.cause)));
        }
    }

    /// Whether the chip hears `opcode` now. Reports it if it is early.
    pub(super) fn hears(&mut self, opcode: u8, cx: &mut Context<'_>) -> bool {
        if cx.now < self.deaf.end {
            return cx.admits(&self.deaf);
        }
        let waits =
            self.running.iter_mut().filter(|(held, _)| held.is_none_or(|held| held == opcode));
        if let Some((_, longest)) = waits.max_by_key(|(_, wait)| wait.end) {
            cx.caution(longest);
        }
        true
    }
}
