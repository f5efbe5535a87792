//! A chip that takes any format, and a bus that is its RAM.

use std::{cell::RefCell, rc::Rc};

use dotglass_core::{
    Buffer, Display, Panel, Refusal,
    bus::{Bus, Dc, Interface, Wiring},
    driver::{Addressing, Chip, Layout, Plain, Price, Shows, Steps, Waits, Window},
    format::Format,
};
use embedded_hal_mock::eh1::delay::NoopDelay;

/// Cells across and down the RAM.
pub(crate) const RAM: usize = 64;

/// Its one command is a window: first and last column, first and last row, bytes a cell.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Toy(pub(crate) Addressing);

impl Toy {
    pub(crate) const ROWS: Self = Self(Addressing::rows(Price::new(3, 2), Price::new(2, 2)));
    pub(crate) const WINDOWS: Self = Self(Self::ROWS.0.windows(Price::new(4, 2)));
    pub(crate) const FULL_ROWS: Self = Self(Self::ROWS.0.full_rows(Price::new(3, 2)));
}

impl<F: Format> Shows<F> for Toy {}

impl Chip for Toy {
    type Protocol = Plain;
    const INTERFACES: &'static [Interface] = &[];

    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        Refusal::Geometry.unless(layout.fits(RAM as u16, RAM as u16))
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        self.clear(layout, layout.cells, out);
    }

    fn start(&self, _: &Layout, _: &mut impl Waits) {}

    fn recover(&self, _: &Layout, _: &mut impl Steps) {}

    fn command(&self, _: u8, _: &[u8], _: &mut impl Steps) {}

    fn addressing(&self, _: &Layout) -> Addressing {
        self.0
    }

    fn open(&self, layout: &Layout, _: Option<Window>, window: Window, out: &mut impl Steps) {
        let Window { columns, rows } = window;
        let cell = layout.cell_bytes as u16;
        out.command(
            &[columns.start, columns.last(), rows.start, rows.last(), cell].map(|it| it as u8),
        );
    }
}

/// A window as it arrived: inclusive columns and rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sent {
    pub(crate) columns: (usize, usize),
    pub(crate) rows: (usize, usize),
}

impl Sent {
    pub(crate) fn cells(self) -> usize {
        (self.columns.1 + 1 - self.columns.0) * (self.rows.1 + 1 - self.rows.0)
    }
}

#[derive(Debug)]
pub(crate) struct State {
    /// Each cell's bytes, the first highest.
    pub(crate) ram: Vec<[u32; RAM]>,
    pub(crate) windows: Vec<Sent>,
    pub(crate) writes: Vec<usize>,
    /// The writes to let pass before one fails, halfway through.
    pub(crate) fail_after: Option<usize>,
    cell_bytes: usize,
    received: usize,
}

/// A bus on which starting a write costs `COST`.
#[derive(Clone, Debug)]
pub(crate) struct Memory<const COST: u8 = 0>(pub(crate) Rc<RefCell<State>>);

impl<const COST: u8> Memory<COST> {
    pub(crate) fn new() -> Self {
        let ram = vec![[0xA5_A5A5; RAM]; RAM];
        Self(Rc::new(RefCell::new(State {
            ram,
            windows: vec![],
            writes: vec![],
            fail_after: None,
            cell_bytes: 1,
            received: 0,
        })))
    }

    pub(crate) fn take_windows(&self) -> Vec<Sent> {
        self.0.borrow_mut().writes.clear();
        std::mem::take(&mut self.0.borrow_mut().windows)
    }

    /// A display on this bus, with the init's traffic forgotten.
    pub(crate) fn display<P, M>(&self, chip: Toy, buffer: M) -> Display<P, Self, M>
    where
        P: Panel<Chip = Toy> + Default,
        M: Buffer<Panel = P>,
    {
        let builder =
            Display::builder(self.clone(), P::default()).configure(|config| *config = chip);
        let display = builder.buffer(buffer).init(&mut NoopDelay).unwrap();
        self.take_windows();
        display
    }
}

impl<const COST: u8> Wiring for Memory<COST> {
    type Error = &'static str;
    const WRITE_COST: u8 = COST;
}

impl<const COST: u8> Bus for Memory<COST> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), &'static str> {
        assert!(!bytes.is_empty(), "an empty write");
        let state = &mut *self.0.borrow_mut();
        let fails = state.fail_after == Some(0);
        state.fail_after = state.fail_after.and_then(|writes| writes.checked_sub(1));
        if dc == Dc::Command {
            let [left, right, top, bottom, cell_bytes] =
                <[u8; 5]>::try_from(bytes).unwrap().map(usize::from);
            state.windows.push(Sent { columns: (left, right), rows: (top, bottom) });
            (state.cell_bytes, state.received) = (cell_bytes, 0);
        } else {
            state.writes.push(bytes.len());
            let window = *state.windows.last().unwrap();
            let width = window.columns.1 + 1 - window.columns.0;
            for &byte in &bytes[..if fails { bytes.len() / 2 } else { bytes.len() }] {
                let (index, place) =
                    (state.received / state.cell_bytes, state.received % state.cell_bytes);
                assert!(index < window.cells(), "more bytes than {window:?} holds");
                let cell =
                    &mut state.ram[window.rows.0 + index / width][window.columns.0 + index % width];
                let shift = 8 * (state.cell_bytes - 1 - place);
                *cell = *cell & !(0xFF << shift) | u32::from(byte) << shift;
                state.received += 1;
            }
        }
        if fails { Err("cut short") } else { Ok(()) }
    }
}
