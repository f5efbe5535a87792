//! Playing a capture.

use std::io;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::Args;
use dotglass_sim::playback::{Capture, Outcome, Player, Probes, Sampling};
use dotglass_sim::{Interface, Trace};

use super::account::{self, Source};
use crate::capture::{self, Pins, Reader, Wiring};

/// The trace is taken out of memory after so many changes.
const CHANGES_PER_PART: u32 = 1 << 18;

#[derive(Debug, Args)]
#[command(next_help_heading = "For a capture")]
pub(super) struct Analyser {
    /// The channels, as in sck=D0,sda=D1,dc=D2,cs=D3,reset=D4; scl and sda for I2C; d0 to d7, dc,
    /// and wr, rd or e, rw for a parallel bus [default: by their names]
    #[arg(long)]
    pins: Option<Pins>,
    /// spi4, spi3, i2c, 8080 or 6800 [default: by the channels]
    #[arg(long)]
    bus: Option<Interface>,
    /// The module's I2C address, in hex [default: the first of the chip's that is written to]
    #[arg(long, value_name = "HEX", value_parser = address)]
    address: Option<u8>,
}

impl Analyser {
    /// Plays what `reader` has, and gives `save` the decoded bytes part by part.
    pub(super) fn play(
        &self,
        reader: Box<dyn Reader>,
        player: Player,
        save: &mut dyn FnMut(&Trace) -> io::Result<()>,
    ) -> Result<(Outcome, Source)> {
        let names = reader.channels();
        let wiring = self.pins.clone().unwrap_or_default().wire(&names, self.bus)?;
        let channels = describe(&wiring, &names);
        let mut probes = Probes::new(wiring.bus, wiring.lines);
        (probes.period, probes.i2c_address) = (reader.period(), self.address);
        let mut capture =
            Capture::new(player, &probes).map_err(|error| anyhow!("{error}; {channels}"))?;

        let (mut origin, mut changes) = (None, 0);
        reader.read(&wiring.channels, &mut |nanos, levels| {
            let since_first = nanos.abs_diff(*origin.get_or_insert(nanos));
            capture.sample(Duration::from_nanos(since_first), levels);
            changes = (changes + 1) % CHANGES_PER_PART;
            if changes == 0 {
                save(&capture.take_trace())?;
            }
            Ok(())
        })?;
        let origin = origin.context("the capture has no samples")?;
        let (outcome, rest) = capture.finish();
        if outcome.sampling == Sampling::Undersampled {
            let advice = account::sampling_advice(&outcome);
            bail!("the clock is undersampled, and bits are missing: {advice}; {channels}");
        }
        save(&rest)?;
        Ok((outcome, Source::Capture { origin, channels }))
    }
}

/// How the channels were taken, and all that there are.
fn describe(wiring: &Wiring, names: &[String]) -> String {
    let pair = |(line, &channel): (_, &usize)| format!("{line}={}", names[channel].escape_debug());
    let pairs = Vec::from_iter(wiring.lines.iter().zip(&wiring.channels).map(pair));
    format!("it was read as {} with {}, and {}", wiring.bus, pairs.join(" "), capture::list(names))
}

fn address(argument: &str) -> Result<u8> {
    let digits = argument.to_lowercase();
    let address = u8::from_str_radix(digits.trim_start_matches("0x"), 16).ok();
    let address = address.context("expected two hex digits, as in 3c")?;
    ensure!(address < 0x80, "an address has 7 bits; this may be {:02x}", address >> 1);
    Ok(address)
}
