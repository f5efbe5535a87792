//! The words that pass through the watchdog's scratch registers.

use crate::{FRAMES, Frame, Scene};

/// What the host asks of the firmware.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan(pub u32);

impl Plan {
    /// The low bits count quarter turns. A bit for each scene follows.
    const TURN_BITS: u32 = 2;

    /// Asks for `scenes`, turned clockwise.
    pub fn new(quarter_turns: u8, scenes: &[Scene]) -> Self {
        let turns = u32::from(quarter_turns) % (1 << Self::TURN_BITS);
        Self(scenes.iter().fold(turns, |bits, &scene| bits | Self::bit(scene)))
    }

    /// From 0 to 3.
    pub const fn quarter_turns(self) -> usize {
        self.0 as usize % (1 << Self::TURN_BITS)
    }

    /// The pictures to show: for each scene its backdrop, then its frames.
    pub fn frames(self) -> impl Iterator<Item = Frame> {
        Scene::all()
            .filter(move |&scene| self.0 & Self::bit(scene) != 0)
            .flat_map(|scene| (0..=FRAMES).map(move |number| Frame { scene, number }))
    }

    const fn bit(scene: Scene) -> u32 {
        1 << Self::TURN_BITS << scene as u32
    }
}

/// What the firmware tells the host: the low byte of a mark. Some steps have a number above it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// The board is set up, and the driver is not.
    Start,
    /// The driver and its buffer take this many bytes.
    Ram,
    /// So many of those bytes are frames or a band.
    PixelRam,
    /// Drawing begins, or goes on with another band.
    Draw,
    /// Sending begins.
    Flush,
    /// The picture is on the glass.
    Shown,
    /// The program is over.
    Done,
}

impl Step {
    const ALL: [Self; 7] = {
        use Step::{Done, Draw, Flush, PixelRam, Ram, Shown, Start};
        [Start, Ram, PixelRam, Draw, Flush, Shown, Done]
    };

    /// The mark of this step and `number`.
    pub const fn encode(self, number: u32) -> u32 {
        number << u8::BITS | self as u32
    }

    /// The step and the number in `mark`.
    pub fn decode(mark: u32) -> Option<(Self, u32)> {
        let step = Self::ALL.into_iter().find(|&step| step as u8 == mark as u8)?;
        Some((step, mark >> u8::BITS))
    }
}
