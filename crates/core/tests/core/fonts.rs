//! What a font accepts, and text on targets without a frame.

use dotglass_core::{
    Dirty, Frame, Orientation, Paint, Rotation,
    text::{Font, FontError},
};
use embedded_graphics::prelude::*;

use crate::{
    chip::{Memory, Toy},
    dice::Dice,
    face::{Face, KNOWN, Passage, UNKNOWN},
    mark::Mark,
    reference::*,
    sprite::Rule,
};

#[test]
fn a_font_has_the_characters_of_its_ranges_and_no_others() {
    let face = Face::new(&mut Dice(1), (5, 7), 1, false);
    let font = Font::new(&face.bytes).unwrap();
    assert_eq!(KNOWN.map(|it| font.contains(it)), [true; 8]);
    assert_eq!(UNKNOWN.map(|it| font.contains(it)), [false; 7]);
    assert_eq!((font.height(), font.pitch()), (7, Some(6)));
    assert_eq!(Font::new(&Face::new(&mut Dice(1), (0, 7), 1, false).bytes).unwrap().pitch(), None);
}

#[test]
fn bytes_that_are_no_whole_font_are_refused_with_the_cause() {
    for width in [0, 5] {
        let mut bytes = Face::new(&mut Dice(2), (width, 7), 0, false).bytes;
        for len in 0..bytes.len() {
            let cause = if len < 4 { FontError::NotAFont } else { FontError::Length };
            assert_eq!(Font::new(&bytes[..len]), Err(cause));
        }
        bytes.push(0);
        assert_eq!(Font::new(&bytes), Err(FontError::Length));
        bytes[3] = 2;
        assert_eq!(Font::new(&bytes), Err(FontError::Version(2)));
    }
}

#[test]
fn a_damaged_font_is_refused_or_draws_without_a_panic() {
    let (dice, mut frame, mut accepted) = (&mut Dice(3), Frame::<OddPages>::new(), 0);
    for _ in 0..600 {
        let passage = Passage::roll(dice);
        let mut bytes = passage.face.bytes.clone();
        for _ in 0..3 {
            // The header and the tables.
            let at = 4 + dice.below(bytes.len().min(88) - 4);
            bytes[at] = dice.pick(&[0, 1, 0x7F, 0x80, 0xFF]);
        }
        let Ok(font) = Font::new(&bytes) else { continue };
        frame
            .canvas(dice.pick(&Orientation::ALL))
            .text(&passage.text(&font, |seed| Pages::color(seed).0));
        accepted += 1;
    }
    assert!((300..600).contains(&accepted), "{accepted}");
}

#[test]
fn text_draws_the_same_through_embedded_graphics_and_ends_at_the_same_place() {
    let (dice, bus) = (&mut Dice(4), Memory::<1>::new());
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Grays4>::new());
    let (mut frame, mut expected) = (Frame::<Grays4>::new(), Picture::blank::<Grays4>());
    for _ in 0..200 {
        let mut passage = Passage::roll(dice);
        // embedded-graphics' own layout overflows far out.
        passage.at = Point::new(passage.at.x % 64, passage.at.y % 64);
        let font = Font::new(&passage.face.bytes).unwrap();
        let text = passage.text(&font, |seed| Grays4::color(seed).0);
        let Ok(after) = text.draw(&mut display);
        assert_eq!((after.x.into(), after.y.into()), passage.set(&mut |_, _, _| ()), "{passage:?}");
        assert_eq!(frame.canvas(Rotation::Deg0).text(&text), after, "{passage:?}");

        display.flush().unwrap();
        Mark::Text(passage.clone()).apply(
            Rule::of::<Grays4>(),
            &mut expected,
            Orientation::default(),
        );
        assert_eq!(Picture::shown::<Grays4>(&bus.0.borrow()), expected, "{passage:?}");
    }
}
