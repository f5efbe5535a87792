//! The page, its pictures and the drivers agree.

use std::fs;

use dotglass_sim::Picture;

use crate::{faults, in_docs};

#[test]
fn each_fault_shows_and_its_cure_gives_the_card() {
    for fault in faults::all().unwrap() {
        assert_eq!(fault.wrong.blank(), fault.blank, "{}", fault.file());
        assert_ne!(fault.wrong.picture(), fault.right, "{}", fault.file());
        fault.cured.assert_shows(&fault.right);
    }
}

#[test]
fn the_page_names_each_cure_in_the_section_of_its_picture() {
    let page = fs::read_to_string(in_docs("troubleshooting.md")).unwrap();
    let faults = faults::all().unwrap();
    assert_eq!(page.matches("](images/").count(), faults.len());
    for fault in faults {
        let (file, cure) = (fault.file(), format!("Cure: `{}`", fault.cure));
        let mut sections = page.split("\n#");
        assert!(
            sections.any(|text| text.contains(&file) && text.contains(&cure)),
            "no section has {file} and {cure}"
        );
    }
}

#[test]
fn the_pictures_in_the_docs_are_current() {
    for fault in faults::all().unwrap() {
        let saved = Picture::load(in_docs(&fault.file())).unwrap();
        assert_eq!(saved, fault.figure(), "run `cargo run -p dotglass-pictures`");
    }
}
