//! Mocks that expect traffic as the datasheet lists it.

use dotglass_rig::mocks::{Mocked, Wires, hex};
use dotglass_st7735::{Config, Panel, St7735, bus::Dc};
use embedded_hal_mock::eh1::delay::NoopDelay;

/// The zeros that a display sends at a time.
const ZEROS: usize = 32;

/// The wires of a display, which take the datasheet's notation.
pub(crate) struct Script(Wires);

impl Script {
    pub(crate) fn new() -> (Self, Mocked) {
        let (wires, bus) = Wires::new();
        (Self(wires), bus)
    }

    /// Holds `act` to exactly these `commands`: opcodes and their parameters in hex, with `;`
    /// between two. `|` starts another write of data, and `zeros N` stands for so many of them.
    pub(crate) fn expect<T>(&mut self, commands: &str, act: impl FnOnce() -> T) -> T {
        self.0.expect(commands.split_terminator(';').flat_map(writes), act)
    }
}

fn writes(command: &str) -> Vec<(Dc, Vec<u8>)> {
    let (opcode, rest) = command.trim().split_at(2);
    let data: Vec<_> = match rest.strip_prefix(" zeros ") {
        Some(count) => vec![0; count.parse().unwrap()].chunks(ZEROS).map(Vec::from).collect(),
        None => rest.split_terminator('|').map(hex).collect(),
    };
    let data = data.into_iter().map(|bytes| (Dc::Data, bytes));
    [(Dc::Command, hex(opcode))].into_iter().chain(data).collect()
}

/// The gamma of Adafruit's library and of TFT_eSPI.
pub(crate) const GAMMA: &str = "E0 02 1C 07 12 37 32 29 2D 29 25 2B 39 00 01 03 10;
                                E1 03 1D 07 06 2E 2C 29 2D 2E 2E 37 3F 00 00 02 10;";

/// The init of the HTM0144A01 with the commands of a `set`, a `depth` and so many `zeros` of RAM.
pub(crate) fn init_bytes(set: &str, depth: &str, zeros: usize) -> String {
    format!(
        "01; 11; 13; 3A {depth}; 38; 20; 36 C8; 34; 26 01; {set}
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
