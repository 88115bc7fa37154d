//! The button that saves all of a student's work as one file.

use yew::prelude::*;

use crate::browser::download;
use crate::store::Store;

pub fn hand_in_button(store: &Store) -> Html {
    let lab = store.0.clone();
    let onclick = move |_| {
        download("hand-in.json", "application/json", &lab.saved.progress.to_hand_in());
    };
    html! { <button {onclick}>{ "Save hand-in file" }</button> }
}
