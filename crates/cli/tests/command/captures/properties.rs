//! Seeded property tests of the readers.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::scene::{REPLAY, decoded};
use super::wave::{BUSES, Wave};
use crate::support::Folder;

/// A host that sends anything, sampled at a rate that has nothing to do with its clock; and the
/// bytes that it sent.
fn session() -> impl Strategy<Value = (Wave, String)> {
    let transfers = vec((any::<bool>(), vec(any::<u8>(), 1..12), 0..300_usize), 1..6);
    (select(&BUSES[..]), transfers, 700_000..6_000_000_u64).prop_map(|(bus, transfers, hertz)| {
        let (mut wave, mut words) = (Wave::new(bus), Vec::new());
        for (dc, bytes, pause) in transfers {
            wave.send(dc, &bytes);
            wave.rest(pause);
            words.extend(
                bytes.iter().map(|byte| format!("{}{byte:02x}", if dc { 'D' } else { 'C' })),
            );
        }
        (wave.sampled_at(hertz), words.join(" "))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(48) })]

    #[test]
    fn every_reader_gives_the_bytes_that_were_sent((wave, sent) in session()) {
        for file in wave.files() {
            let (said, bytes) = decoded(file, REPLAY);
            prop_assert_eq!(&bytes, &sent);
            prop_assert!(!said.contains("timing") && !said.contains("short pulse"), "{said}");
        }
    }

    #[test]
    fn a_damaged_file_is_replayed_or_refused_by_name(
        (wave, _) in session(),
        damage in vec((any::<Index>(), any::<u8>()), 0..4),
        cut in prop::option::of(any::<Index>()),
    ) {
        let folder = Folder::new();
        for mut file in wave.files() {
            for (at, byte) in &damage {
                *at.get_mut(&mut file) = *byte;
            }
            file.truncate(cut.map_or(usize::MAX, |cut| cut.index(file.len())));
            folder.write("capture", file);
            let output = folder.command(REPLAY).output().unwrap();
            let said = String::from_utf8_lossy(&output.stderr);
            prop_assert!(output.status.success() || said.starts_with("error: capture: "), "{said}");
        }
    }
}
