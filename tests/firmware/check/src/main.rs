//! Runs an example in an emulator, with simulated modules wired as its header says.
//!
//! Usage: `dotglass-firmware-check SOURCE.rs FIRMWARE.elf`. The exit status is 1 if the example
//! misbehaves, and 2 if it could not be judged. Standard error gives the RAM that it took.

mod animation;
mod dropped;
mod examples;
mod last_flush;
mod noise;
mod other_work;
mod pictures;
mod ram;
mod watcher;
mod wiring;

use std::{env, error::Error, fs, path::Path, process::ExitCode, time::Duration};

use dotglass_emulator::{Attached, Emulator, Ending, Event};
use dotglass_sim::{Module, Picture, Rule, Sim, Violation};

use crate::wiring::Wiring;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Emulated time, by which every example has drawn its last screen.
const RUN_TIME: Duration = Duration::from_millis(1200);
const LISTED_RULES: usize = 3;

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let outcome = match arguments.as_slice() {
        [source, elf] => check(source.as_ref(), elf.as_ref()),
        _ => Err("usage: dotglass-firmware-check SOURCE.rs FIRMWARE.elf".into()),
    };
    match outcome {
        Ok(faults) => {
            faults.iter().for_each(|fault| println!("{fault}"));
            ExitCode::from(u8::from(!faults.is_empty()))
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}

/// Everything that the example does wrong.
fn check(source: &Path, elf: &Path) -> Outcome<Vec<String>> {
    let name = source.file_stem().unwrap_or_default().to_string_lossy();
    let mut example = examples::named(&name).ok_or(format!("examples.rs does not list {name}"))?;
    let Wiring { mcu, tables } = fs::read_to_string(source)?.parse()?;
    if tables.len() != example.displays.len() {
        return Err(format!("{name} needs one wiring table for each display").into());
    }

    let mut emulator = Emulator::on(mcu, elf).time_limit(RUN_TIME);
    let mut modules = Vec::new();
    for (display, wires) in example.displays.iter().zip(&tables) {
        let module = Module::named(display.module)?;
        modules.push(Attached::new(module, display.interface, wires)?);
        emulator = emulator.answer_ready(wires);
    }

    let mut faults = Vec::new();
    let mut stack = 0;
    for record in emulator.start()? {
        let record = record?;
        example.watchers.iter_mut().for_each(|watcher| watcher.watch(record, modules[0].sim()));
        modules.iter_mut().for_each(|module| module.feed(record));
        if let Event::End(outcome) = record.event {
            stack = outcome.peak_stack;
            faults.extend(
                (outcome.ending == Ending::Fault).then(|| "the emulator reported a fault".into()),
            );
        }
    }

    faults.extend(example.watchers.iter().flat_map(|watcher| watcher.faults(modules[0].sim())));
    let statics = ram::statics(&fs::read(elf)?).ok_or("the ELF file is cut short")?;
    eprintln!("RAM: {statics} bytes of statics, and {stack} of stack");
    if let Some(kib) = example.ram_kib.filter(|kib| statics + stack >= kib * 1024) {
        faults.push(format!("takes {kib} KiB of RAM or more"));
    }
    for (display, module) in example.displays.iter().zip(&modules) {
        let expected = (display.picture)(module.sim().module())?;
        faults.extend(judge(module.sim(), &expected, example.drops_flushes));
    }
    Ok(faults)
}

fn judge(sim: &Sim, expected: &Picture, drops_flushes: bool) -> impl Iterator<Item = String> {
    // A command that is cut off has too few parameters, or the byte that drains the bus as one more.
    let counts = move |broken: &Violation| !(drops_flushes && broken.rule == Rule::ParameterCount);
    let rules = sim.violations().into_iter().filter(counts).take(LISTED_RULES);
    let difference = sim.picture().difference(expected);
    rules
        .map(|rule| format!("broken rule: {rule}"))
        .chain(sim.blank().map(|reason| format!("blank glass: {reason}")))
        .chain(difference.map(|difference| format!("wrong picture: {difference}")))
        .map(move |fault| format!("{}: {fault}", sim.module().name()))
}
