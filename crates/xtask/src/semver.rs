//! `cargo xtask semver`: compares the public items of the released libraries with those of the last release.
//!
//! `cargo semver-checks` cannot see through a re-export from another crate, and `upset-core` is nothing but
//! re-exports. So it is given a *merged* copy of `upset-core`, in which each inner crate is a private module.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::release;
use crate::setup::Tool;
use crate::shell::{self, Shell, cargo_target, root};

const SEMVER_CHECKS: Tool = Tool {
    program: "cargo-semver-checks",
    version: "0.51.0",
    cargo_arguments: &["cargo-semver-checks", "--locked"],
    conda_package: None,
};

/// Fails if a released item has been removed or changed, and then lists what would be newly released.
pub fn run(_: &[String]) -> Result<()> {
    let mut shell = Shell::inherited();
    SEMVER_CHECKS.ensure(&mut shell)?;
    let released = release::sources()?;
    let merged = merge(&shell, &root())?;
    // Releases from before the inner crates have nothing to merge, and are copied as they are.
    let released_merged = merge(&shell, &released)?;
    let packages =
        [("upset-core", [released_merged, merged]), ("upset-compiler", [released, root()])];
    for (package, [old, new]) in packages {
        let (old, new) = (describe(&shell, package, &old)?, describe(&shell, package, &new)?);
        eprintln!("==> What {package} has lost or changed since {}", release::COMMIT);
        compare(&shell, &old, &new)?;
        eprintln!("==> What {package} would newly release: each item that is reported as missing");
        // To add an item is allowed, so this comparison only informs.
        _ = compare(&shell, &new, &old);
    }
    Ok(())
}

fn compare(shell: &Shell, baseline: &Path, current: &Path) -> Result<()> {
    let mut check = shell.parse("cargo-semver-checks semver-checks --release-type minor");
    shell::run(check.arg("--baseline-rustdoc").arg(baseline).arg("--current-rustdoc").arg(current))
}

/// Has rustdoc describe a package of the workspace in `folder`, and gives the JSON file.
fn describe(shell: &Shell, package: &str, folder: &Path) -> Result<PathBuf> {
    let target = cargo_target().join("semver");
    let flags = "-Zunstable-options --output-format=json --document-private-items \
        --document-hidden-items --cap-lints=allow";
    let mut rustdoc = shell.parse(&format!("cargo rustdoc --lib --package {package} -- {flags}"));
    // The JSON format is unstable, and this variable lets a stable toolchain write it.
    rustdoc.env("RUSTC_BOOTSTRAP", "1").env("CARGO_TARGET_DIR", &target);
    shell::run(rustdoc.current_dir(folder))?;
    // Every version of a package is described into the same file, so each is kept elsewhere.
    let described = folder.join(format!("target/{package}.json"));
    fs::create_dir_all(folder.join("target"))?;
    fs::copy(target.join(format!("doc/{}.json", package.replace('-', "_"))), &described)?;
    fs::remove_dir_all(target.join("doc"))?;
    Ok(described)
}

/// Writes the merged copy of a workspace's `upset-core`, and gives its folder.
fn merge(shell: &Shell, workspace: &Path) -> Result<PathBuf> {
    let mut cargo = shell.parse("cargo metadata --no-deps --format-version 1");
    let metadata: Value = serde_json::from_slice(&cargo.current_dir(workspace).output()?.stdout)?;
    let package = |name: &Value| list(&metadata["packages"]).find(|one| one["name"] == *name);
    let core = package(&"upset-core".into()).context("the workspace has no upset-core")?;
    let inner: Vec<&Value> = dependencies(core).filter_map(|one| package(&one["name"])).collect();
    let modules: Vec<&str> = inner.iter().map(|package| library_name(package)).collect();

    let merged = workspace.join("target/merged");
    _ = fs::remove_dir_all(&merged);
    // The copies keep their places in the tree, so that `include_str!` finds its files.
    copy_folder(workspace, &merged, "content", |text| text)?;
    copy_folder(workspace, &merged, "crates/core", |text| with_module_paths(text, &modules))?;
    let mut declarations = String::new();
    for (package, module) in inner.iter().zip(&modules) {
        let manifest = Path::new(package["manifest_path"].as_str().unwrap_or_default());
        let folder = manifest.parent().and_then(Path::file_name).unwrap_or_default().display();
        copy_folder(workspace, &merged, &format!("crates/{folder}/src"), |text| {
            let text = text.replace("#[macro_export]", "#[doc(hidden)] #[macro_export]");
            with_module_paths(text.replace("crate::", &format!("{module}::")), &modules)
        })?;
        // An exported macro lands in the root of the merged crate, but is sought in the module.
        append(&merged.join(format!("crates/{folder}/src/lib.rs")), "pub(crate) use crate::*;\n")?;
        declarations += &format!("#[path = \"../../{folder}/src/lib.rs\"]\nmod {module};\n");
    }
    append(&merged.join("crates/core/src/lib.rs"), &declarations)?;

    let outside = inner.iter().chain([&core]).flat_map(|package| dependencies(package));
    fs::write(merged.join("Cargo.toml"), manifest(outside.filter(|one| one["path"].is_null())))?;
    fs::copy(workspace.join("Cargo.lock"), merged.join("Cargo.lock"))?;
    Ok(merged)
}

