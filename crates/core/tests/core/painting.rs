//! Bitmaps, stencils, text, inversion and reading, in every format, buffer and orientation.

use dotglass_core::{
    Bands, Canvas, Color, Dirty, Display, Frame, FrameBuffer, Orientation, Shadow,
};
use embedded_graphics::{image::GetPixel, prelude::*};

use crate::{
    chip::{Memory, Toy},
    dice::Dice,
    mark::{Easel, Mark},
    reference::*,
    sprite::Rule,
};

/// Pictures for each orientation, and the marks in one.
const CASES: u64 = 6;
const MARKS: usize = 5;

/// What to paint on blank glass, and where to read afterwards.
#[derive(Debug)]
struct Case {
    chip: Toy,
    orientation: Orientation,
    marks: Vec<Mark>,
    probes: Vec<Point>,
}

/// Brings a case to the bus, and gives what it read.
type Painter<P> = fn(&Memory<1>, &Case) -> Vec<Option<Color<P>>>;

fn check<P: Specimen>(mask: Rule, seed: u64, painter: Painter<P>) {
    let (rule, dice) = (Rule::of::<P>(), &mut Dice(seed << 32 | u64::from(P::BITS)));
    for orientation in (0..CASES).flat_map(|_| Orientation::ALL) {
        let case = Case {
            chip: dice.pick(&[Toy::ROWS, Toy::WINDOWS, Toy::FULL_ROWS]),
            orientation,
            marks: (0..MARKS).map(|_| Mark::roll(rule, mask, dice)).collect(),
            probes: (0..24).map(|_| dice.point()).collect(),
        };
        let (bus, mut expected) = (Memory::new(), Picture::blank::<P>());
        case.marks.iter().for_each(|mark| mark.apply(rule, &mut expected, orientation));
        let read = painter(&bus, &case);
        assert_eq!(Picture::shown::<P>(&bus.0.borrow()), expected.map(P::widened), "{case:?}");
        for (at, color) in case.probes.iter().zip(read) {
            let dot = expected.dot(orientation, at.x.into(), at.y.into());
            assert_eq!(color, dot.map(|bits| P::color_of(*bits)), "at {at}: {case:?}");
        }
    }
}

/// Flushes after each mark, so that none hides another's missing damage.
fn framed<P: Specimen, M: FrameBuffer<Panel = P> + Default>(
    bus: &Memory<1>,
    case: &Case,
) -> Vec<Option<Color<P>>>
where
    Display<P, Memory<1>, M>: Easel<P>,
{
    let mut display = bus.display(case.chip, M::default());
    display.set_rotation(case.orientation);
    for mark in &case.marks {
        mark.paint(&mut display);
        display.flush().unwrap();
        bus.take_windows();
        if mark.is_steady() {
            mark.paint(&mut display);
            display.flush().unwrap();
            assert_eq!(bus.take_windows(), [], "the same again changes nothing: {mark:?}");
        }
    }
    case.probes.iter().map(|&at| display.pixel(at)).collect()
}

fn presented<P: Specimen>(bus: &Memory<1>, case: &Case) -> Vec<Option<Color<P>>> {
    let (mut display, mut frame) = (bus.display(case.chip, Dirty::<P>::new()), Frame::<P>::new());
    for mark in &case.marks {
        mark.paint::<P, _>(&mut frame.canvas(case.orientation));
        display.present(&frame);
        display.flush().unwrap();
    }
    let canvas = frame.canvas(case.orientation);
    case.probes.iter().map(|&at| canvas.pixel(at)).collect()
}

fn banded<P: Specimen>(bus: &Memory<1>, case: &Case) -> Vec<Option<Color<P>>> {
    let (mut display, mut read) =
        (bus.display(case.chip, Bands::<P, 2>::new()), vec![None; case.probes.len()]);
    display.set_rotation(case.orientation);
    let scene = |band: &mut Canvas<'_, Bands<P, 2>>| {
        case.marks.iter().for_each(|mark| mark.paint::<P, _>(band));
        for (&at, read) in case.probes.iter().zip(&mut read) {
            assert_eq!(band.pixel(at).is_some(), band.band().contains(at));
            *read = read.or(band.pixel(at));
        }
        Ok(())
    };
    display.render(scene).unwrap();
    read
}

macro_rules! formats {
    ($($module:ident: $panel:ty $(, $bands:ident)?;)+) => {$(
        mod $module {
            use super::*;

            #[test]
            fn in_dirty_pages() {
                check::<$panel>(Rule::of::<Rows8>(), 1, framed::<$panel, Dirty<_>>);
            }

            #[test]
            fn in_a_shadowed_frame() {
                check::<$panel>(Rule::of::<Pages>(), 2, framed::<$panel, Shadow<_>>);
            }

            #[test]
            fn in_a_frame_that_is_presented() {
                check::<$panel>(Rule::of::<Rows6>(), 3, presented::<$panel>);
            }

            $(#[test]
            fn $bands() {
                check::<$panel>(Rule::of::<Pages>(), 4, banded::<$panel>);
            })?
        }
    )+};
}

formats! {
    pages: Pages;
    pages_off_the_grid: OddPages, in_bands;
    rows_of_8: Rows8, in_bands;
    rows_of_6: Rows6, in_bands;
    gray2: Grays2, in_bands;
    gray2_reversed: Grays2Reversed, in_bands;
    gray4: Grays4, in_bands;
    color12: Colors12, in_bands;
    color16: Colors16, in_bands;
    color18: Colors18, in_bands;
    indexed1: Places<1>;
    indexed2: Places<2>;
    indexed4: Places<4>;
    indexed8: Places<8>;
}
