//! The value change dump, as sigrok, Wokwi and simulators of hardware write it.

use std::io::{BufReader, Chain, Cursor, Read};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use vcd::{Command, IdCode, ParseError, Parser, ReferenceIndex, Value, VarType};

use super::reader::{self, Reader, Sink};
use super::text::{LONGEST_ITEM, Text};

/// A wider vector is no bus of a display.
const WIDEST: u32 = 32;

pub(super) struct Vcd {
    parser: Parser<BufReader<Chain<Cursor<Vec<u8>>, Text>>>,
    channels: Vec<Channel>,
    nanos_per_tick: f64,
    period: Option<Duration>,
}

/// One bit of a variable.
struct Channel {
    scope: String,
    name: String,
    code: IdCode,
    bit: usize,
}

impl Vcd {
    pub(super) fn open(mut text: Text) -> Result<Self> {
        let mut head = Vec::new();
        text.read_to_end(&mut head)?;
        let parser = Parser::new(BufReader::new(Cursor::new(tidy(head)).chain(text)));
        let mut vcd = Self { parser, channels: Vec::new(), nanos_per_tick: 0.0, period: None };
        let mut scopes = Vec::new();
        loop {
            match vcd.next()?.context("the VCD ends before `$enddefinitions`")? {
                Command::Timescale(count, unit) => {
                    vcd.nanos_per_tick = f64::from(count) * 1e9 / unit.divisor() as f64;
                }
                Command::Comment(comment) => vcd.period = vcd.period.or(sigrok_period(&comment)),
                Command::ScopeDef(_, name) => scopes.push(name),
                Command::Upscope => drop(scopes.pop()),
                Command::VarDef(VarType::Real | VarType::String, ..) => {}
                Command::VarDef(_, width @ 1..=WIDEST, code, name, index) => {
                    for bit in 0..width {
                        let name = bit_name(&name, index, width, bit);
                        let scope = scopes.last().cloned().unwrap_or_default();
                        vcd.channels.push(Channel { scope, name, code, bit: bit as usize });
                    }
                }
                Command::Enddefinitions => break,
                _ => {}
            }
        }
        ensure!(vcd.nanos_per_tick > 0.0, "the VCD has no `$timescale`, so its times mean nothing");
        Ok(vcd)
    }

    fn next(&mut self) -> Result<Option<Command>> {
        self.parser.next().transpose().map_err(|error| {
            let (line, cause) = (self.parser.line(), error.get_ref());
            match cause.and_then(|cause| cause.downcast_ref::<ParseError>()) {
                Some(cause) => anyhow!("line {line}: this is no valid VCD: {}", cause.kind()),
                None if self.text().limit() == 0 => anyhow!("line {line}: a command is too long"),
                None => anyhow!("line {line}: {error}"),
            }
        })
    }

    fn text(&mut self) -> &mut Text {
        self.parser.reader().get_mut().get_mut().1
    }
}

impl Reader for Vcd {
    /// A name that several scopes have is given with its scope.
    fn channels(&self) -> Vec<String> {
        let mut codes = std::collections::HashMap::new();
        for Channel { name, code, .. } in &self.channels {
            codes.entry(name).and_modify(|only| *only = None).or_insert(Some(code));
        }
        let name = |Channel { scope, name, .. }: &Channel| match codes[name] {
            Some(_) => name.clone(),
            None => format!("{scope}.{name}"),
        };
        self.channels.iter().map(name).collect()
    }

    fn period(&self) -> Option<Duration> {
        self.period
    }

    fn read(mut self: Box<Self>, wanted: &[usize], sink: Sink<'_>) -> Result<()> {
        let wanted =
            Vec::from_iter(wanted.iter().map(|&at| &self.channels[at]).map(|c| (c.code, c.bit)));
        // Unknown levels count as high, at which CS and reset do nothing.
        let (mut ticks, mut levels, mut has_levels) = (None, u16::MAX, false);
        loop {
            self.text().set_limit(LONGEST_ITEM);
            let command = self.next()?;
            let mut change = |changed: IdCode, value: &dyn Fn(usize) -> Value| {
                for (place, &(_, bit)) in wanted.iter().enumerate().filter(|w| w.1.0 == changed) {
                    has_levels = true;
                    match value(bit) {
                        Value::V0 => levels &= !(1 << place),
                        Value::V1 | Value::Z => levels |= 1 << place,
                        Value::X => {}
                    }
                }
            };
            let next = match command {
                Some(Command::ChangeScalar(code, value)) => {
                    change(code, &|_| value);
                    continue;
                }
                Some(Command::ChangeVector(code, vector)) => {
                    let place = |bit| vector.len().checked_sub(bit + 1);
                    change(code, &|bit| {
                        place(bit).and_then(|at| vector.get(at)).unwrap_or(Value::V0)
                    });
                    continue;
                }
                Some(Command::Timestamp(next)) => Some(next),
                Some(_) => continue,
                None => None,
            };
            let (line, now) = (self.parser.line(), ticks.unwrap_or(0));
            ensure!(next.is_none_or(|next| next >= now), "line {line}: the time runs backwards");
            if has_levels && next != Some(now) {
                sink((now as f64 * self.nanos_per_tick).round() as i64, levels)?;
            }
            if next.is_none() {
                ensure!(self.text().limit() > 0, "line {line}: too long a stretch of spaces");
                return Ok(());
            }
            ticks = next;
        }
    }
}

/// Mends what sigrok writes against the standard: a `META` line, and spaces in names.
fn tidy(head: Vec<u8>) -> Vec<u8> {
    let tidy_line = |line: &[u8]| {
        let text = String::from_utf8_lossy(line);
        match *Vec::from_iter(text.split_whitespace()) {
            ["META", ..] => b"\n".to_vec(),
            ["$var", kind, width, code, ref name @ .., "$end"]
                if name.len() > 1 && !name.iter().any(|word| word.starts_with(['[', '$'])) =>
            {
                format!("$var {kind} {width} {code} {} $end\n", name.join("_")).into_bytes()
            }
            _ => line.to_vec(),
        }
    };
    head.split_inclusive(|&byte| byte == b'\n').flat_map(tidy_line).collect()
}

/// From sigrok's comment `Acquisition with 4/8 channels at 24 MHz`.
fn sigrok_period(comment: &str) -> Option<Duration> {
    let (_, rate) = comment.split_once("channels at")?;
    reader::nanos_per_sample(rate).map(reader::period)
}

/// The bits of `data [7:0]` are `data0` to `data7`.
fn bit_name(name: &str, index: Option<ReferenceIndex>, width: u32, bit: u32) -> String {
    let stem = name.split('[').next().unwrap_or(name);
    let bit = i64::from(bit);
    match index {
        None if width == 1 => name.to_owned(),
        None => format!("{stem}{bit}"),
        Some(ReferenceIndex::BitSelect(only)) => format!("{stem}{only}"),
        Some(ReferenceIndex::Range(first, last)) => {
            format!("{stem}{}", i64::from(last) + if first < last { -bit } else { bit })
        }
    }
}
