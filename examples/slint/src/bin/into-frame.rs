//! Slint renders straight into the display's frame, and a flush sends what it repainted.
//!
//! The frame is not rotated. To turn the picture, use the renderer's `set_rendering_rotation`.

use std::error::Error;

use dotglass_sim::{Interface, Line, Sim};
use dotglass_st7789::{St7789, bus::Spi4, panels::Tft240x240};
use slint::platform::software_renderer::Rgb565BigEndianPixel;
use slint_example::{expected, rectangle};

fn main() -> Result<(), Box<dyn Error>> {
    // On a board, the bus and the delay come from its HAL, and the frame from a `static`.
    let sim = Sim::named("tft-240x240", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut display = St7789::builder(bus, Tft240x240).init(&mut sim.delay())?;
    let (window, meter) = slint_example::start(&sim)?;

    let stride = display.as_bitmap().stride() / size_of::<Rgb565BigEndianPixel>();
    let mut update = || {
        slint::platform::update_timers_and_animations();
        window.draw_if_needed(|renderer| {
            let pixels: &mut [Rgb565BigEndianPixel] = bytemuck::cast_slice_mut(display.bytes_mut());
            for part in renderer.render(pixels, stride).iter() {
                display.mark_changed(&rectangle(part));
            }
        });
        display.flush()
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
