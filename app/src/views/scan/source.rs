//! Each statement's and each variable's share of the failures.

use yew::prelude::*;

use super::{Props, share_cell};
use crate::chart::Table;
use crate::widgets::explained;

#[component]
pub fn ByStatement(Props { work, .. }: &Props) -> Html {
    let scan = work.0.results.borrow();
    let program = &scan.program;
    let failures = scan.counts().failures();
    let largest = |counts: &[u64]| counts.iter().copied().max().unwrap_or(0);
    let [before, landing, within] =
        [&scan.failures_before, &scan.failures_landing, &scan.failures_in]
            .map(|counts| largest(counts));
    html! {
        <div class="machine">
            <section class="card">
                <h3>{ "Share of all failures, by statement" }</h3>
                <Table title="Failures by statement" class="by-statement" headings={vec!["Statement", "Share struck just before it", "Share from jumps to it"]}>
                    <tbody>
                        for (index, statement) in program.statements.iter().enumerate().take(scan.space.lines.into()) {
                            <tr>
                                <th scope="row"><code translate="no">{ format!("{:>3} {}{}", statement.source_line, "  ".repeat(statement.depth.min(8)), statement.text) }</code></th>
                                { share_cell(scan.failures_before[index], failures, before) }
                                { share_cell(scan.failures_landing[index], failures, landing) }
                            </tr>
                        }
                    </tbody>
                </Table>
            </section>
            <section class="card stack">
                <h3>{ "Share of failed bit flips, by variable" }</h3>
                <Table title="Failed flips by variable" headings={vec!["Variable", "Cells", "Failures", "Share"]}>
                    <tbody>
                        for (variable, count) in program.layout.variables.iter().zip(&scan.failures_in) {
                            <tr>
                                <th scope="row"><code translate="no">{ &variable.name }</code></th>
                                <td>{ variable.cells.len() }</td>
                                <td>{ upset_base::number::count(*count) }</td>
                                { share_cell(*count, scan.flips.failures(), within) }
                            </tr>
                        }
                    </tbody>
                </Table>
                <p class="hint">{ explained("Harden the longest bars first. A statement in a loop is exposed more often, so it collects more.") }</p>
            </section>
        </div>
    }
}
