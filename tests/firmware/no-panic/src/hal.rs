//! A HAL whose every call may do anything, and the buses made of it.

use core::{future::poll_fn, hint::black_box};

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};
use dotglass_core::bus::{self, FlexPin, FlexPins, Pins, Port, ReadPort};
use embedded_hal::{delay, digital, i2c, spi};
use embedded_hal_async as asynch;

use crate::any;

pub type Spi4 = bus::Spi4<Hal, Hal>;
pub type Spi3 = bus::Spi3<Hal>;
pub type Spi3Native = bus::Spi3Native<Hal>;
pub type BitBang3 = bus::BitBang<Hal, Hal, Hal, Hal>;
pub type BitBang4 = bus::BitBang<Hal, Hal, Hal, Hal, Hal>;
pub type I2c = bus::I2c<Hal>;
pub type LimitedI2c = bus::LimitedI2c<Hal, 32>;
pub type ZeroCopyI2c = bus::ZeroCopyI2c<Hal>;
pub type Priced = bus::Priced<Spi4, 0, 255>;
pub type Limited = bus::Limited<Spi4>;
pub type Interface = bus::DisplayInterface<Hal>;
pub type I8080 = bus::I8080<Hal, Hal, Hal, Hal, Hal, Hal>;
pub type WriteOnly8080 = bus::I8080<Pins<Hal>, Hal, Hal, Hal>;
pub type M6800 = bus::M6800<FlexPins<Hal>, Hal, Hal, Hal, Hal, Hal>;

/// Every pin, peripheral and delay.
pub struct Hal;

type Pin<T = ()> = Result<T, digital::ErrorKind>;

/// Uses `input`, and gives any result.
#[inline(never)]
fn call<T>(input: impl Sized) -> T {
    black_box(input);
    any()
}

/// The same, after any number of polls.
fn call_async<T>(input: impl Sized) -> impl Future<Output = T> {
    black_box(input);
    poll_fn(|_| any())
}

/// Implements a trait by passing the arguments of each method to `$call`.
macro_rules! stub {
    ($call:ident: $trait:path { $($method:ident($($name:ident: $type:ty),*) -> $result:ty;)+ }) => {
        impl $trait for Hal {$(
            fn $method(&mut self, $($name: $type),*) -> $result {
                $call(($($name,)*))
            }
        )+}
    };
}

impl digital::ErrorType for Hal {
    type Error = digital::ErrorKind;
}

impl spi::ErrorType for Hal {
    type Error = spi::ErrorKind;
}

impl i2c::ErrorType for Hal {
    type Error = i2c::ErrorKind;
}

impl Port for Hal {
    type Error = digital::ErrorKind;

    fn write(&mut self, byte: u8) -> Pin {
        if cfg!(feature = "planted-panic") {
            black_box(byte + 1);
        }
        call(byte)
    }
}

stub!(call: ReadPort { release() -> Pin; read() -> Pin<u8>; });
stub!(call: digital::OutputPin { set_low() -> Pin; set_high() -> Pin; });
stub!(call: digital::InputPin { is_low() -> Pin<bool>; is_high() -> Pin<bool>; });
stub!(call: FlexPin { set_as_input() -> Pin; set_as_output() -> Pin; });
stub!(call: delay::DelayNs { delay_ns(ns: u32) -> (); });
stub!(call_async: asynch::delay::DelayNs { delay_ns(ns: u32) -> impl Future<Output = ()>; });

type Spi = Result<(), spi::ErrorKind>;
type Steps<'a, Word> = [spi::Operation<'a, Word>];

stub!(call: spi::SpiDevice<u8> { transaction(steps: &mut Steps<u8>) -> Spi; });
stub!(call: spi::SpiDevice<u16> { transaction(steps: &mut Steps<u16>) -> Spi; });
stub!(call_async: asynch::spi::SpiDevice<u8> {
    transaction(steps: &mut Steps<u8>) -> impl Future<Output = Spi>;
});
stub!(call_async: asynch::spi::SpiDevice<u16> {
    transaction(steps: &mut Steps<u16>) -> impl Future<Output = Spi>;
});

type Acknowledged = Result<(), i2c::ErrorKind>;

stub!(call: i2c::I2c { transaction(address: u8, steps: &mut [i2c::Operation]) -> Acknowledged; });
stub!(call_async: asynch::i2c::I2c {
    transaction(address: u8, steps: &mut [i2c::Operation]) -> impl Future<Output = Acknowledged>;
});

type Sent = Result<(), DisplayError>;

stub!(call: WriteOnlyDataCommand {
    send_commands(bytes: DataFormat) -> Sent;
    send_data(bytes: DataFormat) -> Sent;
});
stub!(call_async: AsyncWriteOnlyDataCommand {
    send_commands(bytes: DataFormat) -> impl Future<Output = Sent>;
    send_data(bytes: DataFormat) -> impl Future<Output = Sent>;
});
