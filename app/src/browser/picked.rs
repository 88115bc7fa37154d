//! The files that the user has chosen or dropped, with those within any folder.

use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, File, FileList};

/// The most files and folders that are looked at in one drop.
pub const MAX_ENTRIES: usize = 5000;

/// A file's path from the folder that was picked, and the file. A folder that was passed over has none.
pub type Picked = (String, Option<File>);

#[wasm_bindgen]
extern "C" {
    type Item;
    #[wasm_bindgen(method, js_name = webkitGetAsEntry)]
    fn entry(this: &Item) -> Option<Entry>;

    /// A dropped file or folder.
    pub type Entry;
    #[wasm_bindgen(method, getter, js_name = isDirectory)]
    fn is_folder(this: &Entry) -> bool;
    #[wasm_bindgen(method, getter)]
    fn name(this: &Entry) -> String;
    #[wasm_bindgen(method)]
    fn file(this: &Entry, done: &Function, failed: &Function);
    #[wasm_bindgen(method, js_name = createReader)]
    fn reader(this: &Entry) -> Reader;

    type Reader;
    #[wasm_bindgen(method, js_name = readEntries)]
    fn read(this: &Reader, done: &Function, failed: &Function);
}

/// The files of a list. Those of a chosen folder have paths that start with its name.
pub fn listed(list: Option<FileList>) -> Vec<Picked> {
    let picked = |file: File| {
        let path = Reflect::get(&file, &"webkitRelativePath".into())
            .ok()
            .and_then(|path| path.as_string());
        (path.filter(|path| !path.is_empty()).unwrap_or_else(|| file.name()), Some(file))
    };
    list.iter()
        .flat_map(|list| (0..list.length()).filter_map(|at| list.get(at)))
        .map(picked)
        .collect()
}

/// All that is being dropped, if a folder is among it. A browser gives this only during the event.
pub fn with_folders(carried: &DataTransfer) -> Option<Vec<Entry>> {
    let items = Array::from(&Reflect::get(carried, &"items".into()).ok()?);
    let entries =
        Vec::from_iter(items.iter().filter_map(|item| item.unchecked_ref::<Item>().entry()));
    entries.iter().any(Entry::is_folder).then_some(entries)
}

/// The files among and within some entries, or `None` if there are more than [`MAX_ENTRIES`].
/// `is_skipped` tells by its name whether an inner folder is passed over.
pub async fn within(
    entries: Vec<Entry>,
    is_skipped: fn(&str) -> bool,
) -> Result<Option<Vec<Picked>>, JsValue> {
    let mut waiting = Vec::from_iter(entries.into_iter().map(|entry| (entry.name(), entry)));
    let (mut files, mut seen) = (Vec::new(), 0);
    while let Some((path, entry)) = waiting.pop() {
        if !entry.is_folder() {
            let file = JsFuture::from(Promise::new(&mut |done, failed| entry.file(&done, &failed)));
            files.push((path, Some(file.await?.unchecked_into())));
        } else if path.contains('/') && is_skipped(&entry.name()) {
            files.push((path + "/…", None));
        } else {
            let reader = entry.reader();
            let next =
                || JsFuture::from(Promise::new(&mut |done, failed| reader.read(&done, &failed)));
            while let batch = Array::from(&next().await?)
                && batch.length() > 0
            {
                seen += batch.length() as usize;
                if seen > MAX_ENTRIES {
                    return Ok(None);
                }
                let inner = batch.iter().map(JsCast::unchecked_into::<Entry>);
                waiting.extend(inner.map(|entry| (format!("{path}/{}", entry.name()), entry)));
            }
        }
    }
    Ok(Some(files))
}
