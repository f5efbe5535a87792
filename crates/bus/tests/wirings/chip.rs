//! What a chip makes of a log, by the datasheets' description of each interface.

use dotglass_bus::{Dc, Interface, Line};

use crate::board::{Event, Wire};

/// The ST7735's RDDID. On a serial bus, the chip drives SDA from then until CS rises.
pub(crate) const READ_ID: u8 = 0x04;

/// The bytes that a chip latches. Panics on contention, and on a line that moves during a strobe.
///
/// The lines start at rest, with CS low as if it were tied.
pub(crate) fn latched(interface: Interface, log: &[Event]) -> Vec<(Dc, u8)> {
    match interface {
        Interface::Spi3 => serial(9, log),
        Interface::Spi4 => serial(8, log),
        _ => parallel(log),
    }
}

fn state(high: bool) -> Dc {
    if high { Dc::Data } else { Dc::Command }
}

fn serial(word_bits: usize, log: &[Event]) -> Vec<(Dc, u8)> {
    let (mut cs, mut sck, mut sda, mut dc) = (false, false, false, false);
    let (mut host_drives, mut asked, mut chip_drives) = (true, false, false);
    let (mut bits, mut bytes) = (Vec::new(), Vec::new());
    for &event in log {
        match event {
            Event::Set(Wire::Control(Line::Cs), level) => {
                cs = level;
                if cs {
                    bits.clear();
                    (asked, chip_drives) = (false, false);
                }
            }
            Event::Set(Wire::Control(Line::Sck), level) => {
                if level && !sck && !cs && !asked {
                    assert!(host_drives, "a bit was clocked in from a floating SDA");
                    bits.push(sda);
                }
                chip_drives |= asked && !level;
                sck = level;
            }
            Event::Set(Wire::Control(Line::Sda), level) => sda = level,
            Event::Set(Wire::Control(Line::Dc), level) => dc = level,
            Event::Input(_) => host_drives = false,
            Event::Output(_) => host_drives = true,
            _ => {}
        }
        if bits.len() == word_bits {
            let dc = state(if word_bits == 9 { bits.remove(0) } else { dc });
            let byte = bits.drain(..).fold(0, |byte, bit| byte << 1 | u8::from(bit));
            asked = (dc, byte) == (Dc::Command, READ_ID);
            bytes.push((dc, byte));
        }
        assert!(!(host_drives && chip_drives), "contention on SDA");
    }
    bytes
}

#[derive(Clone, Copy, Default)]
struct Lines {
    deselected: bool,
    wr_active: bool,
    rd_active: bool,
    e: bool,
    rw: bool,
    dc: bool,
    data: u8,
    released: u8,
}

impl Lines {
    fn follow(mut self, event: Event) -> Self {
        match event {
            Event::Set(Wire::Control(Line::Cs), level) => self.deselected = level,
            Event::Set(Wire::Control(Line::Wr), level) => self.wr_active = !level,
            Event::Set(Wire::Control(Line::Rd), level) => self.rd_active = !level,
            Event::Set(Wire::Control(Line::E), level) => self.e = level,
            Event::Set(Wire::Control(Line::Rw), level) => self.rw = level,
            Event::Set(Wire::Control(Line::Dc), level) => self.dc = level,
            Event::Set(Wire::Data(bit), level) => {
                self.data = self.data & !(1 << bit) | u8::from(level) << bit
            }
            Event::Input(Wire::Data(bit)) => self.released |= 1 << bit,
            Event::Output(Wire::Data(bit)) => self.released &= !(1 << bit),
            Event::Input(Wire::Port) => self.released = 0xFF,
            Event::Drive(byte) => (self.data, self.released) = (byte, 0),
            _ => {}
        }
        self
    }

    fn writing(self) -> bool {
        !self.deselected && (self.wr_active || self.e && !self.rw)
    }

    fn reading(self) -> bool {
        !self.deselected && (self.rd_active || self.e && self.rw)
    }
}

fn parallel(log: &[Event]) -> Vec<(Dc, u8)> {
    let (mut lines, mut bytes) = (Lines::default(), Vec::new());
    for &event in log {
        let before = lines;
        lines = before.follow(event);
        if before.writing() || before.reading() {
            let held = |lines: Lines| (lines.dc, lines.rw, lines.data);
            assert_eq!(held(before), held(lines), "{event:?} during a strobe");
        }
        assert!(!lines.reading() || lines.released == 0xFF, "contention after {event:?}");
        assert!(!lines.writing() || lines.released == 0, "a write from floating lines");
        if before.writing() && !lines.writing() {
            bytes.push((state(lines.dc), lines.data));
        }
    }
    bytes
}
