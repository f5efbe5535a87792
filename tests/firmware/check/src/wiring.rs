//! Reads the wiring tables in an example's header, so that they are tested with its code.

use dotglass_sim::Line;

use crate::Outcome;

/// The GPIO number of each line of a module.
type Wires = Vec<(u8, Line)>;

/// The wires of each table, whose columns are the module's pin, the signal and the Pico's pin.
pub(crate) fn tables(source: &str) -> Outcome<Vec<Wires>> {
    let mut tables = Vec::new();
    for row in source.lines().filter_map(|line| line.strip_prefix("//! |")) {
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        let [_, signal, pins, ""] = cells[..] else {
            return Err(format!("not three columns: {row}").into());
        };
        if signal == "Signal" {
            tables.push(Wires::new());
        } else if let (Some(wires), Some(first)) = (tables.last_mut(), first_gpio(pins)) {
            let lines = lines(signal).ok_or(format!("unknown signal: {row}"))?;
            wires.extend((first..).zip(lines.iter().copied()));
        }
    }
    Ok(tables)
}

/// The number in `GP17`, or the first in `GP0 to GP7`.
fn first_gpio(pins: &str) -> Option<u8> {
    pins.strip_prefix("GP")?.split(' ').next()?.parse().ok()
}

fn lines(signal: &str) -> Option<&'static [Line]> {
    Some(match signal {
        "CS" => &[Line::Cs],
        "D/C" => &[Line::Dc],
        "Data" => &Line::DATA,
        "MOSI" | "SDA" => &[Line::Sda],
        "RD" | "E" => &[Line::Rd],
        "Reset" => &[Line::Reset],
        "SCK" | "SCL" => &[Line::Sck],
        "WR" => &[Line::Wr],
        _ => return None,
    })
}
