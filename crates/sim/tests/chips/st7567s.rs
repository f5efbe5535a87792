//! The buses that only the ST7567S has in its family.

use dotglass_sim::{Interface, Line, Sim};
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{Operation, SpiDevice};

const NAME: &str = "lcd-128x64-st7567s";

#[test]
fn it_draws_at_each_of_its_four_i2c_addresses() {
    for address in 0x3c..=0x3f {
        let sim = Sim::named(NAME, Interface::I2c).unwrap();
        sim.set_i2c_address(address);
        assert!(sim.i2c().write(address ^ 2, &[0x00, 0xe3]).is_err());
        sim.i2c().write(address, &[0x00, 0xa0, 0xc8, 0x2f, 0xaf]).unwrap();
        sim.i2c().write(address, &[0x40, 0x01, 0x02]).unwrap();
        let picture = sim.picture();
        let dark = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(x, y)| picture.pixel(x, y) == [0; 3]);
        assert_eq!((dark, sim.violations()), ([true, false, false, true], vec![]));
    }
}

#[test]
fn status_and_ram_are_read_over_spi() {
    let sim = Sim::named(NAME, Interface::Spi4).unwrap();
    let (mut spi, mut dc) = (sim.spi_device(), sim.pin(Line::Dc));
    dc.set_high().unwrap();
    spi.write(&[0xc3, 0x80]).unwrap();
    dc.set_low().unwrap();
    let (mut ram, mut status) = ([0; 2], [0]);
    spi.transaction(&mut [Operation::Write(&[0x00, 0xfd]), Operation::Read(&mut ram)]).unwrap();
    spi.transaction(&mut [Operation::Write(&[0xa1, 0xfc]), Operation::Read(&mut status)]).unwrap();
    // One dummy clock comes before the RAM's first bit.
    assert_eq!((u16::from_be_bytes(ram), status), (0xc380 >> 1, [0x6f]));
}
