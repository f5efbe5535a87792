//! Reading a file that may be huge, or endless.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek};
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// Enough to tell the format of a file.
const HEAD_SIZE: u64 = 16 << 10;

/// Reads a file of 1 to `limit` bytes. `-` is standard input.
pub(crate) fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let bytes = Input::open(path).and_then(|input| input.into_bytes(limit as u64));
    bytes.with_context(|| path.display().to_string())
}

/// A file that is not empty, of which only the head has been read.
pub(crate) struct Input {
    head: Vec<u8>,
    /// `None` is standard input.
    file: Option<File>,
    /// A pipe or a device tells none.
    size: Option<u64>,
}

impl Input {
    /// `-` is standard input.
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let file = (path != Path::new("-")).then(|| File::open(path)).transpose()?;
        let metadata = file.as_ref().map(File::metadata).transpose()?;
        let mut head = Vec::new();
        match &file {
            Some(file) => file.take(HEAD_SIZE).read_to_end(&mut head)?,
            None => io::stdin().take(HEAD_SIZE).read_to_end(&mut head)?,
        };
        ensure!(!head.is_empty(), "the file is empty");
        let size = metadata.filter(|found| found.is_file()).map(|found| found.len());
        Ok(Self { head, file, size })
    }

    pub(crate) fn head(&self) -> &[u8] {
        &self.head
    }

    pub(crate) fn size(&self) -> Option<u64> {
        self.size
    }

    /// The whole file, as a stream that fails past `limit` bytes.
    pub(crate) fn into_stream(self, limit: u64) -> Result<impl Read + use<>> {
        check_size(self.size.unwrap_or(0), limit)?;
        let rest: Box<dyn Read> = match self.file {
            Some(file) => Box::new(file),
            None => Box::new(io::stdin()),
        };
        Ok(Limited { source: Cursor::new(self.head).chain(rest), count: 0, limit })
    }

    pub(crate) fn into_bytes(self, limit: u64) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.into_stream(limit)?.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// The whole file, for reading in any order. A pipe is copied to a temporary file.
    pub(crate) fn into_file(mut self, limit: u64) -> Result<File> {
        let mut file = match self.file.take_if(|_| self.size.is_some()) {
            Some(file) => file,
            None => {
                let mut copy = tempfile::tempfile()?;
                io::copy(&mut self.into_stream(limit)?, &mut copy)?;
                copy
            }
        };
        file.rewind()?;
        Ok(file)
    }
}

struct Limited<R> {
    source: R,
    count: u64,
    limit: u64,
}

impl<R: Read> Read for Limited<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        self.count += count as u64;
        check_size(self.count, self.limit).map(|()| count)
    }
}

fn check_size(size: u64, limit: u64) -> io::Result<()> {
    if size <= limit {
        return Ok(());
    }
    Err(io::Error::other(format!("the file is larger than the limit of {} MiB", limit >> 20)))
}
