//! The failures by kind, each with an example to watch.

use upset_base::number::count;
use upset_base::sorting::StableSort;
use upset_lab::scenario::ListedUpset;
use upset_lab::scenario::keys::CODING;
use upset_simulator::scan::Scan;
use upset_simulator::{Failure, Layout, Program, Upset};
use yew::prelude::*;

use super::cells::share_cell;
use crate::chart::Table;
use crate::store::Store;
use crate::widgets::explained;

pub fn of_scan(store: &Store, scan: &Scan) -> Html {
    let rows = Failure::ALL.iter().zip(&scan.kinds).filter_map(|(kind, found)| {
        let (store, program, example) = (store.clone(), scan.program.clone(), found.example?);
        let watch = move |_| debug(&store, &[example], &program.layout, false);
        Some((*kind, found.count, watch.into()))
    });
    table(rows.collect(), &scan.program)
}

/// Opens the debugger on exactly these upsets. A scan's run has no memory code; a campaign's may.
pub fn debug(store: &Store, upsets: &[Upset], layout: &Layout, keep_coding: bool) {
    let listed = upsets.iter().filter_map(|upset| ListedUpset::naming(*upset, layout)).collect();
    store.edit(move |scenario| {
        scenario.without(|p| !keep_coding && p.id == CODING.id)?.debugging(listed)
    });
}

/// The table of failures by kind. Each row is a kind, its count, and the handler that opens its
/// example.
pub fn table(mut rows: Vec<(Failure, u64, Callback<MouseEvent>)>, program: &Program) -> Html {
    rows.stable_sort_by_key(|row| std::cmp::Reverse(row.1));
    let total = rows.iter().map(|row| row.1).sum();
    let largest = rows.first().map_or(0, |row| row.1);
    html! {
        <section class="card wide">
            <h3>{ "Why runs fail" }</h3>
            if rows.is_empty() {
                <p class="hint">{ explained("No run has failed.") }</p>
            } else {
                <Table title="Why runs fail" class="kinds" headings={vec!["Kind", "In the thesis", "Failures", "Share", "Example"]}>
                    <tbody>
                        for (kind, failures, onclick) in rows {
                            <tr data-kind={kind.key()}>
                                <th scope="row"><b>{ kind.name() }</b><small>{ kind.meaning() }</small></th>
                                <td>{ kind.thesis_number_in(program).map_or("not listed".into(), |number| format!("catastrophe {number}")) }</td>
                                <td translate="no">{ count(failures) }</td>
                                { share_cell(failures, total, largest) }
                                <td><button {onclick}>{ "Watch" }</button></td>
                            </tr>
                        }
                    </tbody>
                </Table>
            }
        </section>
    }
}
