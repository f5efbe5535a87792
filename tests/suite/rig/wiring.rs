//! Every way to connect a module.

use display_interface_i2c::I2CInterface;
use display_interface_parallel_gpio::Generic8BitBus;
use display_interface_spi::SPIInterface;
use dotglass_bus::{
    Address, BitBang, DisplayInterface, FlexPins, I2c, I8080, M6800, NoPin, OutputBusPort, Pins,
    Spi3, Spi3Native, Spi4, Timing,
};
use dotglass_sim::Line::{Cs, Dc, Rd, Sck, Sda, Wr};
use dotglass_sim::hal::{Manner, Pin};
use dotglass_sim::{Chip, Interface, Module, Sim};
use embedded_hal_bus::spi::ExclusiveDevice;

use super::bus::{AnyBus, Erased, readable, write_only};

#[derive(Clone, Copy)]
pub(crate) struct Wiring {
    pub(crate) name: &'static str,
    pub(crate) interface: Interface,
    /// The longest transfer that its platform takes.
    pub(crate) limit: usize,
    /// The ways in which its HAL departs from the contracts.
    pub(crate) manners: &'static [Manner],
    connect: fn(&Sim) -> Box<dyn Erased>,
}

pub(crate) const fn wiring(
    name: &'static str,
    interface: Interface,
    connect: fn(&Sim) -> Box<dyn Erased>,
) -> Wiring {
    Wiring { name, interface, limit: usize::MAX, manners: &[], connect }
}

pub(crate) const SPI4: Wiring =
    wiring("Spi4", Interface::Spi4, |sim| write_only(Spi4::new(sim.spi_device(), sim.pin(Dc))));

/// Its `SpiBus` holds bytes back until it is flushed, and its CS is a pin that can fail.
pub(crate) const SPI4_EXCLUSIVE: Wiring =
    wiring("Spi4 on an ExclusiveDevice", Interface::Spi4, |sim| {
        let device = ExclusiveDevice::new(sim.spi_bus(), sim.pin(Cs), sim.delay());
        write_only(Spi4::new(device.unwrap(), sim.pin(Dc)))
    });

pub(crate) const SPI4_TIED: Wiring = wiring("Spi4 with CS tied low", Interface::Spi4, |sim| {
    let device = ExclusiveDevice::new(sim.spi_bus(), NoPin, sim.delay());
    write_only(Spi4::new(device.unwrap(), sim.pin(Dc)))
});

const SPI4_INTERFACE: Wiring = wiring("display-interface-spi", Interface::Spi4, |sim| {
    write_only(DisplayInterface::new(SPIInterface::new(sim.spi_device(), sim.pin(Dc))))
});

const SPI4_GPIO: Wiring = wiring("4-wire BitBang", Interface::Spi4, |sim| {
    let [sck, sda, cs, dc] = [Sck, Sda, Cs, Dc].map(|line| sim.pin(line));
    readable(BitBang::four_wire(sck, sda, cs, dc, sim.delay()).exact_waits())
});

pub(crate) const SPI3: Wiring =
    wiring("Spi3", Interface::Spi3, |sim| write_only(Spi3::new(sim.spi_device())));

pub(crate) const SPI3_EXCLUSIVE: Wiring =
    wiring("Spi3 on an ExclusiveDevice", Interface::Spi3, |sim| {
        let device = ExclusiveDevice::new(sim.spi_bus(), sim.pin(Cs), sim.delay());
        write_only(Spi3::new(device.unwrap()))
    });

pub(crate) const SPI3_NATIVE: Wiring =
    wiring("Spi3Native", Interface::Spi3, |sim| write_only(Spi3Native::new(sim.spi_device_9bit())));

const SPI3_GPIO: Wiring = wiring("3-wire BitBang", Interface::Spi3, |sim| {
    let [sck, sda, cs] = [Sck, Sda, Cs].map(|line| sim.pin(line));
    readable(BitBang::three_wire(sck, sda, cs, sim.delay()).exact_waits())
});

pub(crate) const I2C: Wiring =
    wiring("I2c at 3C", Interface::I2c, |sim| write_only(I2c::new(sim.i2c(), Address::Primary)));

const I2C_SECONDARY: Wiring = wiring("I2c at 3D", Interface::I2c, |sim| {
    sim.set_sa0(true);
    write_only(I2c::new(sim.i2c(), Address::Secondary))
});

/// Only an ST7567S has this address.
const I2C_3F: Wiring = wiring("I2c at 3F", Interface::I2c, |sim| {
    sim.set_i2c_address(0x3F);
    write_only(I2c::with_address(sim.i2c(), 0x3F))
});

