//! From a file's bytes to its lines.

use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;

use super::error::{Cause, TraceError};

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Decodes UTF-8 or UTF-16. What is neither becomes U+FFFD, which passes only in a comment.
pub(super) fn decode(file: &[u8]) -> Result<Cow<'_, str>, TraceError> {
    // A trace begins with an ASCII character, so unmarked UTF-16 shows by the zero beside it.
    let unit = match file {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => u16::from_be_bytes,
        _ => return Ok(String::from_utf8_lossy(file)),
    };
    let (pairs, odd_byte) = file.as_chunks();
    let text: String = char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|decoded| decoded.unwrap_or(REPLACEMENT_CHARACTER))
        .collect();
    if odd_byte.is_empty() {
        return Ok(text.into());
    }
    Err(TraceError { line: Some(lines(&text).count()), cause: Cause::HalfACharacter })
}

/// Splits at LF, CRLF and CR. Any line may begin with a byte-order mark, as in joined files.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n")
        .flat_map(|part| part.split(['\r', '\n']))
        .map(|line| line.trim_start_matches(BYTE_ORDER_MARK))
}

/// Splits at commas and at spaces of any kind.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty())
}
