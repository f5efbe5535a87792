//! A bus that dotglass lacks: I2C with a control byte before every byte, blocking and async.

use dotglass_core::{
    Error, Orientation,
    bus::{AsyncBus, Bus, Dc, Interface, Wiring},
};
use dotglass_sim::{Fault, Sim, block_on, hal};
use dotglass_ssd1315::{Ssd1315, panels::HtmOled096};
use embedded_hal::i2c::{ErrorType, I2c};
use embedded_hal_async::i2c::I2c as AsyncI2c;

use crate::scene::{assert_every_orientation, expected, paint, scene};

const ADDRESS: u8 = 0x3C;

struct Bytewise<I>(I);

fn frame(dc: Dc, byte: u8) -> [u8; 2] {
    match dc {
        Dc::Command => [0x80, byte],
        Dc::Data => [0xC0, byte],
    }
}

impl<I: ErrorType> Wiring for Bytewise<I> {
    type Error = I::Error;
    const INTERFACE: Option<Interface> = Some(Interface::I2c);
}

impl<I: I2c> Bus for Bytewise<I> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), I::Error> {
        bytes.iter().try_for_each(|&byte| self.0.write(ADDRESS, &frame(dc, byte)))
    }
}

impl<I: AsyncI2c> AsyncBus for Bytewise<I> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), I::Error> {
        for &byte in bytes {
            self.0.write(ADDRESS, &frame(dc, byte)).await?;
        }
        Ok(())
    }
}

fn lit() -> (Sim, Ssd1315<HtmOled096, Bytewise<hal::I2c>>) {
    let sim = Sim::named("htm-oled096", dotglass_sim::Interface::I2c).unwrap();
    let display = Ssd1315::builder(Bytewise(sim.i2c()), HtmOled096).init(&mut sim.delay()).unwrap();
    (sim, display)
}

#[test]
fn a_driver_draws_through_it() {
    let (sim, mut display) = lit();
    assert_every_orientation(&sim, &mut display, scene);
    assert_eq!(sim.traffic().largest_transfer, 2);
}

#[test]
fn its_error_reaches_the_caller_and_an_async_flush_makes_up_for_it() {
    let (sim, mut display) = lit();
    paint(&mut display, scene);
    sim.fail(500, Fault::Before);
    assert!(matches!(display.flush(), Err(Error::Bus(dotglass_sim::Error { .. }))));
    block_on(display.flush_async()).unwrap();
    sim.assert_shows(&expected(&sim, Orientation::default(), scene));
}
