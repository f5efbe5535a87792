//! A simulated module that knows which pictures it must show.

use std::collections::VecDeque;
use std::fmt::Debug;

use anyhow::{Context, Result, bail, ensure};
use dotglass_bench_scenes::Drawing;
use dotglass_emulator::{Attached, Emulator, Record};
use dotglass_sim::Picture;

use crate::images::{Driver, Image};
use crate::{reference, wiring};

#[derive(Debug)]
pub(crate) struct Glass {
    image: Image,
    module: Attached,
    /// The pictures still to come, each after its name.
    expected: VecDeque<(String, Picture)>,
}

impl Glass {
    /// The module of `image`, which is to show `drawings`.
    pub(crate) fn new(
        image: Image,
        quarter_turns: usize,
        drawings: &[impl Drawing + Debug],
    ) -> Result<Self> {
        let module = wiring::attach(image)?;
        let afresh = image.driver == Driver::Bands;
        let pictures = reference::pictures(
            image.chip,
            &module.sim().module(),
            quarter_turns,
            afresh,
            drawings,
        );
        let names = drawings.iter().map(|drawing| format!("{drawing:?}"));
        Ok(Self { image, module, expected: names.zip(pictures).collect() })
    }

    /// Has `emulator` answer for the module, if the firmware reads from it.
    pub(crate) fn connect(&self, emulator: Emulator) -> Emulator {
        emulator.answer_ready(wiring::wires(self.image).1)
    }

    pub(crate) fn feed(&mut self, record: Record) {
        self.module.feed(record);
    }

    /// The bytes or strobes since the last call.
    pub(crate) fn take_bus_cycles(&self) -> u64 {
        self.module.sim().take_traffic().bus_cycles
    }

    /// Holds the module to the next picture. A peer need only get that right, and may break rules.
    pub(crate) fn check_picture(&mut self) -> Result<()> {
        let (name, expected) = self.expected.pop_front().context("a picture too many")?;
        if !self.image.driver.is_peer() {
            self.check_rules().context(name.clone())?;
        }
        let sim = self.module.sim();
        match (sim.picture().difference(&expected), sim.blank()) {
            (None, _) => Ok(()),
            (Some(_), Some(reason)) => bail!("{name}: the glass is blank: {reason}"),
            (Some(difference), None) => bail!("{name}: {difference}"),
        }
    }

    pub(crate) fn check_rules(&self) -> Result<()> {
        match self.module.sim().violations().first() {
            Some(violation) => bail!("a datasheet rule was broken {violation}"),
            None => Ok(()),
        }
    }

    pub(crate) fn check_finished(&self) -> Result<()> {
        ensure!(self.expected.is_empty(), "too few pictures");
        Ok(())
    }
}
