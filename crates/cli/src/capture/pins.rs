//! Which channel is on which line, and so which bus it is.

use std::collections::BTreeMap;
use std::str::FromStr;

use anyhow::{Context, Error, Result, anyhow, bail, ensure};
use dotglass_sim::{Interface, Line};

use super::names::{Pin, plain};
use super::reader::{list, quote};

const KEYS: &str = "sck, scl, sda, dc, cs, reset, wr, rd, e, rw and d0 to d7";

/// The argument of `--pins`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pins(BTreeMap<Pin, String>);

/// A bus, and the channel on each of its lines that has one.
#[derive(Debug)]
pub(crate) struct Wiring {
    pub(crate) bus: Interface,
    pub(crate) lines: Vec<Line>,
    pub(crate) channels: Vec<usize>,
}

/// The channels that could be each pin.
#[derive(Default)]
struct Candidates(BTreeMap<Pin, Vec<usize>>);

impl FromStr for Pins {
    type Err = Error;

    fn from_str(argument: &str) -> Result<Self> {
        let mut pins = BTreeMap::new();
        for pair in argument.split(',') {
            let (key, channel) =
                pair.split_once('=').context("expected PIN=CHANNEL, as in sck=D0")?;
            let pin = Pin::named(key).with_context(|| format!("`{key}` is none of {KEYS}"))?;
            ensure!(pins.insert(pin, channel.trim().to_owned()).is_none(), "`{key}` comes twice");
        }
        Ok(Self(pins))
    }
}

impl Pins {
    /// Finds the lines among `channels`. Unless these pins make up a bus, the rest go by name.
    pub(crate) fn wire(&self, channels: &[String], bus: Option<Interface>) -> Result<Wiring> {
        let wiring = self.given(channels).and_then(|mut found| {
            found.wire(channels, bus).or_else(|_| {
                found.add_by_name(channels);
                found.wire(channels, bus)
            })
        });
        wiring.map_err(|error| anyhow!("{error}; {}", list(channels)))
    }

    fn given(&self, channels: &[String]) -> Result<Candidates> {
        let mut found = Candidates::default();
        for (&pin, name) in &self.0 {
            let matches = |test: &dyn Fn(&str) -> bool| {
                let all = Vec::from_iter((0..channels.len()).filter(|&at| test(&channels[at])));
                Some(all).filter(|all| !all.is_empty())
            };
            let number =
                |name: &str| name.trim_start_matches(|c: char| !c.is_ascii_digit()).to_owned();
            let all = matches(&|channel| channel == name)
                .or_else(|| matches(&|channel| plain(channel) == plain(name)))
                .or_else(|| matches(&|channel| !name.is_empty() && number(channel) == *name))
                .with_context(|| format!("there is no channel {}", quote(name)))?;
            ensure!(!found.has_channel(all[0]), "--pins gives {} to two pins", quote(name));
            found.0.insert(pin, all);
        }
        Ok(found)
    }
}

impl Candidates {
    fn has_channel(&self, channel: usize) -> bool {
        self.0.values().any(|channels| channels.contains(&channel))
    }

    /// A name may have a prefix, as in `OLED_CS`, if no channel has it without.
    fn add_by_name(&mut self, channels: &[String]) {
        let whole = |name: &str| Pin::named(name);
        let last_word = |name: &str| name.rsplit([' ', '_', '-', '.']).next().and_then(Pin::named);
        for pin_of in [whole, last_word] {
            let mut more = BTreeMap::<_, Vec<_>>::new();
            for (channel, name) in channels.iter().enumerate() {
                let is_free = |pin: &Pin| !self.0.contains_key(pin) && !self.has_channel(channel);
                if let Some(pin) = pin_of(name).filter(is_free) {
                    more.entry(pin).or_default().push(channel);
                }
            }
            self.0.append(&mut more);
        }
    }

    fn bus(&self) -> Result<Interface> {
        let has = |pin| self.0.contains_key(&pin);
        Ok(if has(Pin::E) && has(Pin::Data(0)) {
            Interface::M6800
        } else if has(Pin::Wr) {
            Interface::I8080
        } else if !has(Pin::Sck) && !has(Pin::Scl) {
            bail!(
                "cannot tell which channel is the clock; name them, as in --pins \
                 sck=D0,sda=D1,dc=D2,cs=D3 or --pins scl=D0,sda=D1"
            )
        } else if has(Pin::Dc) {
            Interface::Spi4
        } else if has(Pin::Sck) || has(Pin::Cs) {
            Interface::Spi3
        } else {
            Interface::I2c
        })
    }

    fn wire(&self, names: &[String], bus: Option<Interface>) -> Result<Wiring> {
        let mut wiring =
            Wiring { bus: bus.map_or_else(|| self.bus(), Ok)?, lines: vec![], channels: vec![] };
        let (needed, optional) = lines(wiring.bus);
        for (at, (line, pins)) in needed.iter().chain(&optional).enumerate() {
            let key = pins[0].key();
            let advice = format!("name it with --pins {key}=CHANNEL");
            match pins.iter().find_map(|pin| self.0.get(pin)).map(Vec::as_slice) {
                Some(&[channel]) => {
                    wiring.lines.push(*line);
                    wiring.channels.push(channel);
                }
                Some(&[one, other, ..]) => {
                    let [one, other] = [one, other].map(|channel| quote(&names[channel]));
                    bail!("both {one} and {other} could be {key}; {advice}")
                }
                _ if at < needed.len() => {
                    bail!(
                        "cannot tell which channel is {key}, which {} needs; {advice}",
                        wiring.bus
                    )
                }
                _ => {}
            }
        }
        Ok(wiring)
    }
}

/// A line, and the pins that can be it, the likeliest first.
type Role = (Line, Vec<Pin>);

/// The lines that `bus` needs, and those that it can do without.
fn lines(bus: Interface) -> (Vec<Role>, Vec<Role>) {
    use Pin::{Cs, Data, Dc, E, Mosi, Rd, Reset, Rw, Sck, Scl, Sda, Wr};
    let (dc, cs, reset) = ((Line::Dc, vec![Dc]), (Line::Cs, vec![Cs]), (Line::Reset, vec![Reset]));
    let (sck, mosi) = ((Line::Sck, vec![Sck, Scl]), (Line::Sda, vec![Mosi, Sda]));
    let parallel = |strobe, dc| {
        let data = Line::DATA.into_iter().enumerate().map(|(bit, line)| (line, vec![Data(bit)]));
        [strobe, dc].into_iter().chain(data).collect()
    };
    match bus {
        Interface::Spi4 => (vec![sck, mosi, dc], vec![cs, reset]),
        Interface::Spi3 => (vec![sck, mosi], vec![cs, reset]),
        Interface::I2c => {
            (vec![(Line::Sck, vec![Scl, Sck]), (Line::Sda, vec![Sda, Mosi])], vec![reset])
        }
        Interface::I8080 => {
            (parallel((Line::Wr, vec![Wr, Rw]), dc), vec![(Line::Rd, vec![Rd, E]), cs, reset])
        }
        Interface::M6800 => {
            (parallel((Line::Rd, vec![E, Rd]), dc), vec![(Line::Wr, vec![Rw, Wr]), cs, reset])
        }
    }
}
