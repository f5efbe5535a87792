//! ratatui on a 12-bit TFT, whose frame is a quarter smaller.
//!
//! mousefood draws only in embedded-graphics' own RGB colours and in `BinaryColor`. So the display
//! is wrapped in `Converted`, which takes `Rgb888`. A gray OLED needs the same.

use std::error::Error;

use dotglass_sim::{Interface, Line, Sim};
use dotglass_st7789::{Converted, St7789, bus::Spi4, panels::rgb444::Tft240x240};
use embedded_graphics::pixelcolor::Rgb888;
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::Terminal;
use ratatui_example::{dashboard, expected};

fn main() -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Sim::named("tft-240x240", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let display = St7789::builder(bus, Tft240x240).init(&mut sim.delay())?;
    let mut target = Converted::<_, Rgb888>::new(display);
    let mut terminal =
        Terminal::new(EmbeddedBackend::new(&mut target, EmbeddedBackendConfig::default()))?;

    terminal.draw(|frame| dashboard(frame, 64))?;
    terminal.backend_mut().display_mut().display.flush()?;

    sim.assert_shows(&expected(sim.module(), 64));
    Ok(())
}
