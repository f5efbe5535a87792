//! Writes the pictures of `docs/troubleshooting.md`: `cargo run -p dotglass-pictures`.

mod faults;
mod figure;
#[cfg(test)]
mod tests;

use std::{error::Error, path::PathBuf};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The place of `file` among the docs.
fn in_docs(file: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "../../docs", file].iter().collect()
}

fn main() -> Outcome<()> {
    for fault in faults::all()? {
        let file = fault.file();
        fault.figure().save(in_docs(&file)).map_err(|error| format!("docs/{file}: {error}"))?;
        println!("docs/{file}, cured by {}", fault.cure);
    }
    Ok(())
}
