//! The console against lines of characters, and those against the pixels of their glyphs.

use std::fmt::Write;

use dotglass_core::{
    Bands, Dirty, Orientation, Refusal, Rotation, console, font,
    text::{Attribute, Console, Cursor, FixedFont, Font, TextPosition},
};
use embedded_graphics::{
    image::GetPixel,
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
};

use crate::{
    chip::{Memory, Toy},
    dice::Dice,
    face::{Face, KNOWN, UNKNOWN},
    reference::*,
};

/// Wide enough for a tab stop, and for more text than one run holds.
const COLUMNS: usize = 11;
const ROWS: usize = 3;
const BLANK: (char, bool) = (' ', false);

/// A terminal: each cell's character, and whether it is reversed.
struct Model {
    lines: Vec<[(char, bool); COLUMNS]>,
    column: usize,
    row: usize,
}

impl Model {
    fn new() -> Self {
        Self { lines: vec![[BLANK; COLUMNS]; ROWS], column: 0, row: 0 }
    }

    fn write(&mut self, character: char, reversed: bool) {
        match character {
            '\n' if self.row + 1 < ROWS => (self.column, self.row) = (0, self.row + 1),
            '\n' => {
                self.lines.remove(0);
                self.lines.push([BLANK; COLUMNS]);
                self.column = 0;
            }
            '\r' => self.column = 0,
            '\t' => self.column = COLUMNS.min(self.column / 8 * 8 + 8),
            '\u{8}' => self.column = self.column.saturating_sub(1),
            _ => {
                if self.column == COLUMNS {
                    self.write('\n', reversed);
                }
                self.lines[self.row][self.column] = (character, reversed);
                self.column += 1;
            }
        }
    }

    /// Whether each pixel of the grid has the ink's colour.
    fn pixels(
        &self,
        face: &Face,
        (pitch, height): (usize, usize),
        cursor: Cursor,
    ) -> Vec<(i64, i64, bool)> {
        let pixel = |(x, y): (usize, usize)| {
            let (character, reversed) = self.lines[y / height][x / pitch];
            let here = (x / pitch, y / height) == (self.column.min(COLUMNS - 1), self.row);
            let inked = face.inks(character, (x % pitch) as i64, (y % height) as i64)
                || here && cursor == Cursor::Underline && y % height == height - 1;
            (x as i64, y as i64, inked ^ reversed ^ (here && cursor == Cursor::Block))
        };
        (0..ROWS * height)
            .flat_map(|y| (0..COLUMNS * pitch).map(move |x| (x, y)))
            .map(pixel)
            .collect()
    }
}

/// Does something to both, and gives the cursor that it has set.
fn play<C: PixelColor>(
    console: &mut Console<C, COLUMNS, ROWS>,
    model: &mut Model,
    dice: &mut Dice,
) -> Cursor {
    match dice.below(12) {
        0 => {
            console.clear();
            *model = Model::new();
        }
        1 => {
            console.clear_rest_of_line();
            model.lines[model.row][model.column..].fill(BLANK);
        }
        2 | 3 => {
            (model.column, model.row) = (dice.below(COLUMNS), dice.below(ROWS));
            console.move_to(TextPosition::new(model.column as u8, model.row as u8)).unwrap();
        }
        4 => {}
        kind => {
            let reversed = dice.one_in(4);
            console.set_attribute(if reversed { Attribute::Reverse } else { Attribute::Normal });
            for _ in 0..dice.below(24) {
                let character = match dice.below(8) {
                    _ if kind == 5 => dice.pick(&['😀', char::MAX]),
                    0 => dice.pick(&['\n', '\r', '\t', '\u{8}']),
                    1 => dice.pick(&UNKNOWN),
                    _ => dice.pick(&KNOWN),
                };
                console.write_char(character).unwrap();
                model.write(character, reversed);
            }
        }
    }
    assert_eq!(
        console.position(),
        TextPosition::new(model.column.min(COLUMNS - 1) as u8, model.row as u8)
    );
    let cursor = dice.pick(&[Cursor::Hidden, Cursor::Underline, Cursor::Block]);
    console.set_cursor(cursor);
    cursor
}

