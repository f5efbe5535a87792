//! Each feature by its picture.

use dotglass_rig::wiring::{self, Serial};
use dotglass_sim::{Blank, Chip, Line, Module, Sim, block_on};
use dotglass_st7735::{
    format::{Color16, Rgb444},
    panels::*,
    *,
};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

use crate::rig::{self, NO_GREEN, Small, negative, plain, rolled, rows};

fn preset<P: Panel>(name: &str, panel: P) -> (Sim, Builder<P, Serial>) {
    wiring::builder(Module::named(name).unwrap(), panel)
}

#[test]
fn inversion_comes_on_top_of_that_of_the_glass() {
    let (sim, mut tft) = rig::small();
    tft.set_inverted(true).unwrap();
    sim.assert_shows(&negative(&sim));

    let (sim, mut tft) = rig::show(preset("tft-80x160-inverted", Tft80x160Inverted));
    tft.set_inverted(true).unwrap();
    sim.assert_shows(&negative(&sim));
    tft.set_inverted(false).unwrap();
    sim.assert_shows(&plain(&sim));
}

#[test]
fn idle_mode_shows_eight_colours() {
    let (sim, mut tft) = rig::small();
    tft.set(Idle(true)).unwrap();
    sim.assert_shows(&rig::eight_colors(&sim));
    tft.set(Idle(false)).unwrap();
    sim.assert_shows(&plain(&sim));
}

#[test]
fn a_display_that_is_off_stays_off_through_a_sleep() {
    let (sim, mut tft) = rig::small();
    tft.set(DisplayOn(false)).unwrap();
    tft.sleep(&mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::Asleep));
    tft.wake(&mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::DisplayOff));
    tft.set(DisplayOn(true)).unwrap();
    sim.assert_shows(&plain(&sim));
}

#[test]
fn only_reinit_undoes_a_power_off() {
    let (sim, mut tft) = rig::small();
    tft.perform(PowerOff, &mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::Asleep));
    assert_eq!(tft.wake(&mut sim.delay()), Err(Error::NeedsReinit));
    sim.power_cycle();
    tft.reinit(&mut sim.delay()).unwrap();
    sim.assert_shows(&plain(&sim));
}

#[test]
fn a_colour_table_changes_the_whole_picture_at_the_next_flush() {
    let (sim, mut tft) = rig::small();
    tft.set(&NO_GREEN).unwrap();
    tft.flush().unwrap();
    sim.assert_shows(&rig::without_green(&sim));
    tft.set(&ColorTable::LINEAR_16).unwrap();
    tft.flush().unwrap();
    sim.assert_shows(&plain(&sim));
}

#[test]
fn the_linear_table_keeps_twelve_bit_colours() {
    let (sim, builder) = preset("htm0144a01", rgb444::Htm0144a01);
    let builder = builder.configure(|config| config.color_table = Some(&ColorTable::LINEAR_12));
    let (sim, _) = rig::show((sim, builder));
    assert_eq!(rig::last_sent(&sim, 0x2D).map(|table| table.len()), Some(128));
    sim.assert_shows(&rig::scene_in::<Rgb444>(&sim));
}

