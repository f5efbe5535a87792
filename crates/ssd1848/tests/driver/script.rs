//! Traffic written as the datasheet lists it, and buses that are held to it.

use std::{cell::RefCell, convert::Infallible, rc::Rc};

use dotglass_rig::mocks::hex;
use dotglass_ssd1848::bus::{Bus, Dc, Read, ReadBus, Wiring};

/// Writes in the command state and in the data state, and reads.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Transfer {
    Command(Vec<u8>),
    Data(Vec<u8>),
    Read(Dc),
}

/// Commands as the datasheet lists them: an opcode and its parameters in hex, a comma between two.
/// Opcodes that share a write are joined by `+`.
pub(crate) fn script(commands: &str) -> Vec<Transfer> {
    let mut transfers = Vec::new();
    for command in commands.split(',').map(str::trim) {
        let mut parts = command.splitn(2, ' ');
        transfers
            .extend(parts.next().map(|opcodes| Transfer::Command(hex(&opcodes.replace('+', " ")))));
        transfers.extend(parts.next().map(|parameters| Transfer::Data(hex(parameters))));
    }
    transfers
}

/// The state and the bytes of each of `transfers`, among which no read may be.
pub(crate) fn writes(transfers: Vec<Transfer>) -> impl Iterator<Item = (Dc, Vec<u8>)> {
    transfers.into_iter().map(|transfer| match transfer {
        Transfer::Command(bytes) => (Dc::Command, bytes),
        Transfer::Data(bytes) => (Dc::Data, bytes),
        Transfer::Read(_) => panic!("a read among writes"),
    })
}

/// A bus that keeps its transfers, and reads `F5` throughout.
#[derive(Clone, Default)]
pub(crate) struct Log(Rc<RefCell<Vec<Transfer>>>);

impl Log {
    /// The transfers since the last call.
    pub(crate) fn take(&self) -> Vec<Transfer> {
        self.0.take()
    }
}

impl Wiring for Log {
    type Error = Infallible;
}

impl Bus for Log {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.borrow_mut().push(match dc {
            Dc::Command => Transfer::Command(bytes.to_vec()),
            Dc::Data => Transfer::Data(bytes.to_vec()),
        });
        Ok(())
    }
}

impl ReadBus for Log {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Infallible> {
        let Read::Strobes(dc) = how else { panic!("{how:?} is no parallel read") };
        self.0.borrow_mut().extend(bytes.iter().map(|_| Transfer::Read(dc)));
        bytes.fill(0xF5);
        Ok(())
    }
}
