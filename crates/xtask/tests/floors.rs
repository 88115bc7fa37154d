//! The rule of `docs/architecture.md`: code uses only its own floor and those below, with no circles.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// A module's path within its crate.
type Module = Vec<String>;

const CORE: [&str; 5] = [
    "compact compiler_flags error fault_space number random scale similarity spelling statistics text",
    "assembly assignment_script bridge catastrophe detection exhibits lesson_script lowering processor simulator source_language",
    "scenario",
    "report",
    "course lesson",
];
const PAGE: [&str; 5] =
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
        (names.filter(|name| name != "mod" && name != "lib").collect(), code.join("\n"))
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

fn problems(modules: &BTreeMap<Module, String>, floors: &[&str]) -> Vec<String> {
    let floor = |name: &str| {
        let found = floors.iter().position(|floor| floor.split(' ').any(|known| known == name));
        found.unwrap_or_else(|| panic!("give `{name}` a floor"))
    };
    // Each use, seen between the two files or folders that are siblings.
    let mut uses = BTreeSet::new();
    for (module, code) in modules {
        for path in paths_after(&["crate::", "super::"], code, module) {
            let used = home(&path, modules);
            if let Some(fork) = module.iter().zip(&used).position(|(own, other)| own != other) {
                uses.insert((module[..=fork].to_vec(), used[..=fork].to_vec()));
            }
        }
    }
    let upward =
        uses.iter().filter(|(from, to)| from.len() == 1 && floor(&from[0]) < floor(&to[0]));
    let mut problems: Vec<_> =
        upward.map(|(from, to)| format!("{from:?} reaches up to {to:?}")).collect();
    // What is left after peeling off both ends of every chain lies on a circle.
    loop {
        let before = uses.clone();
        uses.retain(|(from, to)| {
            before.iter().any(|other| other.0 == *to) && before.iter().any(|other| other.1 == *from)
        });
        if uses.len() == before.len() {
            break;
        }
    }
    problems.extend(uses.iter().map(|(from, to)| format!("{from:?} uses {to:?} in a circle")));
    problems
}

#[test]
fn every_use_points_down() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    for (source, floors) in [("crates/core/src", CORE), ("app/src", PAGE)] {
        assert_eq!(problems(&modules(&root.join(source)), &floors), [""; 0], "{source}");
    }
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
    assert_eq!(problems(&modules.into(), &["low", "high"]).len(), 3);
}
