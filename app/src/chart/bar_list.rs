//! Counts, each with a bar.

use upset_base::fault_space::{Counts, Outcome};
use upset_base::number::count;
use yew::prelude::*;

use super::table::Table;
use crate::palette::Ink;

pub fn bar_list(
    title: &'static str,
    headings: [&'static str; 2],
    rows: impl IntoIterator<Item = (String, u64, Ink)>,
) -> Html {
    bars(
        title,
        headings,
        rows.into_iter().map(|(name, value, ink)| (name, value, ink, None)).collect(),
    )
}

/// A bar for each outcome of a batch run. `counted` is the heading of the counts.
pub fn outcome_bars(title: &'static str, counted: &'static str, counts: &Counts) -> Html {
    let row = |outcome: Outcome| {
        (
            outcome.label(false).into(),
            counts.of(outcome),
            Ink::of_outcome(outcome),
            Some(outcome.key()),
        )
    };
    bars(title, ["Outcome", counted], Outcome::ALL.map(row).into())
}

/// Each row has a name, a count, a colour, and any key that a saved file has in place of the name.
fn bars(
    title: &'static str,
    [name, value]: [&'static str; 2],
    rows: Vec<(String, u64, Ink, Option<&'static str>)>,
) -> Html {
    let largest = rows.iter().map(|row| row.1).max().unwrap_or(0).max(1) as f64;
    html! {
        <Table {title} class="bars" headings={vec![name, value, "Bar"]} is_plain=true>
            <tbody>
                for (name, value, ink, key) in rows {
                    <tr>
                        <th scope="row" data-value={key}>{ name }</th>
                        <td translate="no">{ count(value) }</td>
                        <td><i style={format!("width:{}%;{}", 100.0 * value as f64 / largest, ink.style())} /></td>
                    </tr>
                }
            </tbody>
        </Table>
    }
}
