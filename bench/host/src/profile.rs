//! Where the cycles of a scene go.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::Write;

use addr2line::{Loader, demangle_auto};
use anyhow::{Result, anyhow};
use dotglass_bench_scenes::FRAMES;

use crate::firmware::Program;
use crate::images::{Bus, name};
use crate::measure::Speed;
use crate::session::Cycles;

const CYCLES_PER_US: f64 = 125.0;
/// The lines of each list.
const LISTED: usize = 10;
/// The bytes of the longest Thumb instruction.
const INSTRUCTION_BYTES: u32 = 4;
/// Neighbours are in one range while their cycles differ by no more than those of instructions do.
const CYCLE_SPREAD: u64 = 4;

pub(crate) fn print(out: &mut impl Write, speed: &Speed) -> Result<()> {
    let elf = Program::Scenes.elf(&speed.image.binary());
    let symbols =
        Symbols(Loader::new(&elf).map_err(|error| anyhow!("{}: {error}", elf.display()))?);
    let cycles = &speed.means.cycles;
    let total: u64 = cycles.values().sum();
    let per_frame = |count: u64| count / u64::from(FRAMES);

    let (image, scene) = (speed.image, name(speed.scene));
    let awake = per_frame(total);
    let asleep = (speed.means.frame_us() * CYCLES_PER_US - awake as f64).round();
    write!(out, "{image} {scene}: {awake} cycles a frame")?;
    match image.bus {
        Bus::Dma => writeln!(out, ", and {asleep} more asleep")?,
        Bus::Blocking | Bus::I2c => writeln!(out)?,
    }
    let lists = [
        ("symbols", tally(cycles, |address| symbols.symbol(address))),
        ("functions, inlined or not", tally(cycles, |address| symbols.source(address).function)),
        ("address ranges", ranges(cycles, &symbols)),
    ];
    for (title, mut entries) in lists {
        writeln!(out, "  {title}")?;
        entries.sort_by_key(|&(_, count)| Reverse(count));
        for (label, count) in entries.into_iter().take(LISTED) {
            let percent = 100.0 * count as f64 / total as f64;
            writeln!(out, "  {:>9} {percent:>5.1}%  {label}", per_frame(count))?;
        }
    }
    Ok(writeln!(out)?)
}

fn tally(cycles: &Cycles, label: impl Fn(u32) -> String) -> Vec<(String, u64)> {
    let mut sums = BTreeMap::new();
    for (&address, count) in cycles {
        *sums.entry(label(address)).or_default() += count;
    }
    sums.into_iter().collect()
}

/// Runs of instructions that are about equally hot, each named after its costliest source line.
fn ranges(cycles: &Cycles, symbols: &Symbols) -> Vec<(String, u64)> {
    let cycles: Vec<_> = cycles.iter().map(|(&address, &count)| (address, count)).collect();
    let runs = cycles.chunk_by(|&(here, a), &(next, b)| {
        next - here <= INSTRUCTION_BYTES && a.max(b) <= CYCLE_SPREAD * a.min(b)
    });
    let describe = |run: &[(u32, u64)]| {
        let (first, last) = (run[0].0, run[run.len() - 1].0);
        let lines = tally(&run.iter().copied().collect(), |address| symbols.source(address).line);
        let total = lines.iter().map(|(_, count)| count).sum();
        let (line, _) = lines.into_iter().max_by_key(|&(_, count)| count).unwrap_or_default();
        (format!("{first:08x}..={last:08x}  {line}"), total)
    };
    runs.map(describe).collect()
}

struct Symbols(Loader);

/// The innermost code at an address that is not the standard library's.
struct Source {
    function: String,
    line: String,
}

impl Symbols {
    fn symbol(&self, address: u32) -> String {
        // The symbol of a Thumb function is its address plus one.
        match self.0.find_symbol(u64::from(address | 1)) {
            Some(symbol) => demangle_auto(symbol.into(), None).into_owned(),
            None => "unknown".to_owned(),
        }
    }

    fn source(&self, address: u32) -> Source {
        self.debug_info(address).unwrap_or_else(|| Source {
            function: self.symbol(address),
            line: self.symbol(address),
        })
    }

    fn debug_info(&self, address: u32) -> Option<Source> {
        let mut frames = self.0.find_frames(address.into()).ok()?;
        loop {
            let frame = frames.next().ok()??;
            let location = frame.location?;
            let path = location.file?;
            if !path.contains("/library/") {
                // From the crate's own folder on.
                let folder = path.rfind("/src/").and_then(|src| path[..src].rfind('/'));
                let file = &path[folder.map_or(0, |slash| slash + 1)..];
                return Some(Source {
                    function: frame.function?.demangle().ok()?.into_owned(),
                    line: format!("{file}:{}", location.line.unwrap_or(0)),
                });
            }
        }
    }
}
