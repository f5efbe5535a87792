//! What the formats have in common.

use std::time::Duration;

use anyhow::Result;

/// The most bytes of a capture, once unpacked.
pub(crate) const MAX_SIZE: u64 = 2 << 30;
/// What is listed of the channels.
const LISTED: usize = 64;

/// Takes a time in nanoseconds, and the levels from then on.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(i64, u16) -> Result<()>;

/// A capture whose header has been read.
pub(crate) trait Reader {
    /// The names of its channels.
    fn channels(&self) -> Vec<String>;

    /// The time between two samples, if the file tells.
    fn period(&self) -> Option<Duration>;

    /// Gives `sink` the first sample, each that changes a channel of `wanted`, and the last. Bit
    /// `n` of the levels is channel `wanted[n]`. Times do not fall.
    fn read(self: Box<Self>, wanted: &[usize], sink: Sink<'_>) -> Result<()>;
}

/// The `channels`, for a message.
pub(crate) fn list(channels: &[String]) -> String {
    let names = Vec::from_iter(channels.iter().take(LISTED).map(|name| quote(name)));
    let more = if channels.len() > LISTED { " and more" } else { "" };
    match names.is_empty() {
        true => "the capture has no digital channel".to_owned(),
        false => format!("the channels are {}{more}", names.join(", ")),
    }
}

/// A word of the file, made safe to print: short, and with nothing invisible.
pub(super) fn quote(word: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = word.chars().take(LONGEST).flat_map(char::escape_debug).collect();
    format!("`{shown}{}`", if word.chars().count() > LONGEST { "..." } else { "" })
}

/// The nanoseconds between samples at a rate such as `24 MHz`, `1,5 kHz` or `500000`.
pub(super) fn nanos_per_sample(rate: &str) -> Option<f64> {
    let rate = rate.to_ascii_lowercase().replace(' ', "").replace(',', ".");
    let rate = rate.trim_end_matches("hz");
    let number = rate.trim_end_matches(['k', 'm', 'g']);
    let one_sample = match &rate[number.len()..] {
        "" => 1e9,
        "k" => 1e6,
        "m" => 1e3,
        "g" => 1.0,
        _ => return None,
    };
    Some(one_sample / number.parse::<f64>().ok()?).filter(|nanos| (1e-3..=1e9).contains(nanos))
}

/// Rounded up, as times are whole nanoseconds.
pub(super) fn period(nanos: f64) -> Duration {
    Duration::from_nanos(nanos.ceil() as u64)
}
