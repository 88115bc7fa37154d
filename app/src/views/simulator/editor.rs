//! An editor for one's own program. Whatever compiles runs at once.

use upset_core::number::count;
use upset_core::simulator::language::{TokenKind, tokenize};
use upset_core::simulator::{Program, SourceError, compile};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::draft_list::{DraftList, save_button};
use super::indentation::use_indentation;
use super::session::use_program;
use crate::store::{Action, use_store};
use crate::widgets::{deferred, markdown, prose};

const REFERENCE: &str = include_str!("../../../../docs/language.md");
/// Colouring more than this would make typing lag.
const LONGEST_COLOURED: usize = 40_000;

#[component]
pub fn Editor() -> Html {
    let store = use_store();
    let area = use_node_ref();
    let program = use_program(&store);
    let draft = store.0.drafts.open(&store);
    let text: AttrValue =
        draft.map_or_else(|| store.source().into(), |draft| draft.text.clone()).into();
    let onkeydown = use_indentation();
    let error = use_memo(text.clone(), |text| match &store.0.mistake {
        _ if **text == *store.source() => None,
        Some((typed, error)) if **typed == **text => Some(error.clone()),
        // Only a draft that has just been restored has not been tried yet.
        _ => compile(text, store.recovery()).err(),
    });

    let lab = store.0.dispatcher();
    let oninput = move |event: InputEvent| {
        lab.dispatch(Action::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value()));
    };
    let report = |mistake: &SourceError, sequel: &'static str| {
        let area = area.clone();
        let text = text.clone();
        let place = (mistake.line, mistake.column);
        let onclick = move |_| area.cast().iter().for_each(|area| put_caret(area, &text, place));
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
            <div class="editor scrolls" translate="no">
                <pre translate="no" class="gutter" aria-hidden="true">{ gutter(&text, error.is_none().then_some(&program)) }</pre>
                <div class="sheet">
                    if let Some(error) = &*error { <div class="wrong-line" style={format!("--line:{}", error.line - 1)} /> }
                    <pre translate="no" aria-hidden="true">{ coloured(&text) }{ "\n" }</pre>
                    <textarea
                        ref={area.clone()} name="source" aria-label="Source text" value={text.clone()} wrap="off"
                        readonly={store.is_locked("program")} spellcheck="false" autocapitalize="off"
                        aria-describedby="editor-keys" {oninput} {onkeydown}
                    />
                </div>
            </div>
            <div class="row editor-foot">
                <small id="editor-keys">{ "Tab indents. To leave the editor, press Escape and then Tab." }</small>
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
    let statements = program.statements.len();
    let cells = program.layout.start.len();
    let steps = count(program.clean_steps().unwrap_or(0).into());
    html! { <p class="hint">{ format!("✓ {statements} statements and {cells} cells. With no upset it takes {steps} steps.") }</p> }
}

/// Each line's number, and the number of the first statement on it.
fn gutter(text: &str, program: Option<&Program>) -> String {
    let statements = program.map_or(&[][..], |program| &program.statements);
    let line = |number: usize| {
        let index = statements.partition_point(|statement| statement.source_line < number);
        let is_here =
            statements.get(index).is_some_and(|statement| statement.source_line == number);
        format!(
            "{number:>3} {:>5}\n",
            if is_here { format!("#{}", index + 1) } else { String::new() }
        )
    };
    (1..=text.split('\n').count()).map(line).collect()
}

fn coloured(text: &str) -> Html {
    let mut parts = Vec::new();
    let mut plain_from = 0;
    for token in tokenize(text).take_while(|token| token.offset < LONGEST_COLOURED) {
        let class = match token.kind {
            TokenKind::Keyword => "keyword",
            TokenKind::Number => "literal",
            TokenKind::Comment => "comment",
            TokenKind::Invalid => "invalid",
            TokenKind::Name | TokenKind::Symbol => continue,
        };
        parts.push(
            html! { <>{ &text[plain_from..token.offset] }<span {class}>{ token.text }</span></> },
        );
        plain_from = token.end();
    }
    html! { <>{ for parts }{ &text[plain_from..] }</> }
}

fn put_caret(area: &HtmlTextAreaElement, text: &str, (line, column): (usize, usize)) {
    let mut lines = text.split_inclusive('\n');
    let earlier: usize =
        lines.by_ref().take(line - 1).map(|line| line.encode_utf16().count()).sum();
    let within: usize =
        lines.next().unwrap_or_default().chars().take(column - 1).map(char::len_utf16).sum();
    let at = (earlier + within) as u32;
    let _ = area.set_selection_range(at, at + 1).and(area.focus());
}
