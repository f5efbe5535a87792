//! How a command is framed, and a window opened.

use super::opcode;
use crate::driver::{Addressing, Layout, Price, Span, Steps, Window};

/// Opcodes and their parameters.
pub type Commands = &'static [(u8, &'static [u8])];

/// Both ranges and the write command.
const NEW_WINDOW: Price = Price::new(11, 6);
/// The same without the rows.
const NEW_COLUMNS: Price = Price::new(6, 4);

/// The prices of [`open`].
pub const ADDRESSING: Addressing = Addressing::rows(NEW_WINDOW, NEW_COLUMNS).windows(NEW_WINDOW);

/// Sends an opcode, and its parameters as data. Any opcode ends the command before it, so a parser
/// that was left in the middle of one needs no help.
// Not inlined: one copy of the bus's writes serves every command.
#[inline(never)]
pub fn send(opcode: u8, parameters: &[u8], out: &mut impl Steps) {
    out.command(&[opcode]);
    out.data(parameters);
}

/// Sends each of the `commands`.
pub fn send_all<'a>(commands: impl IntoIterator<Item = (u8, &'a [u8])>, out: &mut impl Steps) {
    for (opcode, parameters) in commands {
        send(opcode, parameters, out);
    }
}

/// Sends the commands that no later layer has too, and that are not `replaced` otherwise. So no
/// register of a lit chip passes through a value that it does not keep.
pub fn send_layers(mut layers: &[Commands], replaced: impl Fn(u8) -> bool, out: &mut impl Steps) {
    while let Some((layer, later)) = layers.split_first() {
        let comes_later = |opcode| later.iter().copied().flatten().any(|it| it.0 == opcode);
        let in_force = layer.iter().filter(|it| !replaced(it.0) && !comes_later(it.0));
        send_all(in_force.copied(), out);
        layers = later;
    }
}

/// Starts a write to `window`, leaving out the ranges that `previous` has set already.
pub fn open(layout: &Layout, previous: Option<Window>, window: Window, out: &mut impl Steps) {
    let Window { columns, rows } = window;
    if previous.is_none_or(|previous| previous.columns != columns) {
        let pixels = |cells: u16| cells.wrapping_mul(layout.cell_width);
        let columns = Span::new(pixels(columns.start), pixels(columns.end));
        send_range(opcode::COLUMN_RANGE, columns, out);
    }
    if previous.is_none_or(|previous| previous.rows != rows) {
        send_range(opcode::ROW_RANGE, rows, out);
    }
    send(opcode::WRITE_RAM, &[], out);
}

pub(super) fn send_range(opcode: u8, pixels: Span, out: &mut impl Steps) {
    let ends = u32::from(pixels.start) << 16 | u32::from(pixels.last());
    send(opcode, &ends.to_be_bytes(), out);
}
