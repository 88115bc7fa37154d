//! Every place that knows the C library's functions agrees with the members, which define them.
//!
//! After a function is added to one, these tests name each place that still lacks it. They need no
//! C compiler.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use upset_riscv::assembly::{
    HEADERS, MEMBERS, assemble, lack_in_library, lack_of_header, library_index,
};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
const FOLDER: &str = "content/riscv/library";
const INCLUDE: &str = "content/riscv/library/include";
const COMPARISONS: &str = "tests/cases/c";
const MANUAL: &str = "docs/c.md";

/// Functions that no header declares, because only an optimiser calls them.
const FOR_OPTIMISERS: [&str; 2] = ["bcmp", "stpcpy"];
/// A function that would end any comparison.
const NOT_COMPARED: &str = "abort";
/// The starts of the names that a header's row in the manual covers as a family, without listing them.
const FAMILIES: [(&str, &[&str]); 2] = [("string.h", &["mem", "str"]), ("ctype.h", &["is", "to"])];
/// The header whose functions have tests and a section of the manual of their own.
const MATHEMATICS: &str = "math.h";

fn read(path: impl AsRef<Path>) -> String {
    let path = Path::new(ROOT).join(path);
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The files in a folder and in the folders within it.
fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let paths = fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|one| one.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(path) } else { vec![path] }).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The functions that a C text declares or defines for other files. Each must start a line.
fn functions_in(c: &str) -> BTreeSet<&str> {
    let heads = c.lines().filter(|line| !line.starts_with([' ', '#', '/']));
    heads
        .filter_map(|line| {
            let head: Vec<&str> = words(line.split_once('(')?.0).collect();
            let [first, .., name] = head[..] else { return None };
            // A macro in capitals may stand for `static`.
            let is_macro = first != "FILE" && !first.contains(char::is_lowercase);
            (!is_macro && !["static", "typedef", "enum"].contains(&first)).then_some(name)
        })
        .collect()
}

/// The library's own headers. `lab.h` defines its functions itself.
fn headers() -> impl Iterator<Item = (&'static str, &'static str)> {
    HEADERS.iter().copied().filter(|(name, _)| *name != "lab.h")
}

/// What remains to be done for a name that the library offers. `compared` is the text of the
/// programs that are compared with another library.
fn omissions_for(name: &str, compared: &str, manual: &str) -> Vec<String> {
    let mut omissions = Vec::new();
    if lack_in_library(name).is_some() {
        omissions.push("`LACKS` still says that the library lacks it".into());
    }
    if name.starts_with('_') || FOR_OPTIMISERS.contains(&name) {
        return omissions;
    }
    let declares = |text: &str| {
        let mut variables = text.lines().filter(|line| line.starts_with("extern ")).flat_map(words);
        functions_in(text).contains(name) || variables.any(|word| word == name)
    };
    match headers().find(|(_, text)| declares(text)) {
        None => omissions.push(format!("no header in {INCLUDE} declares it")),
        Some((MATHEMATICS, _)) => return omissions,
        Some((header, _)) if !is_in_manual(name, header, manual) => {
            omissions.push(format!("the row for `{header}` in {MANUAL} does not name it"));
        }
        Some(_) => {}
    }
    if name != NOT_COMPARED && !words(compared).any(|word| word == name) {
        omissions.push(format!("nothing in {COMPARISONS} compares it with another library"));
    }
    omissions
}

fn is_in_manual(name: &str, header: &str, manual: &str) -> bool {
    let is_in_family = FAMILIES
        .iter()
        .any(|(own, starts)| *own == header && starts.iter().any(|start| name.starts_with(start)));
    let mut rows =
        manual.lines().filter(|row| row.starts_with('|') && row.contains(&format!("`{header}`")));
    rows.any(|row| is_in_family || row.contains(&format!("`{name}`")))
}

