//! SPI on GPIO pins.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState::{High, Low};
use embedded_hal::digital::{ErrorType, OutputPin};

use crate::control::Control;
use crate::pace::Pace;
use crate::{AsyncBus, AsyncReadBus, Bus, Dc, Interface, Read, ReadBus, Timing, Wiring};
use crate::{Error, FlexPin, Line, Unwired};

type Outcome<SDA, T = ()> = Result<T, Error<Infallible, <SDA as ErrorType>::Error>>;
type Turn<SDA> = fn(&mut SDA) -> Result<(), <SDA as ErrorType>::Error>;

/// 3- or 4-wire SPI in mode 0, on GPIO pins that share an error type.
///
/// When SDA is a [`FlexPin`] the bus reads too, as a TFT replies on that line. Hand SDA over
/// as an output. Every transfer ends by raising CS, even one that failed, which makes the chip drop
/// an unfinished word.
///
/// The waits are far too short to yield in, so the delay is a blocking one and the async methods
/// finish at their first poll. Give it a [`BusyWait`](crate::BusyWait) and call
/// [`exact_waits`](Self::exact_waits): a timer takes at least a tick for each wait.
#[derive(Debug)]
pub struct BitBang<SCK, SDA: ErrorType, CS, D, DC = Unwired> {
    sck: SCK,
    sda: SDA,
    cs: CS,
    dc: DC,
    pace: Pace<D>,
    /// Whether the lines are known to be at rest.
    parked: bool,
    /// Set while SDA may be an input. It lets a write, which knows no `FlexPin`, turn SDA back.
    reclaim_sda: Option<Turn<SDA>>,
}

impl<SCK, SDA: ErrorType, CS, D> BitBang<SCK, SDA, CS, D> {
    /// 3-wire SPI: the D/C bit goes before each byte.
    pub const fn three_wire(sck: SCK, sda: SDA, cs: CS, delay: D) -> Self {
        Self::four_wire(sck, sda, cs, Unwired, delay)
    }
}

impl<SCK, SDA: ErrorType, CS, D, DC> BitBang<SCK, SDA, CS, D, DC> {
    /// 4-wire SPI: D/C has a line.
    pub const fn four_wire(sck: SCK, sda: SDA, cs: CS, dc: DC, delay: D) -> Self {
        Self { sck, sda, cs, dc, pace: Pace::new(delay), parked: false, reclaim_sda: None }
    }

    /// Keeps to `timing`, whatever the driver asks for. Only its `serial_half_period` counts.
    #[must_use]
    pub const fn timing(mut self, timing: Timing) -> Self {
        self.pace.insist_on(timing);
        self
    }

    /// Asks the delay for the chip's own times, which is many times faster. That takes a delay that
    /// counts cycles, such as [`BusyWait`](crate::BusyWait).
    ///
    /// Without it each wait is a microsecond longer, as some HALs skip a shorter one, or hang on it.
    #[must_use]
    pub const fn exact_waits(mut self) -> Self {
        self.pace.exact = true;
        self
    }

    /// Gives back SCK, SDA, CS, D/C and the delay.
    pub fn release(self) -> (SCK, SDA, CS, DC, D) {
        (self.sck, self.sda, self.cs, self.dc, self.pace.delay)
    }
}

