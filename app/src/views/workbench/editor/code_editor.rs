//! CodeMirror, which `static/editor` sets up and which is loaded when it is first needed.

use std::rc::Rc;

use js_sys::JSON;
use serde_json::json;
use upset_lab::scenario::Language;
use upset_riscv::sources::split;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Element;
use yew::prelude::*;

use super::languages::syntax_of;
use crate::browser::{loader, message_of};
use crate::store::{Action, use_store};
use crate::views::workbench::margin::{Margins, lines_of};

#[wasm_bindgen]
extern "C" {
    type Mounted;

    #[wasm_bindgen(js_namespace = upsetLabEditor)]
    fn mount(
        parent: &Element,
        on_change: &Closure<dyn FnMut(usize, String)>,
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
    /// The whole program, which may be a joined text.
    pub text: AttrValue,
    /// The index of the file to show.
    pub file: usize,
    pub language: Language,
    pub is_locked: bool,
    /// The line and column of each word to underline, from 1.
    pub faults: Vec<(usize, usize)>,
    pub link: Link,
}

/// How the text is tied to the scan and the instructions beside it. Lines are those of the whole text.
#[derive(Clone, Default, PartialEq)]
pub struct Link {
    /// The failures to show beside each line, or `None` while they are for another text.
    pub margins: Option<Rc<Margins>>,
    /// The line to mark.
    pub line: Option<usize>,
    /// Called with the line under the caret or the pointer.
    pub on_line: Callback<usize>,
}

#[component]
pub fn CodeEditor(Props { text, file, language, is_locked, faults, link }: &Props) -> Html {
    let store = use_store();
    let shown = split(text, "")[*file];
    let lines = lines_of(&shown);
    let language =
        if Language::Assembly.names_code(shown.name) { Language::Assembly } else { *language };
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
    let on_line = use_mut_ref(Callback::noop);
    let lines_before = shown.lines_before;
    on_line.replace(link.on_line.reform(move |line: usize| lines_before + line));
    use_effect_with(is_ready, {
        let (host, editor, lab) = (host.clone(), editor.clone(), store.0.dispatcher());
        move |is_ready| {
            let on_change = Closure::new(move |file, text| lab.dispatch(Action::Type(file, text)));
            let now = move || Callback::clone(&on_line.borrow());
            let on_line = Closure::new(move |line| now().emit(line));
            editor.replace(
                host.cast().filter(|_| *is_ready).map(|host| mount(&host, &on_change, &on_line)),
            );
            move || {
                editor.take().iter().for_each(Mounted::destroy);
                drop((on_change, on_line));
            }
        }
    });
    let in_file = |line: usize| lines.contains(&line).then(|| line - lines_before);
    let faults =
        Vec::from_iter(faults.iter().filter_map(|(line, column)| Some((in_file(*line)?, column))));
    let settings = json!({ "text": shown.text, "file": file, "language": syntax_of(language), "isLocked": is_locked, "faults": faults, "erasures": store.0.erasures,
        "margins": link.margins.as_ref().and_then(|margins| margins.to_json(lines.clone())), "linked": link.line.and_then(in_file) });
    use_effect_with((settings.to_string(), is_ready), {
        let editor = editor.clone();
        move |(settings, _)| {
            editor
                .borrow()
                .iter()
                .for_each(|editor| editor.show(&JSON::parse(settings).unwrap_or_default()));
        }
    });
    use_effect_with(store.0.file_view.caret, move |caret| {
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
