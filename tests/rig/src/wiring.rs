//! Buses to a simulated module.

use dotglass_core::{
    Builder, Display, Panel,
    bus::{I8080, Spi4},
};
use dotglass_sim::{
    Interface, Line, Module, Sim,
    hal::{Delay, Pin, Port, SpiDevice},
};

/// 4-wire SPI.
pub type Serial = Spi4<SpiDevice, Pin>;
/// An 8080 bus without its RD pin.
pub type WriteOnly = I8080<Port, Pin, Pin, Delay, Pin>;
/// An 8080 bus that reads.
pub type Parallel = I8080<Port, Pin, Pin, Delay, Pin, Pin>;

/// The simulator's module of this name.
pub fn module(name: &str) -> Module {
    Module::named(name).unwrap()
}

/// The [`Serial`] bus of `sim`.
pub fn serial(sim: &Sim) -> Serial {
    Spi4::new(sim.spi_device(), sim.pin(Line::Dc))
}

/// The [`WriteOnly`] bus of `sim`.
pub fn write_only(sim: &Sim) -> WriteOnly {
    let [dc, wr, cs] = [Line::Dc, Line::Wr, Line::Cs].map(|line| sim.pin(line));
    I8080::new(sim.port(), dc, wr, sim.delay()).exact_waits().cs(cs)
}

/// The [`Parallel`] bus of `sim`.
pub fn parallel(sim: &Sim) -> Parallel {
    write_only(sim).rd(sim.pin(Line::Rd))
}

/// `panel` on 4-wire SPI to `module`, before its init.
pub fn builder<P: Panel>(module: Module, panel: P) -> (Sim, Builder<P, Serial>) {
    let sim = Sim::new(module, Interface::Spi4).unwrap();
    let builder = Display::builder(serial(&sim), panel);
    (sim, builder)
}
