//! A scan's totals, on either machine.

use upset_base::fault_space::Counts;
use upset_base::number::percent;
use upset_lab::Scenario;
use upset_lab::scenario::Subject;
use yew::prelude::*;

use crate::chart::{about, outcome_table};
use crate::views::any_scan::AnyScan;
use crate::views::workbench::flight::mean_time_to_harm;
use crate::views::workbench::site_name::site_name;
use crate::widgets::{headline, rounded_headline};

/// Each kind of upset that a scan tries: its key, its name and its counts.
fn kinds(scan: &AnyScan) -> Vec<(&'static str, &'static str, Counts)> {
    match scan {
        AnyScan::Simulator(work) => {
            let scan = work.results.borrow();
            vec![("bit_flips", "Bit flips", scan.flips), ("jumps", "Jumps", scan.jumps)]
        }
        AnyScan::Processor(work) => {
            let scan = work.results.borrow();
            let sites = scan.program.scope.struck_sites();
            sites.map(|site| (site.key(), site_name(site), scan.counts(site))).collect()
        }
    }
}

/// The table of outcomes, with a row for each kind of upset.
pub fn outcomes(scan: &AnyScan) -> Html {
    let rows: Vec<_> = kinds(scan).into_iter().map(|(_, name, counts)| (name, counts)).collect();
    let title = match scan {
        _ if !scan.work().is_complete() => "Outcomes so far",
        AnyScan::Simulator(_) => "Outcomes in the simulator",
        AnyScan::Processor(_) => "Outcomes on the processor",
    };
    let mapped = scan.mapped();
    let results = mapped.results.borrow();
    about(Subject::Scan(results.machine()), outcome_table(title, &rows, results.is_flight()))
}

pub fn headlines(scenario: &Scenario, scan: &AnyScan) -> Html {
    let (all, work) = (scan.counts(), scan.work());
    let kind = |(key, name, counts): (_, _, Counts)| {
        let unit = format!("fail ({})", percent(counts.failure_share()));
        headline(&format!("{key}.failures"), name, "", Ok(counts.failures() as f64), &unit)
    };
    html! {
        <div class="headlines part-headlines">
            { headline("upsets", &format!("Upsets tried, in {}", scan.extent()), "", Ok(all.total() as f64), "") }
            { headline("failures", &work.so_far("Failures"), "", Ok(all.failures() as f64), "") }
            if let AnyScan::Processor(work) = scan { { mean_time_to_harm(scenario, &work.results.borrow(), "mean_days_to_harm") } }
            { for kinds(scan).into_iter().map(kind) }
            { scan.risk(scenario).map(|risk| rounded_headline("risk", &work.so_far("Weighted risk"), risk)) }
        </div>
    }
}
