use crate::support::{Folder, grays};

const REPLAY: &str = "replay bus.trace --panel htm-oled096 --out out.png";

/// Lights the top row of each page of an SSD1315, with `extra` as its third line.
fn stripes(extra: &str) -> String {
    let frame = " 01".repeat(1024);
    format!("# café\nC 20 00 a1 c8 8d 14\n{extra}\nD{frame}\nC af\n")
}

/// Replays a trace that must leave the stripes, and gives what was printed.
#[track_caller]
fn replay_stripes(file: impl AsRef<[u8]>, options: &str) -> String {
    let folder = Folder::new();
    folder.write("bus.trace", file);
    let said = folder.run(&format!("{REPLAY} {options}"));
    let expected = grays(128, 64, |_, y| if y % 8 == 0 { 255 } else { 0 });
    assert!(folder.image("out.png") == expected);
    said
}

#[test]
fn a_trace_reads_the_same_however_it_was_saved() {
    let windows = format!("\u{feff}{}", stripes("").to_uppercase().replace('\n', "\r\n"));
    let utf16 = Vec::from_iter(windows.encode_utf16().flat_map(u16::to_le_bytes));
    let pasted = stripes("").replace(" 01", "\t0x01,");
    for file in [stripes("").into(), windows.into(), utf16, pasted.into()] {
        assert_eq!(replay_stripes(file, "--strict"), "");
    }
}

#[test]
fn a_broken_rule_is_listed_with_its_line_and_fails_only_when_strict() {
    let trace = stripes("C ff");
    let said = replay_stripes(&trace, "");
    assert!(said.starts_with("bus.trace: line 3: unknown opcode"), "{said}");

    let folder = Folder::new();
    folder.write("bus.trace", trace);
    folder.refuses(&format!("{REPLAY} --strict"), &[&said, "rules broken: 1"]);
}

#[test]
fn rules_beyond_the_first_thousand_are_counted() {
    let said = replay_stripes(stripes(&"C ff\n".repeat(1005)), "");
    assert_eq!(said.lines().count(), 1001);
    assert!(said.ends_with("and 5 more, not listed\n"));
}

#[test]
fn blank_glass_is_explained() {
    let folder = Folder::new();
    for (trace, reason) in [
        ("C 8d 14", "blank: display off"),
        ("C af", "blank: no charge pump"),
        ("# nothing", "no steps"),
    ] {
        folder.write("bus.trace", trace);
        let said = folder.run(&format!("{REPLAY} --strict"));
        assert!(said.contains(reason), "{said}");
        assert!(folder.image("out.png") == grays(128, 64, |_, _| 0));
    }
}

#[test]
fn a_bad_trace_is_refused_by_file_line_and_cause() {
    let folder = Folder::new();
    folder.write("bus.trace", stripes("C 8g"));
    folder.refuses(REPLAY, &["bus.trace: line 3: `8g` is not a byte"]);
    folder.write("bus.trace", "# dotglass trace 2\nC af");
    folder.refuses(REPLAY, &["bus.trace: line 1: ", "version 2"]);
    folder.write("bus.trace", "");
    folder.refuses(REPLAY, &["bus.trace: the file is empty"]);
}

#[test]
#[cfg(unix)]
fn an_endless_trace_is_refused() {
    let line = REPLAY.replace("bus.trace", "/dev/zero");
    Folder::new().refuses(&line, &["/dev/zero: ", "limit of 64 MiB"]);
}
