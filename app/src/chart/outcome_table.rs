//! A count for each outcome, in a row for each kind of upset.

use upset_base::fault_space::{Counts, Outcome};
use upset_base::number::count;
use yew::prelude::*;

use super::table::Table;

pub fn outcome_table(
    title: &'static str,
    rows: &[(&'static str, Counts)],
    is_flight: bool,
) -> Html {
    html! {
        <Table {title} class="totals">
            <thead><tr><th scope="col">{ "Upsets" }</th>for outcome in Outcome::ALL { <th scope="col" data-value={outcome.key()} title={outcome.meaning()}>{ outcome.label(is_flight) }</th> }</tr></thead>
            <tbody>
                for (name, counts) in rows {
                    <tr><th scope="row">{ *name }</th>for outcome in Outcome::ALL { <td translate="no" data-outcome={outcome.key()} data-label={outcome.label(is_flight)}>{ count(counts.of(outcome)) }</td> }</tr>
                }
            </tbody>
        </Table>
    }
}
