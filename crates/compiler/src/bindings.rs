//! The functions that the JavaScript in `static/compiler` calls, before and after it runs Clang.

use serde_json::{Map, Value, json};
use upset_riscv::assembly::HEADERS;
use wasm_bindgen::prelude::*;

/// Clang's arguments and headers, as JSON, for some flags as JSON.
#[wasm_bindgen]
pub fn invocation(flags: &str) -> Result<String, JsError> {
    let include: Map<String, Value> =
        HEADERS.iter().map(|(name, text)| ((*name).into(), json!(text))).collect();
    Ok(json!({ "words": crate::arguments(serde_json::from_str(flags)?), "include": include })
        .to_string())
}

/// Compiles Clang's IR, if there is any, and gives the ELF file, the assembly and the diagnostics as JSON. `printed` is Clang's own remarks.
#[wasm_bindgen]
pub fn finish(
    text: &str,
    flags: &str,
    printed: &str,
    ir: Option<String>,
) -> Result<String, JsError> {
    let (flags, mut diagnostics) =
        (serde_json::from_str(flags)?, crate::diagnostics(text, printed));
    let compiled = ir.and_then(|ir| {
        crate::compile(text, flags, &ir).map_err(|error| diagnostics.insert(0, error)).ok()
    });
    let (elf, assembly) = compiled.map(|compiled| (compiled.elf, compiled.assembly)).unzip();
    Ok(json!({ "elf": elf, "assembly": assembly, "diagnostics": diagnostics }).to_string())
}
