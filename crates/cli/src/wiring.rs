//! Connecting a driver to a simulated module.

use anyhow::Result;
use dotglass_core::bus::{self, Address, Bus, Dc, I2c, I8080, M6800, Read, ReadBus};
use dotglass_core::bus::{Spi3, Spi4, Timing, Wiring};
use dotglass_core::driver::{Link, ProtocolOf};
use dotglass_core::{Dirty, Display, Panel, Rotation};
use dotglass_sim::hal::{self, Delay, Pin, Port, SpiDevice};
use dotglass_sim::{Interface, Line, Sim};

/// What a write costs on each kind of bus, which decides how a flush is planned.
pub(crate) const SPI_COST: u8 = Spi4::<SpiDevice, Pin>::WRITE_COST;
pub(crate) const I2C_COST: u8 = I2c::<hal::I2c>::WRITE_COST;
pub(crate) const PARALLEL_COST: u8 = I8080::<Port, Pin, Pin, Delay, Pin, Pin>::WRITE_COST;

/// A driver on the pins of a simulated module.
pub(crate) type Wired<P, const COST: u8> = Display<P, AnyBus<COST>, Dirty<P>, Pin>;

/// Wires the driver of `panel` to `sim`, and runs its init.
pub(crate) fn start<P: Panel, const COST: u8>(
    panel: P,
    sim: &Sim,
    rotation: Rotation,
) -> Result<Wired<P, COST>>
where
    AnyBus<COST>: Link<ProtocolOf<P>, Error = BusError>,
{
    let display = Display::builder(AnyBus::<COST>::to(sim), panel)
        .reset_pin(sim.pin(Line::Reset))
        .rotation(rotation)
        .init(&mut sim.delay());
    Ok(display.map_err(|failure| failure.error)?)
}

/// Every wiring as one type, so that a driver is compiled once for each write cost and not for each bus.
#[derive(Debug)]
pub(crate) enum AnyBus<const COST: u8> {
    Spi4(Spi4<SpiDevice, Pin>),
    Spi3(Spi3<SpiDevice>),
    I2c(I2c<hal::I2c>),
    I8080(I8080<Port, Pin, Pin, Delay, Pin, Pin>),
    M6800(M6800<Port, Pin, Pin, Delay, Pin, Pin>),
}

pub(crate) type BusError = bus::Error<dotglass_sim::Error, dotglass_sim::Error>;

impl<const COST: u8> AnyBus<COST> {
    /// The wiring that `sim` is strapped for.
    fn to(sim: &Sim) -> Self {
        use Line::{Cs, Dc, Rd, Wr};
        let pin = |line| sim.pin(line);
        match sim.interface() {
            Interface::Spi4 => Self::Spi4(Spi4::new(sim.spi_device(), pin(Dc))),
            Interface::Spi3 => Self::Spi3(Spi3::new(sim.spi_device())),
            Interface::I2c => Self::I2c(I2c::new(sim.i2c(), Address::Primary)),
            Interface::I8080 => {
                let bus = I8080::new(sim.port(), pin(Dc), pin(Wr), sim.delay());
                Self::I8080(bus.cs(pin(Cs)).rd(pin(Rd)))
            }
            Interface::M6800 => {
                let bus = M6800::new(sim.port(), pin(Dc), pin(Rd), sim.delay());
                Self::M6800(bus.cs(pin(Cs)).rw(pin(Wr)))
            }
        }
    }
}

impl<const COST: u8> Wiring for AnyBus<COST> {
    type Error = BusError;

    const WRITE_COST: u8 = COST;

    fn adopt(&mut self, timing: Timing) {
        match self {
            Self::I8080(bus) => bus.adopt(timing),
            Self::M6800(bus) => bus.adopt(timing),
            Self::Spi4(_) | Self::Spi3(_) | Self::I2c(_) => {}
        }
    }
}

impl<const COST: u8> Bus for AnyBus<COST> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), BusError> {
        match self {
            Self::Spi4(bus) => bus.write(dc, bytes),
            Self::Spi3(bus) => bus.write(dc, bytes).map_err(widen),
            Self::I2c(bus) => bus.write(dc, bytes).map_err(widen),
            Self::I8080(bus) => bus.write(dc, bytes),
            Self::M6800(bus) => bus.write(dc, bytes),
        }
    }
}

impl<const COST: u8> ReadBus for AnyBus<COST> {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), BusError> {
        match self {
            Self::I8080(bus) => bus.read(how, bytes),
            Self::M6800(bus) => bus.read(how, bytes),
            Self::Spi4(_) | Self::Spi3(_) | Self::I2c(_) => Err(BusError::NoReadStrobe),
        }
    }
}

/// The error of a bus without control pins, as that of a bus with them.
fn widen(error: bus::Error<dotglass_sim::Error>) -> BusError {
    match error {
        bus::Error::Transfer(cause) => BusError::Transfer(cause),
        _ => BusError::NoReadStrobe,
    }
}