pub(crate) const I2C_ZERO_COPY: Wiring = wiring("I2c with no copy", Interface::I2c, |sim| {
    write_only(I2c::new(sim.i2c(), Address::Primary).zero_copy())
});

const I2C_INTERFACE: Wiring = wiring("display-interface-i2c", Interface::I2c, |sim| {
    write_only(DisplayInterface::new(I2CInterface::new(sim.i2c(), 0x3C, 0x40)))
});

macro_rules! limited {
    ($interface:ident, $limit:literal, |$sim:ident| $bus:expr) => {
        Wiring {
            name: concat!(stringify!($bus), " limited to ", $limit),
            interface: Interface::$interface,
            limit: $limit,
            manners: &[],
            connect: |$sim| write_only($bus.limit::<$limit>()),
        }
    };
}

const LIMITED: [Wiring; 6] = [
    limited!(Spi4, 5, |sim| Spi4::new(sim.spi_device(), sim.pin(Dc))),
    limited!(Spi4, 4096, |sim| Spi4::new(sim.spi_device(), sim.pin(Dc))),
    limited!(Spi3, 7, |sim| Spi3::new(sim.spi_device())),
    limited!(Spi3, 5, |sim| Spi3Native::new(sim.spi_device_9bit())),
    limited!(I2c, 2, |sim| I2c::new(sim.i2c(), Address::Primary)),
    limited!(I2c, 32, |sim| I2c::new(sim.i2c(), Address::Primary)),
];

/// A parallel bus with neither CS nor its read line, with each, and with both.
macro_rules! parallel {
    ($bus:ident($strobe:ident).$read:ident($line:ident), $port:ident, $with_read:ident) => {
        [
            parallel!(@ $bus($strobe), $port, write_only),
            parallel!(@ $bus($strobe).cs(Cs), $port, write_only),
            parallel!(@ $bus($strobe).$read($line), $port, $with_read),
            parallel!(@ $bus($strobe).cs(Cs).$read($line), $port, $with_read),
        ]
    };
    (@ $bus:ident($strobe:ident) $(.$add:ident($line:ident))*, $port:ident, $erase:ident) => {
        wiring(
            stringify!($bus $($add)* on $port),
            Interface::$bus,
            |sim| $erase(
                $bus::new($port(sim), sim.pin(Dc), sim.pin($strobe), sim.delay())
                    .exact_waits()$(.$add(sim.pin($line)))*
            ),
        )
    };
}

fn port(sim: &Sim) -> dotglass_sim::hal::Port {
    sim.port()
}

fn flex_pins(sim: &Sim) -> FlexPins<Pin> {
    FlexPins::new(sim.data_pins())
}

fn pins(sim: &Sim) -> Pins<Pin> {
    Pins::new(sim.data_pins())
}

type OutputBus = Generic8BitBus<Pin, Pin, Pin, Pin, Pin, Pin, Pin, Pin>;

fn output_bus(sim: &Sim) -> OutputBusPort<OutputBus> {
    OutputBusPort::new(OutputBus::new(sim.data_pins().into()))
}

const PARALLEL: [[Wiring; 4]; 8] = [
    parallel!(I8080(Wr).rd(Rd), port, readable),
    parallel!(I8080(Wr).rd(Rd), flex_pins, readable),
    parallel!(I8080(Wr).rd(Rd), pins, write_only),
    parallel!(I8080(Wr).rd(Rd), output_bus, write_only),
    parallel!(M6800(Rd).rw(Wr), port, readable),
    parallel!(M6800(Rd).rw(Wr), flex_pins, readable),
    parallel!(M6800(Rd).rw(Wr), pins, write_only),
    parallel!(M6800(Rd).rw(Wr), output_bus, write_only),
];

pub(crate) const I8080_PORT: Wiring = parallel!(@ I8080(Wr).cs(Cs).rd(Rd), port, readable);
/// As for long wires. A T6963C is busy for two of its status reads, and not for twenty.
const SLOWED: Timing = {
    let mut timing = Timing::SLOW;
    timing.setup = 3000;
    timing
};
const I8080_SLOW: Wiring = wiring("I8080 cs rd on port, slowed", Interface::I8080, |sim| {
    let [dc, wr, cs, rd] = [Dc, Wr, Cs, Rd].map(|line| sim.pin(line));
    readable(I8080::new(sim.port(), dc, wr, sim.delay()).cs(cs).rd(rd).timing(SLOWED).exact_waits())
});
const FLEX_PINS_SLOW: Wiring = wiring("I8080 rd on flex_pins, slowed", Interface::I8080, |sim| {
    let [dc, wr, rd] = [Dc, Wr, Rd].map(|line| sim.pin(line));
    readable(I8080::new(flex_pins(sim), dc, wr, sim.delay()).rd(rd).timing(SLOWED).exact_waits())
});
/// On a T6963C, this one is `Timed`.
pub(crate) const I8080_BARE: Wiring = parallel!(@ I8080(Wr), pins, write_only);