#[test]
fn each_variant_takes_its_init_set() {
    let variants: [(_, _, &'static InitSet); 3] = [
        (Chip::St7735, Variant::St7735, &InitSet::ST7735),
        (Chip::St7735r, Variant::St7735r, &InitSet::ST7735R),
        (Chip::St7735s, Variant::St7735s, &InitSet::ST7735S),
    ];
    for (chip, variant, set) in variants {
        for init_set in [None, Some(set)] {
            let (sim, builder) = wiring::builder(rig::small_module().with_chip(chip), Small);
            let builder = builder.configure(|it| (it.variant, it.init_set) = (variant, init_set));
            let (sim, _) = rig::show((sim, builder));
            sim.assert_shows(&plain(&sim));
        }
    }
}

/// Scrolls and blanks the rows of a display in every way that differs.
fn assert_counts_upright_rows<P>(setup: (Sim, Builder<P, Serial>))
where
    P: Panel<Chip = Config, Format = Color16>,
{
    let (sim, mut tft) = rig::show(setup);
    let bottom_row = P::GLASS.height() - 1;
    for (up, top, bottom) in [(0, 0, 0), (1, 0, 0), (bottom_row, 0, 0), (4, 2, 5), (0, 7, 0)] {
        tft.set(Scroll::up(up).fixed(top, bottom)).unwrap();
        sim.assert_shows(&rolled(&sim, up, top, bottom));
    }
    for (first, last) in [(0, 0), (3, 9), (5, bottom_row)] {
        tft.set(Partial { first, last }).unwrap();
        let shown = u32::from(first)..=last.into();
        sim.assert_shows(&rows(&sim, |y| shown.contains(&y).then_some(y)));
    }
    tft.set(Partial { first: 15, last: 2 }).unwrap();
    sim.assert_shows(&rows(&sim, |y| (!(3..15).contains(&y)).then_some(y)));
    tft.set(NormalMode).unwrap();
    sim.assert_shows(&plain(&sim));
}

#[test]
fn scroll_and_partial_skip_the_hidden_rows_of_each_ram_size() {
    assert_counts_upright_rows(preset("htm0144a01", Htm0144a01));
    assert_counts_upright_rows(preset("tft-128x128-ram160", Tft128x128Ram160));
    assert_counts_upright_rows(preset("tft-128x128-ram162", Tft128x128Ram162));
    assert_counts_upright_rows(preset("tft-80x160", Tft80x160));
}

#[test]
fn scroll_and_partial_follow_the_mirrors_of_chip_and_glass() {
    panel! {
        struct Mirrored: Config, Color16 {
            glass: Small::GLASS.mirror_y(),
            config: Config::DEFAULT,
        }
    }
    fn with<P: Panel<Chip = Config>>(
        panel: P,
        rows: Direction,
        module: Module,
    ) -> (Sim, Builder<P, Serial>) {
        let (sim, builder) = wiring::builder(module, panel);
        (sim, builder.configure(|it| (it.columns, it.rows) = (Direction::Normal, rows)))
    }
    let glass =
        |line, upwards| rig::small_module().with_offset(2, line).with_mirrors(false, upwards);
    assert_counts_upright_rows(with(Small, Direction::Normal, glass(3, false)));
    assert_counts_upright_rows(with(Mirrored, Direction::Normal, glass(3, true)));
    assert_counts_upright_rows(with(Mirrored, Direction::Reversed, glass(139, false)));
}

#[test]
fn drawing_goes_on_while_scrolled() {
    let (sim, mut tft) = rig::small();
    let Ok(()) = tft.clear(Rgb565::RED);
    tft.flush().unwrap();
    tft.set(Scroll::up(6)).unwrap();
    rig::draw_scene(&mut tft);
    tft.flush().unwrap();
    sim.assert_shows(&rolled(&sim, 6, 0, 0));
}

#[test]
fn async_calls_show_the_same() {
    let (sim, builder) = wiring::builder(rig::small_module(), Small);
    block_on(async {
        let (builder, mut delay) = (builder.reset_pin(sim.pin(Line::Reset)), sim.delay());
        let mut tft = builder.init_async(&mut delay).await.unwrap();
        tft.sleep_async(&mut delay).await.unwrap();
        tft.set_async(&NO_GREEN).await.unwrap();
        let Ok(()) = tft.clear(Rgb565::YELLOW);
        tft.flush_async().await.unwrap();
        tft.set_async(Partial { first: 2, last: 4 }).await.unwrap();
        tft.wake_async(&mut delay).await.unwrap();
    });
    let red = |_, y| {
        if (2..=4).contains(&y) { [255, 0, 0] } else { rig::BLACK }
    };
    sim.assert_shows(&dotglass_sim::Picture::from_fn(12, 20, red));
}
