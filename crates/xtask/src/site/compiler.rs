//! Builds the site's folder `compiler`: Clang, packed, and the module with the code generator.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::licences;
use super::packing::{inline_wasm, read, xz};
use crate::shell::{Shell, root};

const CLANG: &str = "node_modules/@yowasp/clang";
/// Some hosts refuse a larger file.
const MAX_FILE_BYTES: usize = 25_000_000;

pub fn build(shell: &Shell) -> Result<()> {
    let package: serde_json::Value =
        serde_json::from_slice(&read(&format!("{CLANG}/package.json"))?)?;
    // The version is in the name, since browsers keep the file.
    let name = format!(
        "clang-{}.xz",
        package["version"].as_str().context("Clang's package has no version")?
    );
    let folder = root().join("target/site/compiler");
    let clang = fs::read(folder.join(&name)).or_else(|_| {
        eprintln!("==> Packing Clang, which takes a minute");
        xz(&read(&format!("{CLANG}/gen/llvm.core.wasm"))?, 16 << 20)
    })?;
    ensure!(clang.len() <= MAX_FILE_BYTES, "{name} is over {MAX_FILE_BYTES} bytes");
    shell.run("esbuild static/compiler/index.js --bundle --format=esm --log-level=warning --outfile=target/module/compiler.js")?;
    let module = format!(
        "const CLANG_FILE = {name:?}, CLANG_BYTES = {};\n{}{}",
        clang.len(),
        inline_wasm(shell, "upset-compiler")?,
        String::from_utf8(read("target/module/compiler.js")?)?
    );
    let files = [
        (&*name, clang),
        ("upset-compiler.mjs", module.into()),
        ("upset-compiler.d.mts", read("static/compiler/upset-compiler.d.mts")?),
        ("licences.txt", licences::of_compiler(shell)?.into()),
    ];
    // Written aside and then moved, so that a build that is cut short leaves no half of a file to be used again.
    let staged = folder.with_extension("new");
    _ = fs::remove_dir_all(&staged);
    fs::create_dir_all(&staged)?;
    files.iter().try_for_each(|(name, bytes)| fs::write(staged.join(name), bytes))?;
    fs::write(staged.join("files.txt"), files.map(|(name, _)| format!("{name}\n")).concat())?;
    _ = fs::remove_dir_all(&folder);
    Ok(fs::rename(staged, folder)?)
}
