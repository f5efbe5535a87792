//! 3- and 4-wire SPI, bit by bit, whether the clock comes from a peripheral or from a pin.

use std::time::Duration;

use super::line::{Change, Lines};
use super::{Controller, Dc, Line, Word};
use crate::{Interface, Rule};

pub(super) const CLOCK_PERIOD: &str = "the SPI clock period";
/// The clock high, and the clock low, while a TFT replies. No other chip does. This and the
/// next are from ST7735 p23, ST7735S p35 and ST7789 p43.
const READ_PULSE: Duration = Duration::from_nanos(60);
/// From the falling edge until the TFT's bit is valid.
const READ_ACCESS: Duration = Duration::from_nanos(50);

/// A byte, after its D/C bit if that has no line.
pub(super) fn word_bits(interface: Interface) -> u8 {
    if interface == Interface::Spi3 { 9 } else { 8 }
}

#[derive(Debug)]
pub(super) struct Serial {
    /// Whether the D/C bit precedes each byte, instead of having a line.
    three_wire: bool,
    word_bits: u8,
    frame: Frame,
    inputs_changed: Option<Duration>,
    dc_changed: Option<Duration>,
    /// The last rising edge that took the level of D/C.
    dc_taken: Option<Duration>,
    deselected: Option<Duration>,
}

/// Everything that an edge of CS clears.
#[derive(Debug, Default)]
struct Frame {
    shift: u16,
    bits: u8,
    reply: Option<Reply>,
    selected: Option<Duration>,
    /// How long CS was high before it.
    rest: Option<Duration>,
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
    pub(super) fn new(interface: Interface) -> Self {
        Self {
            three_wire: interface == Interface::Spi3,
            word_bits: word_bits(interface),
            frame: Frame::default(),
            inputs_changed: None,
            dc_changed: None,
            dc_taken: None,
            deselected: None,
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
            self.frame.overclocked = !chip.check_length(Rule::Timing, CLOCK_PERIOD, period, cycle);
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
            chip.check(
                Rule::Timing,
                "the CS hold time",
                self.frame.rose,
                chip.limits.serial_edges.select_hold,
            );
            let rest = self.deselected.map(|since| chip.now - since);
            self.deselected = deselected.then_some(chip.now);
            self.frame =
                Frame { selected: (!deselected).then_some(chip.now), rest, ..Frame::default() };
        }
        let dc = if self.three_wire { 0 } else { Line::Dc.mask() };
        if change.disturbs(Line::Sda.mask() | dc) {
            chip.check(
                Rule::Timing,
                "the data hold time",
                self.frame.latched,
                chip.limits.serial_edges.hold,
            );
            self.inputs_changed = Some(chip.now);
        }
        if change.disturbs(dc) {
            let margin = chip.limits.serial_edges.dc_margin;
            chip.check(Rule::Timing, "the D/C hold time", self.dc_taken, margin);
            self.dc_changed = Some(chip.now);
        }
        match change.edge(Line::Sck) {
            Some(true) if lines.is_selected() => self.rise(lines, chip),
            Some(false) if lines.is_selected() => self.fall(chip),
            _ => {}
        }
        self.check_contention(lines.drives_any(Line::Sda.mask()), chip);
    }

    /// How many bits of the next word have come.
    pub(super) fn pending_bits(&self) -> u8 {
        self.frame.bits
    }

    /// Drops those bits, and the reply too if `ends_reply`.
    pub(super) fn realign(&mut self, ends_reply: bool) {
        (self.frame.shift, self.frame.bits) = (0, 0);
        self.frame.reply.take_if(|_| ends_reply);
    }

    /// What the chip drives as the host samples SDA.
    pub(super) fn sample(&mut self, chip: &mut Controller) -> Option<bool> {
        let bit = self.frame.reply.as_mut()?.bit(chip)?;
        chip.check(Rule::Timing, "the read access time", self.frame.fell, READ_ACCESS);
        Some(bit)
    }

    fn rise(&mut self, lines: Lines, chip: &mut Controller) {
        let Frame { selected, rose, fell, .. } = self.frame;
        chip.check(
            Rule::Timing,
            "the CS setup time",
            selected,
            chip.limits.serial_edges.select_setup,
        );
        let edges = chip.limits.serial_edges;
        // A peripheral's CS takes no time here, so only a clock made on a pin leads to this check.
        if let Some(rest) = self.frame.rest.take() {
            chip.check_length(Rule::ShortPulse, "the rest between frames", rest, edges.select_rest);
        }
        chip.check(Rule::ShortPulse, "the clock's low pulse", fell, self.pulse(chip));
        chip.check(Rule::Timing, CLOCK_PERIOD, rose, self.cycle(chip));
        self.frame.rose = Some(chip.now);
        self.frame.latched = self.frame.reply.is_none().then_some(chip.now);
        if self.frame.latched.is_some() {
            chip.check(
                Rule::Timing,
                "the data setup time",
                self.inputs_changed,
                chip.limits.serial_edges.setup,
            );
            if self.frame.bits + 1 == self.word_bits {
                chip.check(Rule::Timing, "the D/C setup time", self.dc_changed, edges.dc_margin);
                self.dc_taken = Some(chip.now);
            }
            self.shift_in(lines.is_high(Line::Sda), lines, chip);
        }
    }

    fn fall(&mut self, chip: &mut Controller) {
        chip.check(Rule::ShortPulse, "the clock's high pulse", self.frame.rose, self.pulse(chip));
        self.frame.fell = Some(chip.now);
        if let Some(reply) = &mut self.frame.reply {
            reply.falling_edges += 1;
        }
    }

    fn shift_in(&mut self, bit: bool, lines: Lines, chip: &mut Controller) {
        let frame = &mut self.frame;
        frame.shift = frame.shift << 1 | u16::from(bit);
        frame.bits += 1;
        if frame.bits < self.word_bits {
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

    fn pulse(&self, chip: &Controller) -> Duration {
        if self.is_replying() { READ_PULSE } else { chip.limits.serial_edges.pulse }
    }

    /// The command's last clock is still a write clock, up to the next rising edge.
    fn is_replying(&self) -> bool {
        self.frame.reply.is_some() && self.frame.latched.is_none()
    }
}
