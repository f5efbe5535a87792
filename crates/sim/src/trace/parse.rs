//! From lines to steps.

use super::error::{Cause, TraceError};
use super::text::{decode, lines, words};
use super::{Entry, Kind, Trace, VERSION};
use crate::wires::Dc;

pub(super) fn parse(file: &[u8]) -> Result<Trace, TraceError> {
    if file.len() > Trace::MAX_FILE_SIZE {
        return Err(TraceError { line: None, cause: Cause::TooLarge });
    }
    let mut trace = Trace::default();
    for (line, text) in (1..).zip(lines(&decode(file)?)) {
        let kind =
            step(text, &mut trace.bytes).map_err(|cause| TraceError { line: Some(line), cause })?;
        trace.entries.extend(kind.map(|kind| Entry { line, kind }));
    }
    Ok(trace)
}

/// Reads one line, adding its bytes to `bytes`.
fn step(line: &str, bytes: &mut Vec<u8>) -> Result<Option<Kind>, Cause> {
    let (code, comment) = line.split_once('#').unwrap_or((line, ""));
    let mut words = words(code);
    let kind = match words.next() {
        None => return check_version(comment).map(|()| None),
        Some("R" | "r") => Kind::Reset,
        Some("W" | "w") => Kind::Wait(wait(words.next().ok_or(Cause::NoWait)?)?),
        Some("C" | "c") => Kind::Bytes(Dc::Command, append(&mut words, bytes)?),
        Some("D" | "d") => Kind::Bytes(Dc::Data, append(&mut words, bytes)?),
        Some(word) => return Err(Cause::UnknownStep(word.into())),
    };
    match words.next() {
        Some(word) => Err(Cause::Surplus(word.into())),
        None => Ok(Some(kind)),
    }
}

/// Refuses the comment `dotglass trace N` for any other N than ours.
fn check_version(comment: &str) -> Result<(), Cause> {
    let mut words = words(comment);
    let is_header = ["dotglass", "trace"]
        .iter()
        .all(|ours| words.next().is_some_and(|w| w.eq_ignore_ascii_case(ours)));
    let is_number = |word: &str| word.bytes().all(|c| c.is_ascii_digit() || c == b'.');
    match words.next() {
        Some(version) if is_header && is_number(version) && version != VERSION => {
            Err(Cause::Version(version.into()))
        }
        _ => Ok(()),
    }
}

/// Adds every word to `bytes`, and counts them.
fn append<'a>(words: impl Iterator<Item = &'a str>, bytes: &mut Vec<u8>) -> Result<usize, Cause> {
    let start = bytes.len();
    for word in words {
        bytes.push(byte(word).ok_or_else(|| Cause::NotAByte(word.into()))?);
    }
    match bytes.len() - start {
        0 => Err(Cause::NoBytes),
        count => Ok(count),
    }
}

/// A bare digit is no byte: it is a file cut short, or the `C` or `D` of a line run into this one.
fn byte(word: &str) -> Option<u8> {
    let digits = match after_hex_prefix(word) {
        Some(digits) if digits.len() <= 2 => digits,
        None if word.len() == 2 => word,
        _ => return None,
    };
    number(digits, 16)?.try_into().ok()
}

fn wait(word: &str) -> Result<u64, Cause> {
    after_hex_prefix(word)
        .map_or_else(|| number(word, 10), |digits| number(digits, 16))
        .ok_or_else(|| Cause::NotAWait(word.into()))
}

fn after_hex_prefix(word: &str) -> Option<&str> {
    word.strip_prefix("0x").or_else(|| word.strip_prefix("0X"))
}

/// Digits alone: `from_str_radix` would also take a sign.
fn number(digits: &str, radix: u32) -> Option<u64> {
    let value = u64::from_str_radix(digits, radix).ok()?;
    (!digits.starts_with('+')).then_some(value)
}
