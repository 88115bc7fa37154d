//! The rules of `docs/architecture.md` that Cargo cannot enforce, because they hold within a crate: no two
//! files or folders import each other, and the page's code uses only its own layer and those below.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::RandomState;
use std::path::Path;

use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;

/// A module's path within its crate.
type Module = Vec<String>;

/// The top modules of the page, by layer from the bottom up.
const PAGE_LAYERS: [&str; 5] =
    ["browser palette same", "store widgets", "chart experiments work", "views", "page share"];

/// The code of each module, without its comments and tests.
fn modules(source: &Path) -> BTreeMap<Module, String> {
    let files = walkdir::WalkDir::new(source).into_iter().map(|entry| entry.unwrap().into_path());
    let read = |file: std::path::PathBuf| {
        let stem = file.strip_prefix(source).unwrap().with_extension("");
        let names = stem.iter().map(|name| name.to_string_lossy().into_owned());
        let text = std::fs::read_to_string(&file).unwrap();
        let code = text.split("\n#[cfg(test)]\nmod tests {").next().unwrap().lines();
        let code: Vec<&str> = code.filter(|line| !line.trim_start().starts_with("//")).collect();
        (
            names.filter(|name| !["mod", "lib", "main"].contains(&name.as_str())).collect(),
            code.join("\n"),
        )
    };
    files
        .filter(|file| {
            file.extension().is_some_and(|end| end == "rs") && !file.ends_with("tests.rs")
        })
        .map(read)
        .collect()
}

/// Reads a path or a tree of them, such as `a::{b, c::D}`, from the front of `text`.
fn read_tree(text: &mut &str, mut path: Module, found: &mut Vec<Module>) {
    loop {
        *text = text.trim_start();
        if let Some(rest) = text.strip_prefix('{') {
            *text = rest;
            while !text.trim_start().starts_with('}') {
                read_tree(text, path.clone(), found);
                *text = text[text.find([',', '}']).unwrap()..].trim_start_matches(',');
            }
            *text = &text.trim_start()[1..];
            return;
        }
        let length = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
        match &text[..length] {
            "crate" => path.clear(),
            "super" => _ = path.pop(),
            "self" | "" => {}
            name => path.push(name.into()),
        }
        let Some(rest) = text[length..].strip_prefix("::") else { return found.push(path) };
        *text = rest;
    }
}

fn paths_after(marks: &[&str], code: &str, module: &Module) -> Vec<Module> {
    let mut found = Vec::new();
    for mark in marks {
        for (at, _) in code.match_indices(mark).filter(|(at, _)| !code[..*at].ends_with("::")) {
            read_tree(&mut code[at..].trim_start_matches("pub use "), module.clone(), &mut found);
        }
    }
    found
}

/// The module that defines an item, through any re-exports.
fn home(path: &Module, modules: &BTreeMap<Module, String>) -> Module {
    let depth = (0..=path.len()).rev().find(|depth| modules.contains_key(&path[..*depth])).unwrap();
    let module = path[..depth].to_vec();
    let exports = paths_after(&["pub use "], &modules[&module], &module);
    let export = exports.iter().find(|export| export.last() == path.get(depth) && *export != path);
    export.map_or(module, |export| home(export, modules))
}

/// Every import, as an edge between the two files or folders that are siblings in the module tree.
fn imports(modules: &BTreeMap<Module, String>) -> BTreeSet<(Module, Module)> {
    let mut imports = BTreeSet::new();
    for (module, code) in modules {
        for path in paths_after(&["crate::", "super::"], code, module) {
            let used = home(&path, modules);
            if let Some(fork) = module.iter().zip(&used).position(|(own, other)| own != other) {
                imports.insert((module[..=fork].to_vec(), used[..=fork].to_vec()));
            }
        }
    }
    imports
}

/// The groups of modules that import each other, directly or not.
fn circles(modules: &BTreeMap<Module, String>) -> Vec<Vec<String>> {
    let imports = imports(modules);
    let graph: DiGraphMap<&Module, (), RandomState> =
        imports.iter().map(|(from, to)| (from, to)).collect();
    let groups = kosaraju_scc(&graph).into_iter().filter(|group| group.len() > 1);
    groups.map(|group| group.iter().map(|module| module.join("::")).collect()).collect()
}

/// The imports between top modules that reach into a higher layer.
fn upward_imports(modules: &BTreeMap<Module, String>, layers: &[&str]) -> Vec<(Module, Module)> {
    let layer = |name: &str| {
        let found = layers.iter().position(|layer| layer.split(' ').any(|known| known == name));
        found.unwrap_or_else(|| panic!("give `{name}` a layer"))
    };
    let is_upward =
        |(from, to): &(Module, Module)| from.len() == 1 && layer(&from[0]) < layer(&to[0]);
    imports(modules).into_iter().filter(is_upward).collect()
}

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

#[test]
fn no_crate_has_modules_that_import_each_other() {
    let crates = std::fs::read_dir(Path::new(ROOT).join("crates")).unwrap();
    let folders = crates.map(|entry| entry.unwrap().path()).chain([Path::new(ROOT).join("app")]);
    let all: Vec<_> = folders.flat_map(|folder| circles(&modules(&folder.join("src")))).collect();
    assert!(all.is_empty(), "{all:?}");
}

#[test]
fn the_page_imports_only_from_lower_layers() {
    assert_eq!(upward_imports(&modules(&Path::new(ROOT).join("app/src")), &PAGE_LAYERS), []);
}

#[test]
fn a_circle_through_a_re_export_is_noticed() {
    let files = [
        ("", "pub use high::Thing;"),
        ("low", "use crate::{self, Thing};"),
        ("high", "use super::low::{a, b::C};"),
    ];
    let modules = files
        .map(|(name, code)| (name.split_terminator('/').map(String::from).collect(), code.into()));
    let modules = BTreeMap::from(modules);
    assert_eq!(circles(&modules).concat().len(), 2);
    assert_eq!(upward_imports(&modules, &["low", "high"]).len(), 1);
}
