//! What an analyser sees of a host, sample by sample.

use dotglass_sim::Interface::{self, I2c, I8080, M6800, Spi3, Spi4};

pub(super) const BUSES: [Interface; 5] = [Spi4, Spi3, I2c, I8080, M6800];
pub(super) const COMMAND: bool = false;
pub(super) const DATA: bool = true;

#[derive(Clone, Debug)]
pub(super) struct Wave {
    bus: Interface,
    pub(super) names: Vec<String>,
    /// Bit `n` is the channel `names[n]`.
    pub(super) samples: Vec<u16>,
    pub(super) hertz: u64,
    /// The samples in half a clock period.
    pub(super) half: usize,
    pub(super) address: u8,
    pub(super) acknowledged: bool,
}

impl Wave {
    /// An idle bus, whose clock runs at 250 kHz.
    pub(super) fn new(bus: Interface) -> Self {
        let (names, high) = match bus {
            Spi4 => ("CLK MOSI DC CS RES", "CS RES"),
            Spi3 => ("CLK MOSI CS RES", "CS RES"),
            I2c => ("SCL SDA RES", "SCL SDA RES"),
            I8080 => ("D0 D1 D2 D3 D4 D5 D6 D7 DC WR RD CS RES", "WR RD CS RES"),
            M6800 => ("D0 D1 D2 D3 D4 D5 D6 D7 DC E RW CS RES", "CS RES"),
        };
        let names = names.split(' ').map(str::to_owned).collect();
        let (hertz, address) = (2_000_000, 0x3c);
        let mut wave =
            Self { bus, names, samples: vec![], hertz, half: 4, address, acknowledged: true };
        wave.samples = vec![high.split(' ').map(|name| wave.mask(name)).sum(); 50];
        wave
    }

    fn mask(&self, name: &str) -> u16 {
        1 << self.names.iter().position(|known| known == name).unwrap()
    }

    pub(super) fn rest(&mut self, samples: usize) {
        self.samples.resize(self.samples.len() + samples, *self.samples.last().unwrap());
    }

    /// Adds so many `samples` with these `levels`.
    pub(super) fn hold(&mut self, levels: &[(&str, bool)], samples: usize) {
        let mut sample = *self.samples.last().unwrap();
        for &(name, high) in levels {
            sample = sample & !self.mask(name) | (self.mask(name) * u16::from(high));
        }
        self.samples.resize(self.samples.len() + samples, sample);
    }

    /// Adds half a clock period.
    pub(super) fn set(&mut self, levels: &[(&str, bool)]) {
        self.hold(levels, self.half);
    }

    /// Clocks out the last `count` bits of `word`. Data changes as the clock falls.
    pub(super) fn bits(&mut self, word: u16, count: u32) {
        let [clock, data] = if self.bus == I2c { ["SCL", "SDA"] } else { ["CLK", "MOSI"] };
        for place in (0..count).rev() {
            self.set(&[(clock, false), (data, word >> place & 1 != 0)]);
            self.set(&[(clock, true)]);
        }
    }

    /// One transfer to the module.
    pub(super) fn send(&mut self, dc: bool, bytes: &[u8]) {
        if self.bus == I2c {
            self.set(&[("SDA", false)]);
            self.i2c_bytes(&[&[self.address << 1, u8::from(dc) << 6], bytes].concat());
        } else {
            self.set(&[("CS", false)]);
            self.words(dc, bytes);
            self.set(&[("CS", true)]);
        }
        self.rest(3 * self.half);
    }

    /// What follows an I2C start, and the stop.
    pub(super) fn i2c_bytes(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.bits(u16::from(byte) << 1 | u16::from(!self.acknowledged), 9);
        }
        self.bits(0, 1);
        self.set(&[("SDA", true)]);
    }

    /// Writes on SPI or a parallel bus, and leaves CS alone.
    pub(super) fn words(&mut self, dc: bool, bytes: &[u8]) {
        if self.bus != Spi3 {
            self.set(&[("DC", dc)]);
        }
        for &byte in bytes {
            match self.bus {
                Spi4 => self.bits(byte.into(), 8),
                Spi3 => self.bits(u16::from(dc) << 8 | u16::from(byte), 9),
                I8080 => self.strobe("WR", false, byte),
                _ => self.strobe("E", true, byte),
            }
        }
        if matches!(self.bus, Spi4 | Spi3) {
            self.set(&[("CLK", false)]);
        }
    }

    /// The data lines hold `byte` only during the pulse, as a fast host's seem to.
    pub(super) fn strobe(&mut self, name: &str, active: bool, byte: u8) {
        for (level, data) in [(active, byte), (!active, !byte)] {
            self.set(&[(name, level)]);
            for sample in self.samples.iter_mut().rev().take(self.half) {
                *sample = *sample & 0xff00 | u16::from(data);
            }
        }
    }

    pub(super) fn rename(&mut self, names: &str) {
        self.names = names.split(' ').map(str::to_owned).collect();
    }

    /// Takes a probe off, if there is one of that name.
    pub(super) fn unclip(&mut self, name: &str) {
        let Some(bit) = self.names.iter().position(|known| known == name) else { return };
        self.names.remove(bit);
        let below = (1 << bit) - 1;
        self.samples
            .iter_mut()
            .for_each(|sample| *sample = *sample & below | *sample >> 1 & !below);
    }

    /// The same wires, as an analyser at `hertz` sees them.
    pub(super) fn sampled_at(&self, hertz: u64) -> Self {
        let count = self.samples.len() as u64 * hertz / self.hertz;
        let samples = (0..count).map(|at| self.samples[(at * self.hertz / hertz) as usize]);
        Self { samples: samples.collect(), hertz, ..self.clone() }
    }
}
