//! What the chip's replies mean.

use super::{
    color::{ColorOrder, Depth, GammaCurve},
    modes::Tearing,
    opcode,
};
use crate::{Direction, Refusal};

/// The chip's three ID bytes. A module's maker may set the last two to anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ChipId {
    /// ID1: `7C` on the ST7735S, `85` on the ST7789.
    pub manufacturer: u8,
    /// ID2: the module's version.
    pub version: u8,
    /// ID3: the module's project code.
    pub module: u8,
}

/// What the chip says of itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ChipStatus {
    /// What is switched on.
    pub power: PowerMode,
    /// How RAM is addressed.
    pub access: MemoryAccess,
    /// The bits in a pixel.
    pub depth: Depth,
    /// How RAM is shown.
    pub image: ImageMode,
    /// What the TE pin signals.
    pub tearing: Tearing,
}

/// What is switched on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct PowerMode {
    /// The booster.
    pub booster_on: bool,
    /// The idle mode.
    pub idle: bool,
    /// The partial mode.
    pub partial: bool,
    /// Whether the chip is out of its sleep.
    pub awake: bool,
    /// The normal mode.
    pub normal: bool,
    /// The display.
    pub display_on: bool,
}

/// How RAM is addressed: MADCTL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct MemoryAccess {
    /// MY.
    pub rows: Direction,
    /// MX.
    pub columns: Direction,
    /// MV: whether rows and columns are exchanged.
    pub exchanged: bool,
    /// ML.
    pub vertical_refresh: Direction,
    /// RGB.
    pub color_order: ColorOrder,
    /// MH.
    pub horizontal_refresh: Direction,
}

/// How RAM is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ImageMode {
    /// Whether it scrolls. Some datasheets reserve the bit, so a chip may never set it.
    pub scrolling: bool,
    /// Whether the chip inverts, be it for [`Inverted`](crate::Inverted) or for negative glass.
    pub inverting: bool,
    /// The gamma curve.
    pub gamma: GammaCurve,
}

/// The bits that the chip toggles as it wakes, each if its test has passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct SelfTest {
    /// The registers were loaded.
    pub registers: bool,
    /// The circuits work.
    pub functions: bool,
    /// The chip is attached to the glass. The ST7789 has no such test.
    pub attachment: bool,
    /// The glass is whole. The ST7789 has no such test.
    pub glass: bool,
}

/// The bits of `byte`, the highest first, as the datasheet's tables have them.
fn bits(byte: u8) -> [bool; 8] {
    [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01].map(|bit| byte & bit != 0)
}

impl ChipStatus {
    pub(super) fn decode([access, modes, image, rest]: [u8; 4]) -> Result<Self, Refusal> {
        let [booster_on, ..] = bits(access);
        let [.., idle, partial, awake, normal] = bits(modes);
        let [scrolling, _, inverting, _, _, display_on, tearing_on, gcs2] = bits(image);
        let [gcs1, gcs0, tearing_lines, ..] = bits(rest);
        Ok(Self {
            power: PowerMode { booster_on, idle, partial, awake, normal, display_on },
            access: MemoryAccess::decode(access << 1),
            depth: Depth::decode(modes >> 4)?,
            image: ImageMode {
                scrolling,
                inverting,
                gamma: GammaCurve::decode([gcs2, gcs1, gcs0])?,
            },
            tearing: Tearing::new(tearing_on, tearing_lines),
        })
    }
}

impl PowerMode {
    pub(super) fn decode(byte: u8) -> Self {
        let [booster_on, idle, partial, awake, normal, display_on, ..] = bits(byte);
        Self { booster_on, idle, partial, awake, normal, display_on }
    }
}

impl MemoryAccess {
    pub(super) fn decode(byte: u8) -> Self {
        let direction = |bit| match byte & bit {
            0 => Direction::Normal,
            _ => Direction::Reversed,
        };
        Self {
            rows: direction(opcode::ROWS_REVERSED),
            columns: direction(opcode::COLUMNS_REVERSED),
            exchanged: byte & opcode::AXES_EXCHANGED != 0,
            vertical_refresh: direction(opcode::REFRESH_UPWARDS),
            color_order: match byte & opcode::BGR {
                0 => ColorOrder::Rgb,
                _ => ColorOrder::Bgr,
            },
            horizontal_refresh: direction(opcode::REFRESH_LEFTWARDS),
        }
    }
}

impl ImageMode {
    pub(super) fn decode(byte: u8) -> Result<Self, Refusal> {
        let [scrolling, _, inverting, _, _, curve @ ..] = bits(byte);
        let gamma = GammaCurve::decode(curve)?;
        Ok(Self { scrolling, inverting, gamma })
    }
}

impl SelfTest {
    pub(super) fn decode(byte: u8) -> Self {
        let [registers, functions, attachment, glass, ..] = bits(byte);
        Self { registers, functions, attachment, glass }
    }
}

impl Depth {
    pub(super) fn decode(byte: u8) -> Result<Self, Refusal> {
        const IFPF: u8 = 0x07;
        [Self::Bits12, Self::Bits16, Self::Bits18]
            .into_iter()
            .find(|&depth| depth as u8 == byte & IFPF)
            .ok_or(Refusal::OutOfRange)
    }
}

impl GammaCurve {
    fn decode(number: [bool; 3]) -> Result<Self, Refusal> {
        match number {
            [false, false, false] => Ok(Self::Curve1),
            [false, false, true] => Ok(Self::Curve2),
            [false, true, false] => Ok(Self::Curve3),
            [false, true, true] => Ok(Self::Curve4),
            [true, ..] => Err(Refusal::OutOfRange),
        }
    }
}

impl Tearing {
    pub(super) fn decode(byte: u8) -> Self {
        let [on, lines, ..] = bits(byte);
        Self::new(on, lines)
    }

    fn new(on: bool, lines: bool) -> Self {
        match (on, lines) {
            (false, _) => Self::Off,
            (true, false) => Self::Frames,
            (true, true) => Self::FramesAndLines,
        }
    }
}
