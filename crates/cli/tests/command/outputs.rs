use std::fs::{self, File, Permissions};
use std::io;
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::support::{Folder, PRECIOUS, png, speckles};

/// The picture is small for the panel, so that the command has something to say.
const SHOW: &str = "show in.png --panel htg12864";

/// A folder with `in.png`, and the file that `show` makes of it.
fn prepared() -> (Folder, Vec<u8>) {
    let folder = Folder::new();
    folder.write("in.png", png(&speckles(8, 8)));
    folder.run(&format!("{SHOW} --out plain.png"));
    let expected = folder.read("plain.png");
    (folder, expected)
}

#[test]
fn no_output_is_written_unless_all_can_be() {
    let (folder, _) = prepared();
    for trace in ["missing/trace", "missing/", "."] {
        let line = format!("{SHOW} --out out.png --trace {trace}");
        folder.refuses(&line, &[&format!("cannot write {trace}: ")]);
    }
}

#[test]
fn an_output_may_not_be_the_input_or_the_other_output() {
    let (folder, _) = prepared();
    folder.refuses(&format!("{SHOW} --out ./in.png"), &["twice"]);
    folder.refuses(&format!("{SHOW} --out out.png --trace ./out.png"), &["twice"]);
}

#[test]
fn a_replaced_file_keeps_its_link_and_its_permissions() {
    let (folder, expected) = prepared();
    let real = folder.path("real.png");
    folder.write("real.png", PRECIOUS);
    fs::set_permissions(&real, Permissions::from_mode(0o640)).unwrap();
    symlink("real.png", folder.path("link.png")).unwrap();
    folder.run(&format!("{SHOW} --out link.png"));
    assert!(folder.path("link.png").is_symlink() && folder.read("real.png") == expected);
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn a_picture_on_standard_output_sends_the_report_to_standard_error() {
    let (folder, expected) = prepared();
    for name in ["-", "/dev/stdout"] {
        let line = format!("show - --panel htg12864 --out {name} --trace /dev/null");
        let input = File::open(folder.path("in.png")).unwrap();
        let output = folder.command(&line).stdin(input).output().unwrap();
        assert!(output.status.success() && output.stdout == expected);
        assert!(String::from_utf8_lossy(&output.stderr).contains("centred"));
    }
}

#[test]
fn a_file_whose_extension_promises_another_format_gets_a_note() {
    let (folder, expected) = prepared();
    let notes = |line: &str| String::from_utf8(folder.command(line).output().unwrap().stderr);
    let said = notes(&format!("{SHOW} --out out.jpg --trace bus.vcd")).unwrap();
    assert!(said.contains("out.jpg holds a PNG") && said.contains("bus.vcd holds the text"));
    assert!(folder.read("out.jpg") == expected);

    let replay = "replay bus.vcd --panel htg12864";
    let said = notes(&format!("{replay} --out a.bmp --animation a.gif")).unwrap();
    assert!(said.contains("a.bmp holds a PNG") && said.contains("a.gif holds an animated PNG"));
    assert_eq!(notes(&format!("{replay} --out a.PNG --trace plain")).unwrap(), "");
}

#[test]
fn a_closed_pipe_loses_the_report_but_not_the_picture() {
    let (folder, expected) = prepared();
    let exit_code = |line: &str| {
        let (_, closed) = io::pipe().unwrap();
        let mut command = folder.command(line);
        command.stdout(closed.try_clone().unwrap()).stderr(closed);
        command.status().unwrap().code()
    };
    assert_eq!(exit_code("panels"), Some(0));
    assert_eq!(exit_code(&format!("{SHOW} --out out.png")), Some(0));
    assert!(folder.read("out.png") == expected);
    assert_eq!(exit_code(&format!("{SHOW} --out missing/out.png")), Some(1));
}
