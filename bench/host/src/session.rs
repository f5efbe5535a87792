//! One run of an image: follows its marks, and checks each picture that it shows.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::mem;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use dotglass_bench_scenes::{Drawing, Step};
use dotglass_emulator::{Emulator, Ending, Event, Mark, Record};
use dotglass_sim::{Picture, Sim};

use crate::images::Image;
use crate::reference;

/// Longer than any wait or drawing, so firmware that is this quiet has panicked.
const HALTED: Duration = Duration::from_secs(1);
const TIME_LIMIT: Duration = Duration::from_secs(60);

/// The cycles spent on the instruction at each address.
pub(crate) type Cycles = BTreeMap<u32, u64>;

/// What it took to show a picture.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cost {
    /// SPI bytes, or 8080 write and read strobes.
    pub(crate) bus_cycles: u64,
    pub(crate) draw: Duration,
    pub(crate) flush: Duration,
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
    board_stack: u32,
    /// The picture in progress, and the step that it has been in since when.
    cost: Cost,
    step: Option<(Step, Duration)>,
}

impl Session {
    /// Runs firmware that is to show `drawings`.
    pub(crate) fn run(
        image: Image,
        emulator: Emulator,
        quarter_turns: usize,
        drawings: &[impl Drawing + Debug],
    ) -> Result<Self> {
        let mut module = image.attach()?;
        let expected = reference::pictures(image, &module.sim().module(), quarter_turns, drawings);
        let mut expected = drawings.iter().zip(expected);
        let emulator = emulator
            .answer_ready(image.chip.wires())
            .until_mark(Step::Done.encode(0))
            .until_idle(HALTED)
            .time_limit(TIME_LIMIT);

        let mut session = Self::default();
        for record in emulator.start()? {
            let record = record?;
            module.feed(record);
            if session.follow(record, module.sim())? == Some(Step::Shown) {
                let (drawing, picture) = expected.next().context("a picture too many")?;
                check(image, module.sim(), &picture).with_context(|| format!("{drawing:?}"))?;
            }
        }
        ensure!(expected.next().is_none(), "too few pictures");
        Ok(session)
    }

    /// Accounts for `record`, and gives the step that it marks.
    fn follow(&mut self, record: Record, sim: &Sim) -> Result<Option<Step>> {
        match record.event {
            Event::Mark(mark) => return self.mark(record.at, mark, sim).map(Some),
            Event::Cycles { address, count } if self.step.is_some() => {
                *self.cost.cycles.entry(address).or_default() += u64::from(count);
            }
            Event::End(outcome) if outcome.ending != Ending::Mark => {
                check_rules(sim)?;
                bail!("the firmware stopped at {:?}: {:?}", record.at, outcome.ending);
            }
            _ => {}
        }
        Ok(None)
    }

    fn mark(&mut self, now: Duration, mark: Mark, sim: &Sim) -> Result<Step> {
        let (step, number) = Step::decode(mark.value).context("an unknown mark")?;
        let bus_cycles = sim.take_traffic().bus_cycles;
        if let Some((before, since)) = self.step.take() {
            self.cost.bus_cycles += bus_cycles;
            match before {
                Step::Draw => self.cost.draw += now - since,
                _ => self.cost.flush += now - since,
            }
        }
        match step {
            Step::Start => self.board_stack = mark.stack,
            Step::Ram => self.memory.ram = number,
            Step::PixelRam => self.memory.pixel_ram = number,
            Step::Draw | Step::Flush => self.step = Some((step, now)),
            Step::Shown => self.costs.push(mem::take(&mut self.cost)),
            Step::Done => {}
        }
        if step != Step::Start {
            self.memory.stack = self.memory.stack.max(mark.peak_stack - self.board_stack);
        }
        Ok(step)
    }
}

/// A peer need only get the picture right.
fn check(image: Image, sim: &Sim, expected: &Picture) -> Result<()> {
    if !image.driver.is_peer() {
        check_rules(sim)?;
    }
    match (sim.picture().difference(expected), sim.blank()) {
        (None, _) => Ok(()),
        (Some(_), Some(reason)) => bail!("the glass is blank: {reason}"),
        (Some(difference), None) => bail!(difference),
    }
}

fn check_rules(sim: &Sim) -> Result<()> {
    match sim.violations().first() {
        Some(violation) => bail!("a datasheet rule was broken {violation}"),
        None => Ok(()),
    }
}
