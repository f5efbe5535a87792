//! Reading a file that may be huge, or endless.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// Reads a file of 1 to `limit` bytes. `-` is standard input.
pub(crate) fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    read_within(path, limit as u64).with_context(|| path.display().to_string())
}

fn read_within(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let check = |size| {
        let mebibytes = limit >> 20;
        ensure!(size <= limit, "the file is larger than the limit of {mebibytes} MiB");
        Ok(())
    };
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        check(file.metadata()?.len())?;
        Box::new(file)
    };
    // A pipe or a device tells no size.
    let mut bytes = Vec::new();
    check(source.take(limit + 1).read_to_end(&mut bytes)? as u64)?;
    ensure!(!bytes.is_empty(), "the file is empty");
    Ok(bytes)
}
