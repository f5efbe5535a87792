use dotglass_sim::Module;

use crate::support::Folder;

const MODULES: [&str; 5] = ["htg9696a", "htg12864", "htm-oled096", "htm0144a01", "nhd-24064wg"];

#[test]
fn without_arguments_it_draws_five_screens_and_prices_their_flushes() {
    let folder = Folder::new();
    let said = folder.run("");
    let lines = Vec::from_iter(said.lines());
    // A preview or a broken rule would add lines.
    assert_eq!(lines.len(), 3 * MODULES.len(), "{said}");
    for (name, lines) in MODULES.into_iter().zip(lines.chunks(3)) {
        assert!(lines[0].starts_with(name), "{said}");
        let [first, update] = [lines[1], lines[2]].map(|line| {
            let mut numbers = line.split(' ').filter_map(|word| word.parse::<u32>().ok());
            numbers.next().unwrap()
        });
        assert!(0 < update && update < first / 10, "{said}");

        let module = Module::named(name).unwrap();
        let blank = module.render(&module.blank(), 5);
        let picture = folder.image(&format!("out/{name}.png"));
        assert_eq!(picture.dimensions(), (blank.width(), blank.height()));
        let pairs = picture.pixels().zip(blank.pixels());
        let drawn = pairs.filter(|(shown, blank)| shown.0 != **blank).count();
        assert!(drawn > blank.pixels().len() / 10, "{name}");
    }
}

#[test]
fn the_folder_is_made_if_it_can_be() {
    let folder = Folder::new();
    folder.run("demo --out new/pictures");
    assert!(folder.path("new/pictures/htg12864.png").is_file());
    folder.refuses("demo --out out.png", &["cannot make the folder out.png"]);
}
