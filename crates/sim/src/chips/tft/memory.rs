//! The frame memory, and how addresses reach it.

use crate::chips::window::mirror;
use crate::chips::{Noise, bit};

/// The MADCTL register.
#[derive(Clone, Copy, Debug)]
pub(super) struct Access(pub(super) u8);

impl Access {
    const fn mirrors_rows(self) -> bool {
        bit(self.0, 7)
    }

    const fn mirrors_columns(self) -> bool {
        bit(self.0, 6)
    }

    pub(super) const fn exchanges(self) -> bool {
        bit(self.0, 5)
    }

    pub(super) const fn scans_upwards(self) -> bool {
        bit(self.0, 4)
    }

    pub(super) const fn bgr(self) -> bool {
        bit(self.0, 3)
    }

    /// Turns a pair as the host has it into column and row, or the other way.
    const fn exchanged(self, (x, y): (usize, usize)) -> (usize, usize) {
        if self.exchanges() { (y, x) } else { (x, y) }
    }
}

/// Pixels are kept at 8 bits a channel, so that each comes out as exact as it was written.
#[derive(Debug)]
pub(super) struct Memory {
    columns: usize,
    pub(super) rows: usize,
    pixels: Vec<[u8; 3]>,
}

impl Memory {
    pub(super) fn new((columns, rows): (usize, usize), mut noise: Noise) -> Self {
        let pixels = (0..columns * rows).map(|_| [(); 3].map(|()| noise.byte())).collect();
        Self { columns, rows, pixels }
    }

    /// How many column and row addresses the host has.
    pub(super) const fn size(&self, access: Access) -> (usize, usize) {
        access.exchanged((self.columns, self.rows))
    }

    /// The pixel at the host's `address`.
    pub(super) fn addressed(
        &mut self,
        address: (usize, usize),
        access: Access,
    ) -> Option<&mut [u8; 3]> {
        let (column, row) = access.exchanged(address);
        (column < self.columns && row < self.rows).then(|| {
            let column = mirror(column, self.columns, access.mirrors_columns());
            let row = mirror(row, self.rows, access.mirrors_rows());
            &mut self.pixels[row * self.columns + column]
        })
    }

    /// The pixel at a physical position.
    pub(super) fn pixel(&self, column: usize, row: usize) -> Option<[u8; 3]> {
        self.pixels.chunks_exact(self.columns).nth(row)?.get(column).copied()
    }

    pub(super) fn bytes(&mut self) -> &mut [u8] {
        self.pixels.as_flattened_mut()
    }
}
