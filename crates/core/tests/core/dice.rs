//! Seeded choices, for cases too large to shrink.

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// SplitMix64.
pub(crate) struct Dice(pub(crate) u64);

impl Dice {
    pub(crate) fn any(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB) >> 32) as u32
    }

    pub(crate) fn below(&mut self, end: usize) -> usize {
        self.any() as usize % end
    }

    pub(crate) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// The seed of a colour, or none.
    pub(crate) fn ink(&mut self) -> Option<u32> {
        (!self.one_in(3)).then(|| self.any())
    }

    /// Mostly on or near the specimens' glass, and else where 16 or 32 bits wrap round.
    pub(crate) fn point(&mut self) -> Point {
        let mut coordinate = || match self.one_in(24) {
            true => self.pick(&[
                i32::MIN,
                i32::MIN + 3,
                i32::MAX - 3,
                i32::MAX,
                -65536,
                -65530,
                65530,
                65540,
            ]),
            false => self.below(40) as i32 - 12,
        };
        Point::new(coordinate(), coordinate())
    }

    pub(crate) fn area(&mut self) -> Rectangle {
        let mut len = || match self.one_in(8) {
            true => self.pick(&[0, 65536, 65550, 1 << 31, (1 << 31) + 9, u32::MAX]),
            false => self.below(45) as u32,
        };
        let size = Size::new(len(), len());
        Rectangle::new(self.point(), size)
    }
}

/// Whether `area` holds a point, whatever its size.
pub(crate) fn holds(area: Rectangle, x: i64, y: i64) -> bool {
    let (x, y) = (x - i64::from(area.top_left.x), y - i64::from(area.top_left.y));
    x >= 0 && y >= 0 && x < area.size.width.into() && y < area.size.height.into()
}
