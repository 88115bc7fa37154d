//! Packs the whole page into `upset-lab.html`.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::Files;
use super::index::Index;
use super::packing::{base91, replace_once, xz};
use super::wasm::Bindings;
use crate::setup;
use crate::shell::{Shell, read, read_text, root, run};

/// The most bytes that the single file may have. A stock Moodle takes uploads of this size.
const BUDGET: usize = 2_000_000;
const XZ_DECODER: &str = "node_modules/xz-decompress/dist/package/xz-decompress.min.js";
const STREAMS_SCRIPT: &str = "static/wasm-streams.js";
/// The element of `index.html` that loads the bindings from a file of their own.
const BINDINGS_ELEMENT: &str = r#"<script id="bindings" src="upset-app.js"></script>"#;

/// Gives the page with its wasm, scripts and licences inside it. `site` holds the page's other files.
/// The result is all ASCII, so it works whichever character set a server names.
pub fn pack(index: &Index, bindings: &Bindings, site: &Files) -> Result<String> {
    let shell = setup::node_shell()?;
    let minified = |path: &str| {
        shell.read(&format!("esbuild --minify {path}")).with_context(|| format!("minifying {path}"))
    };
    let file = |path: &str| site.get(path).with_context(|| format!("the site has no {path}"));

    let script = "target/site/bindings.js";
    fs::write(root().join(script), bindings.addressless_script()?)?;
    let elements = [
        (
            r#" id="wasm" type="text/plain" data-streams"#,
            base91(&xz(&split(&shell, &bindings.wasm)?)?),
        ),
        (r#" id="editor-script" type="text/plain""#, base91(&xz(file("upset-editor.js")?)?)),
        (r#" id="bindings" type="text/plain""#, base91(&xz(minified(script)?.as_bytes())?)),
        ("", read_text(XZ_DECODER)?),
        ("", minified(STREAMS_SCRIPT)?),
    ];
    let mut scripts = String::new();
    for (attributes, text) in elements {
        ensure!(!text.contains("</script"), "a script would end its own element");
        scripts += &format!("<script{attributes}>{text}</script>");
    }
    let page = replace_once(&index.html(minified)?, BINDINGS_ELEMENT, &scripts)?;
    let licences = comment(str::from_utf8(file("licences.txt")?)?);
    let page = replace_once(&page, "</body>", &format!("{licences}</body>"))?;

    ensure!(page.is_ascii(), "the single file has a character that is not ASCII");
    eprintln!("dist/upset-lab.html: {} bytes, of a budget of {BUDGET}", page.len());
    ensure!(page.len() <= BUDGET, "the single file is over its budget");
    Ok(page)
}

/// Sorts the bytes of a wasm file into streams, with the script that will join them again in the page.
fn split(shell: &Shell, wasm: &[u8]) -> Result<Vec<u8>> {
    let path = "target/site/streams.bin";
    fs::write(root().join(path), wasm)?;
    let script = format!(
        "import './{STREAMS_SCRIPT}'; import fs from 'node:fs';
        fs.writeFileSync('{path}', upsetLabStreams.split(fs.readFileSync('{path}')));"
    );
    run(shell.parse("node --input-type=module --eval").arg(script))?;
    read(path)
}

/// Writes a text as an HTML comment in ASCII. Other characters become numeric references.
fn comment(text: &str) -> String {
    let ascii = |letter: char| match letter.is_ascii() {
        true => letter.to_string(),
        false => format!("&#{};", u32::from(letter)),
    };
    format!("<!--\n{}-->", text.replace("--", "-").chars().map(ascii).collect::<String>())
}
