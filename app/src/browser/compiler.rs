//! Bindings to `static/compiler/client.js`, which runs the C compiler in a worker.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = upsetLabCompiler)]
extern "C" {
    /// Whether this copy of the lab has a compiler. The single file has none.
    #[wasm_bindgen(js_name = isAvailable)]
    pub fn is_available() -> bool;

    /// The address of the site that this page was saved from, if it is known.
    pub fn home() -> Option<String>;

    /// Asks for a text to be compiled, and calls `notify` whenever that job's state changes.
    /// Calling the returned function withdraws the request.
    pub fn watch(text: &str, flags: &str, notify: &Closure<dyn FnMut()>) -> js_sys::Function;

    /// The state of the job that compiles this text with these flags, as JSON.
    #[wasm_bindgen(js_name = stateOf)]
    pub fn state_of(text: &str, flags: &str) -> String;

    /// Stops the running job and every job that is waiting.
    pub fn cancel();

    /// Starts every stopped job again.
    pub fn retry();

    /// Resolves to the path and the bytes of each compiler file that a SCORM package must include.
    pub fn files() -> js_sys::Promise;
}
