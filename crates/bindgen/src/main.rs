//! Writes the JavaScript bindings of a wasm file, as `wasm-bindgen --target no-modules` does.
//!
//! The published command line also holds a test runner, with a web server and TLS, and so takes
//! several times as long to compile. This program shares the workspace's `Cargo.lock`, which keeps
//! it at the same version as the `wasm-bindgen` library.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (input, folder, name, keeps_names) = match &arguments[..] {
        [input, folder, name] => (input, folder, name, false),
        [input, folder, name, flag] if flag == "--keep-names" => (input, folder, name, true),
        _ => bail!("usage: xtask-bindgen WASM_FILE OUTPUT_FOLDER OUTPUT_NAME [--keep-names]"),
    };
    Bindgen::new()
        .input_path(input)
        .out_name(name)
        .no_modules(true)?
        .typescript(false)
        .omit_default_module_path(false)
        .demangle(keeps_names)
        .remove_name_section(!keeps_names)
        .remove_producers_section(true)
        .generate(folder)
}
