//! Says why a program on the processor fails, and what to do about it.
//!
//! A scan keeps a sample of its failing faults. The [`Examiner`] runs each again, and has the processor's
//! `diagnosis` name its cause. [`Findings`] adds those up, and gives a [`Hint`] for each cause in the `words` that
//! suit the program. `removed` reads the C text for checks that the optimiser has taken out.

mod removed;
mod words;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use upset_base::fault_space::{Experiment, Totals};
use upset_base::sorting::StableSort;
pub use upset_processor::diagnosis::Cause;
use upset_processor::diagnosis::{Diagnoser, Diagnosis};
use upset_processor::scan::{FailingFault, Scan};
use upset_processor::{Fault, Program, Replay, Target};

/// The own lines of the redundancy that the optimiser has removed from a program. This runs the program once or more.
pub fn removed_lines(program: &Arc<Program>) -> BTreeSet<usize> {
    removed::among(program, || Diagnoser::new(program.clone()).checks().collect())
}

/// About how many steps the runs of one sample may take.
const SAMPLE_STEPS: u32 = 2_000_000;

/// The failing faults of a finished scan that the coach is to study. Short programs get more of them.
pub fn sample_of(scan: &Scan) -> Vec<FailingFault> {
    scan.failing_faults((SAMPLE_STEPS / scan.program.steps().max(1)).clamp(200, 4000) as usize)
}

/// One cause of failure, with its remedy.
#[derive(Clone, Debug, PartialEq)]
pub struct Hint {
    /// The cause.
    pub cause: Cause,
    /// The cause in a few words.
    pub name: &'static str,
    /// How many of the scan's failures have this cause, by the sample. The hints' numbers add up to the exact count.
    pub failures: u64,
    /// A fault that fails for this cause.
    pub example: Fault,
    /// What goes wrong, and where.
    pub explanation: String,
    /// What to change.
    pub remedy: String,
    /// Whether the program already has the remedy, so that these failures will remain.
    pub is_residual: bool,
    /// The own lines that the explanation names.
    pub lines: Vec<usize>,
}

impl Hint {
    /// The hint's share of some whole, in words. It is from a sample, so it is given roughly.
    pub fn share_in_words(&self, all: f64) -> String {
        match self.failures as f64 / all {
            ..0.01 => "under 1%".into(),
            share => format!("about {}%", (100.0 * share).round()),
        }
    }
}

/// The cause of one fault of the sample.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    index: usize,
    diagnosis: Diagnosis,
    /// For a removed check, the lines of all that was removed.
    removed: Vec<usize>,
}

/// Diagnoses the faults of a sample, by their indices.
pub struct Examiner {
    diagnoser: Diagnoser,
    sample: Vec<FailingFault>,
    removed: BTreeSet<usize>,
}

impl Examiner {
    /// Studies a program's clean run, and its text.
    pub fn new(program: Arc<Program>, sample: Vec<FailingFault>) -> Self {
        let diagnoser = Diagnoser::new(program.clone());
        Self {
            removed: removed::among(&program, || diagnoser.checks().collect()),
            diagnoser,
            sample,
        }
    }
}

impl Experiment for Examiner {
    type Part = Vec<Finding>;

    fn run(&mut self, chunk: Range<u64>) -> Vec<Finding> {
        let finding = |index: u64| {
            let mut diagnosis = self.diagnoser.diagnose(&self.sample[index as usize]);
            let mut removed = Vec::new();
            let is_unchecked =
                matches!(diagnosis.cause, Cause::UncheckedVariable | Cause::UncheckedWork);
            if is_unchecked && !self.removed.is_empty() {
                diagnosis.cause = Cause::RemovedCheck;
                removed.extend(&self.removed);
            }
            Finding { index: index as usize, diagnosis, removed }
        };
        chunk.map(finding).collect()
    }
}

