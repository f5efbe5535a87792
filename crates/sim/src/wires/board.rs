//! What the modules share: the clock, the serial buses and the faults to come.

use std::collections::VecDeque;
use std::time::Duration;

use super::i2c::FAST_MODE;
use super::{Device, Line, Lines};
use crate::fault::Faults;
use crate::fault::manner::Manners;
use crate::{Interface, Module, Traffic};

/// The lines that run to every module.
const SHARED_LINES: u16 = Line::Sck.mask() | Line::Sda.mask();

/// Up to 16 clocks of the SPI bus.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word {
    /// What the host drives, top bit first. `None` when it only listens.
    pub(crate) value: Option<u16>,
    pub(crate) bits: u8,
}

impl Word {
    /// The word cut off after its first `bits`.
    pub(crate) fn first(self, bits: u8) -> Self {
        let lost = self.bits.saturating_sub(bits);
        Self {
            value: self.value.map(|value| value.unbounded_shr(lost.into())),
            bits: self.bits - lost,
        }
    }

    pub(super) fn all_ones(self) -> u16 {
        !u16::MAX.unbounded_shl(self.bits.into())
    }
}

pub(crate) struct Board {
    pub(crate) devices: Vec<Device>,
    pub(crate) faults: Faults,
    pub(crate) manners: Manners,
    /// The SPI clock period, if the test chose one.
    pub(crate) spi_period: Option<Duration>,
    pub(crate) i2c_period: Duration,
    /// Whether a transaction of an `SpiDevice` or of `I2c` is under way.
    pub(crate) in_transaction: bool,
    /// Whether an I2C write has been left without its stop.
    pub(crate) i2c_open: bool,
    /// The words that the SPI peripheral has yet to send, and when each ends.
    spi_queue: VecDeque<(Duration, Word)>,
    now: Duration,
}

impl Board {
    pub(crate) fn new() -> Self {
        Self {
            devices: Vec::new(),
            faults: Faults::default(),
            spi_period: None,
            i2c_period: FAST_MODE,
            in_transaction: false,
            manners: Manners::default(),
            i2c_open: false,
            spi_queue: VecDeque::new(),
            now: Duration::ZERO,
        }
    }

    /// Powers up another module, and gives its slot.
    pub(crate) fn add(&mut self, module: Module, interface: Interface) -> usize {
        self.devices.push(Device::new(module, interface, self.now));
        self.devices.len() - 1
    }

    pub(crate) fn now(&self) -> Duration {
        self.now
    }

    pub(crate) fn advance(&mut self, time: Duration) {
        let end = self.now.saturating_add(time);
        while let Some(&(due, word)) = self.spi_queue.front().filter(|(due, _)| *due <= end) {
            self.spi_queue.pop_front();
            self.set_clock(due);
            self.spi_word(word);
        }
        self.set_clock(end);
    }

    fn set_clock(&mut self, now: Duration) {
        self.now = now;
        for device in &mut self.devices {
            device.chip.now = self.now;
        }
    }

    /// Advances the clock at the expense of the module in `slot`.
    pub(crate) fn spend(&mut self, slot: usize, time: Duration) {
        self.traffic(slot).spend(time);
        self.advance(time);
    }

    pub(crate) fn traffic(&mut self, slot: usize) -> &mut Traffic {
        &mut self.devices[slot].chip.traffic
    }

    /// The counters of each module whose CS is low.
    pub(crate) fn selected_traffic(&mut self) -> impl Iterator<Item = &mut Traffic> {
        self.selected().map(|device| &mut device.chip.traffic)
    }

    fn selected(&mut self) -> impl Iterator<Item = &mut Device> {
        self.devices.iter_mut().filter(|device| device.is_selected())
    }

    /// The modules that the lines in `mask` of `slot` run to.
    fn reached(&mut self, slot: usize, mask: u16) -> &mut [Device] {
        match mask & SHARED_LINES {
            0 => &mut self.devices[slot..=slot],
            _ => &mut self.devices,
        }
    }

    /// Lets the host act on the lines in `mask` of the module in `slot`.
    pub(crate) fn change(&mut self, slot: usize, mask: u16, act: impl Fn(&mut Lines)) {
        for device in self.reached(slot, mask) {
            device.change(&act);
        }
    }

    pub(crate) fn set_line(&mut self, slot: usize, line: Line, high: bool) {
        self.change(slot, line.mask(), |lines| lines.set_line(line, high));
    }

    /// The levels that the host reads on the lines in `mask`.
    pub(crate) fn sample(&mut self, slot: usize, mask: u16) -> u16 {
        let output = self.reached(slot, mask).iter_mut().find_map(|device| device.output(mask));
        output.unwrap_or_else(|| self.devices[slot].undriven()) & mask
    }

    /// The clock period for `word`: the chosen one, or the shortest that suits every module.
    fn spi_period(&self, word: Word) -> Duration {
        self.spi_period.unwrap_or_else(|| {
            let cycles = self.devices.iter().map(|device| {
                let limits = &device.chip.limits;
                let read_cycle = limits.serial_read_cycle.filter(|_| word.value.is_none());
                read_cycle.unwrap_or(limits.serial_write_cycle)
            });
            cycles.max().unwrap_or_default()
        })
    }

    /// Clocks a word out, which takes its time, and gives the bits that came back.
    pub(crate) fn clock_spi(&mut self, word: Word) -> u16 {
        self.wait_for_spi_queue(0);
        self.wait_for_spi(self.spi_period(word) * word.bits.into());
        self.spi_word(word)
    }

    /// Leaves a word to go out as time passes, behind those that are queued.
    pub(crate) fn queue_spi(&mut self, word: Word) {
        let start = self.spi_queue.back().map_or(self.now, |&(due, _)| due);
        let due = start.saturating_add(self.spi_period(word) * word.bits.into());
        self.spi_queue.push_back((due, word));
    }

    /// Lets time pass until no more than `left` words are queued.
    pub(crate) fn wait_for_spi_queue(&mut self, left: usize) {
        if let Some(&(due, _)) = self.spi_queue.iter().nth_back(left) {
            self.wait_for_spi(due.saturating_sub(self.now));
        }
    }

    fn wait_for_spi(&mut self, time: Duration) {
        self.selected_traffic().for_each(|traffic| traffic.spend(time));
        self.advance(time);
    }

    /// Delivers a word whose last clock is now.
    pub(super) fn spi_word(&mut self, word: Word) -> u16 {
        let period = self.spi_period(word);
        self.selected().fold(0, |answer, device| answer | device.spi_word(word, period))
    }

    /// Whether any module acknowledges a write to `address`.
    pub(crate) fn i2c_start(&mut self, slot: usize, address: u8) -> bool {
        let traffic = self.traffic(slot);
        traffic.transactions += 1;
        traffic.bus_cycles += 1;
        let mut acknowledged = false;
        for device in &mut self.devices {
            acknowledged |= device.i2c_start(address, self.i2c_period);
        }
        acknowledged
    }

    pub(crate) fn i2c_byte(&mut self, slot: usize, byte: u8) {
        self.traffic(slot).bus_cycles += 1;
        self.devices.iter_mut().for_each(|device| device.i2c_byte(byte));
    }

    /// The next byte of a read, if the module that was addressed gives one.
    pub(crate) fn i2c_read(&mut self, slot: usize) -> Option<u8> {
        self.traffic(slot).bus_cycles += 1;
        self.devices.iter_mut().find_map(Device::i2c_read)
    }

    pub(crate) fn i2c_stop(&mut self) {
        self.devices.iter_mut().for_each(Device::i2c_stop);
    }
}
