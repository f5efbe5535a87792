//! Displays beside one another and beside other devices, with the types that firmware has.

use std::cell::RefCell;
use std::pin::pin;
use std::task::{Context, Waker};

use dotglass_bus::{Address, I2c, NoPin, Spi3, Spi4};
use dotglass_sim::{self as sim, Interface, Line, Sim, block_on};
use dotglass_ssd1315::{Ssd1315, panels::HtmOled096};
use dotglass_st7735::{St7735, panels::Htm0144a01};
use embedded_hal::i2c::{ErrorType, Operation};
use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::RefCellDevice;

use crate::rig::reference::Reference;
use crate::rig::stroke::Dice;
use crate::rig::subject::preset;

#[test]
fn two_displays_and_a_foreign_device_share_one_spi_bus() {
    let oled_sim = Sim::named("htm-oled096", Interface::Spi3).unwrap();
    let tft_sim = oled_sim.neighbour(preset("htm0144a01"), Interface::Spi4).unwrap();
    let spi = RefCell::new(oled_sim.spi_bus());
    let device = |sim: &Sim| RefCellDevice::new(&spi, sim.pin(Line::Cs), sim.delay()).unwrap();
    let oled = Ssd1315::builder(Spi3::new(device(&oled_sim)), HtmOled096);
    let tft = St7735::builder(Spi4::new(device(&tft_sim), tft_sim.pin(Line::Dc)), Htm0144a01);
    let mut card = RefCellDevice::new(&spi, NoPin, oled_sim.delay()).unwrap();

    let mut oled = oled.init(&mut oled_sim.delay()).unwrap();
    let mut tft = tft.init(&mut tft_sim.delay()).unwrap();
    let (mut oled_reference, mut tft_reference) =
        (Reference::of(&oled_sim), Reference::of(&tft_sim));
    oled_reference.scribble_with(&mut oled, 1);
    tft_reference.scribble_with(&mut tft, 2);

    // The three take turns in the middle of both flushes.
    let (mut turns, mut dice) = (0, Dice::new(3));
    while oled.poll_flush(20).is_err() | tft.poll_flush(200).is_err() {
        card.transfer_in_place(&mut dice.roll().to_le_bytes()).unwrap();
        turns += 1;
        assert!(turns < 1000);
    }
    assert!(turns > 10);
    oled_sim.assert_shows(&oled_reference.picture());
    tft_sim.assert_shows(&tft_reference.picture());
    assert_eq!((oled_sim.traffic().reads, tft_sim.traffic().reads), (0, 0));
}

#[test]
fn one_display_is_drawn_in_while_the_async_flush_of_another_is_under_way() {
    let [front_sim, back_sim] =
        [(); 2].map(|()| Sim::named("htm-oled096", Interface::Spi4).unwrap());
    let [mut front, mut back] = [&front_sim, &back_sim].map(|sim| {
        let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
        block_on(Ssd1315::builder(bus, HtmOled096).init_async(&mut sim.delay())).unwrap()
    });
    let (mut front_reference, mut back_reference) =
        (Reference::of(&front_sim), Reference::of(&back_sim));
    front_reference.scribble_with(&mut front, 5);
    let (before, after) = (front_sim.picture(), front_reference.picture());

    let mut flush = pin!(front.flush_async());
    let mut cx = Context::from_waker(Waker::noop());
    while front_sim.picture() == before {
        assert!(flush.as_mut().poll(&mut cx).is_pending());
    }
    assert!(front_sim.picture() != after, "only a part of the frame has arrived");
    back_reference.scribble_with(&mut back, 6);
    block_on(flush).unwrap();
    block_on(back.flush_async()).unwrap();

    front_sim.assert_shows(&after);
    back_sim.assert_shows(&back_reference.picture());
}

struct BlockingOnly(sim::hal::I2c);
struct AsyncOnly(sim::hal::I2c);

impl ErrorType for BlockingOnly {
    type Error = sim::Error;
}

impl ErrorType for AsyncOnly {
    type Error = sim::Error;
}

impl embedded_hal::i2c::I2c for BlockingOnly {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), sim::Error> {
        embedded_hal::i2c::I2c::transaction(&mut self.0, address, parts)
    }
}

impl embedded_hal_async::i2c::I2c for AsyncOnly {
    async fn transaction(
        &mut self,
        address: u8,
        parts: &mut [Operation<'_>],
    ) -> Result<(), sim::Error> {
        embedded_hal_async::i2c::I2c::transaction(&mut self.0, address, parts).await
    }
}

#[test]
fn one_program_drives_a_blocking_only_and_an_async_only_bus() {
    let left_sim = Sim::named("htm-oled096", Interface::I2c).unwrap();
    let right_sim = left_sim.neighbour(left_sim.module(), Interface::I2c).unwrap();
    right_sim.set_sa0(true);
    let left = I2c::new(BlockingOnly(left_sim.i2c()), Address::Primary);
    let right = I2c::new(AsyncOnly(right_sim.i2c()), Address::Secondary);
    let mut delay = left_sim.delay();

    let mut left = Ssd1315::builder(left, HtmOled096).init(&mut delay).unwrap();
    let mut right = block_on(Ssd1315::builder(right, HtmOled096).init_async(&mut delay)).unwrap();
    let (mut left_reference, mut right_reference) =
        (Reference::of(&left_sim), Reference::of(&right_sim));
    left_reference.scribble_with(&mut left, 3);
    right_reference.scribble_with(&mut right, 4);
    left.flush().unwrap();
    block_on(right.flush_async()).unwrap();

    left_sim.assert_shows(&left_reference.picture());
    right_sim.assert_shows(&right_reference.picture());
}
