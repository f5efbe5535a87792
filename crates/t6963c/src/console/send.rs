//! Brings the chip's text layer up to date with a console.

use core::iter;

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Setting, Span, Steps},
};

use super::{
    Console, TextPanel,
    cells::{Cell, Plane},
};
use crate::{Config, Cursor, MemoryMap, Variant, config::COLUMNS, memory, transfer::RUN_OVERHEAD};

/// A console for another panel is refused with [`Refusal::Geometry`].
impl<P: TextPanel> Setting<Config> for &mut Console<P> {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        Refusal::Geometry.unless(*layout == const { memory::layout::<P>() })?;
        let bold = self.cells().iter().any(|cell| cell.is_bold());
        Refusal::Unsupported.unless(!bold || chip.variant == Variant::Ra6963)?;
        chip.cursor_position = self.position();
        chip.count_text_write();
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        let map = chip.map(layout);
        self.send_plane(Plane::Codes, chip, &map, out);
        if chip.attribute_room {
            self.send_plane(Plane::Attributes, chip, &map, out);
        }
        if chip.cursor != Cursor::Hidden {
            chip.send_cursor_position(layout, out);
        }
    }

    fn sent(&mut self, chip: &Config) {
        Console::<P>::used(&mut self.cells).iter_mut().for_each(Cell::mark_sent);
        self.sent_at = Some(chip.text_writes);
    }
}

impl<P: TextPanel> Console<P> {
    fn send_plane(&self, plane: Plane, chip: &Config, map: &MemoryMap, out: &mut impl Steps) {
        // The write under way has been counted already.
        let in_step = self.sent_at == Some(chip.text_writes.wrapping_sub(1));
        let home = match plane {
            Plane::Codes => MemoryMap::TEXT,
            Plane::Attributes => map.attributes,
        };
        let (left, rows) = (Self::CELLS.columns.start, Self::CELLS.rows);
        let mut rest = self.cells();
        let mut pointer = None;

        for row in rows.start..rows.end {
            let line = rest.split_off(..Self::COLUMNS.into()).unwrap_or_default();
            for run in runs(line, |cell| !in_step || cell.has_changed(plane)) {
                let address = map.cell(home, left.wrapping_add(run.start), row);
                if pointer != Some(address) {
                    chip.point_at(address, out);
                }
                pointer = Some(address.wrapping_add(run.len() as u32));

                let mut buffer = [0; COLUMNS];
                let bytes = buffer.get_mut(..run.len()).unwrap_or_default();
                for (byte, cell) in bytes.iter_mut().zip(line.iter().skip(run.start.into())) {
                    *byte = cell.byte(plane);
                }
                chip.write_run(bytes, out);
            }
        }
    }
}

/// The columns of `line` that are `due`, with the gaps that are no dearer to send than to skip.
fn runs(line: &[Cell], due: impl Fn(Cell) -> bool) -> impl Iterator<Item = Span> {
    let numbered = (0..u16::MAX).zip(line);
    let mut columns =
        numbered.filter_map(move |(column, &cell)| due(cell).then_some(column)).peekable();
    iter::from_fn(move || {
        let mut run = Span::one(columns.next()?);
        while let Some(column) =
            columns.next_if(|next| next.wrapping_sub(run.end) <= RUN_OVERHEAD.into())
        {
            run.end = column.wrapping_add(1);
        }
        Some(run)
    })
}
