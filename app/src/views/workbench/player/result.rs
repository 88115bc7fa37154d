//! The expected and the actual result, side by side.

use upset_base::fault_space::Compared;
use upset_base::number::count;
use yew::prelude::*;

use crate::chart::Table;

const MAX_ROWS: usize = 12;

/// A table of a run's results beside the clean run's. A long result shows only its wrong values, if
/// it has any.
pub fn comparison(values: &[Compared]) -> Html {
    let wrong = values.iter().filter(|value| value.is_wrong).count();
    let is_shown = |value: &&Compared| value.is_wrong || wrong == 0 || values.len() <= MAX_ROWS;
    let row = |value: &Compared| {
        html! {
            <tr class={classes!(value.is_wrong.then_some("differs"))}>
                <th scope="row" translate="no">{ &value.name }</th>
                <td translate="no">{ value.expected.as_deref().unwrap_or("–") }</td>
                <td translate="no" data-value={value.actual.clone().unwrap_or("missing".into())}>
                    if value.is_wrong { <mark>{ value.actual.as_deref().unwrap_or("missing") }</mark><span role="img" aria-label="differs">{ " ✗" }</span> }
                    else { { value.actual.clone() } }
                </td>
            </tr>
        }
    };
    let note = if values.len() > MAX_ROWS {
        "Only the first few values, of those that differ if any do."
    } else {
        ""
    };
    html! {
        <section class="card comparison-of-results">
            <Table title="Result beside the clean run’s" headings={vec!["Result", "Expected", "This run"]} {note}>
                <tbody>{ for values.iter().filter(is_shown).take(MAX_ROWS).map(row) }</tbody>
            </Table>
            if values.len() > MAX_ROWS { <p class="hint">{ format!("Values that differ: {} of {}.", count(wrong as u64), count(values.len() as u64)) }if wrong == 0 || wrong > MAX_ROWS { { format!(" Only the first {MAX_ROWS} are shown.") } }</p> }
        </section>
    }
}
