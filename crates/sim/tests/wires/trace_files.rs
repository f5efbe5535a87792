//! Trace files as people really save them.

use dotglass_sim::{Step, Trace};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const PLAIN: &str = "# a comment\nR\nW 120000\nC ae d5 08\nD 00 ff\n";
const STEPS: [Step<'_>; 4] = [
    Step::Reset,
    Step::Wait(120_000),
    Step::Command(&[0xae, 0xd5, 0x08]),
    Step::Data(&[0x00, 0xff]),
];

/// UTF-8, UTF-16 LE and UTF-16 BE, each without and with a byte-order mark.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let encode = |text: String| {
        let [le, be] = [u16::to_le_bytes, u16::to_be_bytes]
            .map(|order| text.encode_utf16().flat_map(order).collect());
        [le, be, text.into_bytes()]
    };
    [text.to_owned(), format!("\u{feff}{text}")].into_iter().flat_map(encode).collect()
}

#[track_caller]
fn assert_reads(file: &[u8]) {
    let trace = Trace::parse(file).unwrap();
    assert_eq!(trace.steps().map(|(_, step)| step).collect::<Vec<_>>(), STEPS);
}

#[test]
fn every_encoding_and_line_ending_gives_the_same_steps_on_the_same_lines() {
    for ending in ["\n", "\r\n", "\r"] {
        for file in encodings(&PLAIN.replace('\n', ending)) {
            let trace = Trace::parse(&file).unwrap();
            assert!(trace.steps().eq((2..).zip(STEPS)), "{file:02x?}");
        }
    }
}

#[test]
fn case_spacing_prefixes_commas_and_comments_do_not_matter() {
    for text in [
        "r\nw 120000\nc AE D5 08\nd 00 Ff",
        "\n\n\tR\t\n  \nW\t120000 \n\nC  ae\td5\u{a0}08\nD 00 ff\n\n",
        "R\nW 0x1D4C0\nC 0xAE, 0Xd5,0x8,\nD,00,ff\n",
        "R# 複位 🙂\nW 120000 # C 01\nC ae d5 08#09\n#D 01\nD 00 ff #",
        "R\nW 120000\n\u{feff}# a second file\nC ae d5 08\nD 00 ff",
    ] {
        encodings(text).iter().for_each(|file| assert_reads(file));
    }
}

#[test]
fn a_comment_may_be_in_any_encoding() {
    let (latin_1, shift_jis, gbk) =
        (b"# gr\xf6\xdfe \x85", b"# \x83\x5c\x95\x5c", b"# \xc2\x85\xd6");
    for comment in [latin_1.as_slice(), shift_jis, gbk, b"# h\0i\0"] {
        assert_reads(&[comment, b"\n", PLAIN.as_bytes()].concat());
    }
}

#[test]
fn a_bad_line_is_refused_with_its_number_and_cause() {
    for (line, cause) in [
        ("X 00", "`X` is no step"),
        ("ae d5", "`ae` is no step"),
        ("Cae", "`Cae` is no step"),
        ("\0R", "`\\0R` is no step"),
        ("C", "at least one byte"),
        ("C zz", "`zz` is not a byte"),
        ("C 100", "`100` is not a byte"),
        ("C 0x100", "`0x100` is not a byte"),
        ("C 0x", "`0x` is not a byte"),
        ("C +1", "`+1` is not a byte"),
        ("C é", "`é` is not a byte"),
        ("D ff f", "`f` is not a byte"),
        ("C ae D 00", "`D` is not a byte"),
        ("W", "needs a number"),
        ("W -1", "`-1` is not a wait"),
        ("W 1.5", "`1.5` is not a wait"),
        ("W 10ms", "`10ms` is not a wait"),
        ("W 18446744073709551616", "is not a wait"),
        ("W 120,000", "unexpected `000`"),
        ("R 10", "unexpected `10`"),
    ] {
        for file in encodings(&format!("R\r\n\r\n{line}\r\nR")) {
            let error = Trace::parse(&file).unwrap_err();
            assert_eq!(error.line(), Some(3));
            assert_eq!(error.to_string(), format!("line 3: {}", error.cause()));
            assert!(error.to_string().contains(cause), "{error}");
        }
    }
}

#[test]
fn utf_16_cut_short_and_utf_32_are_refused() {
    let error = Trace::parse(b"R\0\n\0R").unwrap_err();
    assert_eq!(error.to_string(), "line 2: the file ends halfway through a UTF-16 character");
    for text in [PLAIN.to_owned(), format!("\u{feff}{PLAIN}")] {
        for order in [u32::to_le_bytes, u32::to_be_bytes] {
            let file: Vec<_> = text.chars().map(u32::from).flat_map(order).collect();
            assert!(Trace::parse(&file).is_err());
        }
    }
}

#[test]
fn a_later_version_is_refused_by_name() {
    let error = "# Dotglass Trace 2\nZ".parse::<Trace>().unwrap_err().to_string();
    assert!(error.starts_with("line 1: this is a trace of version 2"), "{error}");
    for header in ["# dotglass trace 1", "# dotglass trace of my board", "# trace 2"] {
        assert_reads(format!("{header}\n{PLAIN}").as_bytes());
    }
}

#[test]
fn the_writer_gives_the_version_and_one_spelling() {
    let trace: Trace = "r\nw 0x10\nc 0xA,FF\nd 00".parse().unwrap();
    assert_eq!(trace.to_string(), "# dotglass trace 1\nR\nW 16\nC 0a ff\nD 00\n");
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let error = Trace::parse(&vec![0; Trace::MAX_FILE_SIZE + 1]).unwrap_err();
    assert_eq!(error.to_string(), "the trace is larger than the limit of 64 MiB");
}

#[test]
fn an_endless_word_gets_a_short_message() {
    assert!(Trace::parse(&[b'x'; 100_000]).unwrap_err().to_string().len() < 100);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(2000) })]

    #[test]
    fn any_bytes_are_refused_with_a_line_or_survive_being_written_again(
        junk in prop::collection::vec(any::<u8>(), 0..6),
        at in 0..=PLAIN.len(),
        encoding in 0..6_usize,
    ) {
        let mut file = encodings(PLAIN).swap_remove(encoding);
        file.splice(at..at, junk);
        match Trace::parse(&file) {
            Ok(trace) => prop_assert_eq!(trace.to_string().parse(), Ok(trace)),
            Err(error) => prop_assert!(error.line().is_some_and(|line| line <= file.len())),
        }
    }
}
