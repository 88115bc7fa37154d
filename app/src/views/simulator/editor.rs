//! An editor for one's own program. Whatever compiles runs at once.

use upset_core::number::plural;
use upset_core::simulator::language::KEYWORDS;
use upset_core::simulator::{Program, SourceError, compile};
use yew::prelude::*;

use super::draft_list::{DraftList, save_button};
use super::session::use_program;
use crate::store::{Action, use_store};
use crate::views::workbench::{CodeEditor, Language};
use crate::widgets::{deferred, markdown, prose};

const REFERENCE: &str = include_str!("../../../../docs/language.md");
static BLOCK_LANGUAGE: Language = Language {
    keywords: KEYWORDS,
    line_comment: "//",
    block_comment: ["{", "}"],
    openers: &["then", "do", "repeat", "else"],
    closers: &["end", "until", "else", "elsif"],
    headings: &["section", "handler"],
};

#[component]
pub fn Editor() -> Html {
    let store = use_store();
    let caret = use_state(|| None);
    let program = use_program(&store);
    let draft = store.0.drafts.open(&store);
    let text: AttrValue =
        draft.map_or_else(|| store.source().into(), |draft| draft.text.clone()).into();
    let error = use_memo(text.clone(), |text| match &store.0.mistake {
        _ if **text == *store.source() => None,
        Some((typed, error)) if **typed == **text => Some(error.clone()),
        // Only a draft that has just been restored has not been tried yet.
        _ => compile(text, store.recovery()).err(),
    });

    let lab = store.0.dispatcher();
    let on_change = move |text| lab.dispatch(Action::Type(text));
    let mistakes = if error.is_some() { error.as_slice() } else { &program.warnings };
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
            <DraftList text={text.clone()} />
            // Above the text, so that it shows without scrolling, and tall enough for an error, so that the text stays put.
            <div class="diagnosis">
                if let Some(error) = &*error {
                    { report(error, " The last version that compiled still runs.") }
                } else {
                    { for program.warnings.iter().map(|warning| report(warning, "")) }
                    { summary(&program) }
                }
            </div>
            <CodeEditor text={text.clone()} language={&BLOCK_LANGUAGE} is_locked={store.is_locked("program")} {faults} caret={*caret} {on_change} />
            <div class="row editor-foot">
                <small id="editor-keys">{ "Tab indents, Ctrl+F finds, Ctrl+/ comments out. To leave the editor, press Escape and then Tab." }</small>
                { save_button(text.clone()) }
            </div>
            <details><summary>{ "Language reference" }</summary>{ deferred(html! { <Reference /> }) }</details>
        </section>
    }
}

#[component]
fn Reference() -> Html {
    markdown(REFERENCE)
}

fn summary(program: &Program) -> Html {
    if let Some(failure) = program.clean_failure() {
        return html! { <p class="caveat">{ prose(&failure) }</p> };
    }
    let statements = plural(program.statements.len() as u32, "statement");
    let cells = plural(program.layout.start.len() as u32, "cell");
    let steps = plural(program.clean_steps().unwrap_or(0), "step");
    html! { <p class="hint">{ format!("✓ {statements} and {cells}. With no upset it takes {steps}.") }</p> }
}
