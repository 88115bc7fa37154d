//! The browser's own storage, by way of `static/storage.js`. Where a sandbox, a privacy setting or a
//! full disk denies it, texts last as long as the page.

use wasm_bindgen::prelude::*;

use super::window;

#[wasm_bindgen(js_namespace = upsetLabStorage)]
extern "C" {
    /// Stores a text, and says whether it will outlast the page.
    pub fn write(key: &str, text: &str) -> bool;

    pub fn read(key: &str) -> Option<String>;

    pub fn remove(key: &str);

    fn keys() -> Vec<String>;
}

pub fn is_available() -> bool {
    const PROBE: &str = "upset-lab.probe";
    let works = write(PROBE, "1");
    remove(PROBE);
    works
}

/// Every key that starts with `prefix`, and its text.
pub fn read_all(prefix: &str) -> Vec<(String, String)> {
    let keys = keys().into_iter().filter(|key| key.starts_with(prefix));
    keys.filter_map(|key| read(&key).map(|text| (key, text))).collect()
}

/// Leaves a text for the next page that this tab loads.
pub fn pass_on(key: &str, text: &str) {
    window()
        .session_storage()
        .into_iter()
        .flatten()
        .for_each(|storage| _ = storage.set_item(key, text));
}

/// Reads and removes a text that this tab's last page left with [`pass_on`].
pub fn take_passed(key: &str) -> Option<String> {
    let storage = window().session_storage().ok()??;
    let text = storage.get_item(key).ok()?;
    storage.remove_item(key).ok().and(text)
}
