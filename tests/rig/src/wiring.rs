//! Buses to a simulated module. Those made of GPIO make exact waits, which test a driver's timing.

use dotglass_core::{
    Builder, Display, Panel,
    bus::{BitBang, I8080, M6800, Spi4},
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

/// A 6800 bus that reads.
pub fn m6800(sim: &Sim) -> M6800<Port, Pin, Pin, Delay, Pin, Pin> {
    let [dc, e, rw, cs] = [Line::Dc, Line::Rd, Line::Wr, Line::Cs].map(|line| sim.pin(line));
    M6800::new(sim.port(), dc, e, sim.delay()).exact_waits().cs(cs).rw(rw)
}

/// 3-wire SPI on GPIO, which reads.
pub fn bit_banged_3(sim: &Sim) -> BitBang<Pin, Pin, Pin, Delay> {
    let [sck, sda, cs] = [Line::Sck, Line::Sda, Line::Cs].map(|line| sim.pin(line));
    BitBang::three_wire(sck, sda, cs, sim.delay()).exact_waits()
}

/// 4-wire SPI on GPIO, which reads.
pub fn bit_banged_4(sim: &Sim) -> BitBang<Pin, Pin, Pin, Delay, Pin> {
    let [sck, sda, cs, dc] = [Line::Sck, Line::Sda, Line::Cs, Line::Dc].map(|line| sim.pin(line));
    BitBang::four_wire(sck, sda, cs, dc, sim.delay()).exact_waits()
}

/// `panel` on 4-wire SPI to `module`, before its init.
pub fn builder<P: Panel>(module: Module, panel: P) -> (Sim, Builder<P, Serial>) {
    let sim = Sim::new(module, Interface::Spi4).unwrap();
    let builder = Display::builder(serial(&sim), panel);
    (sim, builder)
}
