//! Builds everything in `dist/`, and zips it.

mod compiler;
mod licences;
mod packing;

use std::fs;
use std::io::Write;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use zip::write::{SimpleFileOptions, ZipWriter};

use self::packing::{
    addressless_bindings, constants_apart, gzip, inline_wasm, optimise, read, replace_once, xz,
};
use crate::shell::{Shell, root, run};

/// The most that the single file may weigh, gzipped.
const SINGLE_FILE_BUDGET: usize = 1_250_000;
const DICTIONARY_BYTES: u32 = 4 << 20;

/// Offline, Trunk takes wasm-bindgen from PATH; it then downloads no crates either.
pub fn trunk(shell: &Shell, action: &str) -> Result<Command> {
    shell.run("cargo fetch --locked")?;
    compiler::build(shell)?;
    fs::write(root().join("target/site/licences.txt"), licences::of_page(shell)?)?;
    let mut command =
        shell.parse(&format!("trunk {action} --release --cargo-profile web --offline"));
    // Trunk rejects the usual NO_COLOR=1.
    command.env_remove("NO_COLOR");
    Ok(command)
}

pub fn build(shell: &Shell) -> Result<()> {
    run(&mut trunk(shell, "build")?)?;
    optimise(shell, "dist/upset-app_bg.wasm")?;
    single_file(shell)?;
    module(shell)
}

fn single_file(shell: &Shell) -> Result<()> {
    fs::write(
        root().join("target/module/upset-app.js"),
        addressless_bindings("dist/upset-app.js")?,
    )?;
    let bindings = shell
        .read("esbuild --minify target/module/upset-app.js")
        .context("minifying the bindings")?;
    let decoder =
        String::from_utf8(read("node_modules/xz-decompress/dist/package/xz-decompress.min.js")?)?;
    ensure!(
        ![&bindings, &decoder].iter().any(|text| text.contains("</script")),
        "a script would end its own element"
    );
    let wasm = BASE64_STANDARD
        .encode(xz(&constants_apart(&read("dist/upset-app_bg.wasm")?), DICTIONARY_BYTES)?);
    let editor = BASE64_STANDARD.encode(xz(&read("dist/upset-editor.js")?, DICTIONARY_BYTES)?);
    let mut page = String::from_utf8(read("dist/index.html")?)?;
    for name in
        ["translation.js", "compiler/client.js", "boot.js", "styles/base.css", "styles/widgets.css"]
    {
        let file = &format!("static/{name}");
        let short =
            shell.read(&format!("esbuild --minify {file}")).context("minifying the page")?;
        page = replace_once(&page, String::from_utf8(read(file)?)?.trim(), short.trim())?;
    }
    let page = replace_once(
        &page,
        r#"<script id="bindings" src="upset-app.js"></script>"#,
        &format!(
            r#"<script id="wasm" type="text/plain">{wasm}</script><script id="editor-script" type="text/plain">{editor}</script><script>{decoder}</script><script id="bindings">{bindings}</script>"#
        ),
    )?;
    let licences = String::from_utf8(read("dist/licences.txt")?)?.replace("--", "-");
    let page = replace_once(&page, "</body>", &format!("<!--\n{licences}--></body>"))?;
    fs::write(root().join("dist/upset-lab.html"), &page)?;
    let size = gzip(page.as_bytes())?.len();
    eprintln!("dist/upset-lab.html: {size} bytes gzipped");
    ensure!(size <= SINGLE_FILE_BUDGET, "that is over the budget of {SINGLE_FILE_BUDGET}");
    Ok(())
}

fn module(shell: &Shell) -> Result<()> {
    let text = inline_wasm(shell, "upset-module")?
        + &String::from_utf8(read("static/module/wrapper.js")?)?;
    Ok(fs::write(root().join("dist/upset-core.mjs"), text)?)
}

/// Zips `dist/` into `target/upset-lab.zip`, under one folder.
pub fn package() -> Result<()> {
    let dist = root().join("dist");
    let path = root().join("target/upset-lab.zip");
    let mut zip = ZipWriter::new(fs::File::create(&path)?);
    for entry in walkdir::WalkDir::new(&dist).sort_by_file_name() {
        let entry = entry?;
        if entry.file_type().is_file() {
            let name = entry.path().strip_prefix(&dist)?.to_string_lossy().replace('\\', "/");
            zip.start_file(format!("upset-lab/{name}"), SimpleFileOptions::default())?;
            zip.write_all(&fs::read(entry.path())?)?;
        }
    }
    zip.finish()?;
    eprintln!("Wrote {}", path.display());
    Ok(())
}
