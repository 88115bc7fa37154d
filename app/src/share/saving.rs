//! Saves the whole lab as one web page, or as a SCORM package.

use js_sys::{Array, Promise, Uint8Array};
use upset_base::InputError;
use upset_course::{Handout, file_name, scorm};
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::keys::EMBED;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use crate::browser::{compiler, download, download_bytes, loader, message_of};
use crate::store::Store;

async fn resolved(promise: Promise) -> Result<JsValue, InputError> {
    JsFuture::from(promise).await.map_err(|error| {
        let cause = message_of(&error);
        InputError(format!("The page could not be saved: {cause}."))
    })
}

/// Runs some saving, and shows its error if it fails.
pub fn start_saving(store: &Store, saving: impl Future<Output = Result<(), InputError>> + 'static) {
    let store = store.clone();
    yew::platform::spawn_local(async move {
        saving.await.err().into_iter().for_each(|error| store.load(Err(error)));
    });
}

/// A click handler that saves the lab as a page that opens on `fragment`, and is named for `title`.
pub fn save_page(store: &Store, title: &str, fragment: String) -> Callback<MouseEvent> {
    let (store, name) = (store.clone(), file_name(&[title], "html"));
    Callback::from(move |_| {
        let (page, name) = (loader::single_file(&fragment, false, false), name.clone());
        start_saving(&store, async move {
            download(&name, "text/html", &resolved(page).await?.as_string().unwrap_or_default());
            Ok(())
        });
    })
}

/// Whether a handout's package holds the compiler.
pub fn has_compiler(handout: &Handout) -> bool {
    handout.needs_compiler && compiler::is_available()
}

/// Saves a handout as a package, and gives its size in bytes.
pub async fn save_package(handout: &Handout) -> Result<usize, InputError> {
    let is_in_c =
        handout.start.assignment().is_some_and(|file| EntryKind::taken_by(&file) == EntryKind::C);
    if is_in_c && !has_compiler(handout) {
        return Err(InputError("This copy of the lab has no compiler, which the package needs. Save it from the lab’s site.".into()));
    }
    let fragment = handout.start.with_value(&EMBED, true)?.to_link();
    let page = resolved(loader::single_file(&fragment, true, has_compiler(handout))).await?;
    let files = if has_compiler(handout) {
        Array::from(&resolved(compiler::files()).await?)
    } else {
        Array::new()
    };
    let read = |file: Array| {
        (file.get(0).as_string().unwrap_or_default(), Uint8Array::new(&file.get(1)).to_vec())
    };
    let files: Vec<_> = files.iter().map(|file| read(file.unchecked_into())).collect();
    let files: Vec<_> = files.iter().map(|(path, bytes)| (&**path, &**bytes)).collect();
    let package =
        scorm::package_with(&handout.title, &page.as_string().unwrap_or_default(), &files)?;
    download_bytes(&file_name(&[&handout.title, "scorm"], "zip"), "application/zip", &package);
    Ok(package.len())
}
