//! A flush sends what changed, and little else.

use dotglass_core::Orientation;
use dotglass_sim::{Chip, Traffic};
use embedded_graphics::prelude::*;

use crate::rig::reference::Palette;
use crate::rig::stroke::{Dice, ENDLESS, Shape, area};
use crate::rig::subject::{Mode, Subject, chips, modules, only, small};
use crate::rig::wiring::{I2C, I2C_ZERO_COPY, I8080_PORT};
use crate::rig::{Call, Rig, Style};

const FRAMES: [Mode; 2] = [Mode::Dirty, Mode::Shadow];

/// The bytes, as commands and as data, that each datasheet needs to write one place afresh.
fn price_of_a_dot(subject: &Subject) -> (u64, u64) {
    match (subject.chip(), subject.palette) {
        // A page and two nibbles of a column.
        (Chip::Ssd1315 | Chip::Sh1106 | Chip::St7565r, _) => (3, 1),
        // Two ranges of three bytes. The SSD1325 gets a NOP after its pixels.
        _ if subject.module.chip() == Chip::Ssd1327 => (6, 1),
        (Chip::Ssd1325, _) => (7, 1),
        // Two ranges with their parameters as data, and the write command.
        (Chip::Ssd1848, _) => (3, 4 + 1),
        (Chip::St7735 | Chip::St7789, Palette::Rgb(5, 6, 5)) => (3, 8 + 2),
        (Chip::St7735, _) => (3, 8 + 3),
        // The address pointer, and the command that writes one byte.
        (Chip::T6963c, _) => (2, 2 + 1),
        (chip, _) => panic!("no price for the {chip}"),
    }
}

#[test]
fn one_changed_pixel_costs_its_address_and_one_cell() {
    for subject in only(&[Mode::Dirty, Mode::Shadow, Mode::Direct], modules()) {
        let mut rig = Rig::usual(&subject);
        let ink = if subject.chip() == Chip::Ssd1848 { 0 } else { 1 };
        for (step, orientation) in (0..).zip(Orientation::ALL) {
            rig.board.doing = format!("{orientation:?}");
            rig.rotate(orientation);
            // After a setting the driver takes no part of the address as known.
            rig.call(Call::Scroll(0));
            rig.draw(Shape::Dots(vec![Point::new(20 + step, 9)]).inked(ink));
            let traffic = rig.call(Call::Flush);
            assert_eq!((traffic.command_bytes, traffic.data_bytes), price_of_a_dot(&subject));
        }
        rig.check();
    }
}

#[test]
fn drawing_sends_nothing_and_erasing_first_adds_nothing_to_the_flush() {
    for subject in only(&FRAMES, small()) {
        let block = || Shape::Stream(area(2, 3, 11, 12), ENDLESS);
        let cost = |inks: &[u32]| {
            let mut rig = Rig::usual(&subject);
            rig.sim().take_traffic();
            for &ink in inks {
                rig.draw(block().inked(ink));
            }
            assert_eq!(rig.sim().traffic(), Traffic::default());
            rig.show().bytes()
        };
        assert_eq!(cost(&[0, u32::MAX, 0]), cost(&[0]));
    }
}

#[test]
fn drawing_what_is_there_already_sends_nothing() {
    for subject in only(&FRAMES, small()) {
        let mut rig = Rig::usual(&subject);
        rig.cover(7);
        rig.show();
        rig.cover(7);
        assert_eq!(rig.show(), Traffic::default());
    }
}

#[test]
fn with_a_shadow_clearing_and_redrawing_sends_nothing() {
    for subject in only(&[Mode::Shadow], small()) {
        let mut rig = Rig::usual(&subject);
        let mut redraw = || {
            rig.draw(Shape::Clear.inked(0));
            rig.scribble(&mut Dice::new(1), 20);
            rig.show()
        };
        assert_ne!(redraw(), Traffic::default());
        assert_eq!(redraw(), Traffic::default());
    }
}

fn on_i2c(modes: &[Mode]) -> impl Iterator<Item = Rig> {
    let subjects = only(modes, chips()).into_iter().filter(|it| I2C.suits(&it.module));
    subjects.map(|subject| Rig::new(&subject, I2C, Style::Blocking))
}

#[test]
fn clearing_and_drawing_two_numbers_takes_a_few_milliseconds_on_i2c() {
    for mut rig in on_i2c(&FRAMES) {
        let mut redraw = |ink| {
            rig.draw(Shape::Clear.inked(0));
            rig.draw(Shape::Stream(area(10, 8, 18, 10), ENDLESS).inked(ink));
            rig.draw(Shape::Stream(area(70, 40, 18, 10), ENDLESS).inked(ink));
            rig.show()
        };
        redraw(0);
        // The numbers are 72 bytes in pages and 180 in 16 grays. A byte takes 22.5 µs.
        let traffic = redraw(u32::MAX);
        // A number is two pages, each with its address, or one address and ten rows.
        let transactions = if rig.board.subject.chip() == Chip::Ssd1325 { 2 * 11 } else { 2 * 4 };
        assert!(
            traffic.transactions <= transactions && traffic.bus_time.as_millis() < 6,
            "{traffic:?}"
        );
    }
}

#[test]
fn with_no_copy_a_whole_frame_is_one_i2c_transaction() {
    // The others have pages and no windows.
    let has_windows = |it: &&Subject| matches!(it.chip(), Chip::Ssd1315 | Chip::Ssd1325);
    for subject in
        only(&FRAMES, chips()).iter().filter(has_windows).filter(|it| I2C.suits(&it.module))
    {
        let mut rig = Rig::new(subject, I2C_ZERO_COPY, Style::Blocking);
        rig.draw(Shape::Clear.inked(u32::MAX));
        let traffic = rig.show();
        assert_eq!(traffic.largest_transfer as u64, 1 + traffic.data_bytes);
    }
}

#[test]
fn a_solid_fill_costs_strobes_only_and_noise_one_port_write_a_byte() {
    // The T6963C's status reads turn the port round after every byte.
    for subject in chips().iter().filter(|it| it.mode == Mode::Dirty && it.chip() != Chip::T6963c) {
        let mut rig = Rig::new(subject, I8080_PORT, Style::Blocking);
        rig.cover(3);
        let traffic = rig.show();
        assert!(traffic.port_writes <= traffic.bytes());
        rig.draw(Shape::Clear.inked(u32::MAX));
        let traffic = rig.show();
        assert!(traffic.port_writes <= 32 && traffic.data_bytes > 1000, "{traffic:?}");
    }
}
