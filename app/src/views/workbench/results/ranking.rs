//! The failures by what was struck, which say what to protect next.

use upset_base::number::count;
use upset_base::sorting::StableSort;
use upset_lab::scenario::keys::ScanTab;
use upset_processor::scan::Ranked;
use upset_simulator::scan::Scan;
use yew::prelude::*;

use super::cells::share_cell;
use super::kinds;
use crate::chart::Table;
use crate::store::Store;
use crate::widgets::prose;
use crate::work::Work;

const MAX_ROWS: usize = 16;

/// A title that says whether its scan is partial.
fn titled<R>(work: &Work<R>, kind: &str) -> String {
    format!("{} by {}", work.so_far("Failures"), kind.to_lowercase())
}

/// One ranking: names with their failures.
fn card<R>(work: &Work<R>, kind: &'static str, hint: &str, rows: Vec<(String, u64)>) -> Html {
    let failures = || rows.iter().map(|row| row.1);
    let (whole, largest) = (failures().sum(), failures().max().unwrap_or(0));
    html! {
        <section class="card stack">
            <h3>{ titled(work, kind) }</h3>
            if rows.is_empty() { <p>{ "None." }</p> } else {
                <Table title={titled(work, kind)} class="ranked" headings={vec![kind, "Failures", "Share"]}>
                    <tbody translate="no">
                        for (name, failures) in &rows {
                            <tr><th scope="row">{ name }</th><td>{ count(*failures) }</td>{ share_cell(*failures, whole, largest) }</tr>
                        }
                    </tbody>
                </Table>
            }
            <p class="hint">{ prose(hint) }</p>
        </section>
    }
}

pub fn of_processor(work: &Work<upset_processor::scan::Scan>) -> Html {
    let scan = work.results.borrow();
    let rows = |ranking: Vec<Ranked>| {
        let mut rows: Vec<_> = ranking.into_iter().map(|one| (one.name, one.failures)).collect();
        let rest = rows.split_off(rows.len().min(MAX_ROWS));
        let others = (format!("{} more", rest.len()), rest.iter().map(|row| row.1).sum());
        rows.into_iter().chain((!rest.is_empty()).then_some(others)).collect()
    };
    let by_function = match scan.latencies() {
        Some(_) => "Stuck bits of registers, by the function that first reads a wrong value.",
        None => "Upsets of the processor, by the function that was running.",
    };
    // With one file, the editor's margin shows all the lines at a glance.
    let source = scan.program.own_source();
    let by_line = source.names_files().then(|| {
        let ranked = |(line, failures)| {
            let (file, line) = source.locate(line);
            Ranked { name: format!("{file}:{line}"), failures }
        };
        let mut lines = Vec::from_iter(scan.by_calling_line().into_iter().map(ranked));
        lines.stable_sort_by_key(|line| std::cmp::Reverse(line.failures));
        card(work, "Line", "All faults, by the file and line that first meets them. A line includes the library code that it calls.", rows(lines))
    });
    html! {
        <div class="rankings">
            { by_line }
            { card(work, "Function", by_function, rows(scan.by_function())) }
            { card(work, "Variable", "Faults in memory, by the variable that is hit.", rows(scan.by_variable_or_local())) }
            { card(work, "Register", "Faults in the processor, by the register that is hit.", rows(scan.by_register())) }
        </div>
    }
}

pub fn of_simulator(store: &Store, work: &Work<Scan>) -> Html {
    let scan = work.results.borrow();
    let names = scan.program.layout.variables.iter().map(|variable| match variable.cells.len() {
        1 => variable.name.clone(),
        cells => format!("{} ({cells} cells)", variable.name),
    });
    let mut variables: Vec<_> = names.zip(scan.failures_in.iter().copied()).collect();
    variables.stable_sort_by_key(|row| std::cmp::Reverse(row.1));
    let has_places = store.workbench().has(ScanTab::Source);
    html! {
        <div class="panels">
            <div class="stack">
                if has_places { { card(work, "Variable", "Flips in memory. Keep `copies` of the first, and vote on them.", variables) } }
                if store.workbench().has(ScanTab::Kinds) { { kinds::of_scan(store, &scan) } }
            </div>
            if has_places { { by_statement(titled(work, "Statement"), &scan) } }
        </div>
    }
}

fn by_statement(title: String, scan: &Scan) -> Html {
    let failures = scan.counts().failures();
    let [before, landing] = [&scan.failures_before, &scan.failures_landing]
        .map(|counts| counts.iter().copied().max().unwrap_or(0));
    html! {
        <section class="card stack">
            <h3>{ &title }</h3>
            <p class="hint">{ "Harden the longest bars first. A statement in a loop is exposed more often, so it collects more." }</p>
            <Table {title} class="by-statement" headings={vec!["Statement", "Share struck just before it", "Share from jumps to it"]}>
                <tbody>
                    for (index, statement) in scan.program.statements.iter().enumerate().take(scan.space.lines.into()) {
                        <tr>
                            <th scope="row"><code translate="no">{ format!("{:>3} {}{}", statement.source_line, "  ".repeat(statement.depth.min(8)), statement.text) }</code></th>
                            { share_cell(scan.failures_before[index], failures, before) }
                            { share_cell(scan.failures_landing[index], failures, landing) }
                        </tr>
                    }
                </tbody>
            </Table>
        </section>
    }
}
