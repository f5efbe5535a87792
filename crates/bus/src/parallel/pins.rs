//! A data port made of eight single pins.

use embedded_hal::digital::OutputPin;

use crate::{DataPinError, FlexPin, Port, ReadPort};

/// Eight output pins as a write-only [`Port`]. Only the pins that change are set.
///
/// The pins have one type, so use the HAL's type-erased pins.
#[derive(Debug)]
pub struct Pins<P> {
    pins: [P; 8],
    levels: Option<u8>,
}

impl<P> Pins<P> {
    /// Takes D0 to D7, in that order.
    pub const fn new(pins: [P; 8]) -> Self {
        Self { pins, levels: None }
    }

    /// Gives back the pins.
    pub fn release(self) -> [P; 8] {
        self.pins
    }

    /// Calls `act` with each pin and the mask of its bit, until it fails.
    fn each<E>(
        &mut self,
        mut act: impl FnMut(&mut P, u8) -> Result<(), E>,
    ) -> Result<(), DataPinError<E>> {
        (0..8).zip(&mut self.pins).try_for_each(|(bit, pin)| {
            act(pin, 1_u8.wrapping_shl(bit.into())).map_err(|error| DataPinError { bit, error })
        })
    }
}

impl<P: OutputPin> Port for Pins<P> {
    type Error = DataPinError<P::Error>;

    fn write(&mut self, byte: u8) -> Result<(), Self::Error> {
        let changed = self.levels.take().map_or(u8::MAX, |levels| levels ^ byte);
        self.each(|pin, mask| match changed & mask {
            0 => Ok(()),
            _ => pin.set_state((byte & mask != 0).into()),
        })?;
        self.levels = Some(byte);
        Ok(())
    }
}

/// Eight [`FlexPin`]s as a [`ReadPort`]. They may start in either direction.
#[derive(Debug)]
pub struct FlexPins<P> {
    pins: Pins<P>,
    /// Whether all eight are known to be outputs.
    driving: bool,
}

impl<P> FlexPins<P> {
    /// Takes D0 to D7, in that order.
    pub const fn new(pins: [P; 8]) -> Self {
        Self { pins: Pins::new(pins), driving: false }
    }

    /// Gives back the pins, each in the direction that it last had. To turn them into inputs,
    /// call [`ReadPort::release`] by that name.
    pub fn release(self) -> [P; 8] {
        self.pins.release()
    }
}

impl<P: FlexPin> Port for FlexPins<P> {
    type Error = DataPinError<P::Error>;

    fn write(&mut self, byte: u8) -> Result<(), Self::Error> {
        self.pins.write(byte)?;
        if !self.driving {
            self.pins.each(|pin, _| pin.set_as_output())?;
            self.driving = true;
        }
        Ok(())
    }
}

impl<P: FlexPin> ReadPort for FlexPins<P> {
    fn release(&mut self) -> Result<(), Self::Error> {
        self.driving = false;
        self.pins.each(|pin, _| pin.set_as_input())
    }

    fn read(&mut self) -> Result<u8, Self::Error> {
        let mut byte = 0;
        self.pins.each(|pin, mask| {
            if pin.is_high()? {
                byte |= mask;
            }
            Ok(())
        })?;
        Ok(byte)
    }
}
