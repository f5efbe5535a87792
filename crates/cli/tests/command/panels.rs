use std::collections::BTreeSet;

use dotglass_sim::Module;

use crate::support::Folder;

/// The first four columns. The tests of `convert` compile the other two.
fn rows() -> Vec<String> {
    let table = Folder::new().run("panels");
    let words = |line: &str| Vec::from_iter(line.split_whitespace().take(4)).join(" ");
    table.lines().skip(1).map(words).collect()
}

#[test]
fn the_five_modules_come_first() {
    let expected = [
        "htg9696a ssd1848 96x96 spi4,spi3,8080,6800",
        "htg12864 st7565r 128x64 spi4,8080,6800",
        "htm-oled096 ssd1315 128x64 spi4,spi3,i2c,8080,6800",
        "htm0144a01 st7735 128x128 spi4,spi3,8080,6800",
        "nhd-24064wg t6963c 240x64 8080",
    ];
    assert_eq!(rows()[..5], expected);
}

#[test]
fn a_chip_goes_by_its_family_except_the_ssd1327() {
    let rows = rows();
    for expected in [
        "mini12864 st7565r 128x64 spi4,8080,6800",
        "nhd-27-12864 ssd1325 128x64 spi4,8080,6800",
        "grove-96x96 ssd1327 96x96 spi4,spi3,i2c,8080,6800",
    ] {
        assert!(rows.iter().any(|row| row == expected), "{expected}");
    }
}

#[test]
fn the_list_agrees_with_the_simulators_modules() {
    let rows = rows();
    let listed = BTreeSet::from_iter(rows.iter().filter_map(|row| row.split(' ').next()));
    assert_eq!(listed, Module::all().map(|module| module.name()).collect());
    assert_eq!(listed.len(), rows.len());
}

#[test]
fn an_unknown_panel_or_bus_gets_the_known_ones() {
    let folder = Folder::new();
    let names = Vec::from_iter(Module::all().map(|module| module.name()));
    folder.refuses("show in --out out.png --panel oled", &names);
    folder.refuses("replay in --out out.png --panel oled", &names);
    let show = "show in --out out.png --panel htg12864";
    folder.refuses(&format!("{show} --bus usb"), &["spi4, spi3, i2c, 8080, 6800"]);
    folder.refuses(&format!("{show} --bus i2c"), &["spi4, 8080, 6800"]);
    folder.refuses(&format!("{show} --rotation 45"), &["0, 90, 180, 270"]);
}
