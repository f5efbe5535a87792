//! A data port on pins 4 to 11 of a 16-bit GPIO bank, written with one store.

use dotglass_core::bus::{I8080, Port, ReadPort};
use dotglass_sim::{Error, Interface, Line, Sim, hal};
use dotglass_ssd1315::{Ram, Ssd1315, panels::HtmOled096};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::scene::{assert_every_orientation, scene};

const FIRST_PIN: u32 = 4;

/// Stands for a microcontroller's registers, with the module soldered to them.
struct Bank {
    levels: u16,
    module: hal::Port,
}

impl Bank {
    /// The low half sets pins, and the high half clears them.
    fn set_and_clear(&mut self, bits: u32) -> Result<(), Error> {
        self.levels = self.levels & !(bits >> 16) as u16 | bits as u16;
        self.module.write((self.levels >> FIRST_PIN) as u8)
    }

    fn make_inputs(&mut self) -> Result<(), Error> {
        self.module.release()
    }

    fn inputs(&mut self) -> Result<u16, Error> {
        Ok(self.levels & 0xF00F | u16::from(self.module.read()?) << FIRST_PIN)
    }
}

struct MiddlePins(Bank);

impl Port for MiddlePins {
    type Error = Error;

    fn write(&mut self, byte: u8) -> Result<(), Error> {
        self.0.set_and_clear((u32::from(!byte) << 16 | u32::from(byte)) << FIRST_PIN)
    }
}

impl ReadPort for MiddlePins {
    fn release(&mut self) -> Result<(), Error> {
        self.0.make_inputs()
    }

    fn read(&mut self) -> Result<u8, Error> {
        Ok((self.0.inputs()? >> FIRST_PIN) as u8)
    }
}

#[test]
fn a_driver_writes_and_reads_through_it_at_one_store_a_byte_at_most() {
    let sim = Sim::named("htm-oled096", Interface::I8080).unwrap();
    let port = MiddlePins(Bank { levels: 0xA005, module: sim.port() });
    let bus =
        I8080::new(port, sim.pin(Line::Dc), sim.pin(Line::Wr), sim.delay()).rd(sim.pin(Line::Rd));
    let mut display = Ssd1315::builder(bus, HtmOled096).init(&mut sim.delay()).unwrap();

    let dots = [(5, 8), (5, 10), (6, 15)].map(|at| Pixel(at.into(), BinaryColor::On));
    let Ok(()) = display.draw_iter(dots);
    display.flush().unwrap();
    let mut bytes = [0; 2];
    display.read_into(Ram { page: 1, column: 5 }, &mut bytes).unwrap();
    assert_eq!(bytes, [0b0000_0101, 0b1000_0000]);

    sim.take_traffic();
    assert_every_orientation(&sim, &mut display, scene);
    let traffic = sim.traffic();
    assert!(traffic.port_writes <= traffic.bytes(), "{traffic:?}");
}