/// Turns each mention of an inner crate into the path of the module that stands for it.
fn with_module_paths(text: String, modules: &[&str]) -> String {
    let words = text.split_inclusive(|letter: char| !letter.is_alphanumeric() && letter != '_');
    let path = |word: &str| match modules.contains(&word.trim_end_matches([':', ' '])) {
        true => format!("crate::{word}"),
        false => word.to_owned(),
    };
    words.map(path).collect()
}

/// The manifest of the merged crate, with every feature that any inner crate asks of a dependency.
fn manifest<'a>(dependencies: impl Iterator<Item = &'a Value>) -> String {
    let mut wanted = BTreeMap::<&str, (&Value, Vec<Value>)>::new();
    for dependency in dependencies {
        let name = dependency["name"].as_str().unwrap_or_default();
        let (_, features) = wanted.entry(name).or_insert((dependency, Vec::new()));
        features.extend(list(&dependency["features"]).cloned());
    }
    let lines = wanted.into_iter().map(|(name, (dependency, features))| {
        let (version, defaults) = (&dependency["req"], &dependency["uses_default_features"]);
        let features = Value::from(features);
        format!("{name} = {{ version = {version}, default-features = {defaults}, features = {features} }}\n")
    });
    format!(
        "[workspace]\n[package]\nname = \"upset-core\"\nedition = \"2024\"\n\
         [lib]\npath = \"crates/core/src/lib.rs\"\n[dependencies]\n{}",
        lines.collect::<String>()
    )
}

/// Copies a folder, if it exists, to the same place under another root, and edits its Rust files.
fn copy_folder(
    from: &Path,
    to: &Path,
    folder: &str,
    edit: impl Fn(String) -> String,
) -> Result<()> {
    for entry in walkdir::WalkDir::new(from.join(folder)).into_iter().flatten() {
        let copy = to.join(entry.path().strip_prefix(from)?);
        if entry.file_type().is_dir() {
            fs::create_dir_all(copy)?;
        } else if copy.extension().is_some_and(|ending| ending == "rs") {
            fs::write(copy, edit(fs::read_to_string(entry.path())?))?;
        } else {
            fs::copy(entry.path(), copy)?;
        }
    }
    Ok(())
}

fn append(file: &Path, text: &str) -> Result<()> {
    Ok(fs::write(file, fs::read_to_string(file)? + text)?)
}

fn list(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

/// The dependencies of a package's library, without those of its tests.
fn dependencies(package: &Value) -> impl Iterator<Item = &Value> {
    list(&package["dependencies"]).filter(|dependency| dependency["kind"].is_null())
}

fn library_name(package: &Value) -> &str {
    let library = list(&package["targets"]).find(|target| target["kind"][0] == "lib");
    library.and_then(|library| library["name"].as_str()).unwrap_or_default()
}

#[test]
fn only_whole_names_of_inner_crates_become_module_paths() {
    let text = "use upset_base::Scale; use upset_base as base; let upset_based = my_upset_base;";
    assert_eq!(
        with_module_paths(text.into(), &["upset_base"]),
        "use crate::upset_base::Scale; use crate::upset_base as base; let upset_based = my_upset_base;"
    );
}
