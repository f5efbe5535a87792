//! Which file of a crate uses which.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
};

use super::source::{Path, Source};

/// The files of a crate, by the paths of their modules.
pub(super) struct Crate(BTreeMap<Path, Source>);

impl Crate {
    pub(super) fn read(src: &std::path::Path) -> Self {
        let (mut files, mut due) = (vec![], vec![src.to_owned()]);
        while let Some(path) = due.pop() {
            if path.is_dir() {
                due.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            } else if path.extension() == Some("rs".as_ref()) && !path.ends_with("tests.rs") {
                let name = path.strip_prefix(src).unwrap().to_str().unwrap().replace('\\', "/");
                files.push((name, fs::read_to_string(path).unwrap()));
            }
        }
        Self::new(files)
    }

    pub(super) fn new(files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Self {
        let module = |name: &str| -> Path {
            let segments = name.trim_end_matches(".rs").split('/');
            segments.filter(|it| !["mod", "lib"].contains(it)).map(String::from).collect()
        };
        Self(
            files
                .into_iter()
                .map(|(name, text)| (module(name.as_ref()), Source::parse(text.as_ref())))
                .collect(),
        )
    }

    /// Each module, and another whose file defines something that it names. To pass a name on is
    /// not to use it.
    pub(super) fn uses(&self) -> BTreeSet<(String, String)> {
        let mut uses = BTreeSet::new();
        for (module, source) in &self.0 {
            let imports =
                source.imports.iter().filter(|(.., public)| !public).map(|(path, ..)| path);
            for home in imports.chain(&source.mentions).filter_map(|path| self.home(module, path)) {
                // A file that only lists others is nobody's home.
                if home != *module && !self.0[&home].defines.is_empty() {
                    uses.insert((module.join("/"), home.join("/")));
                }
            }
        }
        uses
    }

    /// The module that defines what `path` means in `module`, unless it is another crate's.
    fn home(&self, module: &Path, path: &[String]) -> Option<Path> {
        let mut here = module.clone();
        for (nth, segment) in path.iter().enumerate() {
            let child = [&here[..], std::slice::from_ref(segment)].concat();
            match segment.as_str() {
                "crate" => here.clear(),
                "super" => drop(here.pop()),
                "self" | "*" => {}
                _ if self.0.contains_key(&child) => here = child,
                _ if nth == 0 => return None,
                _ => return self.find(&here, &path[nth..]),
            }
        }
        Some(here)
    }

    /// The same for a path that starts at a name which `module` has defined or brought in.
    fn find(&self, module: &Path, path: &[String]) -> Option<Path> {
        let imports = &self.0[module].imports;
        if let Some((from, ..)) = imports.iter().find(|(_, name, _)| *name == path[0]) {
            return self.home(module, &[from, &path[1..]].concat());
        }
        if self.0[module].defines.contains(&path[0]) {
            return Some(module.clone());
        }
        // A macro made it: in a module that is passed on whole, if there is one, or else here.
        let globs = imports.iter().filter(|(_, name, public)| name == "*" && *public);
        let homes: Vec<_> = globs.filter_map(|(from, ..)| self.home(module, from)).collect();
        let definer = homes.iter().find(|home| self.0[*home].defines.contains(&path[0]));
        Some(definer.or(homes.first()).unwrap_or(module).clone())
    }

    /// The uses that lie on a circle.
    pub(super) fn circles(&self) -> Vec<String> {
        let uses = self.uses();
        let reaches = |start: &String, goal: &String| {
            let (mut seen, mut due) = (BTreeSet::new(), vec![start]);
            while let Some(module) = due.pop() {
                let used = uses.iter().filter(|(from, _)| from == module).map(|(_, to)| to);
                due.extend(used.filter(|&to| seen.insert(to)));
            }
            seen.contains(goal)
        };
        let circling = uses.iter().filter(|(from, to)| reaches(to, from));
        circling.map(|(from, to)| format!("{from} uses {to}")).collect()
    }
}
