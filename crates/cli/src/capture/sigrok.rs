//! sigrok's session file: a ZIP of `metadata`, and of raw samples in numbered chunks.

use std::fs::File;
use std::io::{BufReader, Read};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use zip::ZipArchive;

use super::csv::HOW_TO_EXPORT;
use super::progress::Progress;
use super::reader::{self, MAX_SIZE, Reader, Sink, quote};
use super::text::{self, LONGEST_ITEM};

/// The samples that are unpacked at a time.
const BLOCK: usize = 1 << 16;
/// Most of a capture is silence, which is passed over so many samples at a time.
const RUN: usize = 256;
const MAX_UNIT_SIZE: usize = 8;

type Archive = ZipArchive<BufReader<File>>;

pub(super) struct Sigrok {
    archive: Archive,
    /// The index and the unpacked size of each, in order.
    chunks: Vec<(usize, u64)>,
    /// The bit and the name of each channel.
    probes: Vec<(usize, String)>,
    /// The bytes of a sample.
    unit_size: usize,
    nanos_per_sample: f64,
}

impl Sigrok {
    pub(super) fn open(file: File) -> Result<Self> {
        let mut archive = ZipArchive::new(BufReader::new(file))
            .context("this begins like a sigrok .sr, but is damaged or cut short")?;
        if archive.index_for_name("meta.json").is_some() {
            bail!("this is Saleae's .sal, whose layout is not published; {HOW_TO_EXPORT}");
        }
        let metadata = Metadata::read(&mut archive)?;
        let rate = metadata.value("samplerate")?;
        let nanos_per_sample = reader::nanos_per_sample(rate)
            .with_context(|| format!("{} is no sample rate", quote(rate)))?;
        let chunks = chunks(&mut archive, metadata.value("capturefile").unwrap_or("logic-1"))?;
        let unit_size = metadata.value("unitsize")?.parse().ok();
        let unit_size = unit_size.filter(|size| (1..=MAX_UNIT_SIZE).contains(size));
        let unit_size = unit_size.context("the unitsize must be from 1 to 8 bytes")?;
        let named =
            |bit| Some((bit, metadata.value(&format!("probe{}", bit + 1)).ok()?.to_owned()));
        let probes = (0..8 * unit_size).filter_map(named).collect();
        Ok(Self { archive, chunks, probes, unit_size, nanos_per_sample })
    }

    /// For each byte of a sample, the levels of the `wanted` channels at each of its values.
    fn tables(&self, wanted: &[usize]) -> Vec<[u16; 256]> {
        let mut tables = vec![[0; 256]; self.unit_size];
        for (place, &channel) in wanted.iter().enumerate() {
            let bit = self.probes[channel].0;
            for (value, levels) in (0u16..).zip(&mut tables[bit / 8]) {
                *levels |= (value >> (bit % 8) & 1) << place;
            }
        }
        tables
    }
}

impl Reader for Sigrok {
    fn channels(&self) -> Vec<String> {
        self.probes.iter().map(|(_, name)| name.clone()).collect()
    }

    fn period(&self) -> Option<Duration> {
        Some(reader::period(self.nanos_per_sample))
    }

    fn read(mut self: Box<Self>, wanted: &[usize], sink: Sink<'_>) -> Result<()> {
        let (tables, unit) = (self.tables(wanted), self.unit_size);
        let time = |sample: u64| (sample as f64 * self.nanos_per_sample).round() as i64;
        let mut progress = Progress::new(Some(self.chunks.iter().map(|chunk| chunk.1).sum()));
        let (mut block, mut count, mut last) = (Vec::new(), 0, None);
        for &(index, size) in &self.chunks {
            let mut chunk = self.archive.by_index(index)?;
            let (name, mut unpacked) = (quote(chunk.name()), 0);
            loop {
                let mut part = chunk.by_ref().take((BLOCK * unit) as u64);
                let read =
                    part.read_to_end(&mut block).with_context(|| format!("{name} is damaged"))?;
                if read == 0 {
                    break;
                }
                unpacked += read as u64;
                ensure!(
                    unpacked <= size,
                    "{name} unpacks to more than the {size} bytes it declares"
                );
                for run in block.chunks(RUN * unit) {
                    let is_still = run.len() > unit && run[unit..] == run[..run.len() - unit];
                    let samples = if is_still { &run[..unit] } else { run };
                    for (number, sample) in (count..).zip(samples.chunks_exact(unit)) {
                        let levels = levels(sample, &tables);
                        if last.replace(levels) != Some(levels) {
                            sink(time(number), levels)?;
                        }
                    }
                    count += (run.len() / unit) as u64;
                }
                // A chunk may end within a sample.
                block.drain(..block.len() - block.len() % unit);
                progress.advance(read);
            }
        }
        last.map_or(Ok(()), |levels| sink(time(count), levels))
    }
}

fn levels(sample: &[u8], tables: &[[u16; 256]]) -> u16 {
    sample.iter().zip(tables).fold(0, |levels, (&byte, table)| levels | table[usize::from(byte)])
}

/// The chunks `STEM-1`, `STEM-2` and so on; or `STEM` alone, in the oldest files.
fn chunks(archive: &mut Archive, stem: &str) -> Result<Vec<(usize, u64)>> {
    let mut numbered = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index)?;
        let number = match entry.name().strip_prefix(stem) {
            Some("") => Some(1),
            suffix => suffix.and_then(|suffix| suffix.strip_prefix('-')?.parse::<usize>().ok()),
        };
        numbered.extend(number.map(|number| (number, (index, entry.size()))));
    }
    numbered.sort_unstable();
    ensure!(!numbered.is_empty(), "the session has no samples of digital channels");
    if let Some((missing, _)) = (1..).zip(&numbered).find(|(due, found)| *due != found.0) {
        bail!("chunk {missing} of the samples is missing");
    }
    let size = numbered.iter().fold(0, |sum, (_, (_, size))| size.saturating_add(sum));
    let (mebibytes, limit) = (size.div_ceil(1 << 20), MAX_SIZE >> 20);
    ensure!(size <= MAX_SIZE, "it unpacks to {mebibytes} MiB, past the limit of {limit} MiB");
    Ok(numbered.into_iter().map(|(_, chunk)| chunk).collect())
}

/// Lines of `key=value`. The first device's come first.
struct Metadata(String);

impl Metadata {
    fn read(archive: &mut Archive) -> Result<Self> {
        let Ok(entry) = archive.by_name("metadata") else {
            bail!("this ZIP is no sigrok .sr, as it has no `metadata`; unpack the capture from it");
        };
        let mut bytes = Vec::new();
        entry.take(LONGEST_ITEM).read_to_end(&mut bytes).context("`metadata` is damaged")?;
        Ok(Self(text::head(&bytes).0))
    }

    fn value(&self, key: &str) -> Result<&str> {
        let mut pairs = self.0.lines().filter_map(|line| line.split_once('='));
        let value = pairs.find_map(|(name, value)| (name.trim() == key).then_some(value.trim()));
        value.with_context(|| format!("`metadata` gives no {key}"))
    }
}
