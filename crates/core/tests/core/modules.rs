//! The modules of each library form layers: none imports, even by way of others, a module that imports it.
//!
//! A folder counts as one module among its siblings. A re-export is no import, and is followed to the item's own module.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const LIBRARIES: [&str; 6] = ["classroom", "core", "notation", "plot", "table", "wasm"];

/// Paths are written from the crate's root, as in `crate::solve::root`.
#[derive(Default)]
struct Library {
    sources: BTreeMap<String, String>,
    re_exports: BTreeMap<String, String>,
    /// A module, and a path that it names.
    imports: Vec<(String, String)>,
}

impl Library {
    fn add_folder(&mut self, folder: &Path, module: &str) {
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let inner = match path.file_stem().unwrap().to_str().unwrap() {
                "lib" | "mod" => module.to_owned(),
                name => format!("{module}::{name}"),
            };
            if path.is_dir() {
                self.add_folder(&path, &inner);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                self.sources.insert(inner, fs::read_to_string(path).unwrap());
            }
        }
    }

    fn find_imports(&mut self) {
        for (module, source) in &self.sources {
            let before_tests = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let code: Vec<&str> = before_tests.lines().map(|line| line.split("//").next().unwrap()).collect();
            for statement in code.join(" ").split(';') {
                let is_re_export = statement.contains("pub use ") || statement.contains("pub(crate) use ");
                for path in paths_in(statement) {
                    let path = match path.split_once("::") {
                        Some(("crate", _)) => path,
                        Some(("super", rest)) => format!("{}::{rest}", parent(module)),
                        Some((first, _)) if self.sources.contains_key(&format!("{module}::{first}")) => {
                            format!("{module}::{path}")
                        }
                        _ => continue,
                    };
                    if is_re_export {
                        self.re_exports.insert(format!("{module}{}", &path[parent(&path).len()..]), path);
                    } else {
                        self.imports.push((module.clone(), path));
                    }
                }
            }
        }
    }

    fn home_of<'a>(&'a self, path: &'a str) -> &'a str {
        match self.re_exports.get(path) {
            _ if self.sources.contains_key(path) => path,
            Some(original) => self.home_of(original),
            None => self.home_of(parent(path)),
        }
    }

    /// The imports that lie on a cycle, or between two.
    fn tangled_imports(mut self) -> BTreeSet<(String, String)> {
        self.find_imports();
        let between = |(module, path): &(String, String)| where_they_part(module, self.home_of(path));
        let mut edges: BTreeSet<(String, String)> = self.imports.iter().filter_map(between).collect();
        loop {
            let before = edges.clone();
            edges.retain(|(from, to)| {
                before.iter().any(|edge| edge.1 == *from) && before.iter().any(|edge| edge.0 == *to)
            });
            if edges == before {
                return edges;
            }
        }
    }
}

fn parent(path: &str) -> &str {
    path.rsplit_once("::").unwrap().0
}

/// Two modules, cut off after the first name in which they differ. A folder's own file is called `mod`.
fn where_they_part(from: &str, to: &str) -> Option<(String, String)> {
    let [from, to] = [from, to].map(|module| module.split("::").chain(["mod"]).collect::<Vec<_>>());
    let depth = from.iter().zip(&to).position(|(one, other)| one != other)?;
    Some((from[..=depth].join("::"), to[..=depth].join("::")))
}

/// Every path in a piece of code, with `a::{b, c}` spelled out.
fn paths_in(code: &str) -> Vec<String> {
    let is_in_path = |c: char| c.is_alphanumeric() || c == '_' || c == ':';
    let mut prefixes = vec![String::new()];
    let mut paths = Vec::new();
    for piece in code.split_inclusive(|c| !is_in_path(c)) {
        let word = piece.trim_end_matches(|c| !is_in_path(c));
        let path = format!("{}{word}", prefixes.last().unwrap());
        if piece.ends_with("::{") {
            prefixes.push(path);
        } else if !word.is_empty() {
            paths.push(path);
        }
        if piece.ends_with('}') && prefixes.len() > 1 {
            prefixes.pop();
        }
    }
    paths
}

#[test]
fn no_library_has_a_cycle_of_imports() {
    let mut tangled = Vec::new();
    for name in LIBRARIES {
        let mut library = Library::default();
        library.add_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name).join("src"), "crate");
        tangled.extend(library.tangled_imports().iter().map(|(from, to)| format!("{name}: {from} -> {to}")));
    }
    assert!(tangled.is_empty(), "these imports form cycles:\n{}", tangled.join("\n"));
}

#[test]
fn a_cycle_is_found_through_folders_and_re_exports() {
    let sources = [
        ("crate", "pub use a::inner::Thing;"),
        ("crate::a", ""),
        ("crate::a::inner", "use crate::{b::{self, f}, c};"),
        ("crate::b", "fn f() -> crate::Thing {}"),
        ("crate::c", "// use crate::a;"),
    ];
    let sources = sources.map(|(module, source)| (module.to_owned(), source.to_owned())).into();
    let expected = [("crate::a", "crate::b"), ("crate::b", "crate::a")].map(|(from, to)| (from.into(), to.into()));
    assert_eq!(Library { sources, ..Library::default() }.tangled_imports(), expected.into());
}
