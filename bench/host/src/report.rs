//! The tables that a run prints.

use std::io::{self, Write};

use dotglass_bench_scenes::Suite;

use crate::figures::{Figures, Series};
use crate::images::{Driver, Image, name};
use crate::measure::{Means, Speed};
use crate::table::{Table, times, whole};
use crate::verdict::Verdict;

const SPEED_NOTES: &str = "\
Means per frame. Speedup is over the first peer on the same chip and bus, or over full-frame. The floor
is eg_us, embedded-graphics' own time, and the changed bytes with their time on the wire. The t6963c's
bytes are 8080 bus cycles, status reads included. A driver with no frame sends while it draws, and
bands draw the backdrop again with each frame. dotglass-native is dotglass-shadow with our own text and
bitmaps in place of embedded-graphics', for the same pixels. The 4bit rows have a palette.";

const I2C_NOTES: &str = "\
The time that SCL runs, per frame. bound_us is a lower bound for any plan: the cheapest windows, if each
took the fewest command bytes that can move the pointer. in_full_us is the exact optimum of the plans
that send each window's whole address. The means are geometric, without idle.";

const OVERLAP_NOTES: &str = "\
Each frame is drawn while DMA sends the one before. period_us runs from the start of `present` to the
return of `flush_while`. draw_us is the drawing within it. wire_us is the time that SCK runs for the
bytes sent, which are whole rows: no gap, set-up or `present` counts as sending.";

const FOOTPRINT_NOTES: &str = "\
Bytes, for init, one line of text and a flush at opt-level \"s\". Flash is over the bare board's, and
includes the font and embedded-graphics. RAM is the display and its buffer, and with DMA the future that
holds them; all but the rows of frames or of the band is beyond, damage tables and scratch too. Stack is
the peak below the board's set-up: the display value, the driver, embedded-graphics and the HAL. Only
ssd1306 has its buffer in there.";

const SUMMARY_NOTES: &str = "\
Without idle. Speedups are geometric means over the basic scenes, the busy ones and all, then the worst
of all. Bytes are the mean per frame. Flash, RAM and stack are those of one line of text; scene_stack is
the peak of all the scenes, at opt-level 3.";

/// `eg_us`, `changed` and `changed_us`.
fn floor_cells(figures: &Figures, Speed { image, scene, means }: &Speed) -> [String; 3] {
    let Some(floor) = figures.floor(*image, *scene) else {
        return Default::default();
    };
    [whole(floor.draw_us), whole(floor.bytes), whole(means.micros(floor.clocks()))]
}

pub(crate) fn tsv(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let mut table = Table::new(
        "scene bytes frame_us draw_us flush_us wire_us eg_us changed changed_us bound_us",
    );
    for speed @ Speed { image, scene, means } in &figures.speeds {
        let plans = figures.floor(*image, *scene).and_then(|floor| floor.plans);
        let mut cells = vec![name(scene)];
        cells.extend([means.bytes, means.frame_us(), means.draw_us, means.flush_us].map(whole));
        cells.push(whole(means.wire_us()));
        cells.extend(floor_cells(figures, speed));
        cells.push(whole(plans.and_then(|plans| means.micros(plans.bound))));
        table.push(*image, cells);
    }
    table.print_tsv(out)
}

pub(crate) fn speeds(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let mut table =
        Table::new("scene bytes draw_us flush_us frame_us speedup eg_us changed changed_us");
    for speed @ Speed { image, scene, means } in &figures.speeds {
        let mut cells = vec![name(scene)];
        cells.extend([means.bytes, means.draw_us, means.flush_us, means.frame_us()].map(whole));
        cells.push(times(figures.speedup(*image, *scene)));
        cells.extend(floor_cells(figures, speed));
        table.push(*image, cells);
    }
    table.print(out, 3, SPEED_NOTES)
}

