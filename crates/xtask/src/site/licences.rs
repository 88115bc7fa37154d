//! Gathers the licences of everything from elsewhere that the site holds.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::setup::TARGET;
use crate::shell::{Shell, read, read_text, root};

/// Package names, grouped first by the terms of their licence and then by its copyright notice.
type Licences = BTreeMap<String, BTreeMap<String, BTreeSet<String>>>;

/// The text of `licences.txt`, which covers the page, its editor and the ES module.
pub fn of_page(shell: &Shell) -> Result<String> {
    let editor = ["@codemirror", "@lezer", "@marijn"].iter().flat_map(|scope| {
        fs::read_dir(root().join("node_modules").join(scope))
            .into_iter()
            .flatten()
            .flatten()
            .map(move |entry| format!("{scope}/{}", entry.file_name().display()))
    });
    let packages =
        editor.chain(["crelt", "style-mod", "w3c-keyname", "xz-decompress"].map(String::from));
    gathered(shell, "--package upset-app --package upset-module", packages)
}

/// The text of `compiler/licences.txt`, which covers the code generator and Clang.
pub fn of_compiler(shell: &Shell) -> Result<String> {
    let packages = ["@bjorn3/browser_wasi_shim", "xz-decompress"].map(String::from);
    Ok(gathered(shell, "--package upset-compiler", packages.into_iter())?
        + &read_text("static/compiler/clang-licences.txt")?)
}

/// Writes out the licences of some npm `packages`, and of all that some crates link into their wasm.
/// `crates` holds Cargo's `--package` flags.
fn gathered(shell: &Shell, crates: &str, packages: impl Iterator<Item = String>) -> Result<String> {
    let mut licences = Licences::new();
    let tree = shell.read(&format!("cargo tree --locked {crates} --target {TARGET} --edges normal,no-proc-macro --prefix none")).context("listing the crates")?;
    let used: BTreeSet<&str> = tree.lines().map(|line| line.trim_end_matches(" (*)")).collect();
    let metadata: Value = serde_json::from_str(
        &shell
            .read(&format!("cargo metadata --locked --format-version 1 --filter-platform {TARGET}"))
            .context("describing the crates")?,
    )?;
    for package in metadata["packages"].as_array().into_iter().flatten() {
        if used.contains(&*format!("{} v{}", text(package, "name"), text(package, "version"))) {
            add(
                &mut licences,
                package,
                Path::new(text(package, "manifest_path"))
                    .parent()
                    .context("a crate with no folder")?,
            )?;
        }
    }
    for name in packages {
        let folder = format!("node_modules/{name}");
        add(
            &mut licences,
            &serde_json::from_slice(&read(format!("{folder}/package.json"))?)?,
            &root().join(folder),
        )?;
    }
    let sections = licences.iter().map(|(text, notices)| {
        let notices = notices.iter().map(|(notice, names)| {
            format!("==== {}\n{notice}\n", Vec::from_iter(names.iter().cloned()).join(", "))
        });
        format!("{}\n{text}\n\n", notices.collect::<String>())
    });
    Ok(format!(
        "This holds Rust's standard library, under the MIT licence, and the packages below.\n\n{}",
        sections.collect::<String>()
    ))
}

/// A text field of a package's description, or nothing if it has none.
fn text<'a>(package: &'a Value, key: &str) -> &'a str {
    package[key].as_str().unwrap_or_default()
}

/// Adds the licence files that lie in a package's folder.
fn add(licences: &mut Licences, package: &Value, folder: &Path) -> Result<()> {
    let name_of = |entry: &fs::DirEntry| entry.file_name().to_string_lossy().to_uppercase();
    let mut files: Vec<_> = fs::read_dir(folder)?
        .flatten()
        .filter(|entry| {
            ["LICEN", "COPYING"].iter().any(|start| name_of(entry).starts_with(start))
                && entry.path().is_file()
        })
        .collect();
    let terms = text(package, "license");
    // Where a package offers a choice of licences, take MIT's, which is the shortest.
    if !terms.contains(" AND ") && files.iter().any(|entry| name_of(entry).contains("MIT")) {
        files.retain(|entry| name_of(entry).contains("MIT"));
    }
    let mut texts = files
        .iter()
        .map(|entry| fs::read_to_string(entry.path()))
        .collect::<Result<Vec<_>, _>>()?;
    // A symbolic link to a licence outside the package is published as a file that holds only a path.
    texts.retain(|licence| licence.len() > 100);
    if texts.is_empty() {
        let source = package["repository"]["url"].as_str().unwrap_or(text(package, "repository"));
        texts.push(format!("Under {terms}, by the authors of {source}. The package has no text of its own for that."));
    }
    for licence in &texts {
        // Most licences differ only in their notices and line breaks, so their terms are given once.
        let (notice, terms) = licence.split_at(licence.find("Permission is hereby").unwrap_or(0));
        let [notice, terms] =
            [notice, terms].map(|part| Vec::from_iter(part.split_whitespace()).join(" "));
        licences
            .entry(terms)
            .or_default()
            .entry(notice)
            .or_default()
            .insert(text(package, "name").into());
    }
    Ok(())
}
