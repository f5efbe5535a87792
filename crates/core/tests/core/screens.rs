//! Code that serves any display.

use dotglass_core::{
    AsyncScreen, Bitmap, Direct, Dirty, Error, Ink, OneOf, Orientation, Paint, Screen, Shadow,
    format::MonoPages, text::Font,
};
use embedded_graphics::{
    image::GetPixel, pixelcolor::BinaryColor, prelude::*, primitives::Rectangle,
};

use crate::{
    chip::{Memory, Toy},
    dice::Dice,
    face::Passage,
    mark::Mark,
    reference::*,
    sprite::Rule,
    stroke::Stroke,
    tasks::finish,
};

fn fill<S: Screen>(screen: &mut S, color: S::Color) -> Result<(), S::Failure> {
    screen.clear(color)?;
    screen.flush()
}

async fn fill_async<S: AsyncScreen>(screen: &mut S, color: S::Color) -> Result<(), S::Failure> {
    screen.clear(color)?;
    screen.flush_async().await
}

#[test]
fn one_bound_serves_a_frame_and_direct_drawing() {
    let bus = Memory::<1>::new();
    let shows = |bits| {
        Picture::shown::<Colors16>(&bus.0.borrow()) == Picture::blank::<Colors16>().map(|_| bits)
    };
    let mut framed = bus.display(Toy::WINDOWS, Dirty::<Colors16>::new());
    fill(&mut framed, RgbColor::RED).unwrap();
    assert!(shows(0xF800));
    finish(fill_async(&mut framed, RgbColor::GREEN)).unwrap();
    assert!(shows(0x07E0));

    let mut direct = bus.display(Toy::WINDOWS, Direct::<Colors16>::new());
    fill(&mut direct, RgbColor::BLUE).unwrap();
    assert!(shows(0x001F));
    bus.0.borrow_mut().fail_after = Some(0);
    assert_eq!(fill(&mut direct, RgbColor::RED), Err(Error::Bus("cut short")));
}

#[test]
fn one_of_two_displays_is_drawn_on_read_and_flushed_as_itself() {
    for first in [true, false] {
        let (bus, upright) = (Memory::<1>::new(), Orientation::default());
        let (mut either, mut expected, shown, cut): (_, _, fn(&_) -> _, _) = if first {
            let display = bus.display(Toy::ROWS, Dirty::<Pages>::new());
            (
                OneOf::First(display),
                Picture::blank::<Pages>(),
                Picture::shown::<Pages>,
                OneOf::First(Error::Bus("cut short")),
            )
        } else {
            let display = bus.display(Toy::ROWS, Shadow::<Rows8>::new());
            (
                OneOf::Second(display),
                Picture::blank::<Rows8>(),
                Picture::shown::<Rows8>,
                OneOf::Second(Error::Bus("cut short")),
            )
        };
        assert_eq!(either.size(), if first { Size::new(32, 24) } else { Size::new(59, 18) });

        let area = Rectangle::new(Point::new(2, 3), Size::new(20, 9));
        for stroke in [
            Stroke::Clear(1),
            Stroke::Contiguous(area, 5, None),
            Stroke::Pixels(vec![(Point::zero(), 0)]),
        ] {
            let Ok(()) = stroke.draw::<Pages, _>(&mut either);
            stroke.apply::<Pages>(&mut expected, upright);
        }
        let dice = &mut Dice(1);
        for passage in [(); 8].map(|()| Passage::roll(dice)) {
            either.text(
                &passage
                    .text(&Font::new(&passage.face.bytes).unwrap(), |seed| Pages::color(seed).0),
            );
            Mark::Text(passage).apply(Rule::of::<Pages>(), &mut expected, upright);
        }
        either.invert(&area);
        Mark::Invert(area).apply(Rule::of::<Pages>(), &mut expected, upright);
        let mask = Bitmap::<MonoPages>::try_new(&[1, 0], 2, 1).unwrap();
        either.stencil(&mask, Point::new(1, 0), Ink::opaque(BinaryColor::Off, BinaryColor::On));
        expected.set(upright, 1, 0, 0);
        expected.set(upright, 2, 0, 1);
        assert_eq!(
            [1, 2].map(|x| either.pixel(Point::new(x, 0))),
            [Some(BinaryColor::Off), Some(BinaryColor::On)]
        );

        bus.0.borrow_mut().fail_after = Some(0);
        assert_eq!(either.flush(), Err(cut));
        assert_eq!(cut.to_string(), "the bus failed: \"cut short\"");
        bus.0.borrow_mut().fail_after = Some(0);
        assert_eq!(finish(either.flush_async()), Err(cut));
        finish(either.flush_async()).unwrap();
        assert_eq!(shown(&bus.0.borrow()), expected);
        fill(&mut either, BinaryColor::Off).unwrap();
        assert_eq!(shown(&bus.0.borrow()), expected.map(|_| 0));
    }
}
