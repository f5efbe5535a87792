//! Gathers an opcode and the parameters that follow it.

use super::Context;
use crate::rule::Rule;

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
}

impl Parser {
    pub(super) const fn is_waiting(&self) -> bool {
        self.command.received < self.wanted
    }

    /// Starts a command of `wanted` parameters, and returns it if it is complete already.
    pub(super) fn begin(&mut self, opcode: u8, wanted: usize) -> Option<Command> {
        let command = Command { opcode, ..Command::default() };
        *self = Self { command, wanted, reported: false };
        (wanted == 0).then_some(command)
    }

    /// Takes a parameter, and returns the command that it completes.
    pub(super) fn parameter(&mut self, byte: u8, cx: &mut Context<'_>) -> Option<Command> {
        if !self.is_waiting() {
            let Self { command: Command { opcode, .. }, wanted, .. } = *self;
            if !std::mem::replace(&mut self.reported, true) {
                cx.report(
                    Rule::ParameterCount,
                    format_args!(
                        "command {opcode:02X} takes {wanted} parameter bytes, but got more"
                    ),
                );
            }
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
        if !std::mem::replace(&mut self.reported, true) {
            cx.miscounted(self.command.opcode, self.wanted, self.command.received);
        }
        Some(self.command)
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
