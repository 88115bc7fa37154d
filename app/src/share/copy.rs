//! Text to copy.

use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::window;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub button: &'static str,
    pub text: AttrValue,
}

#[component]
pub fn Copyable(Props { label, button, text }: &Props) -> Html {
    let area = use_node_ref();
    let report = use_state(|| None::<(AttrValue, &str)>);
    let onclick = {
        let area = area.clone();
        let report = report.setter();
        let text = text.clone();
        move |_| {
            // Select the text, so that it can be copied by hand where the clipboard is missing or
            // forbidden.
            area.cast().iter().for_each(HtmlTextAreaElement::select);
            let clipboard = window().navigator().clipboard();
            let report = report.clone();
            let text = text.clone();
            yew::platform::spawn_local(async move {
                let copied = !clipboard.is_undefined()
                    && JsFuture::from(clipboard.write_text(&text)).await.is_ok();
                report.set(Some((
                    text,
                    if copied { "Copied." } else { "Selected: press Ctrl+C or ⌘C to copy." },
                )));
            });
        }
    };
    html! {
        <>
            <textarea ref={area} class="copyable" readonly=true rows="2" aria-label={*label} value={text.clone()} />
            <div class="row">
                <button class="primary" {onclick}>{ *button }</button>
                <span role="status">{ report.as_ref().filter(|(copied, _)| copied == text).map(|(_, words)| *words) }</span>
            </div>
        </>
    }
}
