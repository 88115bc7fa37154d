//! What a file that DWARF refers to is called in results.

use std::sync::Arc;

use upset_base::spelling::excerpt;

/// The name and text of each source file.
pub type Sources = Vec<(Arc<str>, Arc<str>)>;

/// A path without its folders.
pub fn file_name(path: &str) -> String {
    excerpt(path.rsplit(['/', '\\']).next().unwrap_or_default())
}

/// The folders of a path and then its file, with every `.` and `..` resolved.
fn parts_of(path: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => _ = parts.pop(),
            name => parts.push(name),
        }
    }
    parts
}

/// The name of the file at a path: the longest of the `known` names that the path ends in, or else
/// its [`file_name`]. The line table and inlined calls both name files so, and can be matched.
pub fn name_among<'a>(known: impl Iterator<Item = &'a str>, path: &str) -> String {
    let parts = parts_of(path);
    let fitting = known.filter(|name| parts.ends_with(&parts_of(name)));
    fitting.max_by_key(|name| name.len()).map_or_else(|| file_name(path), String::from)
}

/// Paths without the folders that they all start with. A lone path keeps only its file's name.
pub fn without_common_folders<'a>(paths: impl Iterator<Item = &'a str>) -> Vec<String> {
    let all: Vec<Vec<&str>> = paths.map(parts_of).collect();
    let is_common = |depth: &usize| {
        all.iter().all(|parts| *depth + 1 < parts.len() && parts[*depth] == all[0][*depth])
    };
    let common = (0..all.first().map_or(0, Vec::len)).take_while(is_common).count();
    all.iter().map(|parts| parts[common..].join("/")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_gets_the_longest_known_name_that_it_ends_in() {
        let name = |path| name_among(["util.c", "b/util.c", "x.h"].into_iter(), path);
        let paths =
            ["/p/util.c", "./b/util.c", "C:\\p\\b\\util.c", "ab/util.c", "b/../x.h", "b/y.c"];
        assert_eq!(paths.map(name), ["util.c", "b/util.c", "b/util.c", "util.c", "x.h", "y.c"]);
    }

    #[test]
    fn only_folders_that_all_paths_share_are_dropped() {
        let short = |paths: &[&'static str]| without_common_folders(paths.iter().copied());
        assert_eq!(short(&["/p/q/a.c"]), ["a.c"]);
        assert_eq!(short(&["p/a/x.c", "./p/b/x.c", "p/a.c"]), ["a/x.c", "b/x.c", "a.c"]);
        assert_eq!(short(&["a.c", "p/b.c"]), ["a.c", "p/b.c"]);
    }
}
