//! Converts each of embedded-graphics' fonts, and writes the modules that take them in.

use std::{env, error::Error, fmt::Write, fs, path::PathBuf};

use dotglass_convert::Typeface;
use embedded_graphics::mono_font::{self, MonoFont, mapping};

/// One of embedded-graphics' modules of fonts.
struct Subset {
    module: &'static str,
    covers: &'static str,
    mapping: mapping::StrGlyphMapping<'static>,
    fonts: &'static [(&'static str, MonoFont<'static>)],
}

macro_rules! subset {
    ($module:ident, $mapping:ident, $covers:literal) => {
        subset!($module, $mapping, $covers:
            FONT_4X6 FONT_5X7 FONT_5X8 FONT_6X9 FONT_6X10 FONT_6X12
            FONT_6X13 FONT_6X13_BOLD FONT_6X13_ITALIC FONT_7X13 FONT_7X13_BOLD FONT_7X13_ITALIC
            FONT_7X14 FONT_7X14_BOLD FONT_8X13 FONT_8X13_BOLD FONT_8X13_ITALIC
            FONT_9X15 FONT_9X15_BOLD FONT_9X18 FONT_9X18_BOLD FONT_10X20)
    };
    ($module:ident, $mapping:ident, $covers:literal: $($font:ident)+) => {
        Subset {
            module: stringify!($module),
            covers: $covers,
            mapping: mapping::$mapping,
            fonts: &[$((stringify!($font), mono_font::$module::$font)),+],
        }
    };
}

const SUBSETS: &[Subset] = &[
    subset!(ascii, ASCII, "ASCII"),
    subset!(iso_8859_1, ISO_8859_1, "ASCII and Western European letters"),
    subset!(iso_8859_2, ISO_8859_2, "ASCII and Central European letters"),
    subset!(iso_8859_3, ISO_8859_3, "ASCII, Maltese and Esperanto"),
    subset!(iso_8859_4, ISO_8859_4, "ASCII and North European letters"),
    subset!(iso_8859_5, ISO_8859_5, "ASCII and Cyrillic"),
    subset!(iso_8859_7, ISO_8859_7, "ASCII and Greek"),
    subset!(iso_8859_9, ISO_8859_9, "ASCII and Turkish"),
    subset!(iso_8859_10, ISO_8859_10, "ASCII and Nordic letters"),
    subset!(iso_8859_13, ISO_8859_13, "ASCII and Baltic letters"),
    subset!(iso_8859_14, ISO_8859_14, "ASCII and Celtic letters"),
    subset!(iso_8859_15, ISO_8859_15, "ASCII, Western European letters and the euro sign"),
    subset!(iso_8859_16, ISO_8859_16, "ASCII and South-Eastern European letters"),
    subset!(jis_x0201, JIS_X0201, "ASCII and half-width katakana":
        FONT_6X13 FONT_7X14 FONT_8X13 FONT_9X15 FONT_9X18 FONT_10X20),
];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("cargo did not set OUT_DIR")?);
    let mut source = String::new();
    for Subset { module, covers, mapping, fonts } in SUBSETS {
        writeln!(source, "/// {covers}.\npub mod {module} {{")?;
        for (name, font) in *fonts {
            let bytes = Typeface::from_mono(font, mapping.chars())?.to_bytes()?;
            let (file, length) = (format!("{module}-{name}.font"), bytes.len());
            fs::write(out.join(&file), bytes)?;
            writeln!(
                source,
                "/// embedded-graphics' `{module}::{name}`, in {length} bytes.\n\
                 pub static {name}: crate::Font<'static> = dotglass_core::font!(include_bytes!({file:?}));"
            )?;
        }
        writeln!(source, "}}")?;
    }
    Ok(fs::write(out.join("fonts.rs"), source)?)
}
