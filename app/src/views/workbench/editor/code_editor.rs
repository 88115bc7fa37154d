//! CodeMirror, which `static/editor` sets up and which is loaded when it is first needed.

use std::rc::Rc;

use js_sys::JSON;
use serde_json::json;
use upset_lab::scenario::Language;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Element;
use yew::prelude::*;

use super::languages::syntax_of;
use crate::browser::{loader, message_of};
use crate::store::use_store;
use crate::views::workbench::margin::Margins;

#[wasm_bindgen]
extern "C" {
    type Mounted;

    #[wasm_bindgen(js_namespace = upsetLabEditor)]
    fn mount(
        parent: &Element,
        on_change: &Closure<dyn FnMut(String)>,
        on_line: &Closure<dyn FnMut(usize)>,
    ) -> Mounted;
    #[wasm_bindgen(method)]
    fn show(this: &Mounted, settings: &JsValue);
    #[wasm_bindgen(method, js_name = goTo)]
    fn go_to(this: &Mounted, line: usize, column: usize);
    #[wasm_bindgen(method)]
    fn destroy(this: &Mounted);
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
    pub language: Language,
    pub is_locked: bool,
    /// The line and column of each word to underline, from 1.
    pub faults: Vec<(usize, usize)>,
    /// A place to put the caret at, and a count that tells one request from the next.
    pub caret: Option<((usize, usize), u32)>,
    pub on_change: Callback<String>,
    pub link: Link,
}

/// How the text is tied to the scan and the instructions beside it.
#[derive(Clone, Default, PartialEq)]
pub struct Link {
    /// The failures to show beside each line, or `None` while they are for another text.
    pub margins: Option<Rc<Margins>>,
    /// The line to mark.
    pub line: Option<usize>,
    /// A line to put the caret on, and a count that tells one request from the next.
    pub wanted: Option<(usize, u32)>,
    /// Called with the line under the caret or the pointer.
    pub on_line: Callback<usize>,
}

#[component]
pub fn CodeEditor(
    Props { text, language, is_locked, faults, caret, on_change, link }: &Props,
) -> Html {
    let host = use_node_ref();
    let loading = use_state_eq(|| None::<Result<(), String>>);
    let attempts = use_state(|| 0);
    use_effect_with(*attempts, {
        let loading = loading.setter();
        move |_| {
            loading.set(None);
            spawn_local(async move {
                let cause = |error| message_of(&error);
                loading.set(Some(
                    JsFuture::from(loader::load_editor()).await.map(drop).map_err(cause),
                ));
            });
        }
    });
    let is_ready = *loading == Some(Ok(()));
    let editor = use_mut_ref(|| None::<Mounted>);
    let latest = use_mut_ref(|| (Callback::noop(), Callback::noop()));
    latest.replace((on_change.clone(), link.on_line.clone()));
    use_effect_with(is_ready, {
        let (host, editor) = (host.clone(), editor.clone());
        move |is_ready| {
            let now = move || latest.borrow().clone();
            let on_change = Closure::new({
                let now = now.clone();
                move |text| now().0.emit(text)
            });
            let on_line = Closure::new(move |line| now().1.emit(line));
            editor.replace(
                host.cast().filter(|_| *is_ready).map(|host| mount(&host, &on_change, &on_line)),
            );
            move || {
                editor.take().iter().for_each(Mounted::destroy);
                drop((on_change, on_line));
            }
        }
    });
    let erasures = use_store().0.erasures;
    let settings = json!({ "text": text.as_str(), "language": syntax_of(*language), "isLocked": is_locked, "faults": faults, "erasures": erasures,
        "margins": link.margins.as_ref().and_then(|margins| margins.to_json()), "linked": link.line });
    use_effect_with((settings.to_string(), is_ready), {
        let editor = editor.clone();
        move |(settings, _)| {
            editor
                .borrow()
                .iter()
                .for_each(|editor| editor.show(&JSON::parse(settings).unwrap_or_default()));
        }
    });
    use_effect_with(link.wanted, {
        let editor = editor.clone();
        move |wanted| {
            editor
                .borrow()
                .iter()
                .zip(wanted)
                .for_each(|(editor, (line, _))| editor.go_to(*line, 1));
        }
    });
    use_effect_with(*caret, move |caret| {
        if let (Some(editor), Some(((line, column), _))) = (&*editor.borrow(), caret) {
            editor.go_to(*line, *column);
        }
    });
    html! {
        <>
            if let Some(Err(cause)) = &*loading {
                <p class="caveat row" role="alert">
                    { format!("The editor could not load: {cause}. Your text is safe.") }
                    <button onclick={move |_| attempts.set(*attempts + 1)}>{ "Try again" }</button>
                </p>
            }
            <div ref={host} class="editor" translate="no" aria-busy={loading.is_none().to_string()} />
            // A copy for printing, since the editor draws only the lines that are in view.
            <pre class="on-paper typed" translate="no">{ text }</pre>
        </>
    }
}
