//! Writing files so that a failure leaves the old ones as they were.

use std::fs::{self, File};
use std::io::{self, Cursor, ErrorKind, Read, Write};
use std::path::{self, Path, PathBuf};

use anyhow::{Context, Result, ensure};
use tempfile::{Builder, NamedTempFile};

use super::format::Format;

const STDOUT_NAMES: [&str; 4] = ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];

/// Names in these folders stand for streams, even when one is redirected to a regular file.
const STREAM_FOLDERS: [&str; 3] = ["/dev", "/dev/fd", "/proc/self/fd"];

/// Whether `path` is a name of standard output.
pub(crate) fn is_stdout(path: &Path) -> bool {
    STDOUT_NAMES.map(Path::new).contains(&path)
}

/// The files of one command. None changes before [`commit`](Self::commit).
#[derive(Default)]
pub(crate) struct Outputs {
    /// The files that the command reads or writes already, by their real paths.
    in_use: Vec<PathBuf>,
    streams: Vec<Stream>,
    drafts: Vec<Draft>,
    /// About the files whose extension is another format's.
    notes: Vec<String>,
}

/// A pipe or a device, which cannot be replaced, and the bytes for it.
struct Stream {
    name: PathBuf,
    sink: Box<dyn Write>,
    bytes: Box<dyn Read>,
}

/// A complete file beside the one that it will replace.
struct Draft {
    target: PathBuf,
    file: NamedTempFile,
}

impl Outputs {
    /// Outputs that may not overwrite `input`.
    pub(crate) fn sparing(input: &Path) -> Self {
        Self { in_use: Vec::from_iter(input.canonicalize()), ..Self::default() }
    }

    /// Gets `bytes` ready to become the file at `path`.
    pub(crate) fn stage(&mut self, path: &Path, format: Format, bytes: Vec<u8>) -> Result<()> {
        self.stage_from(path, format, Cursor::new(bytes))
    }

    /// As [`stage`](Self::stage), for more than should be held in memory.
    pub(crate) fn stage_from(
        &mut self,
        path: &Path,
        format: Format,
        bytes: impl Read + 'static,
    ) -> Result<()> {
        self.notes.extend(format.mismatch(path));
        let staged = match open_stream(path) {
            Ok(Some(sink)) => {
                let name = path.to_owned();
                self.streams.push(Stream { name, sink, bytes: Box::new(bytes) });
                Ok(())
            }
            Ok(None) => self.draft(path, bytes),
            Err(error) => Err(error.into()),
        };
        staged.with_context(|| cannot_write(path))
    }

    /// Writes the streams, which may yet fail, and then renames the drafts into place.
    pub(crate) fn commit(self) -> Result<()> {
        for mut stream in self.streams {
            let written = io::copy(&mut stream.bytes, &mut stream.sink);
            let flushed = written.and_then(|_| stream.sink.flush());
            flushed.with_context(|| cannot_write(&stream.name))?;
        }
        for Draft { target, file } in self.drafts {
            let renamed = file.persist(&target).map_err(|failure| failure.error);
            renamed.with_context(|| cannot_write(&target))?;
        }
        for note in self.notes {
            let _ = writeln!(io::stderr(), "note: {note}");
        }
        Ok(())
    }

    fn draft(&mut self, path: &Path, mut bytes: impl Read) -> Result<()> {
        let (folder, target) = real_place(path)?;
        ensure!(!self.in_use.contains(&target), "the command names this file twice");
        // `File::create_new` follows the umask, where a temporary file would be private.
        let mut file =
            Builder::new().prefix(".dotglass-").make_in(folder, |name| File::create_new(name))?;
        if target.exists() {
            // A rename alone would replace a read-only file.
            let old = File::options().write(true).open(&target)?;
            file.as_file().set_permissions(old.metadata()?.permissions())?;
        }
        io::copy(&mut bytes, file.as_file_mut())?;
        file.as_file().sync_all()?;
        self.in_use.push(target.clone());
        self.drafts.push(Draft { target, file });
        Ok(())
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

/// Opens `path`, unless it is a regular file or a new one.
fn open_stream(path: &Path) -> io::Result<Option<Box<dyn Write>>> {
    if is_stdout(path) {
        return Ok(Some(Box::new(io::stdout())));
    }
    let names_a_stream =
        STREAM_FOLDERS.iter().any(|folder| path.parent() == Some(Path::new(folder)));
    match fs::metadata(path) {
        Ok(found) if found.is_file() && !names_a_stream => Ok(None),
        Ok(_) => Ok(Some(Box::new(File::options().append(true).open(path)?))),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
    }
}

/// The real folder and path of a file that may not exist yet. A symbolic link is followed, so that
/// it stays a link; [`open_stream`] has refused a loop of them.
fn real_place(path: &Path) -> Result<(PathBuf, PathBuf)> {
    let path = path::absolute(path)?;
    let (folder, name) = path
        .parent()
        .zip(path.file_name())
        .filter(|_| !path.to_string_lossy().ends_with(path::is_separator))
        .context("this is the name of a folder")?;
    let folder = folder.canonicalize()?;
    let target = folder.join(name);
    match fs::read_link(&target) {
        Ok(link) => real_place(&folder.join(link)),
        Err(_) => Ok((folder, target)),
    }
}
