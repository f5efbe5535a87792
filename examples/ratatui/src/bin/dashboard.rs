//! ratatui on a TFT. It draws only the cells that change, so the default buffer sends only those.

use std::error::Error;

use dotglass_sim::{Interface, Line, Sim};
use dotglass_st7789::{St7789, bus::Spi4, panels::Tft240x240};
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::Terminal;
use ratatui_example::{dashboard, expected};

fn main() -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL. mousefood wants a display that borrows
    // nothing, or only from a `static`.
    let sim = Sim::named("tft-240x240", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut display = St7789::builder(bus, Tft240x240).init(&mut sim.delay())?;
    let mut terminal =
        Terminal::new(EmbeddedBackend::new(&mut display, EmbeddedBackendConfig::default()))?;

    for degrees in [64, 65] {
        sim.take_traffic();
        terminal.draw(|frame| dashboard(frame, degrees))?;
        // mousefood's `flush_callback` could do this, but not return the error.
        terminal.backend_mut().display_mut().flush()?;
        sim.assert_shows(&expected(sim.module(), degrees));
    }

    // One cell of 6 by 10 pixels has changed, and a window's address is 8 bytes.
    let bytes = sim.traffic().data_bytes;
    println!("a new digit sent {bytes} bytes");
    assert!(bytes <= 6 * 10 * 2 + 8);
    Ok(())
}