fn check<P: Specimen>(ink: u32, paper: u32) {
    let dice = &mut Dice(P::BITS.into());
    for orientation in Orientation::ALL {
        let (width, spacing) = dice.pick(&[(2, 0), (1, 1)]);
        let face = Face::new(dice, (width, 5), spacing, false);
        let font = Font::new(&face.bytes).unwrap();
        let mut console =
            Console::new(FixedFont::new(&font).unwrap(), P::color(ink).0, P::color(paper).0);
        let origin = Point::new(dice.below(5) as i32 - 2, dice.below(5) as i32 - 1);
        console.set_origin(origin);

        let (bus, band_bus, mut model) = (Memory::<1>::new(), Memory::<1>::new(), Model::new());
        let mut display = bus.display(Toy::WINDOWS, Dirty::<P>::new());
        let mut banded = band_bus.display(Toy::WINDOWS, Bands::<P, 2>::new());
        display.set_rotation(orientation);
        banded.set_rotation(orientation);
        for round in 0..24 {
            let (cursor, mut expected) =
                (play(&mut console, &mut model, dice), Picture::blank::<P>());
            for (x, y, inked) in model.pixels(&face, (2, 5), cursor) {
                let bits = P::color(if inked { ink } else { paper }).1;
                expected.set(orientation, i64::from(origin.x) + x, i64::from(origin.y) + y, bits);
            }
            if round % 8 == 7 {
                banded
                    .render(|band| {
                        console.draw_all(band);
                        Ok(())
                    })
                    .unwrap();
                assert_eq!(Picture::shown::<P>(&band_bus.0.borrow()), expected);
            }
            console.draw(&mut display);
            display.flush().unwrap();
            assert_eq!(Picture::shown::<P>(&bus.0.borrow()), expected, "{:?}", model.lines);
        }
    }
}

#[test]
fn it_shows_what_a_terminal_would_in_a_frame_and_in_bands() {
    check::<OddPages>(1, 0);
    check::<Colors16>(0xF81F, 0x0123);
}

/// Five by eight pixels, with no glyphs.
const EMPTY: Font = font!(b"DGF\x01\x08\x07\x04\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0");

#[test]
fn only_the_cells_that_changed_are_painted_until_it_is_invalidated() {
    let bus = Memory::<1>::new();
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Pages>::new());
    let mut console = console!(Pages, &EMPTY, On, Off);
    write!(console, "abc").unwrap();
    console.draw(&mut display);
    let mut painted = |console: &mut Console<_, 6, 3>| {
        let Ok(()) = display.clear(On);
        console.draw(&mut display);
        [0, 1, 2, 3].map(|column| display.pixel(Point::new(5 * column, 0)) == Some(Off))
    };
    write!(console, "\raxc").unwrap();
    assert_eq!(painted(&mut console), [false, true, false, false]);
    assert_eq!(painted(&mut console), [false; 4]);
    console.invalidate();
    assert_eq!(painted(&mut console), [true; 4]);
}

#[test]
fn it_is_as_large_as_fits_the_glass_at_three_bytes_a_cell() {
    let mut console = console!(Rows8, &EMPTY, On, Off);
    assert_eq!(console.size(), (11, 2));
    assert_eq!(console!(Rows8, &EMPTY, On, Off, Rotation::Deg270).size(), (3, 7));
    assert_eq!(size_of::<Console<u8, 20, 9>>() - size_of::<Console<u8, 20, 1>>(), 3 * 20 * 8);
    for (column, row) in [(11, 0), (0, 2)] {
        assert_eq!(console.move_to(TextPosition::new(column, row)), Err(Refusal::OutOfRange));
    }
    assert_eq!(console.position(), TextPosition::new(0, 0));
}

#[test]
fn a_proportional_font_makes_no_grid() {
    let face = Face::new(&mut Dice(1), (0, 8), 0, false);
    assert_eq!(FixedFont::new(&Font::new(&face.bytes).unwrap()), None);
}
