use std::fmt::Debug;

use display_interface::WriteOnlyDataCommand;
use display_interface_parallel_gpio::{Generic8BitBus, PGPIO8BitInterface};
use display_interface_spi::SPIInterface;
use dotglass_sim::{Interface, Line, Module, Picture, Sim, hal, replay};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};

pub(crate) const MONO: [BinaryColor; 4] =
    [BinaryColor::Off, BinaryColor::On, BinaryColor::On, BinaryColor::On];
pub(crate) const COLOURS: [Rgb565; 4] = [Rgb565::BLUE, Rgb565::WHITE, Rgb565::RED, Rgb565::GREEN];

/// A picture that touches every edge and has no symmetry.
pub(crate) fn scene<D: DrawTarget<Error: Debug>>(
    target: &mut D,
    [back, frame, disc, ink]: [D::Color; 4],
) {
    let area = target.bounding_box();
    target.clear(back).unwrap();
    area.into_styled(PrimitiveStyle::with_stroke(frame, 1)).draw(target).unwrap();
    let circle = Circle::new(area.bottom_right().unwrap() - Point::new(10, 9), 8);
    circle.into_styled(PrimitiveStyle::with_fill(disc)).draw(target).unwrap();
    Text::new("F7", Point::new(2, 9), MonoTextStyle::new(&FONT_6X10, ink)).draw(target).unwrap();
}

/// Every pixel drawn, in order.
struct Reference<C: PixelColor>(Size, Vec<Pixel<C>>);

impl<C: PixelColor> Dimensions for Reference<C> {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::zero(), self.0)
    }
}

impl<C: PixelColor> DrawTarget for Reference<C> {
    type Color = C;
    type Error = ();

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), ()> {
        self.1.extend(pixels);
        Ok(())
    }
}

/// The scene on `module`, turned clockwise by so many quarters.
pub(crate) fn expected<C: PixelColor + Into<Rgb888>>(
    module: &Module,
    turns: usize,
    palette: [C; 4],
) -> Picture {
    let (width, height) = (module.width(), module.height());
    let size = [Size::new(width, height), Size::new(height, width)][turns % 2];
    let mut reference = Reference(size, Vec::new());
    scene(&mut reference, palette);
    let mut dots = vec![vec![[0; 3]; size.width as usize]; size.height as usize];
    for Pixel(point, colour) in reference.1 {
        let colour: Rgb888 = colour.into();
        dots[point.y as usize][point.x as usize] = [colour.r(), colour.g(), colour.b()];
    }
    Picture::from_fn(width, height, |x, y| {
        let (left, up) = (width - 1 - x, height - 1 - y);
        let (x, y) = [(x, y), (y, left), (left, up), (up, x)][turns];
        dots[y as usize][x as usize]
    })
}

/// The glass shows `picture` with no rule broken, and so does a replay of what was sent.
#[track_caller]
pub(crate) fn assert_drawn(sim: &Sim, picture: &Picture) {
    sim.assert_shows(picture);
    let outcome = replay(&sim.trace().to_string().parse().unwrap(), &sim.module());
    outcome.picture.assert_eq(picture);
    assert_eq!(outcome.violations, []);
}

/// A module whose supply has settled.
pub(crate) fn power_up(name: &str, interface: Interface) -> Sim {
    let sim = Sim::named(name, interface).unwrap();
    sim.delay().delay_ms(200);
    sim
}

/// These drivers put no delays into a parallel cycle, and count on slow GPIO.
pub(crate) struct SlowPin(hal::Pin, hal::Delay);

pub(crate) fn slow(sim: &Sim, line: Line) -> SlowPin {
    SlowPin(sim.pin(line), sim.delay())
}

impl ErrorType for SlowPin {
    type Error = dotglass_sim::Error;
}

impl OutputPin for SlowPin {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, state: PinState) -> Result<(), Self::Error> {
        self.1.delay_ns(150);
        self.0.set_state(state)?;
        self.1.delay_ns(150);
        Ok(())
    }
}

pub(crate) fn spi4(sim: &Sim) -> SPIInterface<hal::SpiDevice, hal::Pin> {
    SPIInterface::new(sim.spi_device(), sim.pin(Line::Dc))
}

pub(crate) fn i8080(sim: &Sim) -> impl WriteOnlyDataCommand {
    let data = Generic8BitBus::new(sim.data_pins().into());
    PGPIO8BitInterface::new(data, slow(sim, Line::Dc), slow(sim, Line::Wr))
}
