//! What one TFT controller adds to the commands that they all have.

use std::ops::RangeInclusive;
use std::time::Duration;

use crate::chips::Context;
use crate::chips::parser::Command;

/// The part of a TFT controller that differs between chips. It holds the panel's registers.
pub(in crate::chips) trait Dialect: Send {
    fn facts(&self) -> Facts;

    /// What follows an opcode that not every chip has, or `None` if this one lacks it.
    fn syntax(&self, opcode: u8) -> Option<Syntax>;

    /// The waits that a command starts, given the state in which it finds the chip.
    fn holds(&self, opcode: u8, before: Power) -> &'static [Hold];

    /// Takes a command that the shared model has no use for. It may have been cut short.
    fn execute(&mut self, command: &Command, cx: &mut Context<'_>);

    /// Answers a command whose syntax is [`Syntax::Read`].
    fn register(&self, _opcode: u8, _now: Duration) -> Vec<u8> {
        Vec::new()
    }

    /// Takes a reset, by pin or by command.
    fn reset(&mut self) {}

    fn overrides(&self) -> Overrides {
        Overrides::default()
    }
}

/// The small ways in which the shared commands differ.
#[derive(Clone, Copy, Debug)]
pub(in crate::chips) struct Facts {
    /// The columns and rows of RAM in use.
    pub(in crate::chips) ram: (usize, usize),
    /// The rows on the die, which are more if pins select a smaller RAM.
    pub(in crate::chips) max_rows: usize,
    pub(in crate::chips) id: [u8; 3],
    /// The valid codes in the low three bits of COLMOD.
    pub(in crate::chips) formats: &'static [u8],
    /// The bits of COLMOD that read back.
    pub(in crate::chips) format_bits: u8,
    /// Whether RDDIM tells of scrolling, as RDDST does.
    pub(in crate::chips) image_mode_has_scroll: bool,
    /// Whether COLMOD and VSCSAD are unavailable in partial mode.
    pub(in crate::chips) partial_mode_restricts: bool,
    /// Whether TEON has no effect while the tearing signal is on.
    pub(in crate::chips) tearing_mode_sticks: bool,
    /// The clocks before the first bit of a serial RAM read.
    pub(in crate::chips) ram_dummy_clocks: u8,
}

/// What follows an opcode.
#[derive(Clone, Copy, Debug)]
pub(in crate::chips) enum Syntax {
    /// So many parameters, up to 16.
    Parameters(usize),
    /// A look-up table of so many entries.
    Table(usize),
    /// A reply from [`Dialect::register`].
    Read,
    /// Nothing that a driver should send, as the command has this effect.
    Dangerous(&'static str),
}

#[derive(Clone, Copy, Debug, Default)]
pub(in crate::chips) struct Power {
    pub(in crate::chips) awake: bool,
    pub(in crate::chips) display_on: bool,
}

/// A time for which commands must be held back.
#[derive(Clone, Copy, Debug)]
pub(in crate::chips) struct Hold {
    /// The one command that must wait, or `None` if all must.
    pub(super) opcode: Option<u8>,
    pub(super) length: Duration,
    pub(super) cause: &'static str,
}

impl Hold {
    pub(in crate::chips) const fn all(millis: u64, cause: &'static str) -> Self {
        Self { opcode: None, length: Duration::from_millis(millis), cause }
    }

    pub(in crate::chips) const fn one(opcode: u8, millis: u64, cause: &'static str) -> Self {
        Self { opcode: Some(opcode), ..Self::all(millis, cause) }
    }
}

/// What the panel's registers change in the picture. The default changes nothing.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::chips) struct Overrides {
    /// The bits of MADCTL that have the opposite effect.
    pub(in crate::chips) access: u8,
    pub(in crate::chips) inverted: bool,
    /// Whether 16-bit pixels come low byte first.
    pub(in crate::chips) little_endian: bool,
    /// Whether RAM is written from the RGB interface, and not from the host's.
    pub(in crate::chips) ram_detached: bool,
    /// Whether the scan waits for sync signals, which the simulated board lacks.
    pub(in crate::chips) scan_detached: bool,
    /// The gates that are scanned, if they can be chosen.
    pub(in crate::chips) gates: Option<Gates>,
}

/// A run of gates.
#[derive(Clone, Copy, Debug)]
pub(in crate::chips) struct Gates {
    pub(in crate::chips) first: usize,
    pub(in crate::chips) count: usize,
    pub(in crate::chips) reversed: bool,
}

/// A field of a parameter that does not take every value.
#[derive(Debug)]
pub(in crate::chips) struct Field {
    name: &'static str,
    opcodes: RangeInclusive<u8>,
    /// The parameters in which it occurs, from 0.
    places: &'static [usize],
    mask: u8,
    valid: RangeInclusive<u8>,
}

impl Field {
    pub(in crate::chips) const fn new(
        name: &'static str,
        opcodes: RangeInclusive<u8>,
        places: &'static [usize],
        mask: u8,
        valid: RangeInclusive<u8>,
    ) -> Self {
        Self { name, opcodes, places, mask, valid }
    }

    /// Reports each of `fields` that `command` sets out of range.
    pub(in crate::chips) fn check(fields: &[Self], command: &Command, cx: &mut Context<'_>) {
        for field in fields.iter().filter(|field| field.opcodes.contains(&command.opcode)) {
            for &place in field.places.iter().filter(|&&place| place < command.received) {
                let value = (command.parameters[place] & field.mask) >> field.mask.trailing_zeros();
                cx.in_range(field.name, value, field.valid.clone());
            }
        }
    }
}
