//! Shrinks wasm, and packs it into text.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use lzma_rust2::{CheckType, XzOptions, XzWriter};

use crate::setup::TARGET;
use crate::shell::{Shell, root, run};

/// Tuned for the size after compression, which finds repeats best when similar functions are left alone
/// and placed side by side. The second round still finds some.
pub fn optimise(shell: &Shell, wasm: &str) -> Result<()> {
    shell.run(&format!(
        "wasm-opt -Oz -Oz --skip-pass=inlining-optimizing --skip-pass=merge-similar-functions \
         --reorder-functions-by-name --enable-simd --enable-bulk-memory --enable-nontrapping-float-to-int \
         {wasm} -o {wasm}"
    ))
}

pub fn read(path: &str) -> Result<Vec<u8>> {
    fs::read(root().join(path)).with_context(|| format!("reading {path}"))
}

pub fn gzip(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}

/// A quarter smaller than [`gzip`], which pays for the decoder many times over.
pub fn xz(bytes: &[u8], dictionary_bytes: u32) -> Result<Vec<u8>> {
    let mut options = XzOptions::with_preset(6);
    options.set_check_sum_type(CheckType::Crc32);
    options.lzma_options.dict_size = dictionary_bytes;
    options.lzma_options.nice_len = 273;
    // Wasm is not aligned to words.
    options.lzma_options.pb = 0;
    options.lzma_options.lc = 4;
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}

/// Moves the long operands of `i32.const`, which are mostly addresses, to the end. Code that differs only in
/// those then repeats, which saves 1% after [`xz`]. `boot.js` puts them back.
pub fn constants_apart(wasm: &[u8]) -> Vec<u8> {
    const I32_CONST: u8 = 0x41;
    const MOVED: u8 = 0xff;
    let (mut code, mut constants, mut rest) = (Vec::new(), Vec::new(), wasm);
    while let Some((&byte, after)) = rest.split_first() {
        code.push(byte);
        rest = after;
        if let (I32_CONST, &[low, middle, high, ref after @ ..]) = (byte, rest)
            && (low == MOVED || low & middle >= 0x80 && high >> 6 != 2)
        {
            code.push(MOVED);
            constants.extend([high, middle, low]);
            rest = after;
        }
    }
    [&(code.len() as u32).to_be_bytes()[..], &code, &constants].concat()
}

pub fn replace_once(text: &str, old: &str, new: &str) -> Result<String> {
    ensure!(text.matches(old).count() == 1, "expected `{old}` exactly once in a generated file");
    Ok(text.replacen(old, new, 1))
}

/// The bindings work out their own address, which throws in a page that has none, such as `srcdoc`.
pub fn addressless_bindings(path: &str) -> Result<String> {
    let own_address = "new URL(document.currentScript.src, location.href).toString()";
    replace_once(&String::from_utf8(read(path)?)?, own_address, "undefined")
}

/// The start of a module: a package's wasm and bindings, so that Node, browsers and notebooks all load it the same way.
pub fn inline_wasm(shell: &Shell, package: &str) -> Result<String> {
    shell.run(&format!(
        "cargo build --locked --profile web --package {package} --target {TARGET}"
    ))?;
    let name = package.replace('-', "_");
    let target = std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into());
    let compiled = Path::new(&target).join(TARGET).join(format!("web/{name}.wasm"));
    run(shell
        .parse("wasm-bindgen --target no-modules --no-typescript --out-dir target/module")
        .arg(compiled))?;
    let wasm = format!("target/module/{name}_bg.wasm");
    optimise(shell, &wasm)?;
    Ok(format!(
        "const WASM_BASE64 = \"{}\";\n{}\n",
        BASE64_STANDARD.encode(read(&wasm)?),
        addressless_bindings(&format!("target/module/{name}.js"))?
    ))
}
