//! Frames of places in a palette, widened as they are sent.

use dotglass_core::{
    Buffer, Dirty, FrameBuffer, Frames, Orientation, Refusal,
    format::{ColorIndex, Format},
};
use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
};

use crate::{
    chip::{Memory, NOISE, Toy},
    dice::Dice,
    reference::*,
    stroke::Stroke,
    tasks::{attempt, finish},
};

/// Draws and changes colours, between flushes of every kind that may be cut short.
fn check<P, const FRAMES: usize>()
where
    P: Specimen<Format: Format<Color = ColorIndex>>,
    Frames<P, FRAMES>: FrameBuffer + Buffer<Panel = P, Store = Frames<P, FRAMES>>,
{
    let (bus, dice) = (Memory::<1>::new(), &mut Dice(u64::from(P::BITS) + 16 * FRAMES as u64));
    let mut display = bus.display(Toy::WINDOWS, Frames::<P, FRAMES>::new());
    let mut palette: Vec<u32> = (0..1 << P::BITS).map(P::widened).collect();
    let mut places = Picture::blank::<P>();
    for round in 0..48 {
        let (stroke, orientation) = match dice.one_in(3) {
            true => (Stroke::Solid(dice.area(), dice.any()), Orientation::default()),
            false => {
                (Stroke::Contiguous(dice.area(), dice.any(), None), dice.pick(&Orientation::ALL))
            }
        };
        display.set_rotation(orientation);
        let Ok(()) = stroke.draw::<P, _>(&mut display);
        stroke.apply::<P>(&mut places, orientation);

        bus.0.borrow_mut().fail_after = Some(dice.below(4));
        match dice.below(4) {
            0 => drop(attempt(dice.below(5), display.flush_async())),
            1 => drop(display.poll_flush(dice.below(90))),
            2 => drop(display.flush()),
            _ => {}
        }
        bus.0.borrow_mut().fail_after = None;

        if round % 4 == 1 {
            let first = dice.below(palette.len());
            palette[first..].fill_with(|| dice.any() & 0xFFFF);
            let colors: Vec<Rgb565> =
                palette[first..].iter().map(|&bits| RawU16::new(bits as u16).into()).collect();
            display.set_palette(ColorIndex(first as u8), &colors).unwrap();
        }
        match round % 3 {
            0 => display.flush().unwrap(),
            1 => finish(display.flush_async()).unwrap(),
            _ => {
                // A byte of the frame is the least that goes.
                let (budget, cell) = (dice.below(200), 16 / P::BITS as usize);
                let done = (0..5000).any(|_| {
                    bus.take_windows();
                    let done = display.poll_flush(budget).is_ok();
                    assert!(bus.0.borrow().writes.iter().sum::<usize>() <= budget.max(cell));
                    done
                });
                assert!(done, "polling ends");
            }
        }
        let expected = places.map(|place| palette[place as usize]);
        assert_eq!(Picture::shown::<P>(&bus.0.borrow()), expected, "round {round}");
    }
    let state = bus.0.borrow();
    let beside = |row: &Vec<u32>| row.len() == 2 + 31 && row[..2] == [NOISE; 2];
    assert!(state.ram[3..].iter().all(beside), "nothing is sent beside the glass");
}

#[test]
fn the_glass_shows_each_places_colour_with_dirty_pages() {
    check::<Places<1>, 1>();
    check::<Places<2>, 1>();
    check::<Places<4>, 1>();
    check::<Places<8>, 1>();
}

#[test]
fn the_glass_shows_each_places_colour_with_a_shadow() {
    check::<Places<1>, 2>();
    check::<Places<2>, 2>();
    check::<Places<4>, 2>();
    check::<Places<8>, 2>();
}

#[test]
fn colours_that_are_refused_or_the_same_send_nothing() {
    let bus = Memory::<1>::new();
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Places<2>>::new());
    assert_eq!(display.set_palette(ColorIndex(3), &[Rgb565::RED; 2]), Err(Refusal::OutOfRange));
    assert_eq!(display.set_palette(ColorIndex(255), &[Rgb565::RED]), Err(Refusal::OutOfRange));
    assert_eq!(display.set_palette(ColorIndex(3), &[Rgb565::WHITE]), Ok(()));
    display.flush().unwrap();
    assert_eq!(bus.take_windows(), []);
}

#[test]
fn a_place_beyond_the_palette_leaves_its_neighbours_alone() {
    let bus = Memory::<1>::new();
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Places<2>>::new());
    let Ok(()) = Pixel(Point::new(1, 0), ColorIndex(0xFF)).draw(&mut display);
    assert_eq!(display.bytes_mut()[0], 0b00_11_00_00);
}
