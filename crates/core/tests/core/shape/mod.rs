//! The core stands in floors, and neither it nor a driver has files that import each other.

mod graph;
mod source;

use std::{fs, path::Path};

use graph::Crate;

const CORE: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn each_folder_of_the_core_uses_only_those_beneath_it() {
    let src = Path::new(CORE).join("src");
    let root = fs::read_to_string(src.join("lib.rs")).unwrap();
    let listed =
        root.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod "));
    let floors: Vec<_> = listed.map(|name| name.trim_end_matches(';')).collect();
    let floor =
        |module: &str| floors.iter().rposition(|it| Path::new(module).starts_with(it)).unwrap();

    let uses = Crate::read(&src).uses();
    assert!(uses.contains(&("display/handle".into(), "buffer/frames".into())));
    let upwards: Vec<_> = uses.iter().filter(|(from, to)| floor(from) < floor(to)).collect();
    assert!(upwards.is_empty(), "{upwards:#?}");
}

#[test]
fn no_files_of_the_core_or_of_a_driver_import_each_other() {
    let (mut circles, mut crates) = (vec![], 0);
    for entry in fs::read_dir(Path::new(CORE).parent().unwrap()).unwrap() {
        let folder = entry.unwrap().path();
        // A driver has panels, and is firmware.
        let root = fs::read_to_string(folder.join("src/lib.rs")).unwrap_or_default();
        if folder == Path::new(CORE) || root.contains("mod panels") && root.contains("#![no_std]") {
            crates += 1;
            let found = Crate::read(&folder.join("src")).circles();
            circles.extend(found.iter().map(|it| format!("{}: {it}", folder.display())));
        }
    }
    assert!(crates >= 9, "only {crates} crates were found");
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn a_circle_is_found_through_re_exports_but_not_through_comments() {
    let files = [
        ("lib.rs", "mod a; mod b; mod c; pub use a::A; pub use b::*;"),
        ("a.rs", "use crate::{B as Other, d::D}; pub struct A;"),
        ("b.rs", "pub struct B; fn f() { super::c::g::<u8>(); }"),
        ("c/mod.rs", "mod inner; pub(crate) use self::inner::g;"),
        ("c/inner.rs", "use crate::A; pub fn g<T>() {}"),
        ("d.rs", "/// See [`crate::A`].\npub struct D;"),
    ];
    assert_eq!(Crate::new(files).circles(), ["a uses b", "b uses c/inner", "c/inner uses a"]);
}
