//! A simulated module on the emulated chip's pins.

use dotglass_sim::{Interface, Line, Module, SetupError, Sim};

use crate::{Event, Record, Route};

/// A simulated module, and the GPIOs that its lines run to.
///
/// For several modules on one bus, attach each to the same GPIOs and feed them all.
#[derive(Debug)]
pub struct Attached {
    sim: Sim,
    wires: Vec<Wire>,
}

#[derive(Debug)]
struct Wire {
    /// The GPIO, as a mask.
    pin: u32,
    line: Line,
    /// What the GPIO drives, if it is an output.
    level: Option<bool>,
}

impl Attached {
    /// Powers up `module`, with each line in `wires` on the GPIO of that number.
    ///
    /// MOSI and I2C's SDA are [`Line::Sda`], and SCL is [`Line::Sck`]. A line that is left out is
    /// tied to its resting level.
    ///
    /// # Errors
    ///
    /// If the chip lacks `interface`.
    pub fn new(
        module: Module,
        interface: Interface,
        wires: &[(u8, Line)],
    ) -> Result<Self, SetupError> {
        let wire = |&(gpio, line): &(u8, Line)| Wire {
            pin: 1_u32.unbounded_shl(gpio.into()),
            line,
            level: None,
        };
        Ok(Self { sim: Sim::new(module, interface)?, wires: wires.iter().map(wire).collect() })
    }

    /// The module: its picture, its traffic and the rules that were broken.
    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    /// Plays the part of `record` that is on this module's wires, and keeps its clock in step.
    pub fn feed(&mut self, record: Record) {
        match record.event {
            Event::Pins { driven, high } => {
                for wire in &mut self.wires {
                    let level = (driven & wire.pin != 0).then_some(high & wire.pin != 0);
                    if level != wire.level {
                        wire.level = level;
                        self.sim.feed(record.at, wire.event());
                    }
                }
            }
            Event::Serial(route, event) if self.is_on(route) => {
                match event {
                    dotglass_sim::Event::Spi { .. } => self.sim.set_spi_clock(route.hertz),
                    _ => self.sim.set_i2c_clock(route.hertz),
                }
                self.sim.feed(record.at, event);
            }
            _ => self.sim.advance(record.at.saturating_sub(self.sim.now())),
        }
    }

    fn is_on(&self, route: Route) -> bool {
        self.pins(Line::Sck) & route.clock != 0 && self.pins(Line::Sda) & route.data != 0
    }

    fn pins(&self, line: Line) -> u32 {
        let wires = self.wires.iter().filter(|wire| wire.line == line);
        wires.fold(0, |pins, wire| pins | wire.pin)
    }
}

impl Wire {
    fn event(&self) -> dotglass_sim::Event {
        match self.level {
            Some(high) => dotglass_sim::Event::Drive(self.line, high),
            None => dotglass_sim::Event::Release(self.line),
        }
    }
}
