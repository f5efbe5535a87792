//! Gathers an opcode and the parameters that follow it.

use std::fmt::Display;

use super::Context;
use crate::rule::Harm;

/// An opcode with the parameters received so far. The others are 0.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Command {
    pub(super) opcode: u8,
    pub(super) parameters: [u8; 16],
    pub(super) received: usize,
}

/// The state between the bytes of a command.
#[derive(Debug, Default)]
pub(super) struct Parser {
    command: Command,
    wanted: usize,
    /// Set once the command has had its one complaint.
    reported: bool,
    /// Whether the command sets nothing that the picture shows.
    is_trim: bool,
}

impl Parser {
    pub(super) const fn is_waiting(&self) -> bool {
        self.command.received < self.wanted
    }

    /// Starts a command of `wanted` parameters, and returns it if it is complete already.
    pub(super) fn begin(&mut self, opcode: u8, wanted: usize) -> Option<Command> {
        let command = Command { opcode, ..Command::default() };
        *self = Self { command, wanted, reported: false, is_trim: false };
        (wanted == 0).then_some(command)
    }

    /// Takes a parameter, and returns the command that it completes.
    pub(super) fn parameter(&mut self, byte: u8, cx: &mut Context<'_>) -> Option<Command> {
        if !self.is_waiting() {
            self.complain("more", cx);
            return None;
        }
        self.command.parameters[self.command.received] = byte;
        self.command.received += 1;
        (!self.is_waiting()).then_some(self.command)
    }

    /// Notes a byte of the wrong kind. If parameters were due, reports that and returns the
    /// unfinished command, which goes on waiting.
    pub(super) fn interrupt(&mut self, cx: &mut Context<'_>) -> Option<Command> {
        if !self.is_waiting() {
            return None;
        }
        self.complain(self.command.received, cx);
        Some(self.command)
    }

    /// Marks the command just begun as one that only trims voltages and timing.
    pub(super) fn mark_as_trim(&mut self) {
        self.is_trim = true;
    }

    fn complain(&mut self, got: impl Display, cx: &mut Context<'_>) {
        if !std::mem::replace(&mut self.reported, true) {
            let harm = if self.is_trim { Harm::Harmless } else { Harm::Risky };
            cx.miscounted(self.command.opcode, self.wanted, got, harm);
        }
    }

    /// Lets the parameters of an unknown or lost opcode pass without further complaint.
    pub(super) fn skip(&mut self) {
        *self = Self { reported: true, ..Self::default() };
    }

    /// Takes a command byte on a chip whose parameters also come in the command state.
    pub(super) fn inline(
        &mut self,
        byte: u8,
        parameter_count: impl FnOnce(u8) -> usize,
        cx: &mut Context<'_>,
    ) -> Option<Command> {
        if self.is_waiting() {
            self.parameter(byte, cx)
        } else {
            self.begin(byte, parameter_count(byte))
        }
    }
}
