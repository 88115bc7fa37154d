//! Each statement's and each variable's share of the failures.

use yew::prelude::*;

use super::{Props, share_cell};

#[component]
pub fn ByStatement(Props { work, .. }: &Props) -> Html {
    let scan = work.0.results.borrow();
    let (program, failures) = (&scan.program, scan.counts().failures());
    let largest = |counts: &[u64]| counts.iter().copied().max().unwrap_or(0);
    let [before, landing, within] =
        [&scan.failures_before, &scan.failures_landing, &scan.failures_in]
            .map(|counts| largest(counts));
    html! {
        <div class="machine">
            <section class="card">
                <h3>{ "Share of all failures, by statement" }</h3>
                <table class="by-statement">
                    <thead><tr>for heading in ["Statement", "Struck just before it", "Jumps that land on it"] { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>
                        for (index, statement) in program.statements.iter().enumerate().take(scan.space.lines.into()) {
                            <tr>
                                <th scope="row"><code>{ format!("{:>3} {}{}", index + 1, "  ".repeat(statement.depth.min(8)), statement.text) }</code></th>
                                { share_cell(scan.failures_before[index], failures, before) }
                                { share_cell(scan.failures_landing[index], failures, landing) }
                            </tr>
                        }
                    </tbody>
                </table>
            </section>
            <section class="card stack">
                <h3>{ "Share of failed bit flips, by variable" }</h3>
                <table>
                    <thead><tr>for heading in ["Variable", "Cells", "Failures"] { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>
                        for (variable, count) in program.layout.variables.iter().zip(&scan.failures_in) {
                            <tr>
                                <th scope="row"><code>{ &variable.name }</code></th>
                                <td>{ variable.cells.len() }</td>
                                { share_cell(*count, scan.flips.failures(), within) }
                            </tr>
                        }
                    </tbody>
                </table>
                <p class="hint">{ "Harden the longest bars first. A statement in a loop is exposed more often, so it collects more." }</p>
            </section>
        </div>
    }
}
