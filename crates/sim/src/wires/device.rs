//! One module on the board: its lines, the decoder that its straps choose, and its chip.

use std::time::Duration;

use super::i2c::I2c;
use super::line::{Change, DATA_LINES, Lines};
use super::parallel::Parallel;
use super::serial::Serial;
use super::{Controller, Line, Pull, Word};
use crate::chips::Limits;
use crate::{Interface, Module, Rule, SetupError};

pub(crate) struct Device {
    pub(crate) module: Module,
    pub(crate) interface: Interface,
    pub(crate) chip: Controller,
    lines: Lines,
    decoder: Decoder,
}

enum Decoder {
    Serial(Serial),
    Parallel(Parallel),
    I2c(I2c),
}

impl Decoder {
    fn new(interface: Interface) -> Self {
        match interface {
            Interface::Spi4 | Interface::Spi3 => Self::Serial(Serial::new(interface)),
            Interface::I8080 | Interface::M6800 => Self::Parallel(Parallel::new(interface)),
            Interface::I2c => Self::I2c(I2c::default()),
        }
    }
}

impl Device {
    pub(super) fn new(module: Module, interface: Interface, now: Duration) -> Self {
        Self::around(Controller::new(&module, now), module, interface)
    }

    pub(crate) fn around(mut chip: Controller, module: Module, interface: Interface) -> Self {
        chip.limits = Limits::on_bus(module.chip(), interface);
        let (lines, decoder) = (Lines::idle(interface), Decoder::new(interface));
        Self { module, interface, chip, lines, decoder }
    }

    /// Refuses an `interface` that the chip of `module` lacks.
    pub(crate) fn check_straps(module: &Module, interface: Interface) -> Result<(), SetupError> {
        let (chip, available) = (module.chip(), module.interfaces());
        if available.contains(&interface) {
            return Ok(());
        }
        Err(SetupError::NoSuchInterface { chip, wanted: interface, available })
    }

    pub(crate) fn power_cycle(&mut self) {
        self.chip.power_cycle(&self.module);
        self.decoder = Decoder::new(self.interface);
    }

    /// Cuts the tie that holds CS low.
    pub(crate) fn untie_cs(&mut self) {
        self.change(|lines| lines.pull_up(Line::Cs));
    }

    /// Sets the straps that choose the I2C `address`, and tells whether the chip has it.
    pub(crate) fn strap_address(&mut self, address: u8) -> bool {
        let straps = self.chip.limits.i2c_addresses.iter().position(|&known| known == address);
        let Some(straps) = straps else { return false };
        self.chip.sa1 = straps & 0b10 != 0;
        self.set_line(Line::Dc, straps & 0b01 != 0);
        true
    }

    /// Lets the host act on the lines, and the chip follow.
    pub(super) fn change(&mut self, act: impl FnOnce(&mut Lines)) {
        let before = self.lines;
        act(&mut self.lines);
        self.follow(Change { before, after: self.lines });
    }

    pub(super) fn set_line(&mut self, line: Line, high: bool) {
        self.change(|lines| lines.set_line(line, high));
    }

    /// Lets the chip follow the levels that probes saw.
    pub(super) fn observe(&mut self, levels: u16) {
        self.change(|lines| lines.observe(levels));
    }

    /// How many bits of the next SPI word have come.
    pub(super) fn pending_bits(&self) -> u8 {
        if let Decoder::Serial(serial) = &self.decoder { serial.pending_bits() } else { 0 }
    }

    /// Has the next SPI clock begin a word, unless a reply is under way and may go on.
    pub(super) fn realign(&mut self, ends_reply: bool) {
        if let Decoder::Serial(serial) = &mut self.decoder {
            serial.realign(ends_reply);
        }
    }

    fn follow(&mut self, change: Change) {
        if let Some(high) = change.edge(Line::Reset) {
            self.decoder = Decoder::new(self.interface);
            if high {
                self.chip.end_reset();
            } else {
                self.chip.begin_reset();
            }
        }
        if change.edge(Line::Cs) == Some(false) {
            self.chip.traffic.transactions += 1;
        }
        match &mut self.decoder {
            Decoder::Serial(serial) => serial.follow(change, &mut self.chip),
            Decoder::Parallel(parallel) => parallel.follow(change, &mut self.chip),
            Decoder::I2c(_) => {}
        }
    }

    /// The levels of the lines in `mask`, if the chip drives them.
    pub(super) fn output(&mut self, mask: u16) -> Option<u16> {
        match &mut self.decoder {
            Decoder::Serial(serial) if mask == Line::Sda.mask() => {
                serial.sample(&mut self.chip).map(|high| if high { mask } else { 0 })
            }
            Decoder::Parallel(parallel) if mask & DATA_LINES != 0 => {
                parallel.sample(mask, self.lines, &mut self.chip).map(u16::from)
            }
            _ => None,
        }
    }

    /// The levels of the lines when no chip drives them.
    pub(super) fn undriven(&self) -> u16 {
        self.lines.sensed(self.chip.unplugged.unwrap_or(Pull::Floating))
    }

    pub(super) fn is_selected(&self) -> bool {
        self.lines.is_selected()
    }

    /// Takes an SPI word while selected, and gives the bits that came back.
    pub(super) fn spi_word(&mut self, word: Word, period: Duration) -> u16 {
        let Decoder::Serial(serial) = &mut self.decoder else {
            let strap = self.interface;
            let message = format_args!("an SPI word came, but the module is strapped for {strap}");
            self.chip.report(Rule::Protocol, message);
            return 0;
        };
        let answer = serial.word(word, period, self.lines, &mut self.chip);
        match self.chip.unplugged {
            Some(Pull::Up) => word.all_ones(),
            _ => answer,
        }
    }

    /// Whether the module acknowledges a write to `address`.
    pub(super) fn i2c_start(&mut self, address: u8, period: Duration) -> bool {
        match &mut self.decoder {
            Decoder::I2c(i2c) => i2c.start(address, period, self.lines, &mut self.chip),
            _ => false,
        }
    }

    pub(super) fn i2c_byte(&mut self, byte: u8) {
        if let Decoder::I2c(i2c) = &mut self.decoder {
            i2c.byte(byte, &mut self.chip);
        }
    }

    /// The next byte of a read, if the module has been addressed and can be read.
    pub(super) fn i2c_read(&mut self) -> Option<u8> {
        let Decoder::I2c(i2c) = &self.decoder else { return None };
        i2c.read(&mut self.chip)
    }

    pub(super) fn i2c_stop(&mut self) {
        if let Decoder::I2c(i2c) = &mut self.decoder {
            i2c.stop();
        }
    }
}
