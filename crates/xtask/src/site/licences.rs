//! Gathers the licences of everything from elsewhere that the site holds.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

use super::packing::read;
use crate::setup::TARGET;
use crate::shell::{Shell, root};

/// For each text, the copyright notices that come before it, and the packages of each.
type Licences = BTreeMap<String, BTreeMap<String, BTreeSet<String>>>;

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

pub fn of_compiler(shell: &Shell) -> Result<String> {
    let packages = ["@bjorn3/browser_wasi_shim", "xz-decompress"].map(String::from);
    Ok(gathered(shell, "--package upset-compiler", packages.into_iter())?
        + &String::from_utf8(read("static/compiler/clang-licences.txt")?)?)
}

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
            &serde_json::from_slice(&read(&format!("{folder}/package.json"))?)?,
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

fn text<'a>(package: &'a Value, key: &str) -> &'a str {
    package[key].as_str().unwrap_or_default()
}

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
    // Where there is a choice, MIT's is the shortest.
    if !terms.contains(" AND ") && files.iter().any(|entry| name_of(entry).contains("MIT")) {
        files.retain(|entry| name_of(entry).contains("MIT"));
    }
    let mut texts = files
        .iter()
        .map(|entry| fs::read_to_string(entry.path()))
        .collect::<Result<Vec<_>, _>>()?;
    // A link to a file outside the package comes as its name alone.
    texts.retain(|licence| licence.len() > 100);
    if texts.is_empty() {
        let source = package["repository"]["url"].as_str().unwrap_or(text(package, "repository"));
        texts.push(format!("Under {terms}, by the authors of {source}. The package has no text of its own for that."));
    }
    for licence in &texts {
        // Most differ only in their notices and their line breaks, and the single file has a budget.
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
