//! The registers that all the TFT controllers have.

use super::color::Format;
use super::dialect::Power;
use super::memory::{Access, Memory};
use super::scan::Scan;
use crate::chips::window::Window;

/// Where a command that continues a memory write would go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Progress {
    /// The window is new, so the pointer is undefined.
    Unopened,
    Open,
    /// The last pixel of the window has been written.
    Full,
}

#[derive(Debug)]
pub(super) struct State {
    pub(super) window: Window,
    pub(super) progress: Progress,
    pub(super) access: Access,
    pub(super) colmod: u8,
    pub(super) scan: Scan,
    pub(super) power: Power,
    pub(super) gamma_curve: u8,
    /// Whether the gamma table of each polarity has been loaded whole.
    pub(super) gamma_loaded: [bool; 2],
    /// With the tearing signal on, whether it marks lines as well as frames.
    pub(super) tearing: Option<bool>,
    pub(super) diagnosis: u8,
}

impl State {
    /// As the reset pin leaves it (ST7735S pp89-91).
    pub(super) fn new(memory: &Memory) -> Self {
        Self::keeping(memory, Access(0), Format::Rgb666 as u8)
    }

    /// As SWRESET leaves it, which spares MADCTL and COLMOD.
    pub(super) fn keeping(memory: &Memory, access: Access, colmod: u8) -> Self {
        let (columns, rows) = memory.size(access);
        Self {
            window: Window::whole(columns, rows),
            progress: Progress::Unopened,
            access,
            colmod,
            scan: Scan::new(memory.rows),
            power: Power::default(),
            gamma_curve: 0,
            gamma_loaded: [false; 2],
            tearing: None,
            diagnosis: 0,
        }
    }

    pub(super) const fn format(&self) -> Format {
        Format::from_colmod(self.colmod)
    }
}
