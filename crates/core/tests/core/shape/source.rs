//! Just enough of Rust's syntax to tell which paths a file names.

/// Such as `["crate", "frame", "Canvas"]`. A glob ends in `*`.
pub(super) type Path = Vec<String>;

#[derive(Default)]
pub(super) struct Source {
    /// What each `use` brings in, under which name, and whether it passes that on.
    pub(super) imports: Vec<(Path, String, bool)>,
    /// The other paths that start at `crate`, `super` or `self`.
    pub(super) mentions: Vec<Path>,
    /// The names that follow a word such as `struct` or `fn`.
    pub(super) defines: Vec<String>,
}

const DEFINERS: [&str; 7] = ["struct", "enum", "trait", "type", "fn", "const", "static"];

impl Source {
    /// Leaves out comments, a module of tests at the end, and what macros name through `$crate`.
    pub(super) fn parse(text: &str) -> Self {
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let tokens: Vec<_> =
            code.lines().flat_map(|line| tokens(line.split("//").next().unwrap())).collect();
        let (mut source, mut rest, mut public) = (Self::default(), &tokens[..], false);
        while let [token, after @ ..] = rest {
            let mut found = vec![];
            rest = match (*token, after) {
                ("use", [next, ..]) if !["<", "$crate"].contains(next) => {
                    let after = tree(after, vec![], &mut found);
                    source
                        .imports
                        .extend(found.into_iter().map(|(path, name)| (path, name, public)));
                    after
                }
                ("crate" | "super" | "self", ["::", ..]) => {
                    let after = tree(rest, vec![], &mut found);
                    source.mentions.extend(found.into_iter().map(|(path, _)| path));
                    after
                }
                (word, [name, ..]) if DEFINERS.contains(&word) => {
                    source.defines.push((*name).into());
                    after
                }
                _ => after,
            };
            public = *token == "pub" || public && ["(", "crate", "super", ")"].contains(token);
        }
        source
    }
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || "_$".contains(character)
}

fn tokens(mut line: &str) -> Vec<&str> {
    let mut tokens = vec![];
    while let Some(first) = line.trim_start().chars().next() {
        line = line.trim_start();
        let len = match first {
            _ if line.starts_with("::") => 2,
            _ if is_word(first) => line.find(|it| !is_word(it)).unwrap_or(line.len()),
            _ => first.len_utf8(),
        };
        tokens.push(&line[..len]);
        line = &line[len..];
    }
    tokens
}

/// Reads `a::{b, c::d as e}` into its paths and their names, and gives the tokens after it.
fn tree<'a, 'b>(
    tokens: &'a [&'b str],
    mut path: Path,
    found: &mut Vec<(Path, String)>,
) -> &'a [&'b str] {
    let (name, rest) = match tokens {
        ["{", inside @ ..] => {
            let mut rest = inside;
            loop {
                rest = match rest {
                    ["}", after @ ..] => return after,
                    [",", after @ ..] => after,
                    _ => tree(rest, path.clone(), found),
                };
            }
        }
        [segment, "::", rest @ ..] if rest.first() != Some(&"<") => {
            path.push((*segment).into());
            return tree(rest, path, found);
        }
        [name, rest @ ..] => (name, rest),
        [] => panic!("a path is cut short"),
    };
    if *name != "self" {
        path.push((*name).into());
    }
    let (name, rest) = match rest {
        ["as", alias, rest @ ..] => ((*alias).into(), rest),
        _ => (path.last().unwrap().clone(), rest),
    };
    found.push((path, name));
    rest
}
