//! What the examples have in common: a user interface, a platform for it, and its picture.

use std::{error::Error, rc::Rc, time::Duration};

use dotglass_sim::{Picture, Sim};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use slint::{
    PhysicalPosition, PhysicalSize, PlatformError,
    platform::{
        Platform, WindowAdapter,
        software_renderer::{MinimalSoftwareWindow, RepaintBufferType},
    },
};

/// The width and the height of the glass.
pub const SIDE: u16 = 240;

// For text and images without `std`, compile with slint-build and `EmbedForSoftwareRenderer`.
slint::slint! {
    export component Meter inherits Window {
        in property <int> percent;
        background: #0000ff;

        Rectangle { x: 20px; y: 100px; width: 200px; height: 20px; background: #ffffff; }
        Rectangle { x: 20px + percent * 1.8px; y: 90px; width: 20px; height: 40px; background: #ff0000; }
    }
}

struct Board {
    window: Rc<MinimalSoftwareWindow>,
    clock: Sim,
}

impl Platform for Board {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.window.clone())
    }

    fn duration_since_start(&self) -> Duration {
        self.clock.now()
    }
}

/// Starts Slint. Its window keeps one buffer, in which it repaints only what has changed.
pub fn start(sim: &Sim) -> Result<(Rc<MinimalSoftwareWindow>, Meter), Box<dyn Error>> {
    let window = MinimalSoftwareWindow::new(RepaintBufferType::ReusedBuffer);
    window.set_size(PhysicalSize::new(SIDE.into(), SIDE.into()));
    let board = Board { window: window.clone(), clock: sim.clone() };
    slint::platform::set_platform(Box::new(board)).map_err(|error| error.to_string())?;
    Ok((window, Meter::new().map_err(|error| error.to_string())?))
}

/// A part of the region that Slint has repainted.
pub fn rectangle((at, size): (PhysicalPosition, PhysicalSize)) -> Rectangle {
    Rectangle::new(Point::new(at.x, at.y), Size::new(size.width, size.height))
}

/// The meter with its knob `left` pixels from the edge, made without Slint or a driver.
pub fn expected(left: u32) -> Picture {
    Picture::from_fn(SIDE.into(), SIDE.into(), |x, y| match (x, y) {
        (_, 90..130) if (left..left + 20).contains(&x) => [255, 0, 0],
        (20..220, 100..120) => [255; 3],
        _ => [0, 0, 255],
    })
}
