//! What people call the pins of a display.

use dotglass_sim::Line;

/// A pin, as a name tells it. Several stand for one line, and so hint at the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Pin {
    Sck,
    Scl,
    Mosi,
    Sda,
    Dc,
    Cs,
    Reset,
    Wr,
    Rd,
    E,
    Rw,
    Data(usize),
}

/// The first name of each is the one for messages.
const NAMES: [(Pin, &[&str]); 11] = [
    (Pin::Sck, &["sck", "sclk", "clk", "clock"]),
    (Pin::Scl, &["scl"]),
    (Pin::Mosi, &["mosi", "sdi", "sdin", "din", "si", "copi", "pico", "data"]),
    (Pin::Sda, &["sda"]),
    (Pin::Dc, &["dc", "a0", "rs", "cd", "dcx"]),
    (Pin::Cs, &["cs", "ncs", "csx", "csb", "csn", "cs1", "ss", "nss", "ce", "nce"]),
    (Pin::Reset, &["reset", "res", "rst", "nreset", "nres", "nrst", "resx", "rstb"]),
    (Pin::Wr, &["wr", "nwr", "wrx"]),
    (Pin::Rd, &["rd", "nrd", "rdx"]),
    (Pin::E, &["e", "en"]),
    (Pin::Rw, &["rw"]),
];
const DATA_STEMS: [&str; 3] = ["d", "db", "data"];

impl Pin {
    /// The pin that goes by `name`, in any case and with any punctuation, as in `/CS` and `D/C#`.
    pub(super) fn named(name: &str) -> Option<Self> {
        let name = plain(name);
        let control = NAMES.iter().find(|(_, names)| names.contains(&&*name));
        let is_bit = |bit: &usize| DATA_STEMS.iter().any(|stem| name == format!("{stem}{bit}"));
        control.map(|&(pin, _)| pin).or_else(|| (0..Line::DATA.len()).find(is_bit).map(Self::Data))
    }

    /// Its key in `--pins`.
    pub(super) fn key(self) -> String {
        match (self, NAMES.iter().find(|(pin, _)| *pin == self)) {
            (Self::Data(bit), _) => format!("d{bit}"),
            (_, found) => found.map_or("", |(_, names)| names[0]).to_owned(),
        }
    }
}

/// The letters and digits of `name`, in lower case.
pub(super) fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
