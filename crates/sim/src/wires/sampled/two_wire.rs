//! From samples of SCL and SDA to the starts, bytes and stops of I2C.

use std::collections::BTreeMap;
use std::time::Duration;

use super::health::Health;
use super::period::median;
use crate::wires::line::Sample;
use crate::wires::{Device, Line};

const SCL: u16 = Line::Sck.mask();
const SDA: u16 = Line::Sda.mask();
/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u8 = 9;

/// An I2C address to which a capture writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Addressee {
    /// Its seven bits.
    pub address: u8,
    /// Whether the chip can be strapped to it.
    pub suits_chip: bool,
    /// Whether it was taken for the module's.
    pub is_module: bool,
    /// The writes that a device acknowledged.
    pub answered: u64,
    /// The writes that none did.
    pub unanswered: u64,
    /// The bytes after the address, of which a scan of the bus has none.
    pub bytes: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Idle,
    /// SCL fell in the sample of the start, at this time.
    Hasty(Duration),
    Address,
    /// The address of a write has passed, at this clock period.
    Addressed {
        address: u8,
        answered: bool,
        period: Duration,
    },
    Writing {
        address: u8,
        to_module: bool,
    },
    Reading,
}

pub(super) struct TwoWire {
    phase: Phase,
    shift: u16,
    bits: u8,
    byte_began: Duration,
    /// How long SCL is usually low.
    usual_low: Duration,
    /// The module's address, once it is given or a write has shown it.
    address: Option<u8>,
    /// Whether that is only an address that nothing has acknowledged.
    is_guess: bool,
    seen: BTreeMap<u8, Addressee>,
}

impl TwoWire {
    pub(super) fn new(address: Option<u8>, opening: &[Sample]) -> Self {
        let mut edges = opening.to_vec();
        edges.dedup_by_key(|sample| sample.is_high(Line::Sck));
        let lows = edges.windows(2).filter(|pair| pair[1].is_high(Line::Sck));
        // A capture that the start itself triggered begins just after it.
        let started = opening.first().is_some_and(|first| first.levels & (SCL | SDA) == SCL);
        Self {
            phase: if started { Phase::Address } else { Phase::Idle },
            shift: 0,
            bits: 0,
            byte_began: Duration::ZERO,
            usual_low: median(lows.map(|pair| pair[1].time - pair[0].time).collect()),
            address,
            is_guess: address.is_none(),
            seen: BTreeMap::new(),
        }
    }

    pub(super) fn addressees(&self) -> Vec<Addressee> {
        let marked =
            |seen: &Addressee| Addressee { is_module: Some(seen.address) == self.address, ..*seen };
        self.seen.values().map(marked).collect()
    }

    /// SDA that changes in the sample of an edge of SCL changed while SCL was low.
    pub(super) fn take(
        &mut self,
        before: u16,
        after: u16,
        device: &mut Device,
        health: &mut Health,
    ) {
        let (changed, now) = (before ^ after, device.chip.now);
        let (scl, sda) = (after & SCL != 0, after & SDA != 0);
        if changed & Line::Reset.mask() != 0 {
            device.set_line(Line::Reset, after & Line::Reset.mask() != 0);
        }
        if changed & SCL == 0 {
            if scl && changed & SDA != 0 {
                self.end_transfer(device, health);
                self.phase = if sda { Phase::Idle } else { Phase::Address };
            }
            return;
        }
        health.clock_edge(now, scl, changed & SDA != 0);
        match self.phase {
            Phase::Idle if changed & before & (SCL | SDA) == SCL | SDA => {
                self.phase = Phase::Hasty(now);
            }
            Phase::Idle => {}
            Phase::Hasty(fell) => {
                self.phase = Phase::Address;
                // The fall of SDA can pull SCL under the probe's threshold for a moment.
                let was_crosstalk = !sda && now - fell < self.usual_low / 2;
                if !was_crosstalk {
                    self.shift_in(sda, device);
                }
            }
            _ if scl => self.shift_in(sda, device),
            _ => {}
        }
    }

    fn end_transfer(&mut self, device: &mut Device, health: &mut Health) {
        // The rise of SCL before a stop or a repeated start looks like one bit.
        let is_whole = self.bits <= 1;
        match self.phase {
            Phase::Writing { to_module: true, .. } => {
                health.transfer_ended(is_whole, &mut device.chip);
            }
            Phase::Idle | Phase::Hasty(_) => {}
            _ => health.count_transfer(is_whole),
        }
        self.bits = 0;
        device.i2c_stop();
    }

    fn shift_in(&mut self, bit: bool, device: &mut Device) {
        let now = device.chip.now;
        if self.bits == 0 {
            self.byte_began = now;
        }
        self.shift = self.shift << 1 | u16::from(bit);
        self.bits = (self.bits + 1) % CLOCKS_PER_BYTE;
        if self.bits > 0 {
            return;
        }
        let (byte, answered) = ((self.shift >> 1) as u8, !bit);
        match self.phase {
            Phase::Address if byte & 1 != 0 => self.phase = Phase::Reading,
            Phase::Address => {
                let (address, period) = (byte >> 1, (now - self.byte_began) / u8::BITS);
                let seen = self.addressee(address, device);
                *(if answered { &mut seen.answered } else { &mut seen.unanswered }) += 1;
                self.phase = Phase::Addressed { address, answered, period };
            }
            Phase::Addressed { address, answered, period } => {
                let to_module = self.is_module(address, answered, device)
                    && device.strap_address(address)
                    && device.i2c_start(address, period);
                self.phase = Phase::Writing { address, to_module };
            }
            _ => {}
        }
        if let Phase::Writing { address, .. } = self.phase {
            self.addressee(address, device).bytes += 1;
            device.i2c_byte(byte);
        }
    }

    /// The module is at the first of its chip's addresses to answer a write. Until one does, it is
    /// at the first that is written to, as some modules cannot pull SDA low.
    fn is_module(&mut self, address: u8, answered: bool, device: &Device) -> bool {
        let is_better = self.is_guess && (answered || self.address.is_none());
        if is_better && self.addressee(address, device).suits_chip {
            (self.address, self.is_guess) = (Some(address), !answered);
        }
        self.address == Some(address)
    }

    fn addressee(&mut self, address: u8, device: &Device) -> &mut Addressee {
        self.seen.entry(address).or_insert_with(|| Addressee {
            address,
            suits_chip: device.chip.limits.i2c_addresses.contains(&address),
            is_module: false,
            answered: 0,
            unanswered: 0,
            bytes: 0,
        })
    }
}
