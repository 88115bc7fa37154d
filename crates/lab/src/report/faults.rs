//! Every result of the processor's scan, as CSV.

use upset_base::fault_space::Outcome;
use upset_base::sorting::StableSort;
use upset_processor::scan::{Group, Part, Scan};
use upset_processor::{Site, Target};

use super::csv::to_csv;

const HEADINGS: [&str; 13] = [
    "site",
    "target",
    "variable",
    "first_step",
    "last_step",
    "slots",
    "bits",
    "outcome",
    "faults",
    "function",
    "file",
    "line",
    "example",
];

/// A row for each group of faults that end alike, from all the parts of a finished scan. The faults that
/// nothing reads have one last row for each site. So the column `faults` adds up to the scan's counts.
pub fn faults_csv(scan: &Scan, parts: &[Part]) -> String {
    let program = &scan.program;
    let mut groups = Vec::from_iter(parts.iter().flat_map(|part| scan.groups_in(part)));
    // The sort is stable, and all that one step meets is in one part.
    groups.stable_sort_by_key(|group| group.met);
    let mut place = (u32::MAX, [const { String::new() }; 3]);
    let rows = groups.iter().map(|Group { faults, first_step, met, slots, outcome }| {
        if place.0 != *met {
            let line = scan.calling_line_at(*met).map(|line| program.own_source().locate(line));
            let (file, line) =
                line.map(|(file, line)| (file.into(), line.to_string())).unwrap_or_default();
            place = (
                *met,
                [program.name_at(program.clean_pc(*met).unwrap_or(0), "").into(), file, line],
            );
        }
        let (target, [function, file, line]) = (faults[0].target, place.1.clone());
        [
            target.site().key().into(),
            target.to_string(),
            if let Target::Byte(address) = target {
                program.variable_at(address).into()
            } else {
                String::new()
            },
            first_step.to_string(),
            met.to_string(),
            slots.to_string(),
            format!("{:#x}", faults.iter().fold(0, |bits, fault| bits | fault.mask)),
            outcome.key().into(),
            (faults.len() as u64 * u64::from(*slots)).to_string(),
            function,
            file,
            line,
            faults[0].to_string(),
        ]
    });
    let unread = |site: Site| {
        let outcome: Outcome = scan.unread_outcome();
        let faults = scan.counts(site).of(outcome) - scan.findings.met(site).of(outcome);
        (faults > 0).then(|| {
            HEADINGS.map(|heading| match heading {
                "site" => site.key().into(),
                "target" => "never read".into(),
                "outcome" => outcome.key().into(),
                "faults" => faults.to_string(),
                _ => String::new(),
            })
        })
    };
    to_csv(
        [HEADINGS.map(String::from)]
            .into_iter()
            .chain(rows)
            .chain(Site::ALL.into_iter().filter_map(unread)),
    )
}