impl<SCK, SDA, CS, D, DC> BitBang<SCK, SDA, CS, D, DC>
where
    SCK: OutputPin<Error = SDA::Error>,
    SDA: OutputPin,
    CS: OutputPin<Error = SDA::Error>,
    D: DelayNs,
    DC: Control<SDA::Error>,
{
    /// Runs `body` with the chip selected, and deselects it whatever happens.
    fn frame(&mut self, dc: Dc, body: impl FnOnce(&mut Self) -> Outcome<SDA>) -> Outcome<SDA> {
        if !self.parked {
            self.park()?;
        }
        self.parked = false;
        let outcome = self
            .dc
            .drive(Line::Dc, dc.level())
            .and_then(|()| self.cs.drive(Line::Cs, Low))
            .and_then(|()| body(self))
            .and_then(|()| self.sck.drive(Line::Sck, Low));
        self.wait();
        outcome.and(self.park())
    }

    /// CS goes first: after it, no edge is a bit and the chip lets go of SDA.
    fn park(&mut self) -> Outcome<SDA> {
        self.cs.drive(Line::Cs, High)?;
        self.sck.drive(Line::Sck, Low)?;
        self.wait();
        if let Some(reclaim) = self.reclaim_sda {
            reclaim(&mut self.sda).map_err(|error| Error::Pin(Line::Sda, error))?;
            self.reclaim_sda = None;
        }
        self.parked = true;
        Ok(())
    }

    /// Sends one word, and leaves SCK high.
    fn send(&mut self, dc: Dc, byte: u8) -> Outcome<SDA> {
        let word = dc.word(byte);
        let bits = if DC::WIRED { 8 } else { 9 };
        for place in (0..bits).rev() {
            self.sck.drive(Line::Sck, Low)?;
            self.sda.drive(Line::Sda, (word >> place & 1 != 0).into())?;
            self.rise()?;
        }
        Ok(())
    }

    /// Completes a clock period that began with SCK falling.
    fn rise(&mut self) -> Outcome<SDA> {
        self.wait();
        self.sck.drive(Line::Sck, High)?;
        self.wait();
        Ok(())
    }

    /// Clocks in one bit, which the chip holds until SCK falls again.
    fn receive(&mut self) -> Outcome<SDA, bool>
    where
        SDA: FlexPin,
    {
        self.sck.drive(Line::Sck, Low)?;
        self.rise()?;
        self.sda.is_high().map_err(|error| Error::Pin(Line::Sda, error))
    }

    fn wait(&mut self) {
        self.pace.wait(|timing| timing.serial_half_period);
    }
}

impl<SCK, SDA: ErrorType, CS, D, DC: Control<SDA::Error>> Wiring for BitBang<SCK, SDA, CS, D, DC> {
    type Error = Error<Infallible, SDA::Error>;
    const INTERFACE: Option<Interface> =
        Some(if DC::WIRED { Interface::Spi4 } else { Interface::Spi3 });

    fn adopt(&mut self, timing: Timing) {
        self.pace.adopt(timing);
    }
}

impl<SCK, SDA, CS, D, DC> Bus for BitBang<SCK, SDA, CS, D, DC>
where
    SCK: OutputPin<Error = SDA::Error>,
    SDA: OutputPin,
    CS: OutputPin<Error = SDA::Error>,
    D: DelayNs,
    DC: Control<SDA::Error>,
{
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.frame(dc, |bus| bytes.iter().try_for_each(|&byte| bus.send(dc, byte)))
    }
}

impl<SCK, SDA, CS, D, DC> ReadBus for BitBang<SCK, SDA, CS, D, DC>
where
    SCK: OutputPin<Error = SDA::Error>,
    SDA: FlexPin,
    CS: OutputPin<Error = SDA::Error>,
    D: DelayNs,
    DC: Control<SDA::Error>,
{
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error> {
        let Read::Reply { opcode, dummy_clocks } = how else {
            return Err(Error::NoReadStrobe);
        };
        if bytes.is_empty() {
            return Ok(());
        }
        self.frame(Dc::Command, |bus| {
            bus.send(Dc::Command, opcode)?;
            // The chip starts to drive SDA as SCK next falls.
            bus.reclaim_sda = Some(SDA::set_as_output);
            bus.sda.set_as_input().map_err(|error| Error::Pin(Line::Sda, error))?;
            for _ in 0..dummy_clocks {
                bus.sck.drive(Line::Sck, Low)?;
                bus.rise()?;
            }
            for byte in bytes {
                for _ in 0..u8::BITS {
                    *byte = *byte << 1 | u8::from(bus.receive()?);
                }
            }
            Ok(())
        })
    }
}

impl<SCK, SDA: ErrorType, CS, D, DC> AsyncBus for BitBang<SCK, SDA, CS, D, DC>
where
    Self: Bus,
{
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        Bus::write(self, dc, bytes)
    }
}

impl<SCK, SDA: ErrorType, CS, D, DC> AsyncReadBus for BitBang<SCK, SDA, CS, D, DC>
where
    Self: ReadBus,
{
    async fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error> {
        ReadBus::read(self, how, bytes)
    }
}
