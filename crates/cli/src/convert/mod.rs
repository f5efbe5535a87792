//! The `convert` command.

mod characters;

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use dotglass_convert::{FontError, Picture, PictureError, Typeface};
use dotglass_sim::Module;

use crate::files::{self, Format, Outputs};
use crate::preset::{Converted, Form, blank_glass};
use crate::report::Report;
use crate::{panels, picture};

/// How many of the characters that a font lacks are named.
const NAMED: usize = 20;

/// Black on a transparent ground is how most icons come, and on an OLED nothing is left of it.
const FLAT: &str = "every dot has the same colour; transparent parts are black on an OLED or a TFT \
                    and white on other LCDs, so recolour the image to stand out, or try --dither";

#[derive(Debug, Args)]
pub(crate) struct Convert {
    /// A PNG, BMP, GIF or JPEG image, or a BDF font
    input: PathBuf,
    /// The panel that an image is for: one of those that `dotglass panels` lists
    #[arg(long, value_parser = Module::named)]
    panel: Option<Module>,
    /// Rust source if it ends in .rs, and otherwise the bytes that `bitmap!` or `font!` takes
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Mix the shades that the panel lacks, instead of taking the nearest
    #[arg(long)]
    dither: bool,
    /// A font's characters to keep, as in ' -~°€' or U+0400-U+04FF [default: all]
    #[arg(long, value_parser = characters::set, allow_hyphen_values = true)]
    chars: Vec<BTreeSet<char>>,
    /// The character to show for those that a font lacks [default: the font's own choice]
    #[arg(long, value_name = "CHAR", value_parser = characters::one, allow_hyphen_values = true)]
    replacement: Option<char>,
}

/// The file to write, and what to tell the user of it.
struct Outcome {
    format: Format,
    file: Vec<u8>,
    remarks: Vec<String>,
}

impl Convert {
    pub(crate) fn run(&self) -> Result<()> {
        let input = files::read(&self.input, picture::MAX_FILE_SIZE)?;
        let Outcome { format, file, remarks } =
            self.convert(&input).with_context(|| self.input.display().to_string())?;
        let mut outputs = Outputs::sparing(&self.input);
        outputs.stage(&self.out, format, file)?;
        for remark in remarks {
            Report::beside([&*self.out]).line(format_args!("{}: {remark}", self.out.display()))?;
        }
        outputs.commit()
    }

    fn convert(&self, input: &[u8]) -> Result<Outcome> {
        match Picture::decode(input) {
            Err(PictureError::UnknownFormat) => match Typeface::from_bdf(input) {
                Err(FontError::NotBdf) => bail!("{}, or a BDF font", PictureError::UnknownFormat),
                font => self.font(font?),
            },
            picture => self.picture(picture?),
        }
    }

    fn picture(&self, picture: Picture) -> Result<Outcome> {
        let for_fonts = !self.chars.is_empty() || self.replacement.is_some();
        ensure!(!for_fonts, "--chars and --replacement are for a font, and this is an image");
        let panel =
            self.panel.as_ref().context("an image needs --panel; `dotglass panels` lists them")?;
        let (form, shading) = (self.form(), picture::shading(self.dither));
        let Converted { file, format, size: (width, height), is_flat } =
            (panels::preset(panel)?.convert)(picture, blank_glass(panel), shading, form);

        let (format, remark) = match form {
            Form::Rust(_) => (Format::RUST, format!("a Bitmap<{format}> of {width}x{height}")),
            Form::Bytes => {
                let call = format!("bitmap!({format}, {width}, {height}, include_bytes!(..))");
                (Format::BITMAP, format!("{} bytes for {call}", file.len()))
            }
        };
        let (across, down) = (panel.width(), panel.height());
        let fits = |across, down| u32::from(width) <= across && u32::from(height) <= down;
        let clipped = (!fits(across, down) && !fits(down, across)).then(|| {
            format!("the image is larger than the {across}x{down} display, and is not scaled")
        });
        let flat = is_flat.then(|| FLAT.to_owned());
        let remarks = [remark].into_iter().chain(clipped).chain(flat).collect();
        Ok(Outcome { format, file, remarks })
    }

    fn font(&self, mut font: Typeface) -> Result<Outcome> {
        ensure!(!self.dither, "--dither is for an image, and this is a font");
        if let Some(character) = self.replacement {
            font = font.replacement(character)?;
        }
        let chosen = BTreeSet::from_iter(self.chars.iter().flatten().copied());
        if !chosen.is_empty() {
            font = font.only(chosen.iter().copied());
        }
        let (kept, bytes) = (BTreeSet::from_iter(font.characters()), font.to_bytes()?);

        let mut remarks =
            vec![format!("{} characters in {} bytes for font!", kept.len(), bytes.len())];
        let lacking = Vec::from_iter(chosen.difference(&kept).copied());
        if !lacking.is_empty() {
            let (count, named) = (lacking.len(), String::from_iter(lacking.iter().take(NAMED)));
            let more = if count > NAMED { " and more" } else { "" };
            remarks.push(format!("the font lacks {count} of those chosen: {named:?}{more}"));
        }
        let (format, file) = match self.form() {
            Form::Rust(name) => (Format::RUST, font.to_rust(name)?.into()),
            Form::Bytes => (Format::FONT, bytes),
        };
        Ok(Outcome { format, file, remarks })
    }

    /// A constant is named after its file.
    fn form(&self) -> Form<'_> {
        let is_rust = self.out.extension().is_some_and(|it| it.eq_ignore_ascii_case("rs"));
        let name = self.out.file_stem().and_then(|stem| stem.to_str()).unwrap_or_default();
        if is_rust { Form::Rust(name) } else { Form::Bytes }
    }
}
