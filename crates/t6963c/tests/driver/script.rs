//! Traffic in the datasheet's terms, and a display that is held to it.

use dotglass_rig::script::{Event, Script};
use dotglass_t6963c::{bus::Dc, driver::Setting, *};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::digital::PinState;

use crate::rig::{NHD, Nhd};

/// C/D is high for commands and the status, which is the level that the bus calls data.
const HIGH: Dc = Dc::Data;
const LOW: Dc = Dc::Command;

pub(crate) const fn opcode(byte: u8) -> Event {
    Event::Write(HIGH, byte)
}

pub(crate) const fn data(byte: u8) -> Event {
    Event::Write(LOW, byte)
}

pub(crate) const fn status(bits: u8) -> Event {
    Event::Read(HIGH, bits)
}

pub(crate) const fn reply(byte: u8) -> Event {
    Event::Read(LOW, byte)
}

pub(crate) const READY: Event = status(0x03);
pub(crate) const AUTO_READ_READY: Event = status(0x04);
pub(crate) const AUTO_WRITE_READY: Event = status(0x08);

/// Commands as the datasheet lists them, the parameters first, with a status check before each byte.
pub(crate) fn commands(list: &[&[u8]]) -> Vec<Event> {
    let mut events = Vec::new();
    for (&last, parameters) in list.iter().filter_map(|bytes| bytes.split_last()) {
        events.extend(parameters.iter().flat_map(|&byte| [READY, data(byte)]));
        events.extend([READY, opcode(last)]);
    }
    events
}

pub(crate) fn auto_write(bytes: &[u8]) -> Vec<Event> {
    let mut events = vec![READY, opcode(0xB0)];
    events.extend(bytes.iter().flat_map(|&byte| [AUTO_WRITE_READY, data(byte)]));
    events.extend([AUTO_WRITE_READY, opcode(0xB2)]);
    events
}

pub(crate) fn pointer(address: u16) -> Vec<Event> {
    let [low, high] = address.to_le_bytes();
    commands(&[&[low, high, 0x24]])
}

/// 240 bytes of text lie at 0000, as many attributes at 00F0, and pages of 1920 from 01E0.
fn init(variant: Variant) -> Vec<Event> {
    let extras = |list| {
        if variant == Variant::Ra6963 { commands(list) } else { Vec::new() }
    };
    [
        vec![
            Event::Reset(PinState::Low),
            Event::WaitUs(10_000),
            Event::Reset(PinState::High),
            Event::WaitUs(200_000),
        ],
        // An idle chip never shows the bits of the auto modes.
        vec![READY; 1000],
        vec![opcode(0xB2)],
        commands(&[&[0xB2], &[0x90]]),
        extras(&[&[0, 0, 0xD0]]),
        commands(&[&[0x80], &[0x00, 0x00, 0x40], &[0x1E, 0x00, 0x41]]),
        commands(&[&[0xE0, 0x01, 0x42], &[0x1E, 0x00, 0x43], &[0x03, 0x00, 0x22], &[0xA0]]),
        extras(&[&[2, 2, 0x50], &[0, 0, 0x60], &[2, 2, 0x70]]),
        pointer(0x0000),
        auto_write(&[0; 8192]),
        commands(&[&[0, 0, 0x21]]),
        extras(&[&[0, 0, 0xD0]]),
        commands(&[&[0x9C]]),
    ]
    .concat()
}

pub(crate) type Lcd = T6963c<Nhd, Script, Dirty<Nhd>, Script>;

pub(crate) struct Bench {
    pub(crate) script: Script,
    pub(crate) display: Lcd,
}

impl Bench {
    pub(crate) fn run(variant: Variant, test: impl FnOnce(&mut Self)) {
        let script = Script::default();
        let builder =
            T6963c::builder(script.clone(), NHD).reset_pin(script.clone()).configure(|config| {
                config.variant = variant;
                config.glyph_room = GlyphRoom::All;
            });
        let display =
            script.expect(&[init(variant)], || builder.init(&mut script.clone()).unwrap());
        test(&mut Self { script, display });
    }

    pub(crate) fn expect<T>(
        &mut self,
        events: &[Vec<Event>],
        act: impl FnOnce(&mut Lcd) -> Result<T, Error<()>>,
    ) -> T {
        self.script.expect(events, || act(&mut self.display).unwrap())
    }

    pub(crate) fn sets(&mut self, setting: impl Setting<Config>, list: &[&[u8]]) {
        self.expect(&[commands(list)], |display| display.set(setting));
    }

    pub(crate) fn dots(&mut self, points: &[(i32, i32)]) {
        let Ok(()) =
            self.display.draw_iter(points.iter().map(|&at| Pixel(at.into(), BinaryColor::On)));
    }
}
