//! Watches a firmware screen as it runs: the real driver flushes to a simulated module, and
//! embedded-graphics-simulator shows that module's glass.
//!
//! `cargo run --features window` opens the window. Without the feature it runs unseen.

use std::error::Error;

use dotglass_sim::{Interface, Line, Sim};
use dotglass_ssd1315::{Shadow, Ssd1315, bus::Spi4, panels::HtmOled096};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
};
use embedded_graphics_simulator::{OutputSettingsBuilder, SimulatorDisplay, Window};

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Sim::named("htm-oled096", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut display =
        Ssd1315::builder(bus, HtmOled096).buffer(Shadow::new()).init(&mut sim.delay())?;

    let mut glass = SimulatorDisplay::<Rgb888>::new(sim.module().canvas::<Rgb888>().size());
    let mut window = Window::new("HTM-OLED0.96", &OutputSettingsBuilder::new().scale(4).build());
    window.set_max_fps(20);

    for percent in (0..=100).step_by(4) {
        screens::progress(&mut display, percent)?;
        display.flush()?;

        let picture = sim.picture();
        let colors = picture.pixels().iter().map(|&[r, g, b]| Rgb888::new(r, g, b));
        glass.fill_contiguous(&glass.bounding_box(), colors)?;
        window.update(&glass);
    }

    // The window holds the screen as it looks with no driver in between.
    let mut expected = SimulatorDisplay::<Rgb888>::new(glass.size());
    screens::progress(&mut expected.color_converted::<BinaryColor>(), 100)?;
    assert!(glass.diff(&expected).is_none() && sim.violations().is_empty());

    // This returns when the window is closed.
    window.show_static(&glass);
    Ok(())
}
