//! Operations that fail on request, or because of the HAL's manners.

pub(crate) mod manner;

use crate::{Error, ErrorKind, Wire};

/// How much of an operation takes effect before it fails. See [`Sim::fail`](crate::Sim::fail).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// Nothing.
    Before,
    /// A first part, or all of an operation that is no longer than that.
    Midway {
        /// Whole bytes: words on 9-bit SPI, and those after the address on I2C. An operation on a
        /// pin or the port counts as one byte.
        bytes: usize,
        /// On SPI, bits of the next byte.
        bits: u8,
    },
    /// Everything.
    After,
}

/// The count of operations, and those that are to fail.
#[derive(Debug, Default)]
pub(crate) struct Faults {
    pub(crate) operations: u64,
    pub(crate) planned: Vec<(u64, Fault)>,
}

impl Faults {
    /// Counts an operation, and tells how it is to go.
    pub(crate) fn begin(&mut self, wire: Wire) -> Operation {
        let number = self.operations;
        self.operations += 1;
        let fault = self.planned.iter().find(|(at, _)| *at == number);
        let (bytes, bits) = match fault {
            Some((_, Fault::Before)) => (0, 0),
            Some(&(_, Fault::Midway { bytes, bits })) => (bytes, bits),
            Some((_, Fault::After)) | None => (usize::MAX, 0),
        };
        Operation { wire, number, fails: fault.is_some(), bytes, bits }
    }
}

/// An operation under way.
#[derive(Debug)]
pub(crate) struct Operation {
    wire: Wire,
    number: u64,
    fails: bool,
    /// What may still go out.
    bytes: usize,
    bits: u8,
}

impl Operation {
    /// Whether any more of it takes effect.
    pub(crate) fn is_alive(&self) -> bool {
        self.bytes > 0 || self.bits > 0
    }

    /// Lets another whole byte through, unless the fault has come.
    pub(crate) fn pass_byte(&mut self) -> Result<(), Error> {
        self.bytes = self.bytes.checked_sub(1).ok_or(self.error(ErrorKind::Injected))?;
        Ok(())
    }

    /// The bits that still go out of the byte at which the fault came.
    pub(crate) fn last_bits(&self) -> u8 {
        self.bits
    }

    /// Refuses a `length` beyond the HAL's `limit`.
    pub(crate) fn check_length(&self, length: usize, limit: Option<usize>) -> Result<(), Error> {
        let fits = limit.is_none_or(|limit| length <= limit);
        if fits { Ok(()) } else { Err(self.error(ErrorKind::TooLong)) }
    }

    /// The outcome, once everything has taken effect.
    pub(crate) fn finish(&self) -> Result<(), Error> {
        if self.fails { Err(self.error(ErrorKind::Injected)) } else { Ok(()) }
    }

    pub(crate) fn error(&self, kind: ErrorKind) -> Error {
        Error { wire: self.wire, operation: self.number, kind }
    }
}
