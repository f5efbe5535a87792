//! Builds and measures the images, in an order that keeps every core busy.

use std::thread::{self, ScopedJoinHandle};

use anyhow::Result;
use dotglass_bench_scenes::Scene;
use rayon::prelude::*;

use crate::figures::Figures;
use crate::firmware::Program;
use crate::floor::Floor;
use crate::images::{Bus, Chip, Driver, Image};
use crate::measure::{Footprint, Request, Speed};

/// Plays the scenes on the `timed` images, and takes the footprints of the `sized`. Gives the
/// figures of those that pass, and why each of the others failed.
pub(crate) fn measure(
    timed: &[Image],
    sized: &[Image],
    request: Request,
) -> Result<(Figures, Vec<String>)> {
    thread::scope(|scope| {
        // Each build has stretches on one core, which the other profile's fills.
        let footprints = scope.spawn(|| -> Result<_> {
            Program::Hello.build(sized.iter().flat_map(|it| [it.binary(), it.bus.bare()]))?;
            Ok(each(sized, Footprint::measure))
        });
        let floors: Result<Vec<_>> = timed.iter().map(|image| Floor::binary(image.chip)).collect();
        Program::Scenes.build(timed.iter().map(|image| image.binary()).chain(floors?))?;
        let floors = scope.spawn(|| measure_floors(timed, request));
        let (speeds, mut failures) = each(timed, |image| {
            Speed::measure(image, Request { scenes: &played(&[image], request), ..request })
        });

        let (footprints, more_failures) = finish(footprints)?;
        failures.extend(more_failures);
        let speeds = speeds.into_iter().flatten().collect();
        Ok((Figures { speeds, floors: finish(floors)?, footprints }, failures))
    })
}

fn finish<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// In turn, as lineups of one screen size share their cached drawing times.
fn measure_floors(images: &[Image], request: Request) -> Result<Vec<Floor>> {
    let mut floors = Vec::new();
    for lineup in images.chunk_by(|a, b| (a.chip, a.bus) == (b.chip, b.bus)) {
        let request = Request { scenes: &played(lineup, request), ..request };
        floors.extend(Floor::measure(lineup[0], request)?);
    }
    Ok(floors)
}

/// The scenes of `request` that any of `images` plays.
fn played(images: &[Image], request: Request) -> Vec<Scene> {
    let scenes = request.scenes.iter().copied();
    scenes.filter(|&scene| images.iter().any(|image| image.plays(scene))).collect()
}

/// Measures the images side by side. The slowest to emulate start first, so that none ends alone.
fn each<T: Send>(
    images: &[Image],
    measure: impl Fn(Image) -> Result<T> + Sync,
) -> (Vec<T>, Vec<String>) {
    let mut queue: Vec<_> = images.iter().copied().enumerate().collect();
    queue.sort_by_key(|(_, it)| {
        ((it.chip, it.bus) != (Chip::St7735, Bus::Blocking), it.driver != Driver::Bands)
    });
    let runs = queue.into_iter().par_bridge();
    let mut outcomes: Vec<_> = runs.map(|(place, image)| (place, measure(image))).collect();
    outcomes.sort_by_key(|&(place, _)| place);

    let (mut figures, mut failures) = (Vec::new(), Vec::new());
    for (image, (_, outcome)) in images.iter().zip(outcomes) {
        match outcome {
            Ok(figure) => figures.push(figure),
            Err(error) => failures.push(format!("{image}: {error:#}")),
        }
    }
    (figures, failures)
}
