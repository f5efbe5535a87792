//! Registers and RAM, read back.

use std::{convert::Infallible, fmt::Debug};

use dotglass_rig::wiring;
use dotglass_sim::{Interface, Module, Pull, Sim, block_on};
use dotglass_st7735::{
    bus::{Bus, Dc, Read, ReadBus, Wiring},
    driver::Register,
    format::Rgb444,
    panels::rgb444,
    *,
};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal_mock::eh1::delay::NoopDelay;

use crate::rig::{self, Small, Tft};

/// A chip that answers one kind of read only.
struct Answers(Read, &'static [u8]);

impl Wiring for Answers {
    type Error = Infallible;
}

impl Bus for Answers {
    fn write(&mut self, _: Dc, _: &[u8]) -> Result<(), Infallible> {
        Ok(())
    }
}

impl ReadBus for Answers {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Infallible> {
        assert_eq!(how, self.0);
        bytes.copy_from_slice(self.1);
        Ok(())
    }
}

fn answering(opcode: u8, dummy_clocks: u8, reply: &'static [u8]) -> Builder<Small, Answers> {
    St7735::builder(Answers(Read::Reply { opcode, dummy_clocks }, reply), Small)
}

fn read<Q: Register<Config>>(register: Q, chip: Builder<Small, Answers>) -> Q::Value {
    chip.init(&mut NoopDelay).unwrap().read(register).unwrap()
}

#[test]
fn ids_have_their_opcodes_and_dummy_clocks() {
    let id = ChipId { manufacturer: 1, version: 2, module: 3 };
    assert_eq!(read(Id, answering(0x04, 1, &[1, 2, 3])), id);
    assert_eq!(read(Id1, answering(0xDA, 0, &[1])), 1);
    assert_eq!(read(Id2, answering(0xDB, 0, &[2])), 2);
    assert_eq!(read(Id3, answering(0xDC, 0, &[3])), 3);
}

#[test]
fn registers_are_decoded_as_the_datasheet_lays_them_out() {
    use Direction::{Normal, Reversed};
    let power = read(PowerStatus, answering(0x0A, 0, &[0b1011_0000]));
    assert!(power.booster_on && power.partial && power.awake);
    assert!(!power.idle && !power.normal && !power.display_on);

    let access = read(AccessStatus, answering(0x0B, 0, &[0b1010_1100]));
    assert_eq!((access.rows, access.columns, access.exchanged), (Reversed, Normal, true));
    assert_eq!((access.vertical_refresh, access.horizontal_refresh), (Normal, Reversed));
    assert_eq!(access.color_order, ColorOrder::Bgr);

    let image = read(ImageStatus, answering(0x0D, 0, &[0b0010_0010]));
    assert_eq!((image.scrolling, image.inverting, image.gamma), (false, true, GammaCurve::Curve3));
    assert_eq!(read(DepthStatus, answering(0x0C, 0, &[0x03])), Depth::Bits12);
    assert_eq!(read(SignalStatus, answering(0x0E, 0, &[0x80])), Tearing::Frames);

    let test = read(Diagnostics, answering(0x0F, 0, &[0b1010_0000]));
    assert!(test.registers && !test.functions && test.attachment && !test.glass);

    let status = read(Status, answering(0x09, 1, &[0b1101_0110, 0b0011_0110, 0b0010_0010, 0x80]));
    assert_eq!((status.power, status.access, status.image), (power, access, image));
    assert_eq!((status.depth, status.tearing), (Depth::Bits12, Tearing::Frames));
}

#[test]
fn the_dummy_clocks_of_a_ram_read_can_be_changed() {
    let chip = answering(0x2E, 8, &[4, 8, 12]).configure(|config| config.ram_dummy_clocks = 8);
    let (mut tft, mut pixel) = (chip.init(&mut NoopDelay).unwrap(), [0; 3]);
    tft.read_into(Ram { x: 0, y: 0, width: 1 }, &mut pixel).unwrap();
    assert_eq!(pixel, [4, 8, 12]);
}

/// What RAM holds for this part of `picture`.
pub(crate) fn in_ram(
    picture: &dotglass_sim::Picture,
    Ram { x, y, width }: Ram,
    pixels: u16,
) -> Vec<u8> {
    (0..pixels)
        .flat_map(|n| picture.pixel((x + n % width).into(), (y + n / width).into()))
        .map(|level| level & 0xFC)
        .collect()
}

fn assert_reads_back<B: ReadBus<Error: Debug>>((sim, mut tft): (Sim, Tft<B>)) {
    let (place, mut bytes) = (Ram { x: 9, y: 17, width: 3 }, [0; 8 * 3]);
    tft.read_into(place, &mut bytes).unwrap();
    assert_eq!(bytes[..], in_ram(&rig::plain(&sim), place, 8));
    let Ok(()) = tft.clear(Rgb565::BLUE);
    tft.flush().unwrap();
    sim.assert_shows(&rig::shaded(&sim, |_| [0, 0, 255]));

    tft.set(Idle(true)).unwrap();
    tft.set(GammaCurve::Curve2).unwrap();
    tft.set(Tearing::FramesAndLines).unwrap();
    let status = tft.read(Status).unwrap();
    assert!(status.power.idle && status.power.awake && status.power.display_on);
    assert_eq!((status.depth, status.image.gamma), (Depth::Bits16, GammaCurve::Curve2));
    assert_eq!(status.tearing, Tearing::FramesAndLines);
    assert_eq!(tft.read(PowerStatus).unwrap(), status.power);
    assert_eq!(tft.read(Id).unwrap().manufacturer, 0x7C);
    assert_eq!(sim.violations(), []);
}

#[test]
fn parallel_buses_read_back() {
    assert_reads_back(rig::small_on(Interface::I8080, wiring::parallel));
    assert_reads_back(rig::small_on(Interface::M6800, wiring::m6800));
}

#[test]
fn sda_reads_back() {
    assert_reads_back(rig::small_on(Interface::Spi4, wiring::bit_banged_4));
    assert_reads_back(rig::small_on(Interface::Spi3, wiring::bit_banged_3));
}

#[test]
fn an_async_read_at_an_odd_column_returns_to_twelve_bits() {
    let sim = Sim::new(Module::named("htm0144a01").unwrap(), Interface::I8080).unwrap();
    let builder = St7735::builder(wiring::parallel(&sim), rgb444::Htm0144a01);
    let (sim, mut tft) = rig::show((sim, builder));
    let (place, mut bytes) = (Ram { x: 5, y: 7, width: 3 }, [0; 6 * 3]);
    block_on(tft.read_into_async(place, &mut bytes)).unwrap();
    assert_eq!(bytes[..], in_ram(&rig::scene_in::<Rgb444>(&sim), place, 6));
    assert_eq!(block_on(tft.read_async(DepthStatus)), Ok(Depth::Bits12));
}

#[test]
fn the_status_of_an_absent_chip_is_no_status() {
    let (sim, mut tft) = rig::small_on(Interface::I8080, wiring::parallel);
    for pull in [Pull::Up, Pull::Down] {
        sim.unplug(pull);
        assert_eq!(tft.read(Status), Err(Refusal::OutOfRange.into()));
    }
}
