//! An editor for one's own program. Whatever compiles runs at once.

use upset_core::scenario::{Language, MachineKind};
use upset_core::simulator::SourceError;
use yew::prelude::*;

use super::code_editor::CodeEditor;
use super::draft_list::{DraftList, save_button};
use super::languages::{reference_of, summary_of};
use crate::store::{Action, use_store};
use crate::widgets::{deferred, markdown, prose};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub language: Language,
}

#[component]
pub fn Editor(&Props { language }: &Props) -> Html {
    let store = use_store();
    let caret = use_state(|| None);
    let machine =
        if language == Language::Block { MachineKind::Simulator } else { MachineKind::Processor };
    let is_running = !store.text_in(language).is_empty();
    let found = use_memo(is_running.then(|| store.only_program(machine)), |program| {
        Some(summary_of(program.as_ref()?, language))
    });
    let (warnings, summary) = Option::clone(&found).unzip();
    let text: AttrValue = store.typed_text(language).to_owned().into();
    let error = use_memo(text.clone(), |text| match &store.0.mistake {
        _ if **text == *store.text_in(language) => None,
        Some((typed, error)) if **typed == **text => Some(error.clone()),
        // Only a draft that has just been restored has not been tried yet.
        _ => store.edited_in(language, text).err(),
    });

    let lab = store.0.dispatcher();
    let on_change = move |text| lab.dispatch(Action::Type(language, text));
    let warnings = warnings.unwrap_or_default();
    let mistakes = if error.is_some() { error.as_slice() } else { &warnings };
    let faults: Vec<_> = mistakes.iter().map(|mistake| (mistake.line, mistake.column)).collect();
    let report = |mistake: &SourceError, sequel: &'static str| {
        let caret = caret.clone();
        let place = (mistake.line, mistake.column);
        let onclick = move |_| caret.set(Some((place, caret.map_or(0, |(_, asked)| asked + 1))));
        html! {
            <p class="caveat" role="alert">
                <button {onclick}>{ format!("Line {}, column {}", mistake.line, mistake.column) }</button>
                { " " }{ prose(&mistake.message) }{ sequel }
            </p>
        }
    };
    html! {
        <section class="card stack" aria-label="Editor">
            <DraftList {language} text={text.clone()} />
            // Above the text, so that it shows without scrolling, and tall enough for an error, so that the text stays put.
            <div class="diagnosis">
                if let Some(error) = &*error {
                    { report(error, if is_running { " The last version that compiled still runs." } else { "" }) }
                } else {
                    { for warnings.iter().map(|warning| report(warning, "")) }
                    { match summary {
                        Some(Ok(size)) => html! { <p class="hint">{ "✓ " }{ size }</p> },
                        Some(Err(failure)) => html! { <p class="caveat">{ prose(&failure) }</p> },
                        None => html! { <p class="hint">{ "Type or paste RISC-V assembly, as for RARS, Ripes or GNU. It runs as you type." }</p> },
                    } }
                }
            </div>
            <CodeEditor text={text.clone()} {language} is_locked={store.locks(language)} {faults} caret={*caret} {on_change} />
            <div class="row editor-foot">
                <small id="editor-keys">{ "Tab indents, Ctrl+F finds, Ctrl+/ comments out. To leave the editor, press Escape and then Tab." }</small>
                { save_button(language, text.clone()) }
            </div>
            <details><summary>{ "Language reference" }</summary>{ deferred(html! { <Reference {language} /> }) }</details>
        </section>
    }
}

#[component]
fn Reference(&Props { language }: &Props) -> Html {
    markdown(reference_of(language))
}
