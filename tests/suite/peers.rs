//! Other people's interfaces drive our chips, and our buses carry other people's drivers.
//!
//! display-interface-spi is one of the wirings, and so runs with every chip there.

use std::time::Duration;

use display_interface::WriteOnlyDataCommand;
use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
use dotglass_bus::{
    self as bus, AsyncBus, BitBang, Bus, DisplayInterface, M6800, Spi3, Spi3Native,
};
use dotglass_core::Orientation;
use dotglass_sim::Line::{Cs, Dc, Rd, Sck, Sda, Wr};
use dotglass_sim::hal::Pin;
use dotglass_sim::{Interface, Sim, block_on};
use embedded_hal::digital::{ErrorType, OutputPin, PinState};
use ssd1306::prelude::*;
use ssd1306::{Ssd1306, Ssd1306Async};

use crate::rig::bus::write_only;
use crate::rig::reference::Reference;
use crate::rig::subject::{Mode, only, small};
use crate::rig::wiring::wiring;
use crate::rig::{Rig, Style};

/// display-interface-parallel-gpio has no delays, and counts on GPIO that is this slow.
struct SlowPin(Pin, Sim);

impl ErrorType for SlowPin {
    type Error = dotglass_sim::Error;
}

impl OutputPin for SlowPin {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, state: PinState) -> Result<(), Self::Error> {
        self.1.advance(Duration::from_nanos(150));
        self.0.set_state(state)?;
        self.1.advance(Duration::from_nanos(150));
        Ok(())
    }
}

/// Lets a blocking bus into the rig, which takes only those that are async too.
struct Blocking<B>(B);

impl<B: Bus> bus::Wiring for Blocking<B> {
    type Error = B::Error;
}

impl<B: Bus> Bus for Blocking<B> {
    fn write(&mut self, dc: bus::Dc, bytes: &[u8]) -> Result<(), B::Error> {
        self.0.write(dc, bytes)
    }
}

impl<B: Bus> AsyncBus for Blocking<B> {
    async fn write(&mut self, dc: bus::Dc, bytes: &[u8]) -> Result<(), B::Error> {
        self.0.write(dc, bytes)
    }
}

#[test]
fn display_interface_parallel_gpio_drives_every_chip() {
    let parallel_gpio = wiring("display-interface-parallel-gpio", Interface::I8080, |sim| {
        let [dc, wr] = [Dc, Wr].map(|line| SlowPin(sim.pin(line), sim.clone()));
        let interface =
            PGPIO8BitInterface::new(Generic8BitBus::new(sim.data_pins().into()), dc, wr);
        write_only(Blocking(DisplayInterface::new(interface)))
    });
    for subject in only(&[Mode::Dirty], small()) {
        let mut rig = Rig::new(&subject, parallel_gpio, Style::Blocking).painted();
        rig.rotate(Orientation::ALL[1]);
        rig.toggle();
        rig.show();
    }
}

fn powered(interface: Interface) -> Sim {
    let sim = Sim::named("oled-128x64", interface).unwrap();
    sim.advance(Duration::from_millis(200));
    sim
}

fn check_ssd1306<B: WriteOnlyDataCommand>(interface: Interface, bus: impl FnOnce(&Sim) -> B) {
    let sim = powered(interface);
    let display = Ssd1306::new(bus(&sim), DisplaySize128x64, DisplayRotation::Rotate0);
    let mut display = display.into_buffered_graphics_mode();
    display.init().unwrap();
    let mut reference = Reference::of(&sim);
    reference.scribble_with(&mut display, 2);
    display.flush().unwrap();
    sim.assert_shows(&reference.picture());
}

#[test]
fn the_ssd1306_crate_draws_over_three_wires_and_over_6800() {
    check_ssd1306(Interface::Spi3, |sim| Spi3::new(sim.spi_device()));
    check_ssd1306(Interface::Spi3, |sim| Spi3Native::new(sim.spi_device_9bit()));
    check_ssd1306(Interface::Spi3, |sim| {
        BitBang::three_wire(sim.pin(Sck), sim.pin(Sda), sim.pin(Cs), sim.delay())
    });
    check_ssd1306(Interface::M6800, |sim| {
        M6800::new(sim.port(), sim.pin(Dc), sim.pin(Rd), sim.delay())
    });
}

#[test]
fn the_async_ssd1306_crate_draws_over_three_wires() {
    let sim = powered(Interface::Spi3);
    let display =
        Ssd1306Async::new(Spi3::new(sim.spi_device()), DisplaySize128x64, DisplayRotation::Rotate0);
    let mut display = display.into_buffered_graphics_mode();
    block_on(display.init()).unwrap();
    let mut reference = Reference::of(&sim);
    reference.scribble_with(&mut display, 2);
    block_on(display.flush()).unwrap();
    sim.assert_shows(&reference.picture());
}