pub(crate) fn i2c(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let mut table = Table::new("scene over_bound over_in_full wire_us bound_us in_full_us");
    let ratios = [Figures::over_bound, Figures::over_in_full];
    for speeds in figures.speeds.chunk_by(|a, b| a.image == b.image) {
        let image = speeds[0].image;
        for Speed { scene, means, .. } in speeds {
            if let Some(plans) = figures.floor(image, *scene).and_then(|floor| floor.plans) {
                let mut cells = vec![name(scene)];
                cells.extend(ratios.map(|ratio| times(ratio(figures, image, *scene))));
                let clocks = [means.clocks, plans.bound, plans.in_full];
                cells.extend(clocks.map(|clocks| whole(means.micros(clocks))));
                table.push(image, cells);
            }
        }
        let series =
            ratios.map(|ratio| Series::new(&Suite::COMPARED, |it| ratio(figures, image, it)));
        if let [Some(bound), Some(in_full)] = series {
            let [bound, in_full] = [bound, in_full].map(|it| times(Some(it.geometric_mean())));
            table.push(image, ["mean".to_owned(), bound, in_full]);
        }
    }
    table.print(out, 3, I2C_NOTES)
}

pub(crate) fn overlap(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let mut table = Table::new("scene draw_us wire_us period_us over_longer");
    for Speed { image, scene, means } in &figures.speeds {
        if image.driver == Driver::Overlap {
            let parts = [whole(means.draw_us), whole(means.wire_us()), whole(means.frame_us())];
            let cells = [name(scene)].into_iter().chain(parts).chain([times(means.over_longer())]);
            table.push(*image, cells);
        }
    }
    table.print(out, 3, OVERLAP_NOTES)
}

pub(crate) fn footprints(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let mut table = Table::new("flash ram ram_beyond stack");
    for footprint in &figures.footprints {
        let memory = footprint.memory;
        let bytes = [footprint.flash, memory.ram, memory.beyond_pixels(), memory.stack];
        table.push(footprint.image, bytes.map(|bytes| bytes.to_string()));
    }
    table.print(out, 2, FOOTPRINT_NOTES)
}

/// A row for each image that has played a whole suite.
pub(crate) fn summary(out: &mut impl Write, figures: &Figures) -> io::Result<()> {
    let mut table = Table::new("basic busy all worst scene bytes flash ram stack scene_stack");
    for image in Image::all() {
        let series = |suites: &[Suite], of: fn(&Means) -> f64| {
            Series::new(suites, |scene| figures.means(image, scene).map(of))
        };
        if Suite::COMPARED.iter().all(|&suite| series(&[suite], Means::frame_us).is_none()) {
            continue;
        }
        let mean = |suites| times(figures.speedups(image, suites).map(Series::geometric_mean));
        let worst = figures.speedups(image, &Suite::COMPARED).and_then(Series::least);
        let sizes = figures.footprint(image).map(|it| [it.flash, it.memory.ram, it.memory.stack]);
        let mut cells = vec![mean(&[Suite::Basic]), mean(&[Suite::Busy]), mean(&Suite::COMPARED)];
        cells.push(times(worst.map(|(_, speedup)| speedup)));
        cells.push(worst.map(|(scene, _)| name(scene)).unwrap_or_default());
        cells.push(whole(series(&Suite::COMPARED, |it| it.bytes).map(Series::arithmetic_mean)));
        cells.extend(sizes.map(|sizes| sizes.map(|size| size.to_string())).unwrap_or_default());
        cells.push(whole(series(&Suite::COMPARED, |it| it.stack).map(Series::most)));
        table.push(image, cells);
    }
    table.print(out, 2, SUMMARY_NOTES)
}

pub(crate) fn verdicts(out: &mut impl Write, verdicts: &[Verdict]) -> io::Result<()> {
    let mut table = Table::new("figure target measured outcome");
    for verdict in verdicts {
        let measured = (verdict.measured * 1000.0).round() / 1000.0;
        let outcome = if verdict.is_met() { "met" } else { "missed" };
        let cells = [
            verdict.what.clone(),
            verdict.bound.to_string(),
            measured.to_string(),
            outcome.to_owned(),
        ];
        table.push(verdict.image, cells);
    }
    let met = verdicts.iter().filter(|verdict| verdict.is_met()).count();
    table.print(out, 3, &format!("{met} met, {} missed", verdicts.len() - met))
}
