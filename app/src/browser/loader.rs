//! Bindings to `static/boot.js`. Only that script knows where the application was loaded from.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = upsetLabLoader)]
extern "C" {
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    pub fn spawn_worker() -> Result<web_sys::Worker, JsValue>;

    /// Loads the code editor, and resolves once the global `upsetLabEditor` exists.
    #[wasm_bindgen(js_name = loadEditor)]
    pub fn load_editor() -> js_sys::Promise;

    /// Resolves to the HTML text of the whole application, opening on this fragment.
    #[wasm_bindgen(js_name = singleFile)]
    pub fn single_file(fragment: &str, is_package: bool, has_compiler: bool) -> js_sys::Promise;
}