#[test]
fn every_function_is_in_every_place() {
    let is_comparison = |path: &PathBuf| {
        path.strip_prefix(Path::new(ROOT).join(COMPARISONS))
            .is_ok_and(|rest| rest.to_string_lossy().starts_with("library"))
    };
    let compared: String =
        files_in(COMPARISONS).into_iter().filter(is_comparison).map(read).collect();
    let (manual, offered) = (read(MANUAL), library_index(true));
    let mut problems = Vec::new();
    for name in offered.keys() {
        let omissions = omissions_for(name, &compared, &manual);
        problems.extend(omissions.iter().map(|what| format!("`{name}`: {what}")));
    }
    for (header, text) in headers() {
        let is_unknown =
            |name: &&str| !offered.contains_key(name) && lack_in_library(name).is_none();
        let unknown = functions_in(text).into_iter().filter(is_unknown);
        problems.extend(unknown.map(|name| format!("`{name}`: only {header} has it")));
    }
    assert!(problems.is_empty(), "\n{}\n", problems.join("\n"));
}

#[test]
fn every_member_is_listed_and_built() {
    let sources = files_in(FOLDER).into_iter().filter(|path| path.extension().unwrap() == "c");
    for path in sources {
        let (name, source) = (path.file_stem().unwrap(), read(&path));
        let Some(member) = MEMBERS.iter().find(|member| name == member.name) else {
            panic!("add {name:?} to MEMBERS in crates/riscv/src/assembly/library.rs");
        };
        let built: BTreeSet<_> = member.exports().collect();
        for export in &built {
            let definitions = [format!("\n{export}:"), format!(".set\t{export},")];
            let is_defined = definitions.iter().any(|text| member.assembly.contains(text));
            assert!(is_defined, "{name:?} offers `{export}`, but does not define it");
        }
        let unbuilt: Vec<_> = functions_in(&source).difference(&built).copied().collect();
        let unbuilt: Vec<_> = unbuilt.into_iter().filter(|name| *name != "main").collect();
        assert!(
            unbuilt.is_empty(),
            "{name:?} lacks {unbuilt:?}: run `make -C content/riscv members`"
        );
    }
}

#[test]
fn every_name_links_with_and_without_floats() {
    let uses: String = library_index(false).keys().map(|name| format!(".word {name}\n")).collect();
    let uses = uses.replace(".word _start\n", "");
    let linked = assemble(&format!("main: ret\n.data\n{uses}")).unwrap();
    assert!(linked.symbol("__float_to_text").is_some());

    let converts = |format: &str| {
        let text =
            format!("main: call printf\ncall sscanf\ntail sprintf\n.data\n.string \"{format}\"");
        let linked = assemble(&text).unwrap();
        ["__float_to_text", "strtod"].map(|name| linked.symbol(name).is_some())
    };
    assert_eq!([converts("%d"), converts("%.1f")], [[false; 2], [true; 2]]);
}

#[test]
fn every_header_is_given_to_compilers() {
    for path in files_in(INCLUDE) {
        let name = path.strip_prefix(Path::new(ROOT).join(INCLUDE)).unwrap();
        assert!(
            headers().any(|(listed, _)| name == Path::new(listed)),
            "add {name:?} to HEADERS in crates/riscv/src/headers.rs"
        );
    }
    for (name, _) in headers() {
        assert_eq!(lack_of_header(name), None, "{name}");
    }
}

/// Saved assembly is linked anew each time that it is opened, so its results depend on this code.
/// Another version of GCC may compile `library.c` differently.
#[test]
fn released_functions_keep_their_code() {
    let crc = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
    for line in include_str!("released_library.txt").lines().filter(|line| !line.starts_with('#')) {
        let (name, released) = line.split_once(' ').unwrap();
        let linked = assemble(&format!("_start: call {name}")).unwrap();
        let found = format!("{:08x}", crc.checksum(&linked.segments[0].bytes));
        assert_eq!(found, released, "the code of `{name}`, or of what it calls, has changed");
    }
}
