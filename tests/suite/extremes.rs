//! No coordinate, size or iterator panics, wraps round or costs more than the screen.

use dotglass_core::Orientation;
use embedded_graphics::prelude::*;

use crate::rig::Rig;
use crate::rig::stroke::{Dice, ENDLESS, Shape, area};
use crate::rig::subject::small;

/// Around each edge of a picture this long, and where a narrower integer would wrap onto it.
fn coordinates(length: u32) -> [i32; 14] {
    let end = length as i32;
    [
        i32::MIN,
        i32::MIN + 1,
        -65_536,
        -65_535,
        -256,
        -1,
        0,
        3,
        end - 1,
        end,
        256,
        65_536,
        65_537,
        i32::MAX,
    ]
}

/// Those that end near an edge from one of the coordinates, and the greatest.
fn lengths(length: u32) -> [u32; 11] {
    [0, 1, 2, length, length + 1, 260, 65_536, 65_540, 1 << 31, (1 << 31) + 5, u32::MAX]
}

fn in_every_orientation(test: impl Fn(&mut Rig, &mut Dice)) {
    for (seed, subject) in (0..).zip(small()) {
        let (mut rig, mut dice) = (Rig::usual(&subject), Dice::new(seed));
        for orientation in Orientation::ALL {
            rig.rotate(orientation);
            test(&mut rig, &mut dice);
        }
    }
}

/// Shows `shape` on a cleared screen, in the opposite ink.
fn show_alone(rig: &mut Rig, shape: Shape, ink: u32) {
    rig.board.doing = format!("{shape:?}, {:?}", rig.reference.orientation);
    rig.draw(Shape::Clear.inked(!ink));
    rig.draw(shape.inked(ink));
    rig.show();
}

#[test]
fn a_point_off_the_screen_changes_nothing() {
    in_every_orientation(|rig, dice| {
        let Size { width, height } = rig.size();
        let rows = coordinates(height).map(|y| coordinates(width).map(|x| Point::new(x, y)));
        for ink in [dice.roll(), dice.roll()] {
            show_alone(rig, Shape::Dots(rows.concat()), ink);
        }
    });
}

#[test]
fn any_rectangle_is_clipped_whether_its_colours_are_short_or_endless() {
    in_every_orientation(|rig, dice| {
        let Size { width, height } = rig.size();
        for _ in 0..12 {
            let (x, y) = (dice.pick(&coordinates(width)), dice.pick(&coordinates(height)));
            let area = area(x, y, dice.pick(&lengths(width)), dice.pick(&lengths(height)));
            // Colours that end a little way into the third visible row.
            let short = (u64::from(y.min(0).unsigned_abs()) + 2) * u64::from(area.size.width)
                + u64::from(x.min(0).unsigned_abs())
                + 5;
            show_alone(rig, Shape::Solid(area), dice.roll());
            show_alone(
                rig,
                Shape::Stream(area, dice.pick(&[0, 1, short, short, ENDLESS, ENDLESS])),
                dice.roll(),
            );
        }
    });
}

#[test]
fn a_huge_fill_costs_what_one_of_the_screen_does() {
    for subject in small() {
        let cost = |shape: Shape| {
            let mut rig = Rig::usual(&subject).painted();
            rig.draw(shape.inked(u32::MAX));
            rig.show()
        };
        let huge = area(i32::MIN, i32::MIN, u32::MAX, u32::MAX);
        let screen = area(0, 0, subject.module.width(), subject.module.height());
        assert_eq!(cost(Shape::Solid(huge)), cost(Shape::Solid(screen)));
    }
}
