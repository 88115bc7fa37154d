//! Each line's failures, in the margin of a listing.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::rc::Rc;

use serde_json::{Value, json};
use upset_base::number::count;
use upset_lab::coach::removed_lines;
use upset_riscv::sources::SourceFile;
use yew::prelude::*;

use super::open_scan::use_open_scan;
use crate::same::Same;
use crate::views::any_scan::AnyScan;

/// What stands beside a line whose redundancy the optimiser has removed.
pub const REMOVED: &str = "removed";
/// The longest run that is searched for such lines, which the page does between two frames.
const MAX_SEARCHED_STEPS: u32 = 20_000;

#[derive(Default, PartialEq)]
pub struct Margins {
    failures: BTreeMap<usize, u64>,
    largest: u64,
    /// The lines whose redundancy the optimiser has removed.
    removed: BTreeSet<usize>,
    pub is_busy: bool,
}

impl Margins {
    /// The margins of one file's lines, in the form that `static/editor/margin.js` reads, or `None`
    /// while the scan runs.
    pub fn to_json(&self, lines: Range<usize>) -> Option<Vec<Value>> {
        let one = |line: usize| {
            let failures = self.failures.get(&line).copied();
            let text = if self.removed.contains(&line) { REMOVED.into() } else { count(failures?) };
            let (line, failures) = (line + 1 - lines.start, failures.unwrap_or(0));
            Some(
                json!({ "line": line, "failures": failures, "text": text, "share": 100 * failures / self.largest.max(1) }),
            )
        };
        (!self.is_busy).then(|| lines.clone().filter_map(one).collect())
    }

    pub fn is_removed(&self, line: usize) -> bool {
        self.removed.contains(&line)
    }

    /// The failures of one file's lines in all.
    pub fn total(&self, lines: Range<usize>) -> u64 {
        self.failures.range(lines).map(|(_, failures)| failures).sum()
    }

    pub fn beside(&self, line: usize) -> Html {
        let Some(&failures) = self.failures.get(&line).filter(|failures| **failures > 0) else {
            return html! { <span class="margin" /> };
        };
        let style = format!("--share:{}%", 100 * failures / self.largest);
        html! { <span class="margin" translate="no" {style} data-value={failures.to_string()} title="Failures at this line">{ count(failures) }</span> }
    }
}

/// The numbers that a file's lines have in the joined text.
pub fn lines_of(file: &SourceFile) -> Range<usize> {
    let first = file.lines_before + 1;
    first..first + file.text.split('\n').count()
}

/// The failures at each line of the source text.
pub fn by_line(scan: &AnyScan) -> BTreeMap<usize, u64> {
    match scan {
        AnyScan::Processor(work) => work.results.borrow().by_calling_line(),
        AnyScan::Simulator(work) => {
            let scan = work.results.borrow();
            let mut lines = BTreeMap::new();
            for (statement, failures) in scan.program.statements.iter().zip(&scan.failures_before) {
                *lines.entry(statement.source_line).or_default() += failures;
            }
            lines.retain(|_, failures| *failures > 0);
            lines
        }
    }
}

/// The failures at each statement, by its number from 1, or at each instruction, by its address.
pub fn by_place(scan: &AnyScan) -> BTreeMap<usize, u64> {
    match scan {
        AnyScan::Simulator(work) => {
            (1..).zip(work.results.borrow().failures_before.clone()).collect()
        }
        AnyScan::Processor(work) => work
            .results
            .borrow()
            .by_address()
            .iter()
            .map(|(at, all)| (*at as usize, *all))
            .collect(),
    }
}

/// The open program's failures, as `group` sorts them. They are empty until its scan is complete.
#[hook]
pub fn use_margins(group: fn(&AnyScan) -> BTreeMap<usize, u64>) -> Rc<Margins> {
    let scanning = use_open_scan();
    let finished = scanning.finished();
    use_memo((finished.map(|scan| Same(scan.work())), scanning.is_busy()), |(_, is_busy)| {
        let failures = finished.map(group).unwrap_or_default();
        let largest = failures.values().copied().max().unwrap_or(0);
        let program =
            scanning.finished_on_processor().map(|(_, scan)| scan.results.borrow().program.clone());
        let removed =
            program.filter(|it| it.steps() <= MAX_SEARCHED_STEPS).map(|it| removed_lines(&it));
        Margins { largest, failures, removed: removed.unwrap_or_default(), is_busy: *is_busy }
    })
}
