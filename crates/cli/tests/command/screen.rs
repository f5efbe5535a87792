use dotglass_sim::{Interface, Line, Sim};
use dotglass_ssd1315::{Ssd1315, bus::Spi4, panels};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};

/// The firmware's screen, on any target.
fn screen<D: DrawTarget<Color = BinaryColor>>(target: &mut D) -> Result<Point, D::Error> {
    let style = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
    Text::new("21.5 C", Point::new(4, 12), style).draw(target)
}

#[test]
fn the_screen_reaches_the_glass() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Sim::named("htm-oled096", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut display = Ssd1315::builder(bus, panels::HtmOled096)
        .reset_pin(sim.pin(Line::Reset))
        .init(&mut sim.delay())?;
    screen(&mut display)?;
    display.flush()?;

    let mut expected = sim.module().canvas();
    screen(&mut expected)?;
    sim.assert_shows(expected.picture());
    Ok(())
}
