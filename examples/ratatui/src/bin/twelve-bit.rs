//! ratatui on a 12-bit TFT, whose frame is a quarter smaller.
//!
//! mousefood draws only in embedded-graphics' own RGB colours and in `BinaryColor`. So the display
//! is wrapped in a target that takes `Rgb888`. A gray OLED needs the same.

use std::error::Error;

use dotglass_sim::{Interface, Line, Sim};
use dotglass_st7789::{St7789, bus::Spi4, panels::rgb444::Tft240x240};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use ratatui::Terminal;
use ratatui_example::{dashboard, expected};

/// Like `color_converted`, but it owns the display, so that it can still be flushed.
struct TrueColor<D>(D);

impl<D: Dimensions> Dimensions for TrueColor<D> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

impl<D: DrawTarget<Color: From<Rgb888>>> DrawTarget for TrueColor<D> {
    type Color = Rgb888;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), D::Error> {
        self.0.color_converted().draw_iter(pixels)
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb888>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), D::Error> {
        self.0.color_converted().fill_contiguous(area, colors)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Sim::named("tft-240x240", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut display = TrueColor(St7789::builder(bus, Tft240x240).init(&mut sim.delay())?);
    let mut terminal =
        Terminal::new(EmbeddedBackend::new(&mut display, EmbeddedBackendConfig::default()))?;

    terminal.draw(|frame| dashboard(frame, 64))?;
    terminal.backend_mut().display_mut().0.flush()?;

    sim.assert_shows(&expected(sim.module(), 64));
    Ok(())
}
