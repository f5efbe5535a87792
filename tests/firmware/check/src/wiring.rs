//! Reads the wiring tables in an example's header, so that they are tested with its code.

use std::{error::Error, str::FromStr};

use dotglass_emulator::Mcu;
use dotglass_sim::Line;

use crate::Outcome;

/// How pins are named, and the emulator's number for the first of each kind.
const PORTS: [(&str, u8); 3] = [("GP", 0), ("PA", 0), ("PB", 16)];

/// The GPIO number of each line of a module.
type Wires = Vec<(u8, Line)>;

/// Tables whose columns are the module's pin, the signal and the board's pin.
pub(crate) struct Wiring {
    /// That of the board which heads the third column.
    pub(crate) mcu: Mcu,
    pub(crate) tables: Vec<Wires>,
}

impl FromStr for Wiring {
    type Err = Box<dyn Error>;

    fn from_str(source: &str) -> Outcome<Self> {
        let (mut mcu, mut tables) = (None, Vec::new());
        for row in source.lines().filter_map(|line| line.strip_prefix("//! |")) {
            let cells: Vec<_> = row.split('|').map(str::trim).collect();
            let [_, signal, board, ""] = cells[..] else {
                return Err(format!("not three columns: {row}").into());
            };
            if signal == "Signal" {
                mcu = Some(mcu_of(board).ok_or(format!("unknown board: {row}"))?);
                tables.push(Wires::new());
            } else if let (Some(wires), Some(gpios)) = (tables.last_mut(), gpios(board)) {
                let lines = lines(signal).ok_or(format!("unknown signal: {row}"))?;
                // A signal may go on in the next row, as the data lines do from port to port.
                let left = lines.iter().filter(|&line| wires.iter().all(|(_, had)| had != line));
                let more: Wires = gpios.zip(left.copied()).collect();
                wires.extend(more);
            }
        }
        Ok(Self { mcu: mcu.ok_or("no wiring table")?, tables })
    }
}

fn mcu_of(board: &str) -> Option<Mcu> {
    match board {
        "Pico" => Some(Mcu::Rp2040),
        "Blue Pill" => Some(Mcu::Stm32F103),
        "Black Pill" => Some(Mcu::Stm32F411),
        _ => None,
    }
}

/// The numbers of `GP17` or of `PB6 to PB9`, with any remark after a comma.
fn gpios(cell: &str) -> Option<impl Iterator<Item = u8>> {
    let pins = cell.split(',').next()?;
    let (first, last) = pins.split_once(" to ").unwrap_or((pins, pins));
    Some(gpio(first)?..=gpio(last)?)
}

fn gpio(pin: &str) -> Option<u8> {
    let on = |(port, first): (&str, u8)| first.checked_add(pin.strip_prefix(port)?.parse().ok()?);
    PORTS.into_iter().find_map(on)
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
