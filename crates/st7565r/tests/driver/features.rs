//! Each feature, by the picture that it gives.

use dotglass_rig::{
    mono::{Rig, pattern, pattern_byte},
    wiring::{Serial, module},
};
use dotglass_sim::{Blank, block_on};
use dotglass_st7565r::{format::MonoPages, panels::*, *};

pub(crate) fn lcd() -> Rig<Htg12864, Serial> {
    Rig::serial(module("htg12864"), Htg12864)
}

/// The same glass, with the icon row below it.
pub(crate) fn lcd_with_icons() -> Rig<Htg12864, Serial> {
    Rig::serial(module("htg12864").with_size(128, 65), Htg12864)
}

pub(crate) fn with_icons(
    columns: &[u32],
    dots: impl Fn(u32, u32) -> bool,
) -> impl Fn(u32, u32) -> bool {
    move |x, y| {
        if y == 64 { columns.contains(&x) } else { dots(x, y) }
    }
}

#[test]
fn inversion_shows_the_negative() {
    let mut rig = lcd();
    block_on(rig.display.set_inverted_async(true)).unwrap();
    rig.shows(|x, y| !pattern(x, y));
}

#[test]
fn the_start_line_scrolls_the_dots_but_not_the_icons() {
    let mut rig = lcd_with_icons();
    rig.set(Icons(&[7]));
    rig.set(StartLine(10));
    rig.shows(with_icons(&[7], |x, y| pattern(x, (y + 10) % 64)));
}

#[test]
fn short_glass_scrolls_into_blank_ram() {
    let mut rig = Rig::serial(module("dogm132"), Dogm132);
    rig.set(StartLine(10));
    rig.shows(|x, y| y < 22 && pattern(x, y + 10));
}

#[test]
fn glass_that_needs_start_line_32_has_row_0_on_top_and_scrolls_from_there() {
    panel! {
        struct Halfway: Config, MonoPages {
            glass: Htg12864::GLASS,
            config: {
                let mut config = Htg12864::CONFIG;
                config.top_line = 32;
                config
            },
        }
    }
    let mut rig = Rig::serial(module("htg12864").with_offset(0, 32), Halfway);
    rig.shows(pattern);
    rig.set(StartLine(40));
    rig.shows(|x, y| pattern(x, (y + 40) % 64));
}

#[test]
fn icons_start_out_off_and_each_list_replaces_the_last() {
    let mut rig = lcd_with_icons();
    rig.shows(with_icons(&[], pattern));
    rig.set(Icons(&[127, 0, 40]));
    rig.shows(with_icons(&[0, 40, 127], pattern));
    block_on(rig.display.set_async(Icons(&[41]))).unwrap();
    rig.draw(|x, y| x < y);
    rig.shows(with_icons(&[41], |x, y| x < y));
}

#[test]
fn the_lamp_test_neither_ends_sleep_nor_is_ended_by_it() {
    let mut rig = lcd();
    for on in [true, false] {
        rig.set(AllOn(!on));
        rig.shows(|x, y| !on || pattern(x, y));
        rig.display.sleep(&mut rig.delay).unwrap();
        rig.set(AllOn(on));
        assert_eq!(rig.sim.blank(), Some(Blank::Asleep));
        block_on(rig.display.wake_async(&mut rig.delay)).unwrap();
        rig.shows(|x, y| on || pattern(x, y));
    }
}

#[test]
fn the_booster_can_be_off_only_where_the_board_has_a_supply() {
    for (external, blank) in [(false, Some(Blank::SuppliesOff)), (true, None)] {
        let mut rig = Rig::serial(module("dogl128").with_external_supply(external), Dogl128);
        rig.set(PowerControl { booster: false, ..PowerControl::INTERNAL });
        assert_eq!(rig.sim.blank(), blank);
        rig.shows(|x, y| external && pattern(x, y));
    }
}

#[test]
fn power_off_ends_in_power_save_and_reinit_undoes_it() {
    let mut rig = lcd();
    rig.display.perform(PowerOff, &mut rig.delay).unwrap();
    assert_eq!(rig.sim.blank(), Some(Blank::Asleep));
    assert_eq!(rig.display.wake(&mut rig.delay), Err(Error::NeedsReinit));
    block_on(rig.display.reinit_async(&mut rig.delay)).unwrap();
    rig.shows(pattern);
}

#[test]
fn ram_the_icon_row_and_the_status_read_back() {
    let mut rig = Rig::parallel(module("nhd-c12864"), NhdC12864);
    let mut bytes = [0; 3];
    rig.display.read_into(Ram { page: 7, column: 129 }, &mut bytes).unwrap();
    assert_eq!(bytes, [125, 126, 127].map(|x| pattern_byte(7, x)));

    rig.set(Icons(&[1]));
    block_on(rig.display.read_into_async(Ram { page: 8, column: 0 }, &mut bytes)).unwrap();
    assert_eq!(bytes, [0, 1, 0]);

    assert!(rig.display.read(Status).unwrap().display_on);
    rig.shows(pattern);
    rig.display.sleep(&mut rig.delay).unwrap();
    assert!(!rig.display.read(Status).unwrap().display_on);
}

#[test]
fn read_modify_write_changes_the_masked_dots_until_the_next_flush() {
    let mut rig = Rig::parallel(module("dogm132"), Dogm132);
    let at = |page| Ram { page, column: 124 };
    let mut bytes = [0; 8];
    rig.display.read_into(Modify::set(at(0), 0xF0), &mut bytes).unwrap();
    rig.display.read_into(Modify::clear(at(1), 0x0F), &mut bytes).unwrap();
    block_on(rig.display.read_into_async(Modify::flip(at(2), 0x3C), &mut bytes)).unwrap();
    assert!(bytes.into_iter().eq((124..132).map(|x| pattern_byte(2, x))));
    rig.shows(|x, y| match (x, y) {
        (124.., 4..8) => true,
        (124.., 8..12) => false,
        (124.., 18..22) => !pattern(x, y),
        _ => pattern(x, y),
    });
    rig.flush();
    rig.shows(pattern);
}

#[test]
fn glass_of_65_rows_is_drawn_whole_and_has_no_icons() {
    panel! {
        struct Tall: Config, MonoPages { glass: Glass::new(96, 65), config: Config::DEFAULT }
    }
    let mut rig = Rig::serial(module("htg12864").with_size(96, 65), Tall);
    assert_eq!(rig.display.set(Icons(&[])), Err(Refusal::Conflict.into()));
    rig.shows(pattern);
    rig.sim.fail(0, dotglass_sim::Fault::Before);
    rig.display.set(Inverted(false)).unwrap_err();
    rig.set(Inverted(false));
    rig.shows(pattern);
    rig.shows_border_and_mark();
}
