//! Each preset on the glass that it is meant for.

use dotglass_rig::wiring;
use dotglass_sim::{Chip, ColumnReversal, Module, Picture, Sim};
use dotglass_ssd1848::{
    Color, Commons, Config, Direction, Glass, Panel, format::Gray2Rows, panel, panels::*,
};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Gray2},
    prelude::*,
};

use crate::rig::{self, WHITE, plain_scene};

const READINGS: [ColumnReversal; 3] =
    [ColumnReversal::Segments, ColumnReversal::Slots, ColumnReversal::Bytes];

fn show<P: Panel<Chip = Config>>(
    panel: P,
    reading: ColumnReversal,
    color: fn(u8) -> Color<P>,
) -> Sim {
    let (sim, builder) = wiring::builder(rig::module().with_column_reversal(reading), panel);
    let mut lcd = builder.init(&mut sim.delay()).unwrap();
    sim.assert_shows(&sim.module().blank());
    rig::draw_scene_in(&mut lcd, color);
    lcd.flush().unwrap();
    sim
}

#[test]
fn each_reading_is_right_with_its_own_preset_alone() {
    for (index, reading) in READINGS.into_iter().enumerate() {
        let mut sims = vec![
            show(Htg9696aReadingA, reading, Gray2::new),
            show(Htg9696a, reading, Gray2::new),
            show(Htg9696aReadingC, reading, Gray2::new),
        ];
        sims.remove(index).assert_shows(&plain_scene());
        assert!(sims.iter().all(|sim| sim.picture() != plain_scene()));
    }
}

#[test]
fn the_unreversed_preset_is_right_under_every_reading() {
    for reading in READINGS {
        show(Htg9696aUnreversed, reading, Gray2::new).assert_shows(&plain_scene());
    }
}

#[test]
fn the_mono_preset_is_right_under_every_reading() {
    for reading in READINGS {
        show(Htg9696aMono, reading, |luma| BinaryColor::from(luma < 2))
            .assert_shows(&rig::scene_in([0, 0, WHITE, WHITE]));
    }
}

#[test]
fn glass_on_every_output_can_be_defined_outside() {
    panel! {
        struct Whole: Config, Gray2Rows {
            glass: Glass::new(130, 130),
            config: {
                let mut config = Config::DEFAULT;
                (config.segments, config.commons) = (Direction::Normal, Commons::SecondReversed);
                config.first_common = 0;
                config
            },
        }
    }
    let (sim, builder) = wiring::builder(Module::custom(Chip::Ssd1848, 130, 130), Whole);
    let mut lcd = builder.init(&mut sim.delay()).unwrap();
    let dots = [(0, 0), (129, 1), (129, 129)];
    let Ok(()) =
        lcd.draw_iter(dots.map(|at| Pixel(Point::new(at.0 as i32, at.1 as i32), Gray2::BLACK)));
    lcd.flush().unwrap();
    let level = |x, y| if dots.contains(&(x, y)) { 0 } else { WHITE };
    sim.assert_shows(&Picture::from_fn(130, 130, |x, y| [level(x, y); 3]));
}
