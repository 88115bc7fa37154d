//! Saving files.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

use super::document;

/// A file that the user can be offered more than once.
#[derive(Clone, Debug, PartialEq)]
pub struct SavedFile {
    pub name: String,
    pub media_type: &'static str,
    pub text: String,
}

impl SavedFile {
    pub fn download(&self) {
        download(&self.name, self.media_type, &self.text);
    }
}

/// Offers text as a file to save.
pub fn download(name: &str, media_type: &str, text: &str) {
    download_bytes(name, media_type, text.as_bytes());
}

/// Offers bytes as a file to save.
pub fn download_bytes(name: &str, media_type: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &options);
    if let Ok(address) = blob.and_then(|blob| Url::create_object_url_with_blob(&blob)) {
        download_from(name, &address);
        Timeout::new(60_000, move || _ = Url::revoke_object_url(&address)).forget();
    }
}

/// Offers what a blob or data address holds as a file to save.
pub fn download_from(name: &str, address: &str) {
    if let Ok(link) =
        document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>)
    {
        link.set_href(address);
        link.set_download(name);
        link.click();
    }
}
