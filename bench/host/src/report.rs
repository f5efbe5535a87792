//! The tables that a run prints.

use std::io::{self, Write};

use crate::figures::{Figures, Speed};
use crate::images::{Image, name};
use crate::targets::Verdict;

const SPEED_NOTES: &str = "\
Means per frame. Speedup is over the chip's first peer, or over full-frame; its mean is geometric,
without idle. The t6963c's bytes are 8080 bus cycles, status reads included. A driver with no frame
sends while it draws, and bands draw the backdrop again with each frame.";

const FOOTPRINT_NOTES: &str = "\
Bytes, for init, one line of text and a flush at opt-level \"s\". Flash is over the bare board's, and
includes the font and embedded-graphics. RAM is the display and its buffer; all but the rows of frames
or of the band is beyond, damage tables and scratch too. Stack is the peak below the board's set-up:
the display value, the driver, embedded-graphics and the HAL. Only ssd1306 has its buffer in there.";

/// Rounds a half up, where `format!` would round it to even.
fn whole(figure: f64) -> String {
    figure.round().to_string()
}

fn row(image: Image, cells: impl IntoIterator<Item = String>) -> Vec<String> {
    let names = [name(image.chip), image.driver.name().to_owned()];
    names.into_iter().chain(cells).collect()
}

pub(crate) fn tsv(out: &mut impl Write, speeds: &[Speed]) -> io::Result<()> {
    writeln!(out, "chip\tdriver\tscene\tbytes\tframe_us")?;
    speeds.iter().try_for_each(|speed| {
        let cells = [name(speed.scene), whole(speed.bytes), whole(speed.frame_us())];
        writeln!(out, "{}", row(speed.image, cells).join("\t"))
    })
}

pub(crate) fn speeds(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let times = |ratio: Option<f64>| ratio.map(|ratio| format!("{ratio:.2}")).unwrap_or_default();
    let mut rows = Vec::new();
    for speeds in figures.speeds.chunk_by(|a, b| a.image == b.image) {
        let image = speeds[0].image;
        let compared = image != image.chip.baseline();
        for speed in speeds {
            let mut cells = vec![name(speed.scene)];
            cells.extend([speed.bytes, speed.draw_us, speed.flush_us, speed.frame_us()].map(whole));
            cells.push(times(figures.speedup(image, speed.scene).filter(|_| compared)));
            rows.push(row(image, cells));
        }
        if let mean @ Some(_) = figures.mean_speedup(image).filter(|_| compared) {
            rows.push(row(image, ["mean", "", "", "", "", &times(mean)].map(String::from)));
        }
    }
    let header = ["chip", "driver", "scene", "bytes", "draw_us", "flush_us", "frame_us", "speedup"];
    table(out, &header, 3, rows, SPEED_NOTES)
}

pub(crate) fn footprints(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let rows = figures.footprints.iter().map(|footprint| {
        let memory = footprint.memory;
        let bytes = [footprint.flash, memory.ram, memory.beyond_pixels(), memory.stack];
        row(footprint.image, bytes.map(|bytes| bytes.to_string()))
    });
    let header = ["chip", "driver", "flash", "ram", "ram_beyond", "stack"];
    table(out, &header, 2, rows.collect(), FOOTPRINT_NOTES)
}

pub(crate) fn verdicts(out: &mut impl Write, verdicts: &[Verdict]) -> io::Result<()> {
    let rows = verdicts.iter().map(|verdict| {
        let measured = (verdict.measured * 1000.0).round() / 1000.0;
        let outcome = if verdict.is_met() { "met" } else { "missed" };
        let cells = [
            verdict.what.clone(),
            verdict.bound.to_string(),
            measured.to_string(),
            outcome.to_owned(),
        ];
        row(verdict.image, cells)
    });
    let met = verdicts.iter().filter(|verdict| verdict.is_met()).count();
    let header = ["chip", "driver", "figure", "target", "measured", "outcome"];
    let total = format!("{met} met, {} missed", verdicts.len() - met);
    table(out, &header, 3, rows.collect(), &total)
}

/// Prints nothing without rows. The first `labels` columns are flush left, and the rest flush right.
fn table(
    out: &mut impl Write,
    header: &[&str],
    labels: usize,
    mut rows: Vec<Vec<String>>,
    notes: &str,
) -> io::Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    rows.insert(0, header.iter().copied().map(String::from).collect());
    let widest = |column: usize| rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
    let widths: Vec<_> = (0..header.len()).map(widest).collect();
    for row in &rows {
        let pad = |(column, (cell, &width)): (usize, (&String, &usize))| {
            if column < labels { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        };
        let cells: Vec<_> = row.iter().zip(&widths).enumerate().map(pad).collect();
        writeln!(out, "{}", cells.join("  ").trim_end())?;
    }
    writeln!(out, "\n{notes}\n")
}
