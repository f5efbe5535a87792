//! A wave in each format.

use std::fmt::Write as _;
use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::wave::Wave;

pub(super) fn zip<'a>(entries: impl IntoIterator<Item = (String, &'a [u8])>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

impl Wave {
    pub(super) fn files(&self) -> [Vec<u8>; 3] {
        [self.sr(), self.vcd().into(), self.csv(0.0).into()]
    }

    pub(super) fn metadata(&self) -> String {
        let (rate, unit) = (self.hertz as f64 / 1e6, self.names.len().div_ceil(8));
        let mut text = format!("[device 1]\ncapturefile=logic-1\nsamplerate={rate} MHz\n");
        for (number, name) in (1..).zip(&self.names) {
            writeln!(text, "probe{number}={name}").unwrap();
        }
        text + &format!("unitsize={unit}\n")
    }

    /// A dozen chunks, stored in the order of their names, and cut within a sample.
    pub(super) fn sr(&self) -> Vec<u8> {
        let (metadata, unit) = (self.metadata(), self.names.len().div_ceil(8));
        let samples = self.samples.iter().flat_map(|one| one.to_le_bytes().into_iter().take(unit));
        let samples = Vec::from_iter(samples);
        let chunks = (1..).zip(samples.chunks((samples.len() / 12) | 1));
        let mut entries = Vec::from_iter(chunks.map(|(n, chunk)| (format!("logic-1-{n}"), chunk)));
        entries.extend([("version".into(), &b"2"[..]), ("metadata".into(), metadata.as_bytes())]);
        entries.sort();
        zip(entries)
    }

    pub(super) fn vcd(&self) -> String {
        let code = |bit: usize| char::from(b'!' + bit as u8);
        let mut text = "$timescale 100 ps $end\n$scope module top $end\n".to_owned();
        for (bit, name) in self.names.iter().enumerate() {
            writeln!(text, "$var wire 1 {} {name} $end", code(bit)).unwrap();
        }
        text += "$upscope $end\n$enddefinitions $end";
        let mut last = !self.samples[0];
        for (seconds, levels) in self.changes() {
            write!(text, "\n#{:.0}", seconds * 1e10).unwrap();
            for bit in (0..self.names.len()).filter(|bit| (levels ^ last) >> bit & 1 != 0) {
                write!(text, " {}{}", levels >> bit & 1, code(bit)).unwrap();
            }
            last = levels;
        }
        text
    }

    /// Its first sample is at `origin` seconds.
    pub(super) fn csv(&self, origin: f64) -> String {
        let mut text = format!("Time [s],{}\n", self.names.join(","));
        for (seconds, levels) in self.changes() {
            write!(text, "{:.9}", origin + seconds).unwrap();
            text.extend(
                (0..self.names.len()).map(|bit| [",0", ",1"][usize::from(levels >> bit & 1)]),
            );
            text.push('\n');
        }
        text
    }

    /// The first sample, the last, and each that differs from the one before.
    fn changes(&self) -> impl Iterator<Item = (f64, u16)> {
        let samples = &self.samples;
        let is_kept = |&at: &usize| at % (samples.len() - 1) == 0 || samples[at - 1] != samples[at];
        (0..samples.len()).filter(is_kept).map(|at| (at as f64 / self.hertz as f64, samples[at]))
    }
}
