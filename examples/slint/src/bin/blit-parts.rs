//! Slint renders into a buffer of its own, and each part that it repainted is sent from there. The
//! display keeps no frame, and can be rotated.

use std::error::Error;

use dotglass_sim::{Interface, Line, Sim};
use dotglass_st7789::{Bitmap, Direct, St7789, bus::Spi4, panels::Tft240x240};
use slint::platform::software_renderer::{PhysicalRegion, Rgb565Pixel};
use slint_example::{SIDE, expected, rectangle};

fn main() -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL.
    let sim = Sim::named("tft-240x240", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut display =
        St7789::builder(bus, Tft240x240).buffer(Direct::new()).init(&mut sim.delay())?;
    let (window, meter) = slint_example::start(&sim)?;

    let mut pixels = vec![Rgb565Pixel(0); usize::from(SIDE).pow(2)];
    let mut update = || -> Result<(), Box<dyn Error>> {
        slint::platform::update_timers_and_animations();
        let mut repainted = PhysicalRegion::default();
        window.draw_if_needed(|renderer| repainted = renderer.render(&mut pixels, SIDE.into()));

        let bitmap = Bitmap::try_new(bytemuck::cast_slice(&pixels), SIDE, SIDE)?.little_endian();
        for part in repainted.iter().map(rectangle) {
            display.blit(&bitmap.part(&part), part.top_left)?;
        }
        Ok(())
    };

    update()?;
    sim.assert_shows(&expected(20));
    sim.take_traffic();

    meter.set_percent(5);
    update()?;
    sim.assert_shows(&expected(29));

    // The knob's two places cover 29 by 40 pixels, and a window's address is 8 bytes.
    let bytes = sim.traffic().data_bytes;
    println!("moving the knob sent {bytes} bytes");
    assert!(bytes <= 29 * 40 * 2 + 8);
    Ok(())
}
