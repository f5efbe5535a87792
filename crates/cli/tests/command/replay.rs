use dotglass_sim::Module;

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
fn a_cause_takes_one_line_however_often_it_comes() {
    let said = replay_stripes(stripes(&"C ff\n".repeat(1005)), "");
    let line = "line 3: unknown opcode: the chip has no command FF";
    assert_eq!(said, format!("bus.trace: {line} [1005 times; only departs from the datasheet]\n"));
}

#[test]
fn causes_differ_by_opcode_but_not_by_value_and_the_worst_comes_first() {
    let scrolled = "C 26 00 00 00 07 00 7f 2f\nD 00 00\nC 2e 21 00 7f 22 00 07";
    let said = replay_stripes(stripes(&format!("C ff fe d3 40 d3 7f d3 00\n{scrolled}")), "");
    let expected = [
        ("line 5: write while scrolling", "[2 times; spoils the picture]"),
        ("line 3: out of range", "[2 times; may spoil the picture]"),
        ("command FF", "[once; only departs"),
        ("command FE", "[once; only departs"),
    ];
    assert_eq!(said.lines().count(), expected.len(), "{said}");
    for (line, (cause, count)) in said.lines().zip(expected) {
        assert!(line.contains(cause) && line.contains(count), "{said}");
    }
}

#[test]
fn one_rule_may_do_more_or_less_harm_by_its_cause() {
    let folder = Folder::new();
    for (panel, trace, rule, harm) in [
        ("oled-128x64", "C 20 00 b0", "wrong mode", "only departs"),
        ("oled-128x64-ssd1309", "C fd 16 af", "wrong mode", "spoils"),
        ("oled-128x64-sh1106", "C 21", "unknown opcode", "spoils"),
        ("htm0144a01", "C b1\nD 01\nC 00", "parameter count", "only departs"),
        ("htm0144a01", "C 2a\nD 00\nC 00", "parameter count", "may spoil"),
        ("htm0144a01", "C 11\nW 50000\nC 29", "too soon", "only departs"),
        ("htm0144a01", "R\nW 10\nC 29", "too soon", "may spoil"),
    ] {
        folder.write("bus.trace", trace);
        let said = folder.run(&format!("replay bus.trace --panel {panel} --out out.png"));
        let line = said.lines().find(|line| line.contains(rule));
        assert!(line.is_some_and(|line| line.contains(&format!("[once; {harm}"))), "{said}");
    }
}

#[test]
fn the_many_causes_of_garbage_are_summed_up() {
    let opcodes = String::from_iter((0xe4..=0xf7).map(|opcode| format!("C {opcode:x}\n")));
    let said = replay_stripes(stripes(&opcodes), "");
    assert_eq!(said.lines().count(), 13);
    assert!(said.contains("unknown opcode: 8 more causes [8 times;"), "{said}");
}

#[test]
fn strict_allows_the_rules_that_are_named_and_no_others() {
    let trace = stripes("C ff d3 40 d3 00");
    replay_stripes(&trace, "--strict --allow unknown-opcode,Out-Of-Range");

    let folder = Folder::new();
    folder.write("bus.trace", trace);
    let line = format!("{REPLAY} --strict --allow");
    folder.refuses(&format!("{line} unknown-opcode"), &["broken: 1", "--allow out-of-range"]);
    folder.refuses(&format!("{line} speeding"), &["the rules are too-soon, short-pulse"]);
}

#[test]
fn ram_that_was_never_written_is_counted() {
    let folder = Folder::new();
    folder.write("bus.trace", format!("C 20 00 8d 14 af\nD{}", " 00".repeat(1000)));
    let said = folder.run(&format!("{REPLAY} --strict"));
    assert!(said.contains("192 of 8192 dots show RAM that was never written"), "{said}");
}

#[test]
fn glass_of_another_size_shows_its_part_of_the_ram() {
    let folder = Folder::new();
    let page = String::from_iter((0..128).map(|column| [" 00", " ff"][usize::from(column == 30)]));
    folder.write("bus.trace", format!("C 2f af\nD{page}"));
    let line = "replay bus.trace --panel dogm128 --out out.png";
    folder.run(&format!("{line} --size 40x8 --offset 4,0"));
    // This glass runs from its last segment to its first.
    assert!(folder.image("out.png") == grays(40, 8, |x, _| if 43 - x == 30 { 0 } else { 255 }));
    folder.refuses(&format!("{line} --size 0x8"), &["1 to 1024 dots"]);
}

#[test]
fn every_panel_can_be_found_running() {
    let folder = Folder::new();
    folder.write("bus.trace", "W 1");
    for module in Module::all() {
        let name = module.name();
        let said = folder.run(&format!("replay bus.trace --panel {name} --out out.png --running"));
        let dots = module.width() * module.height();
        assert_eq!(said.lines().count(), 1, "{name}: {said}");
        assert!(said.contains(&format!("{dots} of {dots} dots show RAM")), "{name}: {said}");
        assert!(folder.image("out.png").pixels().map(|dot| &dot.0).eq(module.blank().pixels()));
    }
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