/// The findings on a sample, as far as they have come.
pub struct Findings {
    program: Arc<Program>,
    sample: Vec<FailingFault>,
    found: BTreeMap<usize, Finding>,
}

impl Totals for Findings {
    type Part = Vec<Finding>;

    fn absorb(&mut self, part: &Vec<Finding>) {
        self.found.extend(part.iter().map(|finding| (finding.index, finding.clone())));
    }
}

impl Findings {
    /// No findings yet.
    pub fn new(program: Arc<Program>, sample: Vec<FailingFault>) -> Self {
        Self { program, sample, found: BTreeMap::new() }
    }

    /// A hint for each cause that has been found, with the most failures first. Those that are residual come last.
    pub fn hints(&self) -> Vec<Hint> {
        let mut by_cause: BTreeMap<Cause, Vec<&Finding>> = BTreeMap::new();
        for finding in self.found.values() {
            by_cause.entry(finding.diagnosis.cause).or_default().push(finding);
        }
        // Rounding the running sum keeps the total exact.
        let mut sum = 0.0_f64;
        let mut hints = Vec::from_iter(by_cause.values().map(|findings| {
            let before = sum.round();
            sum += findings.iter().map(|finding| self.sample[finding.index].weight).sum::<f64>();
            self.hint(self.most_typical(findings), (sum.round() - before) as u64)
        }));
        hints.retain(|hint| hint.failures > 0);
        hints.stable_sort_by_key(|hint| (hint.is_residual, std::cmp::Reverse(hint.failures)));
        hints
    }

    /// The heaviest finding at the target that has the most failures. All of a variable counts as one
    /// target. The finding is residual only if most of the failures are.
    fn most_typical<'a>(&self, findings: &[&'a Finding]) -> &'a Finding {
        let lead = |finding: &&Finding| {
            self.sample[finding.index].weight
                * if finding.diagnosis.is_residual { 1.0 } else { -1.0 }
        };
        let is_residual = findings.iter().map(lead).sum::<f64>() > 0.0;
        let findings = Vec::from_iter(
            findings.iter().copied().filter(|it| it.diagnosis.is_residual == is_residual),
        );
        let place = |finding: &Finding| match self.sample[finding.index].fault.target {
            Target::Byte(address) => self.program.variable_at(address).to_owned(),
            target => target.to_string(),
        };
        let mut totals: BTreeMap<String, f64> = BTreeMap::new();
        for finding in &findings {
            *totals.entry(place(finding)).or_default() += self.sample[finding.index].weight;
        }
        // The bits of positive numbers sort as the numbers do.
        let rank =
            |it: &&&Finding| [totals[&place(it)], self.sample[it.index].weight].map(f64::to_bits);
        findings.iter().max_by_key(rank).expect("a cause has a finding")
    }

    fn hint(&self, Finding { index, diagnosis, removed }: &Finding, failures: u64) -> Hint {
        let (program, failing) = (&self.program, &self.sample[*index]);
        let mut replay = Replay::new(program.clone(), &[]);
        replay.seek(failing.met);
        let check = diagnosis.check.and_then(|address| program.own_line_at(address));
        let facts = words::Facts { program, failing, diagnosis, replay: &replay, removed, check };
        Hint {
            cause: diagnosis.cause,
            name: words::name(diagnosis.cause),
            failures,
            is_residual: diagnosis.is_residual,
            example: failing.fault,
            explanation: facts.explanation(),
            remedy: facts.remedy(),
            lines: if removed.is_empty() {
                Vec::from_iter(check.or(replay.line()))
            } else {
                removed.clone()
            },
        }
    }
}

/// The hints for a finished scan, worked out on this thread.
pub fn hints(scan: &Scan) -> Vec<Hint> {
    let sample = sample_of(scan);
    let found = Examiner::new(scan.program.clone(), sample.clone()).run(0..sample.len() as u64);
    let mut findings = Findings::new(scan.program.clone(), sample);
    findings.absorb(&found);
    findings.hints()
}
