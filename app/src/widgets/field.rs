//! A text field that keeps what is being typed, however often the page redraws.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::prose;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: AttrValue,
    pub label: AttrValue,
    pub value: AttrValue,
    /// Takes the finished text, and gives back what is wrong with it.
    pub commit: Callback<String, Result<(), String>>,
    #[prop_or_default]
    pub disabled: bool,
    /// Whether only Enter commits the text, as where that cannot be taken back. Otherwise leaving
    /// the field does too.
    #[prop_or_default]
    pub needs_enter: bool,
    /// A refused text is dropped once this changes, even if the value has not.
    #[prop_or_default]
    pub revision: u64,
}

#[derive(Clone, PartialEq)]
enum State {
    Settled,
    Typing(String),
    /// A text that `commit` refused. It stays until it is mended, or until the value changes some
    /// other way.
    Refused {
        text: String,
        why: String,
        instead_of: (AttrValue, u64),
    },
}

#[component]
pub fn Field(
    Props { name, label, value, commit, disabled, needs_enter, revision }: &Props,
) -> Html {
    let present = (value.clone(), *revision);
    let state = use_state_eq(|| State::Settled);
    let (draft, problem) = match &*state {
        State::Typing(text) => (Some(text.clone()), None),
        State::Refused { text, why, instead_of } if *instead_of == present => {
            (Some(text.clone()), Some(why))
        }
        _ => (None, None),
    };
    let typed = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let setter = state.setter();
    let oninput = {
        let setter = setter.clone();
        move |event: InputEvent| setter.set(State::Typing(typed(&event)))
    };
    let finish = {
        let setter = setter.clone();
        let commit = commit.clone();
        let value = value.clone();
        Callback::from(move |text: String| {
            let verdict = if text == value.as_str() { Ok(()) } else { commit.emit(text.clone()) };
            setter.set(match verdict {
                Ok(()) => State::Settled,
                Err(why) => State::Refused { text, why, instead_of: present.clone() },
            });
        })
    };
    let is_typing = matches!(*state, State::Typing(_)) && !needs_enter;
    let onblur = is_typing.then(|| finish.reform(move |event: FocusEvent| typed(&event)));
    let onchange = (!needs_enter).then(|| finish.reform(move |event: Event| typed(&event)));
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "Escape" => setter.set(State::Settled),
        "Enter" => finish.emit(typed(&event)),
        _ => {}
    };
    html! {
        <>
            <input
                type="text" {name} aria-label={label} value={draft.map_or(value.clone(), Into::into)}
                aria-invalid={problem.is_some().to_string()} disabled={*disabled}
                autocomplete="off" autocapitalize="off" spellcheck="false"
                {oninput} {onchange} {onblur} {onkeydown}
            />
            if let Some(why) = problem { <p class="refusal" role="alert">{ prose(why) }</p> }
        </>
    }
}
