//! Mocks that expect traffic as the datasheet lists it.

use dotglass_st7735::{Config, Panel, St7735, bus::Spi4};
use embedded_hal_mock::eh1::{
    delay::NoopDelay,
    digital::{self, State},
    spi,
};

pub(crate) type Mocked = Spi4<spi::Mock<u8>, digital::Mock>;

/// The zeros that a display sends at a time.
const ZEROS: usize = 32;

/// Handles to the SPI device and the D/C pin of a display.
pub(crate) struct Script(spi::Mock<u8>, digital::Mock);

impl Script {
    pub(crate) fn new() -> (Self, Mocked) {
        let (spi, dc) = (spi::Mock::new(&[]), digital::Mock::new(&[]));
        (Self(spi.clone(), dc.clone()), Spi4::new(spi, dc))
    }

    /// Holds `act` to exactly these `commands`: opcodes and their parameters in hex, with `;`
    /// between two. `|` starts another write of data, and `zeros N` stands for so many of them.
    pub(crate) fn expect<T>(&mut self, commands: &str, act: impl FnOnce() -> T) -> T {
        let (mut spi, mut dc) = (Vec::new(), Vec::new());
        for (level, bytes) in commands.split_terminator(';').flat_map(writes) {
            dc.push(digital::Transaction::set(level));
            spi.push(spi::Transaction::transaction_start());
            spi.push(spi::Transaction::write_vec(bytes));
            spi.push(spi::Transaction::transaction_end());
        }
        self.0.update_expectations(&spi);
        self.1.update_expectations(&dc);
        let outcome = act();
        self.0.done();
        self.1.done();
        outcome
    }
}

fn writes(command: &str) -> Vec<(State, Vec<u8>)> {
    let hex = |text: &str| -> Vec<u8> {
        let bytes = text.split_whitespace();
        bytes
            .map(|byte| u8::from_str_radix(byte, 16).unwrap())
            .collect()
    };
    let (opcode, rest) = command.trim().split_at(2);
    let data: Vec<_> = match rest.strip_prefix(" zeros ") {
        Some(count) => vec![0; count.parse().unwrap()]
            .chunks(ZEROS)
            .map(Vec::from)
            .collect(),
        None => rest.split_terminator('|').map(hex).collect(),
    };
    let data = data.into_iter().map(|bytes| (State::High, bytes));
    [(State::Low, hex(opcode))]
        .into_iter()
        .chain(data)
        .collect()
}

/// The init of the HTM0144A01 with the commands of a `set`, a `depth` and so many `zeros` of RAM.
pub(crate) fn init_bytes(set: &str, depth: &str, zeros: usize) -> String {
    format!(
        "01; 11; {set} 13; 20; 36 C8; 3A {depth};
         2A 00 00 00 83; 2B 00 00 00 83; 2C zeros {zeros}; 29"
    )
}

/// A display whose init has sent `commands`.
pub(crate) fn started<P: Panel<Chip = Config>>(
    panel: P,
    configure: impl FnOnce(&mut Config),
    commands: &str,
) -> (Script, St7735<P, Mocked>) {
    let (mut script, bus) = Script::new();
    let builder = St7735::builder(bus, panel).configure(configure);
    let tft = script.expect(commands, || builder.init(&mut NoopDelay).unwrap());
    (script, tft)
}
