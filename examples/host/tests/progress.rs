//! Tests a firmware screen to the pixel, with the real driver on a simulated module.

use std::error::Error;

use dotglass_sim::{Fault, Interface, Line, Picture, Sim};
use dotglass_ssd1315::{
    Color, Shadow, Ssd1315,
    bus::{Bus, Spi4},
    panels::HtmOled096,
};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;
type Oled<B> = Ssd1315<HtmOled096, B, Shadow<HtmOled096>>;

const LIT: [u8; 3] = [255; 3];

/// A module, and a display built as firmware builds it, with the simulator in place of the HAL.
fn bench() -> Outcome<(Sim, Oled<impl Bus<Error: Error + 'static> + 'static>)> {
    let sim = Sim::named("htm-oled096", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let display = Ssd1315::builder(bus, HtmOled096).buffer(Shadow::new()).init(&mut sim.delay())?;
    Ok((sim, display))
}

/// The screen as it looks with no driver in between.
fn expected(sim: &Sim, percent: u8) -> Picture {
    let mut canvas = sim.module().canvas::<Color<HtmOled096>>();
    let Ok(()) = screens::progress(&mut canvas, percent);
    canvas.into_picture()
}

#[test]
fn the_glass_shows_the_screen() -> Outcome {
    let (sim, mut display) = bench()?;
    screens::progress(&mut display, 40)?;
    display.flush()?;

    // This also fails if a rule of the datasheet was broken.
    sim.assert_shows(&expected(&sim, 40));
    Ok(())
}

#[test]
fn half_way_the_bar_ends_at_the_middle_of_the_glass() -> Outcome {
    let (sim, mut display) = bench()?;
    screens::progress(&mut display, 50)?;
    display.flush()?;

    let picture = sim.picture();
    let lit: Vec<_> = (17..111).filter(|&x| picture.pixel(x, 25) == LIT).collect();
    assert_eq!(lit, Vec::from_iter(18..64));
    Ok(())
}

#[test]
fn a_step_of_the_bar_sends_only_the_columns_that_it_adds() -> Outcome {
    let (sim, mut display) = bench()?;
    screens::progress(&mut display, 50)?;
    display.flush()?;
    sim.take_traffic();

    screens::progress(&mut display, 75)?;
    display.flush()?;

    // A quarter of the bar is 23 columns, and it lies across two pages.
    assert_eq!(sim.traffic().data_bytes, 23 * 2);
    sim.assert_shows(&expected(&sim, 75));
    Ok(())
}

#[test]
fn the_screen_arrives_after_a_failed_flush() -> Outcome {
    let (sim, mut display) = bench()?;
    screens::progress(&mut display, 100)?;

    sim.fail(3, Fault::Before);
    assert!(display.flush().is_err());
    display.flush()?;

    sim.assert_shows(&expected(&sim, 100));
    Ok(())
}
