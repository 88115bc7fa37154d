//! Builds the site's folder `compiler`: Clang, packed, and the module with the code generator.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::packing::xz;
use super::wasm::{Build, COMPILER};
use super::{Files, licences};
use crate::setup::{self, NPM};
use crate::shell::{read, read_text, root};
use crate::steps::{Kind, Step};

/// Where the compiler's files are left for Trunk, which `index.html` tells to copy them.
pub const FOLDER: &str = "target/site/compiler";
const CLANG_PACKAGE: &str = "node_modules/@yowasp/clang";
/// The most that packed Clang may weigh, since some hosts refuse a larger file.
const MAX_FILE_BYTES: usize = 25_000_000;

/// Packs Clang into the cache, which takes about a minute, once for each version of Clang.
pub static PACK_CLANG: Step = Step {
    name: "pack-clang",
    needs: &[&NPM],
    kind: Kind::Urgent,
    work: || packed_clang().map(drop),
};

/// Gives the name and bytes of Clang's packed file.
pub fn packed_clang() -> Result<(String, Vec<u8>)> {
    let package: serde_json::Value =
        serde_json::from_slice(&read(format!("{CLANG_PACKAGE}/package.json"))?)?;
    let version = package["version"].as_str().context("Clang's package has no version")?;
    // The version is in the name, since browsers keep the file.
    let name = format!("clang-{version}.xz");
    let cached = setup::cache()?.join(&name);
    if !cached.exists() {
        // Written aside and then moved, so that a build that is cut short leaves no half of a file.
        let staged = cached.with_extension(std::process::id().to_string());
        fs::create_dir_all(setup::cache()?)?;
        fs::write(&staged, xz(&read(format!("{CLANG_PACKAGE}/gen/llvm.core.wasm"))?)?)?;
        fs::rename(staged, &cached)?;
    }
    let bytes = read(cached)?;
    ensure!(bytes.len() <= MAX_FILE_BYTES, "{name} is over {MAX_FILE_BYTES} bytes");
    Ok((name, bytes))
}

/// Gives the compiler's files, from a build that has compiled the code generator. It also writes
/// them into [`FOLDER`].
pub fn assemble(build: &Build) -> Result<Files> {
    let shell = setup::web_shell()?;
    let (name, clang) = packed_clang()?;
    let bundle = "target/site/compiler.js";
    shell.run(&format!(
        "esbuild static/compiler/index.js --bundle --format=esm --log-level=warning --outfile={bundle}"
    ))?;
    let module = format!(
        "const CLANG_FILE = {name:?}, CLANG_BYTES = {};\n{}{}",
        clang.len(),
        build.bind(COMPILER)?.inlined()?,
        read_text(bundle)?
    );
    let mut files = Files::default();
    files.add(&name, clang);
    files.add("upset-compiler.mjs", module);
    files.add("upset-compiler.d.mts", read("static/compiler/upset-compiler.d.mts")?);
    files.add("licences.txt", licences::of_compiler(&shell)?);
    // The page reads this list to put the compiler into a SCORM package.
    let list: String = files.paths().map(|path| format!("{path}\n")).collect();
    files.add("files.txt", list);
    files.write_folder(&root().join(FOLDER))?;
    Ok(files)
}
