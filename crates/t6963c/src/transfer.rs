//! The framing of commands and runs, and the handshake that each byte needs.

use dotglass_core::driver::{Handshake, Steps};

use crate::{
    Config,
    opcode::{self, status},
};

/// The bytes around a run: two of address and their opcode, and the two switches of auto mode.
pub(crate) const RUN_OVERHEAD: u8 = 5;

impl Config {
    /// The handshake outside the auto modes.
    #[inline]
    pub(crate) fn normal(&self) -> Handshake {
        Handshake::new(status::READY, self.polls, self.timed_waits.command_us)
    }

    /// The handshake of the bytes in an auto mode, whose status bit is `ready`.
    #[inline]
    pub(crate) fn auto(&self, ready: u8) -> Handshake {
        Handshake::new(ready, self.polls, self.timed_waits.auto_byte_us)
    }

    /// The handshake of an opcode that enters or leaves an auto mode.
    #[inline]
    fn switching(&self, ready: u8) -> Handshake {
        Handshake::new(ready, self.polls, self.timed_waits.auto_switch_us)
    }

    pub(crate) fn send(&self, parameters: &[u8], opcode: u8, out: &mut impl Steps) {
        out.handshake(self.normal());
        out.data(parameters);
        out.command(&[opcode]);
    }

    pub(crate) fn send_address(&self, address: u32, opcode: u8, out: &mut impl Steps) {
        self.send(&(address as u16).to_le_bytes(), opcode, out);
    }

    pub(crate) fn point_at(&self, address: u32, out: &mut impl Steps) {
        self.send_address(address, opcode::ADDRESS_POINTER, out);
    }

    pub(crate) fn enter_auto(&self, opcode: u8, out: &mut impl Steps) {
        out.handshake(self.switching(status::READY));
        out.command(&[opcode]);
    }

    pub(crate) fn leave_auto(&self, ready: u8, out: &mut impl Steps) {
        out.handshake(self.switching(ready));
        out.command(&[opcode::AUTO_RESET]);
    }

    /// Brings the chip out of whichever auto mode it may be in.
    pub(crate) fn leave_any_mode(&self, out: &mut impl Steps) {
        // Which status bits mean anything depends on the mode, so running out of polls is no fault
        // here: they have outlasted whatever the chip was doing.
        let mut blind = self.switching(status::AUTO_READ_READY | status::AUTO_WRITE_READY);
        blind.optional = true;
        out.handshake(blind);
        out.command(&[opcode::AUTO_RESET]);
        // On a timed bus the first is lost if the wait of the byte before it was dropped.
        self.leave_auto(status::READY, out);
    }

    /// Gets the chip ready for `len` bytes at its pointer, whose bits `flip` are inverted.
    pub(crate) fn begin_run(&self, len: usize, flip: u8, out: &mut impl Steps) {
        let mut handshake = if len == 1 {
            self.normal()
        } else {
            self.enter_auto(opcode::AUTO_WRITE, out);
            self.auto(status::AUTO_WRITE_READY)
        };
        handshake.flip = flip;
        out.handshake(handshake);
    }

    /// Follows the bytes of a run, and leaves the pointer behind them. A single byte was a parameter.
    pub(crate) fn end_run(&self, len: usize, out: &mut impl Steps) {
        if len == 1 {
            self.send(&[], opcode::WRITE | opcode::INCREMENT, out);
        } else {
            self.leave_auto(status::AUTO_WRITE_READY, out);
        }
    }

    pub(crate) fn write_run(&self, bytes: &[u8], out: &mut impl Steps) {
        self.begin_run(bytes.len(), 0, out);
        out.data(bytes);
        self.end_run(bytes.len(), out);
    }
}
