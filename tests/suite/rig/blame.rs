//! One error type for all wirings, which keeps what a caller could learn from each.

use std::convert::Infallible;

use display_interface::DisplayError;
use dotglass_bus::{self as bus, DataPinError};
use dotglass_sim::{self as sim, Line};
use embedded_hal_bus::spi::DeviceError;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Blame {
    /// The HAL's own error, unless another crate's adapter dropped it.
    pub(crate) cause: Option<sim::Error>,
    /// The pin that the error names.
    pub(crate) line: Option<Line>,
}

impl Blame {
    pub(crate) fn on(line: Line, error: impl Into<Self>) -> Self {
        Self { line: Some(line), ..error.into() }
    }
}

impl From<sim::Error> for Blame {
    fn from(error: sim::Error) -> Self {
        Self { cause: Some(error), line: None }
    }
}

impl From<Infallible> for Blame {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl From<DisplayError> for Blame {
    fn from(_: DisplayError) -> Self {
        Self::default()
    }
}

impl From<DataPinError<sim::Error>> for Blame {
    fn from(DataPinError { bit, error }: DataPinError<sim::Error>) -> Self {
        Self::on(Line::DATA[usize::from(bit)], error)
    }
}

impl<CS: Into<Self>> From<DeviceError<sim::Error, CS>> for Blame {
    fn from(error: DeviceError<sim::Error, CS>) -> Self {
        match error {
            DeviceError::Spi(error) => error.into(),
            DeviceError::Cs(error) => Self::on(Line::Cs, error),
        }
    }
}

impl<T: Into<Self>, P: Into<Self>> From<bus::Error<T, P>> for Blame {
    fn from(error: bus::Error<T, P>) -> Self {
        match error {
            bus::Error::Transfer(error) => error.into(),
            bus::Error::Pin(name, error) => Self::on(pin_called(name), error),
            _ => panic!("a driver asked a serial bus for read strobes"),
        }
    }
}

fn pin_called(name: bus::Line) -> Line {
    match name {
        bus::Line::Dc => Line::Dc,
        bus::Line::Cs => Line::Cs,
        bus::Line::Sck => Line::Sck,
        bus::Line::Sda => Line::Sda,
        bus::Line::Wr | bus::Line::Rw => Line::Wr,
        bus::Line::Rd | bus::Line::E => Line::Rd,
        _ => panic!("the simulator has no pin {name}"),
    }
}
