//! Each feature, by the picture that it gives.

use dotglass_rig::{
    mono::{Rig, pattern, pattern_byte},
    wiring::{Serial, module},
};
use dotglass_sh1106::{format::MonoPages, panels::Oled128x64, *};
use dotglass_sim::{Blank, block_on};

pub(crate) const NAME: &str = "oled-128x64-sh1106";

pub(crate) fn oled() -> Rig<Oled128x64, Serial> {
    Rig::serial(module(NAME), Oled128x64)
}

#[test]
fn the_settings_of_the_picture_leave_ram_alone() {
    let mut rig = oled();
    rig.set(AllOn(true));
    rig.shows(|_, _| true);
    rig.set(AllOn(false));
    rig.set(Inverted(true));
    rig.set(StartLine(10));
    rig.set(DisplayOffset(5));
    rig.shows(|x, y| !pattern(x, (y + 15) % 64));
}

#[test]
fn what_is_drawn_in_sleep_shows_on_waking() {
    let mut rig = oled();
    block_on(rig.display.sleep_async(&mut rig.delay)).unwrap();
    rig.draw(|x, y| x < y);
    assert_eq!(rig.sim.blank(), Some(Blank::DisplayOff));
    block_on(rig.display.wake_async(&mut rig.delay)).unwrap();
    rig.shows(|x, y| x < y);
}

#[test]
fn the_mirrors_and_an_external_supply_serve_another_board() {
    panel! {
        struct Turned: Config, MonoPages {
            glass: Oled128x64::GLASS,
            config: {
                let mut config = Config::DEFAULT;
                (config.segments, config.commons) = (Direction::Normal, Direction::Normal);
                config.supply = Supply::External;
                config
            },
        }
    }
    let rig = Rig::serial(module(NAME).with_external_supply(true), Turned);
    rig.shows(|x, y| pattern(127 - x, 63 - y));
    assert!(Rig::serial(module(NAME), Turned).sim.blank().is_some());
}

#[test]
fn ram_and_the_status_read_back() {
    let mut rig = Rig::parallel(module(NAME), Oled128x64);
    let mut bytes = [0xFF; 4];
    rig.display.read_into(Ram { page: 3, column: 128 }, &mut bytes).unwrap();
    assert_eq!(bytes, [pattern_byte(3, 126), pattern_byte(3, 127), 0, 0]);

    assert!(rig.display.read(Status).unwrap().display_on);
    rig.display.sleep(&mut rig.delay).unwrap();
    assert!(!block_on(rig.display.read_async(Status)).unwrap().display_on);
    rig.shows(|_, _| false);
}
