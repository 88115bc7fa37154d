//! The kinds of failure that still defeat a program, with the largest in front.

use upset_course::lesson::Weakness;
use yew::prelude::*;

use crate::widgets::prose;

/// Lists a program's weaknesses, with all but the first folded away. `size` says in words what one
/// costs, and `watch` gives the handler that replays its example, if that is possible now.
pub fn advice(
    heading: &str,
    weaknesses: &[Weakness],
    size: impl Fn(&Weakness) -> String,
    watch: impl Fn(&Weakness) -> Option<Callback<MouseEvent>>,
) -> Html {
    let line = |weakness: &Weakness| {
        let onclick = watch(weakness);
        html! {
            <>
                <p class="row">
                    <span><b>{ weakness.name }</b>{ ", " }{ size(weakness) }</span>
                    if weakness.example.is_some() || weakness.processor_example.is_some() {
                        <button disabled={onclick.is_none()} {onclick} aria-label={format!("Watch one: {}", weakness.name)}>{ "Watch one" }</button>
                    }
                </p>
                <p>{ prose(&weakness.hint) }</p>
            </>
        }
    };
    match weaknesses.split_first() {
        None => html! { <p>{ "No single upset defeats this program." }</p> },
        Some((largest, rest)) => html! {
            <>
                <h3>{ heading }</h3>
                { line(largest) }
                if !rest.is_empty() { <details><summary>{ "The other kinds of failure" }</summary>{ for rest.iter().map(line) }</details> }
            </>
        },
    }
}
