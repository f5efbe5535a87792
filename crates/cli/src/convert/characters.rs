//! Characters as they are typed on the command line.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail, ensure};

/// Characters, and ranges of them such as `a-z` and `U+0400-U+04FF`.
pub(super) fn set(text: &str) -> Result<BTreeSet<char>> {
    let (all, mut set) = (spelt_out(text)?, BTreeSet::new());
    let mut rest = &all[..];
    loop {
        rest = match *rest {
            [] => break,
            [Typed(first), Typed('-'), Typed(last), ref tail @ ..]
                if first.is_ascii_punctuation()
                    || last.is_ascii_punctuation()
                    || first == ' '
                    || last == ' ' =>
            {
                // As in `.-:`, the dash may be meant for itself. A glyph too many does no harm.
                set.extend([first, '-', last].into_iter().chain(first..=last));
                tail
            }
            [Typed(first) | Coded(first), Typed('-'), Typed(last) | Coded(last), ref tail @ ..] => {
                ensure!(first <= last, "the range {first:?} to {last:?} runs backwards");
                set.extend(first..=last);
                tail
            }
            [Typed(one) | Coded(one), ref tail @ ..] => {
                set.insert(one);
                tail
            }
        };
    }
    ensure!(!set.is_empty(), "give at least one character");
    Ok(set)
}

/// A character, or its code such as `U+FFFD`.
pub(super) fn one(text: &str) -> Result<char> {
    match spelt_out(text)?[..] {
        [Typed(one) | Coded(one)] => Ok(one),
        _ => bail!("give one character, or its code such as U+FFFD"),
    }
}

#[derive(Clone, Copy)]
enum Spelling {
    Typed(char),
    Coded(char),
}
use Spelling::{Coded, Typed};

fn spelt_out(mut text: &str) -> Result<Vec<Spelling>> {
    let mut all = Vec::new();
    while let Some(first) = text.chars().next() {
        let after = text.strip_prefix("U+").or(text.strip_prefix("u+")).unwrap_or_default();
        let digits = after.bytes().take_while(u8::is_ascii_hexdigit).count();
        if digits < 2 {
            all.push(Typed(first));
            text = &text[first.len_utf8()..];
        } else {
            let code;
            (code, text) = after.split_at(digits);
            let character = u32::from_str_radix(code, 16).ok().and_then(char::from_u32);
            all.push(Coded(character.with_context(|| format!("U+{code} is no character"))?));
        }
    }
    Ok(all)
}