/// The buses made of GPIO as they come, for a delay that may be coarse. The others here make exact
/// waits, which put each driver's timing to the test.
pub(crate) const COARSE: [Wiring; 4] = [
    wiring("I8080 cs rd on port, coarse", Interface::I8080, |sim| {
        let [dc, wr, cs, rd] = [Dc, Wr, Cs, Rd].map(|line| sim.pin(line));
        readable(I8080::new(sim.port(), dc, wr, sim.delay()).cs(cs).rd(rd))
    }),
    wiring("M6800 on pins, coarse", Interface::M6800, |sim| {
        write_only(M6800::new(pins(sim), sim.pin(Dc), sim.pin(Rd), sim.delay()))
    }),
    wiring("4-wire BitBang, coarse", Interface::Spi4, |sim| {
        let [sck, sda, cs, dc] = [Sck, Sda, Cs, Dc].map(|line| sim.pin(line));
        readable(BitBang::four_wire(sck, sda, cs, dc, sim.delay()))
    }),
    wiring("3-wire BitBang, coarse", Interface::Spi3, |sim| {
        readable(BitBang::three_wire(sim.pin(Sck), sim.pin(Sda), sim.pin(Cs), sim.delay()))
    }),
];

/// One wiring for each way in which a transfer can be cut short.
pub(crate) const KINDS: [Wiring; 15] = [
    SPI4,
    SPI4_EXCLUSIVE,
    SPI4_TIED,
    SPI4_GPIO,
    SPI3,
    SPI3_EXCLUSIVE,
    SPI3_NATIVE,
    SPI3_GPIO,
    I2C,
    limited!(I2c, 4, |sim| I2c::new(sim.i2c(), Address::Primary)),
    I8080_PORT,
    I8080_BARE,
    FLEX_PINS_SLOW,
    parallel!(@ M6800(Rd).cs(Cs).rw(Wr), port, readable),
    parallel!(@ M6800(Rd), pins, write_only),
];

/// The wirings on an SPI or I2C peripheral.
pub(crate) fn on_peripherals() -> Vec<Wiring> {
    let spi4 = [SPI4, SPI4_EXCLUSIVE, SPI4_TIED, SPI4_INTERFACE];
    let spi3 = [SPI3, SPI3_EXCLUSIVE, SPI3_NATIVE];
    let i2c = [I2C, I2C_SECONDARY, I2C_ZERO_COPY, I2C_INTERFACE];
    [&spi4[..], &spi3, &i2c, &LIMITED].concat()
}

pub(crate) fn all() -> Vec<Wiring> {
    [&on_peripherals(), &[SPI4_GPIO, SPI3_GPIO][..], PARALLEL.as_flattened()].concat()
}

impl Wiring {
    pub(crate) const fn under(self, manners: &'static [Manner]) -> Self {
        Self { manners, ..self }
    }

    /// The wiring that most boards of this module have.
    pub(crate) fn usual(module: &Module) -> Self {
        match module.chip() {
            Chip::St7567s => I2C_3F,
            _ if SPI4.suits(module) => SPI4,
            _ => I8080_SLOW,
        }
    }

    /// Whether it is a parallel bus with CS tied low. Those are named after the pins that they have.
    pub(crate) fn has_no_cs(&self) -> bool {
        matches!(self.interface, Interface::I8080 | Interface::M6800) && !self.name.contains(" cs ")
    }

    pub(crate) fn suits(&self, module: &Module) -> bool {
        // The ST7567S has 3-wire SPI, which its driver does not offer.
        let offered = (module.chip(), self.interface) != (Chip::St7567s, Interface::Spi3);
        offered && module.interfaces().contains(&self.interface)
    }

    /// Powers up `module`, and connects to it.
    pub(crate) fn connect(&self, module: &Module) -> (Sim, AnyBus) {
        let sim = Sim::new(module.clone(), self.interface).unwrap();
        sim.set_manners(self.manners);
        let bus = self.attach(&sim);
        (sim, bus)
    }

    /// Connects to a module that has power.
    pub(crate) fn attach(&self, sim: &Sim) -> AnyBus {
        AnyBus::new((self.connect)(sim), sim)
    }
}
