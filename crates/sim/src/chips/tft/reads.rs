//! The replies to read commands.

use super::dialect::{Facts, Power};
use super::opcode::*;
use super::scan::Mode;
use super::state::State;
use crate::chips::pack;

#[derive(Debug)]
pub(super) struct Reply {
    /// The bytes still to be sent, the next one last.
    pub(super) bytes: Vec<u8>,
    /// Whether pixels follow them.
    pub(super) from_ram: bool,
    /// Until the reply begins, the dummy clocks that a serial bus has in place of the dummy read.
    pub(super) dummy_clocks: Option<u8>,
}

impl Reply {
    /// A reply of several bytes has one dummy clock (ST7735S pp46-47, ST7789 pp58-61).
    pub(super) fn register(mut bytes: Vec<u8>) -> Self {
        bytes.reverse();
        Self { dummy_clocks: Some(u8::from(bytes.len() > 1)), bytes, from_ram: false }
    }

    pub(super) const fn pixels(dummy_clocks: u8) -> Self {
        Self { bytes: Vec::new(), from_ram: true, dummy_clocks: Some(dummy_clocks) }
    }
}

/// The ID or the status that `opcode` reads (ST7735S pp109-118, ST7789 pp165-180).
pub(super) fn register(opcode: u8, state: &State, facts: Facts) -> Vec<u8> {
    let State { scan, power: Power { awake, display_on }, gamma_curve, tearing, .. } = state;
    let (access, format) = (state.access.0 & 0xFC, state.colmod & facts.format_bits);
    let partial = scan.mode == Mode::Partial;
    let power = pack([*awake, scan.idle, partial, *awake, !partial, *display_on, false, false]);
    let (scrolling, inverted) = (u8::from(scan.is_scrolling()) << 7, u8::from(scan.inverted) << 5);
    let (tearing, by_line) = (u8::from(tearing.is_some()), u8::from(*tearing == Some(true)));
    match opcode {
        RDDID => facts.id.to_vec(),
        RDID1..=RDID3 => vec![facts.id[usize::from(opcode - RDID1)]],
        RDDST => vec![
            u8::from(*awake) << 7 | access >> 1,
            (format & 7) << 4 | power >> 3 & 0x0F,
            scrolling | inverted | u8::from(*display_on) << 2 | tearing << 1,
            gamma_curve << 6 | by_line << 5,
        ],
        RDDPM => vec![power],
        RDDMADCTL => vec![access],
        RDDCOLMOD => vec![format],
        RDDIM if facts.image_mode_has_scroll => vec![scrolling | inverted | gamma_curve],
        RDDIM => vec![inverted | gamma_curve],
        RDDSM => vec![tearing << 7 | by_line << 6],
        _ => vec![state.diagnosis],
    }
}
