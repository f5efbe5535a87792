//! Read and write cycles, and the way back to rest when one fails.

use core::mem;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::digital::{ErrorType, OutputPin, PinState};

use super::{DataLines, Parallel, Protocol};
use crate::control::Control;
use crate::{AsyncBus, AsyncReadBus, Bus, Dc, Interface, Read, ReadBus, Timing, Wiring};
use crate::{Error, Line, Port, ReadPort};

type Outcome<PORT, DC, T = ()> = Result<T, Error<<PORT as Port>::Error, <DC as ErrorType>::Error>>;

/// The levels of R/W.
const WRITING: PinState = Low;
const READING: PinState = High;

impl<KIND, PORT, DC, STROBE, D, CS, READ> Parallel<KIND, PORT, DC, STROBE, D, CS, READ>
where
    KIND: Protocol,
    PORT: Port,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    D: DelayNs,
    CS: Control<DC::Error>,
    READ: Control<DC::Error>,
{
    /// Runs `cycles` from rest, and returns to rest as far as the pins allow.
    fn transfer(
        &mut self,
        cycles: impl FnOnce(&mut Self) -> Outcome<PORT, DC>,
    ) -> Outcome<PORT, DC> {
        if !mem::take(&mut self.parked) {
            // CS goes first, so that the chip ignores whatever edges the strobes make.
            self.data = DataLines::Unknown;
            let deselected = self.cs.drive(Line::Cs, High);
            deselected.and(self.end_strobes())?;
        }
        let outcome = cycles(self);
        if outcome.is_err() {
            // A strobe may have begun, and gets its full length. The first error is the one to
            // report; the next transfer tries these pins again.
            self.pace.wait(|timing| timing.write_pulse.max(timing.read_pulse));
            let _ = self.end_strobes();
        }
        outcome.and(self.cs.drive(Line::Cs, High))?;
        self.parked = true;
        Ok(())
    }

    fn end_strobes(&mut self) -> Outcome<PORT, DC> {
        let mut outcome = self.strobe.drive(KIND::STROBE, !KIND::ACTIVE);
        if KIND::READ_IS_STROBE {
            outcome = outcome.and(self.read.drive(KIND::READ, !KIND::ACTIVE));
        }
        self.pace.wait(|timing| timing.write_rest.max(timing.read_rest));
        outcome
    }

    /// Sets up the lines that hold still around the strobes.
    fn address(&mut self, dc: Dc, direction: PinState) -> Outcome<PORT, DC> {
        self.dc.drive(Line::Dc, dc.level())?;
        if !KIND::READ_IS_STROBE {
            self.read.drive(KIND::READ, direction)?;
        }
        self.cs.drive(Line::Cs, Low)?;
        self.pace.wait(|timing| timing.setup);
        Ok(())
    }

    fn write_cycles(&mut self, dc: Dc, bytes: &[u8]) -> Outcome<PORT, DC> {
        self.address(dc, WRITING)?;
        for &byte in bytes {
            if self.data != DataLines::Driven(byte) {
                self.port.write(byte).map_err(Error::Transfer)?;
                self.data = DataLines::Driven(byte);
            }
            self.strobe.drive(KIND::STROBE, KIND::ACTIVE)?;
            self.pace.wait(|timing| timing.write_pulse);
            self.strobe.drive(KIND::STROBE, !KIND::ACTIVE)?;
            self.pace.wait(|timing| timing.write_rest);
        }
        Ok(())
    }

    /// Lets go of the data lines before anything can make the chip drive them.
    fn begin_reading(&mut self, dc: Dc) -> Outcome<PORT, DC>
    where
        PORT: ReadPort,
    {
        if self.data != DataLines::Released {
            self.port.release().map_err(Error::Transfer)?;
            self.data = DataLines::Released;
        }
        self.address(dc, READING)
    }

    fn read_cycle(&mut self) -> Outcome<PORT, DC, u8>
    where
        PORT: ReadPort,
    {
        self.drive_read_strobe(KIND::ACTIVE)?;
        self.pace.wait(|timing| timing.read_pulse);
        let byte = self.port.read().map_err(Error::Transfer)?;
        self.drive_read_strobe(!KIND::ACTIVE)?;
        self.pace.wait(|timing| timing.read_rest);
        Ok(byte)
    }

    fn drive_read_strobe(&mut self, level: PinState) -> Outcome<PORT, DC> {
        if KIND::READ_IS_STROBE {
            self.read.drive(KIND::READ, level)
        } else {
            self.strobe.drive(KIND::STROBE, level)
        }
    }
}

impl<KIND: Protocol, PORT: Port, DC: ErrorType, STROBE, D, CS, READ> Wiring
    for Parallel<KIND, PORT, DC, STROBE, D, CS, READ>
{
    type Error = Error<PORT::Error, DC::Error>;
    const INTERFACE: Option<Interface> = Some(KIND::INTERFACE);

    fn adopt(&mut self, timing: Timing) {
        self.pace.adopt(timing);
    }
}

impl<KIND, PORT, DC, STROBE, D, CS, READ> Bus for Parallel<KIND, PORT, DC, STROBE, D, CS, READ>
where
    KIND: Protocol,
    PORT: Port,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    D: DelayNs,
    CS: Control<DC::Error>,
    READ: Control<DC::Error>,
{
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.transfer(|bus| bus.write_cycles(dc, bytes))
    }
}

#[diagnostic::do_not_recommend]
impl<KIND, PORT, DC, STROBE, D, CS, READ> ReadBus for Parallel<KIND, PORT, DC, STROBE, D, CS, READ>
where
    KIND: Protocol,
    PORT: ReadPort,
    DC: OutputPin,
    STROBE: OutputPin<Error = DC::Error>,
    D: DelayNs,
    CS: Control<DC::Error>,
    READ: OutputPin<Error = DC::Error>,
{
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.transfer(|bus| {
            match how {
                Read::Strobes(dc) => bus.begin_reading(dc)?,
                Read::Reply { opcode, .. } => {
                    bus.write_cycles(Dc::Command, &[opcode])?;
                    bus.begin_reading(Dc::Data)?;
                    let _dummy = bus.read_cycle()?;
                }
            }
            for byte in bytes {
                *byte = bus.read_cycle()?;
            }
            Ok(())
        })
    }
}

impl<KIND, PORT, DC, STROBE, D, CS, READ> AsyncBus for Parallel<KIND, PORT, DC, STROBE, D, CS, READ>
where
    Self: Bus,
{
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        Bus::write(self, dc, bytes)
    }
}

#[diagnostic::do_not_recommend]
impl<KIND, PORT, DC, STROBE, D, CS, READ> AsyncReadBus
    for Parallel<KIND, PORT, DC, STROBE, D, CS, READ>
where
    Self: ReadBus,
{
    async fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error> {
        ReadBus::read(self, how, bytes)
    }
}
