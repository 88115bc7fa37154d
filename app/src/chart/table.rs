//! A table that scrolls on a narrow screen, and saves itself as it stands on the page.

use upset_base::number::exact;
use upset_base::statistics::Estimate;
use upset_lab::scenario::Subject;
use yew::prelude::*;

use super::export::{Saved, menu, use_saving};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The table's title in a saved picture, which also names the saved file.
    pub title: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    /// One row of column headings; a table with more brings its own `<thead>`.
    #[prop_or_default]
    pub headings: Vec<&'static str>,
    /// Whether the headings are so obvious that only screen readers and saved files get them.
    #[prop_or_default]
    pub is_plain: bool,
    /// A note that a saved picture of the table needs, to be understood away from the page.
    #[prop_or_default]
    pub note: &'static str,
    /// What the table is of, which decides the inputs that a saved file states.
    #[prop_or_default]
    pub subject: Option<Subject>,
    pub children: Html,
}

#[component]
pub fn Table(Props { title, class, headings, is_plain, note, subject, children }: &Props) -> Html {
    let node = use_node_ref();
    let on_save = use_saving(title, Saved::Table(note), &node, *subject);
    html! {
        <div class="table-box">
            <div class="scrolls" tabindex="0" role="group" aria-label={title}>
                <table ref={node} class={class.clone()}>
                    if !headings.is_empty() { <thead class={classes!(is_plain.then_some("unseen"))}><tr>for heading in headings { <th scope="col">{ *heading }</th> }</tr></thead> }
                    { children.clone() }
                </table>
            </div>
            { menu(title, &on_save, html! {}) }
        </div>
    }
}

/// A hidden, named number for a cell that holds several. Each gets a column of its own in a CSV.
pub fn datum(name: &'static str, value: f64) -> Html {
    html! { <span hidden=true data-name={name} data-value={exact(value)} /> }
}

/// A cell with the two ends of an interval.
pub fn interval(estimate: Option<Estimate>, write: fn(f64) -> String) -> Html {
    html! {
        <td>
            if let Some(Estimate { low, high, .. }) = estimate {
                { format!("{} to {}", write(low), write(high)) }{ datum("low", low) }{ datum("high", high) }
            }
        </td>
    }
}
