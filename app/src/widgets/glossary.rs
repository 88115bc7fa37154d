//! The glossary: its terms linked wherever they appear, and the box that defines one.

use std::sync::LazyLock;

use gloo_events::{EventListener, EventListenerOptions};
use pulldown_cmark::HeadingLevel;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::outline::{Section, sections};
use crate::browser::document;

pub struct Entry {
    /// The ways in which the term is written, with the main one first.
    pub forms: Vec<String>,
    pub meaning: &'static str,
}

/// The entries of `glossary.md`, where each heading lists a term's forms and plain text follows it.
pub static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let text = include_str!("../../../static/reading/glossary.md");
    let entry = |Section { heading, body }| Entry {
        forms: heading.split(", ").map(String::from).collect(),
        meaning: body,
    };
    sections(text, HeadingLevel::H2).into_iter().map(entry).collect()
});

/// The index of the entry whose term starts `text` as a whole word or phrase, and the term's length
/// there, with any plural.
fn term_at(text: &str) -> Option<(usize, usize)> {
    let length = |form: &str| {
        // An abbreviation must be in capitals, or FIT would match every "fit".
        let is_abbreviation = form.bytes().all(|byte| byte.is_ascii_uppercase());
        let is_form =
            |start: &str| start == form || !is_abbreviation && start.eq_ignore_ascii_case(form);
        let rest = text.get(form.len()..).filter(|_| is_form(&text[..form.len()]))?;
        let rest = rest.strip_prefix('s').unwrap_or(rest);
        (!rest.starts_with(|c: char| c.is_alphanumeric() || c == '-'))
            .then_some(text.len() - rest.len())
    };
    ENTRIES
        .iter()
        .enumerate()
        .find_map(|(index, entry)| Some((index, entry.forms.iter().find_map(|form| length(form))?)))
}

/// Links the first use of each term, and draws the rest with `plain`.
pub fn link_terms(text: &str, plain: fn(&str) -> Html) -> Html {
    let mut parts = Vec::new();
    let mut linked = Vec::new();
    let mut plain_from = 0;
    let word_starts = text.match_indices([' ', '(']).map(|(space, _)| space + 1);
    for start in [0].into_iter().chain(word_starts) {
        if let Some((index, length)) = term_at(&text[start..])
            .filter(|(index, _)| start >= plain_from && !linked.contains(index))
        {
            parts.push(plain(&text[plain_from..start]));
            plain_from = start + length;
            parts.push(html! { <a class="term" href="#view=lessons&reading=glossary" data-term={index.to_string()}>{ &text[start..plain_from] }</a> });
            linked.push(index);
        }
    }
    parts.into_iter().chain([plain(&text[plain_from..])]).collect()
}

/// The entry of a term that was clicked, and where within the page's frame to show it.
fn opened_by(event: &Event) -> Option<(usize, String)> {
    let term = event.target()?.dyn_into::<Element>().ok()?.closest(".term").ok()??;
    event.prevent_default();
    let word = term.get_bounding_client_rect();
    let frame = term.closest(".frame").ok()??.get_bounding_client_rect();
    let left = word.left() - frame.left();
    let below = frame.bottom() - word.bottom();
    let side = if below < 170.0 {
        format!("bottom:{}px", below + word.height() + 4.0)
    } else {
        format!("top:{}px", word.bottom() - frame.top() + 4.0)
    };
    Some((
        term.get_attribute("data-term")?.parse().ok()?,
        format!("left:min({left}px,100% - 19.5rem);{side}"),
    ))
}

/// The box that defines a clicked term. It opens beside the term without taking the focus; any
/// other click, or Escape, closes it.
#[component]
pub fn Definition() -> Html {
    let open = use_state_eq(|| None);
    let clicking = open.setter();
    let typing = open.setter();
    use_effect_with((), |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listeners = [
            EventListener::new_with_options(&document(), "click", options, move |event| {
                clicking.set(opened_by(event));
            }),
            EventListener::new(&document(), "keydown", move |event| {
                if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape") {
                    typing.set(None);
                }
            }),
        ];
        move || drop(listeners)
    });
    html! {
        <div role="status">
            if let Some((index, style)) = &*open {
                <div class="card definition" style={style.clone()}><b>{ &ENTRIES[*index].forms[0] }</b>{ ENTRIES[*index].meaning }</div>
            }
        </div>
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn only_whole_terms_are_found() {
        let found = |text| term_at(text).map(|(index, length)| (&*ENTRIES[index].forms[0], length));
        assert_eq!(found("Faults arise"), Some(("fault", 6)));
        assert_eq!(found("sequence check."), Some(("sequence code", 14)));
        assert_eq!(
            [found("faulty"), found("error-correction"), found("ξξξξξ"), found("fit")],
            [None; 4]
        );
    }
}
