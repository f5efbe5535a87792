//! A borrowed bus, port or pin works like the thing itself.

use crate::{AsyncBus, AsyncReadBus, Bus, Dc, Interface, Read, ReadBus, Timing, Wiring};
use crate::{FlexPin, Port, ReadPort};

impl<B: Wiring + ?Sized> Wiring for &mut B {
    type Error = B::Error;
    const INTERFACE: Option<Interface> = B::INTERFACE;
    const WRITE_COST: u8 = B::WRITE_COST;
    const ASYNC_WRITE_COST: u8 = B::ASYNC_WRITE_COST;

    fn adopt(&mut self, timing: Timing) {
        B::adopt(self, timing);
    }
}

impl<B: Bus + ?Sized> Bus for &mut B {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        B::write(self, dc, bytes)
    }
}

impl<B: AsyncBus + ?Sized> AsyncBus for &mut B {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> impl Future<Output = Result<(), Self::Error>> {
        B::write(self, dc, bytes)
    }
}

impl<B: ReadBus + ?Sized> ReadBus for &mut B {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error> {
        B::read(self, how, bytes)
    }
}

impl<B: AsyncReadBus + ?Sized> AsyncReadBus for &mut B {
    fn read(
        &mut self,
        how: Read,
        bytes: &mut [u8],
    ) -> impl Future<Output = Result<(), Self::Error>> {
        B::read(self, how, bytes)
    }
}

impl<P: Port + ?Sized> Port for &mut P {
    type Error = P::Error;

    fn write(&mut self, byte: u8) -> Result<(), Self::Error> {
        P::write(self, byte)
    }
}

impl<P: ReadPort + ?Sized> ReadPort for &mut P {
    fn release(&mut self) -> Result<(), Self::Error> {
        P::release(self)
    }

    fn read(&mut self) -> Result<u8, Self::Error> {
        P::read(self)
    }
}

impl<P: FlexPin + ?Sized> FlexPin for &mut P {
    fn set_as_input(&mut self) -> Result<(), Self::Error> {
        P::set_as_input(self)
    }

    fn set_as_output(&mut self) -> Result<(), Self::Error> {
        P::set_as_output(self)
    }
}
