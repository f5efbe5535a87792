//! What an output holds, and whether its name says so.

use std::path::Path;

/// The kind of an output file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    name: &'static str,
    extensions: &'static [&'static str],
}

impl Format {
    pub(crate) const PNG: Self = Self { name: "a PNG picture", extensions: &["png"] };
    pub(crate) const ANIMATION: Self =
        Self { name: "an animated PNG", extensions: &["png", "apng"] };
    pub(crate) const TRACE: Self =
        Self { name: "the text of a trace", extensions: &["trace", "txt", "log"] };
    pub(crate) const RUST: Self = Self { name: "Rust source", extensions: &["rs"] };
    pub(crate) const BITMAP: Self =
        Self { name: "the bare bytes of a bitmap", extensions: &["bin", "raw", "bitmap"] };
    pub(crate) const FONT: Self =
        Self { name: "a dotglass font", extensions: &["font", "dgf", "bin"] };

    /// What to tell the user, if the extension of `path` promises something else.
    pub(super) fn mismatch(self, path: &Path) -> Option<String> {
        let extension = path.extension()?;
        let fits = self.extensions.iter().any(|usual| extension.eq_ignore_ascii_case(usual));
        (!fits).then(|| format!("{} holds {}, whatever its name says", path.display(), self.name))
    }
}
