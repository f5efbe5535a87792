//! Text as Windows and spreadsheets save it.

use std::io::{Read, Take};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The most bytes of one row or command. The parsers would hold an endless one in memory.
pub(super) const LONGEST_ITEM: u64 = 1 << 20;

/// UTF-8 without a byte-order mark. Its reader renews the limit for each item.
pub(super) type Text = Take<Box<dyn Read>>;

/// The first `bytes` of a file as text, and the encoding that they show.
pub(super) fn head(bytes: &[u8]) -> (String, &'static Encoding) {
    // These formats begin with an ASCII character, so unmarked UTF-16 shows by the zero beside it.
    let unmarked = match bytes {
        [1..=0x7f, 0, ..] => UTF_16LE,
        [0, 1..=0x7f, ..] => UTF_16BE,
        _ => UTF_8,
    };
    let (text, encoding, _) = unmarked.decode(bytes);
    (text.into_owned(), encoding)
}

/// What is not valid in `encoding` becomes U+FFFD, which does no harm in a comment or a name.
pub(super) fn decode(file: impl Read + 'static, encoding: &'static Encoding) -> Text {
    let mut builder = DecodeReaderBytesBuilder::new();
    let text = builder.encoding(Some(encoding)).strip_bom(true).build(file);
    // The last word needs something after it.
    let text: Box<dyn Read> = Box::new(text.chain(&b"\n"[..]));
    text.take(LONGEST_ITEM)
}
