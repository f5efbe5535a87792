//! A chip that takes any format, and a bus that is its RAM.

use std::{cell::RefCell, rc::Rc};

use dotglass_core::{
    Buffer, Display, Panel, Refusal,
    bus::{AsyncBus, Bus, Dc, Interface, Wiring},
    driver::{Addressing, Chip, Layout, Plain, Price, Shows, Steps, Waits, Window},
    format::Format,
};
use embedded_hal_mock::eh1::delay::NoopDelay;

use crate::tasks::pause;

/// Pixels across and down the RAM.
pub(crate) const RAM: u16 = 300;
/// What a cell holds until it is written.
pub(crate) const NOISE: u32 = 0xA5_A5A5;
/// The command that stands for all of its settings.
const REGISTERS: &[u8] = &[0];

/// Its other command is a window: first and last column, first and last row, bytes a cell.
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
        Refusal::Geometry.unless(layout.fits(RAM, RAM))
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        self.clear(layout, layout.cells, out);
    }

    fn start(&self, _: &Layout, _: &mut impl Waits) {}

    fn recover(&self, _: &Layout, _: &mut impl Steps) {}

    fn refresh(&self, _: &Layout, out: &mut impl Steps) {
        out.command(REGISTERS);
    }

    fn command(&self, _: u8, _: &[u8], _: &mut impl Steps) {}

    fn addressing(&self, _: &Layout) -> Addressing {
        self.0
    }

    fn open(&self, layout: &Layout, _: Option<Window>, window: Window, out: &mut impl Steps) {
        let Window { columns, rows } = window;
        let cell = layout.cell_bytes as u16;
        let numbers = [columns.start, columns.last(), rows.start, rows.last(), cell];
        out.command(numbers.map(u16::to_be_bytes).as_flattened());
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
    /// Each cell's bytes, the first highest, as far as windows have reached.
    pub(crate) ram: Vec<Vec<u32>>,
    pub(crate) windows: Vec<Sent>,
    pub(crate) writes: Vec<usize>,
    /// Where the bytes of the last of them lay.
    pub(crate) source: *const u8,
    pub(crate) refreshes: usize,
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
        Self(Rc::new(RefCell::new(State {
            ram: vec![],
            source: std::ptr::null(),
            refreshes: 0,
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

impl State {
    /// Takes a command whole. Gives whether the write is to fail, and the pixels that will arrive.
    fn begin<'a>(&mut self, dc: Dc, bytes: &'a [u8]) -> (Result<(), &'static str>, &'a [u8]) {
        assert!(!bytes.is_empty(), "an empty write");
        let fails = self.fail_after == Some(0);
        self.fail_after = self.fail_after.and_then(|writes| writes.checked_sub(1));
        let outcome = if fails { Err("cut short") } else { Ok(()) };
        match (dc, bytes) {
            (Dc::Command, REGISTERS) => self.refreshes += 1,
            (Dc::Command, _) => self.open(bytes),
            (Dc::Data, _) => {
                self.writes.push(bytes.len());
                self.source = bytes.as_ptr();
                return (outcome, &bytes[..if fails { bytes.len() / 2 } else { bytes.len() }]);
            }
        }
        (outcome, &[])
    }

    fn open(&mut self, command: &[u8]) {
        let [left, right, top, bottom, cell_bytes] =
            [0, 2, 4, 6, 8].map(|at| u16::from_be_bytes([command[at], command[at + 1]]).into());
        self.windows.push(Sent { columns: (left, right), rows: (top, bottom) });
        (self.cell_bytes, self.received) = (cell_bytes, 0);
        self.ram.resize(self.ram.len().max(bottom + 1), vec![]);
        for row in &mut self.ram[top..=bottom] {
            row.resize(row.len().max(right + 1), NOISE);
        }
    }

    fn receive(&mut self, bytes: &[u8]) {
        let Some(&window) = self.windows.last() else { return assert_eq!(bytes, []) };
        let (width, cells) = (window.columns.1 + 1 - window.columns.0, window.cells());
        for &byte in bytes {
            let (index, place) = (self.received / self.cell_bytes, self.received % self.cell_bytes);
            assert!(index < cells, "more bytes than {window:?} holds");
            let cell =
                &mut self.ram[window.rows.0 + index / width][window.columns.0 + index % width];
            let shift = 8 * (self.cell_bytes - 1 - place);
            *cell = *cell & !(0xFF << shift) | u32::from(byte) << shift;
            self.received += 1;
        }
    }
}

impl<const COST: u8> Bus for Memory<COST> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), &'static str> {
        let state = &mut *self.0.borrow_mut();
        let (outcome, pixels) = state.begin(dc, bytes);
        state.receive(pixels);
        outcome
    }
}

/// As DMA does, it reads the second half of the bytes only after it has yielded.
impl<const COST: u8> AsyncBus for Memory<COST> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), &'static str> {
        let (outcome, pixels) = self.0.borrow_mut().begin(dc, bytes);
        let (early, late) = pixels.split_at(pixels.len() / 2);
        self.0.borrow_mut().receive(early);
        pause().await;
        self.0.borrow_mut().receive(late);
        outcome
    }
}
