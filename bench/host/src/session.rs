//! One run of an image: follows its marks, and has each picture that it shows checked.

use std::collections::BTreeMap;
use std::mem;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use dotglass_bench_scenes::Step;
use dotglass_emulator::{Emulator, Ending, Event, Mark, Record};

use crate::glass::Glass;
use crate::i2c;

/// Longer than any wait or drawing, so firmware that is this quiet has panicked.
const HALTED: Duration = Duration::from_secs(1);
const TIME_LIMIT: Duration = Duration::from_secs(60);

/// The cycles spent on the instruction at each address.
pub(crate) type Cycles = BTreeMap<u32, u64>;

/// What it took to show a picture.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cost {
    /// SPI or I2C bytes, or 8080 write and read strobes.
    pub(crate) bus_cycles: u64,
    /// The periods of SCK or SCL.
    pub(crate) clocks: u32,
    pub(crate) draw: Duration,
    pub(crate) flush: Duration,
    /// The most stack in use, above that of the board's set-up.
    pub(crate) stack: u32,
    /// Empty unless the emulator profiles.
    pub(crate) cycles: Cycles,
}

/// Bytes of memory.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Memory {
    /// The display and its buffer.
    pub(crate) ram: u32,
    /// The part of `ram` that is frames or a band.
    pub(crate) pixel_ram: u32,
    /// The most stack in use, above that of the board's set-up.
    pub(crate) stack: u32,
}

impl Memory {
    pub(crate) const fn beyond_pixels(self) -> u32 {
        self.ram - self.pixel_ram
    }
}

/// The figures of a run in which every picture was right.
#[derive(Debug, Default)]
pub(crate) struct Session {
    /// One for each drawing.
    pub(crate) costs: Vec<Cost>,
    pub(crate) memory: Memory,
    /// The rate of SCK or SCL, or 0 without either.
    pub(crate) hertz: u32,
    board_stack: u32,
    /// The picture in progress, and the step that it has been in since when.
    cost: Cost,
    step: Option<(Step, Duration)>,
}

impl Session {
    /// Runs firmware that has `glass` on its pins.
    pub(crate) fn run(emulator: Emulator, mut glass: Glass) -> Result<Self> {
        let mut session = Self::default();
        for record in limited(glass.connect(emulator)).until_idle(HALTED).start()? {
            let record = record?;
            glass.feed(record);
            match session.follow(record, || glass.take_bus_cycles()) {
                Ok(Some(Step::Shown)) => glass.check_picture()?,
                Ok(_) => {}
                // A broken rule is the likelier cause.
                Err(error) => return glass.check_rules().and(Err(error)),
            }
        }
        glass.check_finished()?;
        Ok(session)
    }

    /// Runs firmware that sends nothing.
    pub(crate) fn run_unwired(emulator: Emulator) -> Result<Self> {
        let mut session = Self::default();
        for record in limited(emulator).start()? {
            session.follow(record?, || 0)?;
        }
        Ok(session)
    }

    /// Accounts for `record`, and gives the step that it marks.
    fn follow(&mut self, record: Record, bus_cycles: impl Fn() -> u64) -> Result<Option<Step>> {
        match record.event {
            Event::Mark(mark) => return self.mark(record.at, mark, bus_cycles()).map(Some),
            Event::Serial(route, event) if self.step.is_some() => {
                self.hertz = route.hertz;
                self.cost.clocks += clocks(event);
            }
            Event::Cycles { address, count } if self.step.is_some() => {
                *self.cost.cycles.entry(address).or_default() += u64::from(count);
            }
            Event::End(outcome) if outcome.ending != Ending::Mark => {
                bail!("the firmware stopped at {:?}: {:?}", record.at, outcome.ending);
            }
            _ => {}
        }
        Ok(None)
    }

    fn mark(&mut self, now: Duration, mark: Mark, bus_cycles: u64) -> Result<Step> {
        let (step, number) = Step::decode(mark.value).context("an unknown mark")?;
        if step == Step::Start {
            self.board_stack = mark.stack;
            return Ok(step);
        }
        let stack = mark.peak_stack - self.board_stack;
        self.memory.stack = self.memory.stack.max(stack);
        if let Some((before, since)) = self.step.take() {
            self.cost.bus_cycles += bus_cycles;
            self.cost.stack = self.cost.stack.max(stack);
            match before {
                Step::Draw => self.cost.draw += now - since,
                _ => self.cost.flush += now - since,
            }
        }
        match step {
            Step::Ram => self.memory.ram = number,
            Step::PixelRam => self.memory.pixel_ram = number,
            Step::Draw | Step::Flush => self.step = Some((step, now)),
            Step::Shown => self.costs.push(mem::take(&mut self.cost)),
            Step::Start | Step::Done => {}
        }
        Ok(step)
    }
}

fn limited(emulator: Emulator) -> Emulator {
    emulator.until_mark(Step::Done.encode(0)).time_limit(TIME_LIMIT)
}

fn clocks(event: dotglass_sim::Event) -> u32 {
    use dotglass_sim::Event::{I2cByte, I2cStart, I2cStop, Spi};
    match event {
        Spi { bits, .. } => bits.into(),
        I2cStart(_) => i2c::START,
        I2cByte(_) => i2c::BYTE,
        I2cStop => i2c::STOP,
        _ => 0,
    }
}
