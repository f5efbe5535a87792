//! Reading the Glyph Bitmap Distribution Format.

mod charset;
mod header;
mod statements;

use bdf2::{BoundingBox, Entry};

use self::{
    header::Header,
    statements::{Statement, Statements},
};
use super::{
    error::{FontError, byte, signed_byte},
    glyph::Glyph,
    typeface::Typeface,
};

impl Typeface {
    /// Every character of a BDF file, with its `DEFAULT_CHAR` as the replacement.
    ///
    /// A line is the font's ascent and descent. The codes of an 8-bit character set, such as
    /// ISO 8859-2 or KOI8-R, become Unicode.
    ///
    /// # Errors
    ///
    /// If the file is not BDF, is damaged, is in an East Asian character set other than Unicode,
    /// or has a glyph beyond the [limits](crate#limits).
    pub fn from_bdf(file: &[u8]) -> Result<Self, FontError> {
        // Comments and copyright notices are often in Latin-1, and an editor may leave UTF-16.
        let (text, ..) = encoding_rs::UTF_8.decode(file);
        let text = if text.contains('\n') { text } else { text.replace('\r', "\n").into() };
        let mut statements = Statements::new(&text)?;
        let header = read_header(&mut statements)?;
        let (mut typeface, charset) = (header.typeface()?, header.charset()?);
        loop {
            let (code, glyph) = read_glyph(&mut statements, &header, typeface.baseline)?;
            let is_default = code.is_some() && code == header.default_code();
            if is_default {
                typeface.replacement = Some(glyph.clone());
            }
            match code.and_then(|code| charset.character(code)) {
                // It shows all the same, and the first range, which is found fastest, is left to ASCII.
                Some('\0') if is_default => {}
                Some(character) => typeface = typeface.glyph(character, glyph),
                None => {}
            }
            match statements.next()? {
                Statement::StartChar => {}
                Statement::Entry(Entry::EndFont) => return Ok(typeface),
                _ => return Err(statements.fault("expected STARTCHAR or ENDFONT")),
            }
        }
    }
}

/// Reads up to the first `STARTCHAR`.
fn read_header(statements: &mut Statements<'_>) -> Result<Header, FontError> {
    let mut header = Header::default();
    loop {
        match statements.next()? {
            Statement::StartChar => return Ok(header),
            Statement::Entry(Entry::EndFont) => return Err(FontError::NoGlyphs),
            Statement::Entry(entry) if header.take(&entry) => {}
            _ => return Err(statements.fault("expected STARTCHAR")),
        }
    }
}

/// Reads from after a `STARTCHAR` to its `ENDCHAR`, and gives the glyph's code if it has one.
fn read_glyph(
    statements: &mut Statements<'_>,
    header: &Header,
    baseline: u8,
) -> Result<(Option<u32>, Glyph), FontError> {
    let (mut encoding, mut bounds, mut advance) = (None, header.bounds, header.advance);
    loop {
        match statements.next()? {
            Statement::Entry(Entry::Encoding(code)) => encoding = Some(Some(code.into())),
            Statement::Unencoded => encoding = Some(None),
            Statement::Entry(Entry::BoundingBox(own)) => bounds = Some(own),
            Statement::Entry(Entry::DeviceWidth(columns, _)) => advance = Some(columns),
            Statement::Bitmap => break,
            _ => return Err(statements.fault("expected BITMAP")),
        }
    }
    let lacks = |keyword| statements.fault(format_args!("the glyph has no {keyword}"));
    let code = encoding.ok_or_else(|| lacks("ENCODING"))?;
    let bounds = bounds.ok_or_else(|| lacks("BBX"))?;
    let advance = advance.ok_or_else(|| lacks("DWIDTH"))?;
    let Place { width, height, left, top, advance } =
        Place::new(bounds, advance, baseline).map_err(|cause| statements.fault(cause))?;

    let rows = statements.bitmap(width, height)?;
    let glyph = Glyph::from_fn(width, height, |x, y| rows[usize::from(y)][usize::from(x)]);
    Ok((code, glyph.at(left, top).advance(advance)))
}

/// A glyph's box, from the pen and the top of the line.
struct Place {
    width: u8,
    height: u8,
    left: i8,
    top: i16,
    advance: u8,
}

impl Place {
    /// BDF counts upwards, from the foot of the baseline's row to that of the box.
    fn new(bounds: BoundingBox, advance: u32, baseline: u8) -> Result<Self, FontError> {
        let height = byte("a glyph's height", bounds.height)?;
        let rise = signed_byte("a glyph's distance from the baseline", bounds.y)?;
        Ok(Self {
            width: byte("a glyph's width", bounds.width)?,
            height,
            left: signed_byte("a bearing", bounds.x)?,
            top: i16::from(baseline) + 1 - i16::from(rise) - i16::from(height),
            advance: byte("a glyph's advance", advance)?,
        })
    }
}
