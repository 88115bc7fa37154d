//! Each line's failures, in the margin of a listing.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use serde_json::{Value, json};
use upset_base::number::count;
use upset_riscv::sources::SourceFile;
use yew::prelude::*;

use super::open_scan::use_open_scan;
use crate::same::Same;
use crate::views::any_scan::AnyScan;

#[derive(Default, PartialEq)]
pub struct Margins {
    failures: BTreeMap<usize, u64>,
    largest: u64,
    pub is_busy: bool,
}

impl Margins {
    /// The margins of one file's lines, in the form that `static/editor/margin.js` reads, or `None`
    /// while the scan runs.
    pub fn to_json(&self, lines: Range<usize>) -> Option<Vec<Value>> {
        let one = |(line, &failures): (&usize, &u64)| json!({ "line": line + 1 - lines.start, "failures": failures, "text": count(failures), "share": 100 * failures / self.largest.max(1) });
        (!self.is_busy).then(|| self.failures.range(lines.clone()).map(one).collect())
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
        Margins { largest, failures, is_busy: *is_busy }
    })
}
