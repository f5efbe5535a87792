//! The scenes of text. `n` counts frames.

use embedded_graphics::prelude::*;

use crate::numbers::{digits, noise};
use crate::screen::{Drawn, Font, Screen, Shorthand};

const MESSAGES: [&str; 11] = [
    "wifi: joined workshop-2 on channel 11, -61 dBm",
    "dhcp: lease of 10.0.4.17 for 86400 s",
    "ntp: clock stepped by +0.482 s, stratum 2",
    "pump 1 started, 2140 rpm at 0.8 A",
    "mqtt: published boiler/flow, 38 bytes, qos 1",
    "WARN supply at 4.62 V, limit 4.75 V",
    "sd: wrote LOG00041.CSV, 512 bytes in 9 ms",
    "valve B open, took 340 ms",
    "adc: ch0=1873 ch1=0412 ch2=3990 ch3=2048",
    "heap: 18432 free, largest block 9216",
    "button SELECT held for 1.2 s, menu opened",
];

pub(crate) fn log<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    s.clear()?;
    (0..h / 8).try_for_each(|row| {
        let message = MESSAGES[(n + row) as usize % MESSAGES.len()];
        let line = message.get(..w as usize / 5).unwrap_or(message);
        s.text(line, Point::new(0, 8 * row), Font::Tiny, S::INK, None)
    })
}

/// A page of the log that stands still, under a counter.
pub(crate) fn status<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    log(s, 0)?;
    let mut uptime = *b"up #### s ";
    s.text(digits(&mut uptime, 4096 + n), Point::zero(), Font::Tiny, S::INK, Some(S::PAPER))
}

/// Fills the screen with lines of the log, and clears nothing. They start a row lower in each frame.
pub(crate) fn lines<S: Screen>(s: &mut S, n: i32, font: Font, paper: Option<S::Color>) -> Drawn<S> {
    let (screen, glyph) = (s.bounds().size, font.mono().character_size);
    let (columns, top) = ((screen.width / glyph.width) as usize, n as u32 % 8);
    let tops = (top..=screen.height - glyph.height).step_by(glyph.height as usize);
    tops.zip(MESSAGES.iter().cycle().skip(n as usize)).try_for_each(|(y, message)| {
        let line = message.get(..columns).unwrap_or(message);
        s.text(line, Point::new(0, y as i32), font, S::INK, paper)
    })
}

const FORECAST: &str = "Tonight it will stay mild, with a little drizzle in the hills. Winds will \
    lift after midnight, veering west. Tomorrow begins bright, until thick cloud rolls in at noon; \
    rain is likely by five. Outlook: fair, if chilly.";

/// How many of a small glyph's columns are blank on its left, and how far it moves the pen.
fn metrics(letter: u8) -> (i32, i32) {
    match letter {
        b'i' | b'l' | b'I' | b'.' | b',' | b':' | b';' => (1, 4),
        _ => (0, 6),
    }
}

/// embedded-graphics has no proportional font, so this sets a fixed one letter by letter.
pub(crate) fn prose<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    const LINE: i32 = 11;
    const SPACE: i32 = 3;
    let (w, h) = s.extent();
    let mut pen = Point::zero();
    s.clear()?;
    for word in FORECAST.split_ascii_whitespace().cycle().skip(n as usize) {
        if pen.x + word.bytes().map(|letter| metrics(letter).1).sum::<i32>() > w {
            pen = Point::new(0, pen.y + LINE);
        }
        if pen.y + LINE > h {
            break;
        }
        for (index, letter) in word.bytes().enumerate() {
            let (blank, advance) = metrics(letter);
            s.label(&word[index..=index], pen - Point::new(blank, 0), S::INK)?;
            pen.x += advance;
        }
        pen.x += SPACE;
    }
    Ok(())
}

/// Each quantity's name, its unit, and its usual value in hundredths.
const READINGS: [(&str, &str, i32); 6] = [
    ("Supply", "V", 1204),
    ("Load", "A", 1375),
    ("Flow", "C", 6150),
    ("Return", "C", 4480),
    ("Damp", "%", 4820),
    ("Power", "W", 7315),
];
const TABLE_ROW: i32 = 15;

/// The names and the units.
pub(crate) fn table_backdrop<S: Screen>(s: &mut S) -> Drawn<S> {
    let (w, h) = s.extent();
    for (row, (name, unit, _)) in (0..h / TABLE_ROW).zip(READINGS.iter().cycle()) {
        s.label(name, Point::new(2, TABLE_ROW * row + 4), S::INK)?;
        s.label(unit, Point::new(w - 8, TABLE_ROW * row + 4), S::INK)?;
    }
    Ok(())
}

pub(crate) fn table<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    (0..h / TABLE_ROW).zip(READINGS.iter().cycle()).try_for_each(|(row, (_, _, usual))| {
        let mut text = *b"##.##";
        let text = digits(&mut text, usual + noise(16 * n + row, 40));
        let at = Point::new(w - 46, TABLE_ROW * row + 2);
        s.text(text, at, Font::Medium, S::INK, Some(S::PAPER))
    })
}
