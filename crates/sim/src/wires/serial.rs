//! 3- and 4-wire SPI, bit by bit, whether the clock comes from a peripheral or from a pin.

use std::time::Duration;

use super::line::{Change, Lines};
use super::serial_limits::{READ_ACCESS, READ_PULSE, SerialLimits};
use super::{Controller, Dc, Line, Word};
use crate::{Chip, Interface, Rule};

const BYTE_BITS: u8 = 8;

#[derive(Debug)]
pub(super) struct Serial {
    /// Whether the D/C bit precedes each byte, instead of having a line.
    three_wire: bool,
    limits: SerialLimits,
    frame: Frame,
    inputs_changed: Option<Duration>,
}

/// Everything that an edge of CS clears.
#[derive(Debug, Default)]
struct Frame {
    shift: u16,
    bits: u8,
    reply: Option<Reply>,
    selected: Option<Duration>,
    rose: Option<Duration>,
    fell: Option<Duration>,
    /// The last rising edge, if it took a bit from the host.
    latched: Option<Duration>,
    // Each of these faults lasts for the whole frame, and is reported once.
    overclocked: bool,
    contended: bool,
}

/// The chip's answer to a read command. It moves on as the clock falls, and lasts until CS rises.
#[derive(Debug)]
struct Reply {
    dummy_clocks: usize,
    falling_edges: usize,
    fetched: usize,
    byte: Option<u8>,
}

impl Reply {
    /// The number of the bit on SDA, once the dummy clocks are over.
    fn position(&self) -> Option<usize> {
        self.falling_edges.checked_sub(self.dummy_clocks + 1)
    }

    /// Bytes are fetched on demand, so that the edge after the last bit starts no further read.
    fn bit(&mut self, chip: &mut Controller) -> Option<bool> {
        let position = self.position()?;
        while self.fetched <= position / 8 {
            self.byte = chip.read(Dc::Data);
            self.fetched += 1;
        }
        Some(self.byte? & (0x80 >> (position % 8)) != 0)
    }
}

impl Serial {
    pub(super) fn new(interface: Interface, chip: Chip) -> Self {
        Self {
            three_wire: interface == Interface::Spi3,
            limits: SerialLimits::of(chip),
            frame: Frame::default(),
            inputs_changed: None,
        }
    }

    /// Takes a word from an SPI peripheral, and gives the bits that the chip drove meanwhile.
    pub(super) fn word(
        &mut self,
        word: Word,
        period: Duration,
        lines: Lines,
        chip: &mut Controller,
    ) -> u16 {
        if !self.frame.overclocked {
            let cycle = self.cycle(chip);
            self.frame.overclocked =
                !chip.check_length(Rule::Timing, "the SPI clock period", period, cycle);
        }
        let mut answer = 0;
        for place in (0..word.bits).rev() {
            if let Some(reply) = &mut self.frame.reply {
                reply.falling_edges += 1;
                answer |= u16::from(reply.bit(chip) == Some(true)) << place;
                self.check_contention(word.value.is_some(), chip);
            } else {
                self.shift_in(word.value.unwrap_or(0) >> place & 1 != 0, lines, chip);
            }
        }
        answer
    }

    pub(super) fn follow(&mut self, change: Change, chip: &mut Controller) {
        let lines = change.after;
        if let Some(deselected) = change.edge(Line::Cs) {
            chip.check(Rule::Timing, "the CS hold time", self.frame.rose, self.limits.select_hold);
            self.frame = Frame { selected: (!deselected).then_some(chip.now), ..Frame::default() };
        }
        let dc = if self.three_wire { 0 } else { Line::Dc.mask() };
        if change.disturbs(Line::Sda.mask() | dc) {
            chip.check(Rule::Timing, "the data hold time", self.frame.latched, self.limits.hold);
            self.inputs_changed = Some(chip.now);
        }
        match change.edge(Line::Sck) {
            Some(true) if lines.is_selected() => self.rise(lines, chip),
            Some(false) if lines.is_selected() => self.fall(chip),
            _ => {}
        }
        self.check_contention(lines.drives_any(Line::Sda.mask()), chip);
    }

    /// What the chip drives as the host samples SDA.
    pub(super) fn sample(&mut self, chip: &mut Controller) -> Option<bool> {
        let bit = self.frame.reply.as_mut()?.bit(chip)?;
        chip.check(Rule::Timing, "the read access time", self.frame.fell, READ_ACCESS);
        Some(bit)
    }

    fn rise(&mut self, lines: Lines, chip: &mut Controller) {
        let Frame { selected, rose, fell, .. } = self.frame;
        chip.check(Rule::Timing, "the CS setup time", selected, self.limits.select_setup);
        chip.check(Rule::ShortPulse, "the clock's low pulse", fell, self.pulse());
        chip.check(Rule::Timing, "the SPI clock period", rose, self.cycle(chip));
        self.frame.rose = Some(chip.now);
        self.frame.latched = self.frame.reply.is_none().then_some(chip.now);
        if self.frame.latched.is_some() {
            chip.check(Rule::Timing, "the data setup time", self.inputs_changed, self.limits.setup);
            self.shift_in(lines.is_high(Line::Sda), lines, chip);
        }
    }

    fn fall(&mut self, chip: &mut Controller) {
        chip.check(Rule::ShortPulse, "the clock's high pulse", self.frame.rose, self.pulse());
        self.frame.fell = Some(chip.now);
        if let Some(reply) = &mut self.frame.reply {
            reply.falling_edges += 1;
        }
    }

    fn shift_in(&mut self, bit: bool, lines: Lines, chip: &mut Controller) {
        let frame = &mut self.frame;
        frame.shift = frame.shift << 1 | u16::from(bit);
        frame.bits += 1;
        if frame.bits < BYTE_BITS + u8::from(self.three_wire) {
            return;
        }
        let [dc_bit, byte] = frame.shift.to_be_bytes();
        (frame.shift, frame.bits) = (0, 0);
        let dc = if self.three_wire { Dc::from_bit(dc_bit != 0) } else { chip.dc(lines) };
        chip.traffic.bus_cycles += 1;
        chip.write(dc, byte);
        if dc == Dc::Command {
            frame.reply = chip.begin_serial_read().map(|dummy_clocks| Reply {
                dummy_clocks: dummy_clocks.into(),
                falling_edges: 0,
                fetched: 0,
                byte: None,
            });
        }
    }

    fn check_contention(&mut self, host_drives: bool, chip: &mut Controller) {
        let chip_drives = self.frame.reply.as_ref().and_then(Reply::position).is_some();
        if host_drives && chip_drives && !self.frame.contended {
            self.frame.contended = true;
            chip.report(
                Rule::BusContention,
                "the host drove SDA during a reply, which lasts from the falling edge of the \
                 command's last clock until CS rises",
            );
        }
    }

    fn cycle(&self, chip: &Controller) -> Duration {
        let read_cycle = chip.limits.serial_read_cycle.filter(|_| self.is_replying());
        read_cycle.unwrap_or(chip.limits.serial_write_cycle)
    }

    fn pulse(&self) -> Duration {
        if self.is_replying() { READ_PULSE } else { self.limits.pulse }
    }

    /// The command's last clock is still a write clock, up to the next rising edge.
    fn is_replying(&self) -> bool {
        self.frame.reply.is_some() && self.frame.latched.is_none()
    }
}
