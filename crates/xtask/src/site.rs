//! Builds everything in `dist/`, and zips it.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use lzma_rust2::{CheckType, XzOptions, XzWriter};
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::setup::TARGET;
use crate::shell::{Shell, root, run};

/// The most that the single file may weigh, gzipped.
const SINGLE_FILE_BUDGET: usize = 1_250_000;

/// Offline, Trunk takes wasm-bindgen from PATH; it then downloads no crates either.
pub fn trunk(shell: &Shell, action: &str) -> Result<Command> {
    shell.run("cargo fetch --locked")?;
    let mut command =
        shell.parse(&format!("trunk {action} --release --cargo-profile web --offline"));
    // Trunk rejects the usual NO_COLOR=1.
    command.env_remove("NO_COLOR");
    Ok(command)
}

pub fn build(shell: &Shell) -> Result<()> {
    run(&mut trunk(shell, "build")?)?;
    optimise(shell, "dist/upset-app_bg.wasm")?;
    single_file()?;
    module(shell)
}

/// Tuned for the size after compression, which finds repeats best when similar functions are left alone
/// and placed side by side.
fn optimise(shell: &Shell, wasm: &str) -> Result<()> {
    shell.run(&format!(
        "wasm-opt -Oz --skip-pass=inlining-optimizing --skip-pass=merge-similar-functions \
         --reorder-functions-by-name --enable-bulk-memory --enable-nontrapping-float-to-int \
         {wasm} -o {wasm}"
    ))
}

fn read(path: &str) -> Result<Vec<u8>> {
    fs::read(root().join(path)).with_context(|| format!("reading {path}"))
}

fn gzip(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}

/// A quarter smaller than [`gzip`], which pays for the decoder many times over.
fn xz(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut options = XzOptions::with_preset(6);
    options.set_check_sum_type(CheckType::Crc32);
    options.lzma_options.dict_size = 4 << 20;
    options.lzma_options.nice_len = 273;
    // Wasm is not aligned to words.
    options.lzma_options.pb = 0;
    options.lzma_options.lc = 4;
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}

fn replace_once(text: &str, old: &str, new: &str) -> Result<String> {
    ensure!(text.matches(old).count() == 1, "expected `{old}` exactly once in a generated file");
    Ok(text.replacen(old, new, 1))
}

/// The bindings work out their own address, which throws in a page that has none, such as `srcdoc`.
fn addressless_bindings(path: &str) -> Result<String> {
    let own_address = "new URL(document.currentScript.src, location.href).toString()";
    replace_once(&String::from_utf8(read(path)?)?, own_address, "undefined")
}

fn single_file() -> Result<()> {
    let bindings = addressless_bindings("dist/upset-app.js")?;
    let decoder =
        String::from_utf8(read("node_modules/xz-decompress/dist/package/xz-decompress.min.js")?)?;
    ensure!(
        ![&bindings, &decoder].iter().any(|text| text.contains("</script")),
        "a script would end its own element"
    );
    let wasm = BASE64_STANDARD.encode(xz(&read("dist/upset-app_bg.wasm")?)?);
    let editor = BASE64_STANDARD.encode(xz(&read("dist/upset-editor.js")?)?);
    let page = replace_once(
        &String::from_utf8(read("dist/index.html")?)?,
        r#"<script id="bindings" src="upset-app.js"></script>"#,
        &format!(
            r#"<script id="wasm" type="text/plain">{wasm}</script><script id="editor-script" type="text/plain">{editor}</script><script>{decoder}</script><script id="bindings">{bindings}</script>"#
        ),
    )?;
    fs::write(root().join("dist/upset-lab.html"), &page)?;
    let size = gzip(page.as_bytes())?.len();
    eprintln!("dist/upset-lab.html: {size} bytes gzipped");
    ensure!(size <= SINGLE_FILE_BUDGET, "that is over the budget of {SINGLE_FILE_BUDGET}");
    Ok(())
}

/// One file with the wasm inside, so that Node, browsers and notebooks all load it the same way.
fn module(shell: &Shell) -> Result<()> {
    shell.run(&format!(
        "cargo build --locked --profile web --package upset-module --target {TARGET}"
    ))?;
    let target = std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into());
    let compiled = Path::new(&target).join(TARGET).join("web/upset_module.wasm");
    run(shell
        .parse("wasm-bindgen --target no-modules --no-typescript --out-dir target/module")
        .arg(compiled))?;
    optimise(shell, "target/module/upset_module_bg.wasm")?;
    let text = format!(
        "const WASM_BASE64 = \"{}\";\n{}\n{}",
        BASE64_STANDARD.encode(read("target/module/upset_module_bg.wasm")?),
        addressless_bindings("target/module/upset_module.js")?,
        String::from_utf8(read("static/module/wrapper.js")?)?,
    );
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
