//! Saleae's digital CSV: a row for each change, with the time and every channel's level.

use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use csv::{ByteRecord, ReaderBuilder, Terminator};

use super::reader::{Reader, Sink, quote};
use super::text::{LONGEST_ITEM, Text};

pub(super) const HOW_TO_EXPORT: &str =
    "in Logic 2, choose File > Export Data, and export the digital channels as CSV";

/// Columns that only an analyzer's table has.
const DECODED_COLUMNS: [&str; 5] =
    ["packet id", "value", "analyzer name", "decoded protocol result", "read/write"];

pub(super) struct Csv {
    rows: csv::Reader<Text>,
    row: ByteRecord,
    header: Vec<String>,
    time_column: usize,
    nanos_per_unit: f64,
    /// CR on an old Mac. Otherwise LF, and a CR before it is trimmed like a space.
    line_end: u8,
}

/// Why a decoder's export will not do.
pub(super) fn decoded() -> String {
    format!("this is a decoder's export, which lacks D/C and the edges; {HOW_TO_EXPORT}")
}

/// The delimiter of `line`, if it is a header: `Time [s]`, and channels.
pub(super) fn header_delimiter(line: &str) -> Option<u8> {
    [',', ';', '\t', '|'].into_iter().find_map(|delimiter| {
        let mut cells = line.split(delimiter).map(|cell| cell.trim().trim_matches('"'));
        let is_header =
            line.contains(delimiter) && cells.any(|cell| nanos_per_unit(cell).is_some());
        is_header.then_some(delimiter as u8)
    })
}

fn nanos_per_unit(heading: &str) -> Option<f64> {
    let heading = heading.to_lowercase();
    match heading.strip_prefix("time")?.trim_matches([' ', '\u{a0}', '_', '[', ']', '(', ')']) {
        "" | "s" => Some(1e9),
        "ms" => Some(1e6),
        "us" | "µs" | "μs" => Some(1e3),
        "ns" => Some(1.0),
        _ => None,
    }
}

impl Csv {
    /// Reads the header of `text`, which begins with `head`.
    pub(super) fn open(text: Text, head: &str, delimiter: u8) -> Result<Self> {
        let line_end = if head.contains('\r') && !head.contains('\n') { b'\r' } else { b'\n' };
        let mut builder = ReaderBuilder::new();
        builder.terminator(Terminator::Any(line_end));
        let rows = builder.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text);
        let row = ByteRecord::new();
        let header = Vec::new();
        let mut csv = Self { rows, row, header, time_column: 0, nanos_per_unit: 0.0, line_end };
        // A title, or Excel's `sep=`, may stand above the header.
        (csv.time_column, csv.nanos_per_unit) = loop {
            ensure!(csv.next_row()?, "the CSV has no header");
            csv.header = (0..csv.row.len()).map(|column| csv.cell(column)).collect();
            let mut headings = csv.header.iter().enumerate();
            let time = headings.find_map(|(column, name)| Some((column, nanos_per_unit(name)?)));
            if let Some(time) = time.filter(|_| csv.columns().count() > 1) {
                break time;
            }
        };
        let is_decoded = |name: &String| DECODED_COLUMNS.contains(&&*name.to_lowercase());
        ensure!(!csv.header.iter().any(is_decoded), decoded());
        Ok(csv)
    }

    /// The columns that have a heading.
    fn columns(&self) -> impl Iterator<Item = usize> {
        (0..self.header.len()).filter(|&column| !self.header[column].is_empty())
    }

    fn channel_columns(&self) -> Vec<usize> {
        self.columns().filter(|&column| column != self.time_column).collect()
    }

    /// Moves to the next row that holds anything, if there is one.
    fn next_row(&mut self) -> Result<bool> {
        loop {
            self.rows.get_mut().set_limit(LONGEST_ITEM);
            let found = self.rows.read_byte_record(&mut self.row)?;
            ensure!(self.rows.get_ref().limit() > 0, "line {}: the row is too long", self.line());
            if !found || self.row.iter().any(|cell| !cell.trim_ascii().is_empty()) {
                return Ok(found);
            }
        }
    }

    /// The line on which the row ends.
    fn line(&self) -> u64 {
        let end = self.rows.position();
        if self.line_end == b'\r' { end.record() } else { end.line() - 1 }
    }

    fn bytes(&self, column: usize) -> &[u8] {
        self.row.get(column).unwrap_or_default().trim_ascii()
    }

    fn cell(&self, column: usize) -> String {
        String::from_utf8_lossy(self.bytes(column)).trim().to_owned()
    }

    fn time(&self) -> Result<i64> {
        let plain =
            str::from_utf8(self.bytes(self.time_column)).ok().and_then(|cell| cell.parse().ok());
        let local = || {
            self.cell(self.time_column)
                .replace(',', ".")
                .replace('\u{2212}', "-")
                .parse::<f64>()
                .ok()
        };
        let nanos = plain.or_else(local).map(|units| (units * self.nanos_per_unit).round());
        nanos.filter(|nanos| nanos.abs() < 4e18).map(|nanos| nanos as i64).with_context(|| {
            let cell = self.cell(self.time_column);
            let hint = if cell.contains(':') { "; export without ISO 8601 timestamps" } else { "" };
            format!("{} is not a time in seconds{hint}", quote(&cell))
        })
    }

    /// The row's time. `levels` keeps a level that is `X`, which marks a gap in the capture.
    fn sample(&self, columns: &[usize], levels: &mut u16) -> Result<i64> {
        let (found, due) = (self.row.len(), self.header.len());
        let fits = (due..found).all(|column| self.bytes(column).is_empty())
            && self.header.iter().skip(found).all(String::is_empty);
        ensure!(fits, "the row has {found} columns, but the header has {due}");
        let time = self.time()?;
        for (place, &column) in columns.iter().enumerate() {
            match self.bytes(column) {
                b"0" => *levels &= !(1 << place),
                b"1" => *levels |= 1 << place,
                b"X" | b"x" => {}
                _ => match &*self.cell(column) {
                    "0" | "0.0" | "0,0" => *levels &= !(1 << place),
                    "1" | "1.0" | "1,0" => *levels |= 1 << place,
                    other => bail!(
                        "{} of {} is not a level, 0 or 1; {HOW_TO_EXPORT}",
                        quote(other),
                        quote(&self.header[column])
                    ),
                },
            }
        }
        Ok(time)
    }
}

impl Reader for Csv {
    fn channels(&self) -> Vec<String> {
        self.channel_columns().into_iter().map(|column| self.header[column].clone()).collect()
    }

    fn period(&self) -> Option<Duration> {
        None
    }

    fn read(mut self: Box<Self>, wanted: &[usize], sink: Sink<'_>) -> Result<()> {
        let all = self.channel_columns();
        let columns = Vec::from_iter(wanted.iter().map(|&channel| all[channel]));
        let (mut last, mut levels) = (i64::MIN, u16::MAX);
        while self.next_row()? {
            let time = self.sample(&columns, &mut levels);
            let time = time.with_context(|| format!("line {}", self.line()))?;
            ensure!(time >= last, "line {}: the time runs backwards", self.line());
            last = time;
            sink(time, levels)?;
        }
        Ok(())
    }
}
