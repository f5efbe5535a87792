//! Lays figures out in columns.

use std::io::{self, Write};

use crate::images::{Image, name};

/// Rounds a half up, where `format!` would round it to even. A missing figure is left blank.
pub(crate) fn whole(figure: impl Into<Option<f64>>) -> String {
    figure.into().map(|figure| figure.round().to_string()).unwrap_or_default()
}

pub(crate) fn times(ratio: Option<f64>) -> String {
    ratio.map(|ratio| format!("{ratio:.2}")).unwrap_or_default()
}

/// Rows that each begin with a chip and a driver.
#[derive(Debug)]
pub(crate) struct Table {
    /// The first is the header.
    rows: Vec<Vec<String>>,
}

impl Table {
    /// `header` names the further columns, with spaces between.
    pub(crate) fn new(header: &str) -> Self {
        let names = ["chip", "driver"].into_iter().chain(header.split_whitespace());
        Self { rows: vec![names.map(String::from).collect()] }
    }

    pub(crate) fn push(&mut self, image: Image, cells: impl IntoIterator<Item = String>) {
        self.rows.push([name(image.chip), image.label()].into_iter().chain(cells).collect());
    }

    pub(crate) fn print_tsv(&self, out: &mut impl Write) -> io::Result<()> {
        self.rows.iter().try_for_each(|row| writeln!(out, "{}", row.join("\t")))
    }

    /// Prints nothing without rows. The first `labels` columns are flush left, the rest flush right.
    pub(crate) fn print(&self, out: &mut impl Write, labels: usize, notes: &str) -> io::Result<()> {
        if self.rows.len() == 1 {
            return Ok(());
        }
        let widest =
            |column| self.rows.iter().filter_map(|row| row.get(column)).map(String::len).max();
        for row in &self.rows {
            let pad = |(column, cell): (usize, &String)| {
                let width = widest(column).unwrap_or(0);
                if column < labels { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
            };
            let cells: Vec<_> = row.iter().enumerate().map(pad).collect();
            writeln!(out, "{}", cells.join("  ").trim_end())?;
        }
        writeln!(out, "\n{notes}\n")
    }
}
