//! The browser's own storage, which a sandbox, a privacy setting or a full disk may deny.

use web_sys::Storage;

use super::window;

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Stores a text, and says whether that worked.
pub fn write(key: &str, text: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, text).is_ok())
}

pub fn read(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

pub fn remove(key: &str) {
    storage().into_iter().for_each(|storage| _ = storage.remove_item(key));
}

pub fn is_available() -> bool {
    const PROBE: &str = "upset-lab.probe";
    let works = write(PROBE, "1");
    remove(PROBE);
    works
}

/// Every key that starts with `prefix`, and its text.
pub fn read_all(prefix: &str) -> Vec<(String, String)> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    keys.filter(|key| key.starts_with(prefix))
        .filter_map(|key| Some((key.clone(), storage.get_item(&key).ok()??)))
        .collect()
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
