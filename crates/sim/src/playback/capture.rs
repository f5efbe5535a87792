//! Playing a logic analyser's samples as they come.

use std::time::Duration;
use std::{fmt, mem};

use super::outcome::Outcome;
use super::player::Player;
use crate::trace::Recorder;
use crate::wires::{Device, FIRST_SAMPLE, Rig, Sample, Sampled};
use crate::{Interface, Line, SetupError, Trace};

/// So many changes are held back, to find the sample period and the first whole word.
const OPENING: usize = 1 << 18;

/// How an analyser was clipped to a module.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Probes {
    /// The bus.
    pub interface: Interface,
    /// The line on each bit of a sample, from bit 0 to 15. SCL is [`Line::Sck`]. A line without a
    /// probe rests at the level that lets the chip work.
    pub lines: Vec<Line>,
    /// The time between two samples. No pulse is judged more finely. `None` has it estimated.
    pub period: Option<Duration>,
    /// The module's address. `None` takes the first of the chip's that the capture writes to.
    pub i2c_address: Option<u8>,
}

impl Probes {
    /// Probes on these `lines`, with no period and no address given.
    pub const fn new(interface: Interface, lines: Vec<Line>) -> Self {
        Self { interface, lines, period: None, i2c_address: None }
    }
}

/// A capture that is being played. Its memory does not grow, provided that its
/// [trace](Capture::take_trace) is taken now and then.
pub struct Capture {
    /// The masks of the lines for each value of a sample's low and high byte.
    masks: Box<[[u16; 256]; 2]>,
    unprobed: u16,
    last: Option<Sample>,
    /// The module, until the opening is complete.
    waiting: Option<(Device, Rig)>,
    opening: Vec<Sample>,
    playing: Option<Sampled>,
}

impl Capture {
    /// Clips `probes` to the module of `player`.
    ///
    /// # Errors
    ///
    /// If its chip lacks their bus.
    pub fn new(player: Player, probes: &Probes) -> Result<Self, SetupError> {
        let Probes { interface, ref lines, period, i2c_address } = *probes;
        let module = player.module.clone();
        Device::check_straps(&module, interface)?;
        let mut chip = player.into_chip(FIRST_SAMPLE);
        chip.recorder = Recorder::starting_at(FIRST_SAMPLE);
        let mask = |bits: usize| {
            let high = (0..u16::BITS).zip(lines).filter(|(bit, _)| bits >> bit & 1 != 0);
            high.fold(0, |mask, (_, line)| mask | line.mask())
        };
        let rig = Rig { probed: mask(usize::MAX), period, i2c_address };
        Ok(Self {
            masks: Box::new([0, 8].map(|shift| std::array::from_fn(|byte| mask(byte << shift)))),
            unprobed: rig.unprobed(interface),
            last: None,
            waiting: Some((Device::around(chip, module, interface), rig)),
            opening: Vec::new(),
            playing: None,
        })
    }

    /// Takes the `levels` of the probes, `at` so long after the first sample.
    ///
    /// A sample that changes nothing may be left out. The clock never runs backwards.
    pub fn sample(&mut self, at: Duration, levels: u16) {
        let [low, high] = levels.to_le_bytes().map(usize::from);
        let levels = self.masks[0][low] | self.masks[1][high] | self.unprobed;
        let time = at.saturating_add(FIRST_SAMPLE);
        let sample = Sample { time: self.last.map_or(time, |last| time.max(last.time)), levels };
        if self.last.replace(sample).is_some_and(|last| last.levels == levels) {
            return;
        }
        if let Some(playing) = &mut self.playing {
            return playing.take(sample);
        }
        self.opening.push(sample);
        if self.opening.len() == OPENING {
            self.begin();
        }
    }

    /// What has been written to the chip since the last call. The first samples are held back.
    pub fn take_trace(&mut self) -> Trace {
        let chip = self.playing.as_mut().map(|playing| &mut playing.device.chip);
        chip.map(|chip| chip.recorder.take()).unwrap_or_default()
    }

    /// Ends the capture at its last sample, and gives the rest of its trace too.
    pub fn finish(mut self) -> (Outcome, Trace) {
        self.begin();
        let trace = self.take_trace();
        let playing = self.playing.expect("the capture has begun");
        let (sampling, addressees) = (playing.sampling(), playing.addressees());
        let mut chip = playing.device.chip;
        chip.now = self.last.map_or(FIRST_SAMPLE, |last| last.time);
        (Outcome { sampling, addressees, ..Outcome::of(chip, FIRST_SAMPLE) }, trace)
    }

    fn begin(&mut self) {
        if let Some((device, rig)) = self.waiting.take() {
            let opening = mem::take(&mut self.opening);
            let playing = self.playing.insert(Sampled::new(device, rig, &opening));
            opening.into_iter().skip(1).for_each(|sample| playing.take(sample));
        }
    }
}

impl fmt::Debug for Capture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Capture").finish_non_exhaustive()
    }
}
