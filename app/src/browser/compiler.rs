//! What `static/compiler/client.js` offers.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = upsetLabCompiler)]
extern "C" {
    /// The single file has no compiler.
    #[wasm_bindgen(js_name = isAvailable)]
    pub fn is_available() -> bool;

    /// The site that a single file was saved from.
    pub fn home() -> Option<String>;

    /// Has a text compiled, until the function that it gives is called.
    pub fn watch(text: &str, flags: &str, notify: &Closure<dyn FnMut()>) -> js_sys::Function;

    /// As JSON.
    #[wasm_bindgen(js_name = stateOf)]
    pub fn state_of(text: &str, flags: &str) -> String;

    pub fn cancel();

    pub fn retry();

    /// Resolves to the path and the bytes of each file that a package needs.
    pub fn files() -> js_sys::Promise;
}
