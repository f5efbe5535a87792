//! Every frame, as an animated PNG.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use anyhow::{Context, Result};
use dotglass_sim::Picture;
use png::{ColorType, Encoder};

pub(super) const MAX_FRAMES: usize = 10_000;
/// How long a frame lasts that has no time of its own: the last, or one of a trace without waits.
const HOLD: Duration = Duration::from_millis(500);

/// The frames so far. They wait in a temporary file, as the PNG must begin with their number.
pub(super) struct Animation(Arc<Mutex<Reel>>);

struct Reel {
    pixels: File,
    size: (u32, u32),
    starts: Vec<Duration>,
    is_full: bool,
    failure: Option<io::Error>,
}

impl Animation {
    pub(super) fn new() -> Result<Self> {
        let pixels = tempfile::tempfile()?;
        let reel = Reel { pixels, size: (0, 0), starts: vec![], is_full: false, failure: None };
        Ok(Self(Arc::new(Mutex::new(reel))))
    }

    pub(super) fn camera(&self) -> impl FnMut(Duration, &Picture) -> bool + Send + use<> {
        let shared = Self(Arc::clone(&self.0));
        move |start, picture| {
            let mut reel = shared.reel();
            reel.is_full = reel.starts.len() == MAX_FRAMES;
            if !reel.is_full {
                reel.size = (picture.width(), picture.height());
                reel.starts.push(start);
                reel.failure = reel.pixels.write_all(picture.pixels().as_flattened()).err();
            }
            !reel.is_full && reel.failure.is_none()
        }
    }

    /// Whether frames were left out.
    pub(super) fn is_full(&self) -> bool {
        self.reel().is_full
    }

    /// The file for a recording of this `length`, to be read from its start.
    pub(super) fn encode(self, length: Duration) -> Result<File> {
        let Reel { pixels, size: (width, height), starts, is_full, failure } = &mut *self.reel();
        failure.take().map_or(Ok(()), Err).context("cannot keep the frames")?;
        let mut file = BufWriter::new(tempfile::tempfile()?);
        let mut encoder = Encoder::new(&mut file, *width, *height);
        encoder.set_color(ColorType::Rgb);
        encoder.set_animated(starts.len() as u32, 0)?;
        let mut writer = encoder.write_header()?;
        let mut frame = vec![0; *width as usize * *height as usize * 3];
        pixels.rewind()?;
        for (at, &start) in starts.iter().enumerate() {
            let shown = match starts.get(at + 1) {
                Some(&next) if !length.is_zero() => next - start,
                None if !*is_full => (length - start).max(HOLD),
                _ => HOLD,
            };
            let (numerator, denominator) = fraction(shown);
            writer.set_frame_delay(numerator, denominator)?;
            pixels.read_exact(&mut frame)?;
            writer.write_image_data(&frame)?;
        }
        writer.finish()?;
        let mut file = file.into_inner()?;
        file.rewind()?;
        Ok(file)
    }

    fn reel(&self) -> MutexGuard<'_, Reel> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// `time` in seconds, as the finest fraction that has room for it. Viewers slow a zero down.
fn fraction(time: Duration) -> (u16, u16) {
    let exact = |parts: u16| {
        let count = (time.as_secs_f64() * f64::from(parts)).round().max(1.0);
        (count <= u16::MAX.into()).then_some((count as u16, parts))
    };
    [10_000, 1000, 100, 1].into_iter().find_map(exact).unwrap_or((u16::MAX, 1))
}
