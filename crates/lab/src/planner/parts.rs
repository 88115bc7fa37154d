//! The parts of a program among which the planner chooses, and what each has to do with the plain program's steps and failures.

use upset_base::fault_space::{Counts, Outcome};
use upset_base::sorting::StableSort;
use upset_processor::scan::Findings;
use upset_processor::{Program, Site};
use upset_riscv::compiler_flags::Hardening;

use super::design::Design;
use super::measurement::Measurement;
use crate::c_text::{Definition, definitions, with_marks};

/// The most parts. In a program with more, the least important are taken together as one.
const MAX_PARTS: usize = 11;

/// Work of the plain program's that is done by one function, either in the processor or on one variable.
pub struct Share {
    /// The part of the function.
    pub function: usize,
    /// The part of the variable, if this is the function's work on one.
    pub variable: Option<usize>,
    /// The function's steps, or else its stores to the variable.
    pub steps: f64,
    /// The failures of each outcome, of faults that this work meets.
    pub failures: [f64; Outcome::ALL.len()],
}

pub struct Parts {
    /// Each definition that can be marked, with its part. One that the clean run does not use has none.
    definitions: Vec<(Definition, Option<usize>)>,
    pub count: usize,
    pub shares: Vec<Share>,
    /// Whether the program flies, in which case copies of a variable are mended even if no function is protected.
    pub flies: bool,
}

/// So many failures, split among the outcomes as those of some counts are.
fn split(failures: f64, counts: Counts) -> [f64; Outcome::ALL.len()] {
    let each = failures / counts.failures().max(1) as f64;
    Outcome::ALL
        .map(|outcome| if outcome.is_failure() { each * counts.of(outcome) as f64 } else { 0.0 })
}

/// The shares of the plain program's work, with each definition as a part of its own.
fn shares_of(
    all: &[Definition],
    program: &Program,
    findings: &Findings,
    plain: &Measurement,
) -> Vec<Share> {
    let (usage, by_line) = (program.usage(), findings.by_calling_line(program));
    let in_memory = findings.met(Site::Memory);
    let in_processor = findings
        .met(Site::Registers)
        .plus(findings.met(Site::Pc))
        .plus(findings.met(Site::Instruction));
    // The findings of an estimate count runs, each of which stands for many faults.
    let scale = plain.failures.value / in_memory.plus(in_processor).failures().max(1) as f64;
    let accesses =
        |variable: &Definition, lines: std::ops::RangeInclusive<usize>, kind: usize| -> f64 {
            let of_names = |(_, line): (_, &upset_processor::LineUsage)| {
                variable
                    .names
                    .iter()
                    .filter_map(|name| line.accesses.get(name))
                    .map(|it| it[kind])
                    .sum::<u32>()
            };
            usage.range(lines).map(of_names).sum::<u32>().into()
        };
    let mut shares = Vec::new();
    for (function, Definition { lines, .. }) in
        all.iter().enumerate().filter(|(_, it)| it.is_function)
    {
        let mut rest =
            scale * by_line.range(lines.clone()).map(|(_, count)| count).sum::<u64>() as f64;
        for (index, variable) in all.iter().enumerate().filter(|(_, it)| !it.is_function) {
            let [loads, stores] = [0, 1].map(|kind| accesses(variable, lines.clone(), kind));
            let failures: u64 = variable.names.iter().map(|name| findings.of_variable(name)).sum();
            let failures =
                scale * failures as f64 * loads / accesses(variable, 0..=usize::MAX, 0).max(1.0);
            rest -= failures;
            let share = Share {
                function,
                variable: Some(index),
                steps: stores,
                failures: split(failures, in_memory),
            };
            shares.extend((loads + stores > 0.0).then_some(share));
        }
        let steps = usage.range(lines.clone()).map(|(_, line)| line.steps).sum::<u32>();
        let share = Share {
            function,
            variable: None,
            steps: steps.into(),
            failures: split(rest.max(0.0), in_processor),
        };
        shares.extend((steps > 0 || all[function].names == ["main"]).then_some(share));
    }
    shares
}

impl Parts {
    /// Finds the parts of a text with no marks, from its plain program and what a scan or a sample of that has found.
    pub fn of(text: &str, program: &Program, findings: &Findings, plain: &Measurement) -> Self {
        // The compiler protects a header's functions only as far as protected code calls them.
        let is_markable = |it: &Definition| match it.is_function {
            true => !program.own_source().locate(*it.lines.start()).0.ends_with(".h"),
            false => it
                .names
                .iter()
                .filter_map(|name| program.executable.symbol(name))
                .any(|symbol| program.ram_ranges().any(|ram| ram.contains(&symbol.address))),
        };
        let all = Vec::from_iter(definitions(text).into_iter().filter(is_markable));
        let mut shares = shares_of(&all, program, findings, plain);
        let importance = |index: usize| {
            let own =
                shares.iter().filter(|share| share.variable.unwrap_or(share.function) == index);
            let of_share = |share: &Share| {
                share.steps / f64::from(plain.steps)
                    + share.failures.iter().sum::<f64>() / plain.failures.value.max(1.0)
            };
            own.map(of_share).reduce(|sum, more| sum + more)
        };
        let mut used =
            Vec::from_iter((0..all.len()).filter_map(|index| Some((index, importance(index)?))));
        used.stable_sort_by(|first, second| second.1.total_cmp(&first.1));
        let part_of =
            |index: usize| Some(used.iter().position(|it| it.0 == index)?.min(MAX_PARTS - 1));
        for share in &mut shares {
            share.function = part_of(share.function).unwrap_or(0);
            share.variable = share.variable.and_then(part_of);
        }
        Self {
            definitions: all
                .into_iter()
                .enumerate()
                .map(|(index, it)| (it, part_of(index)))
                .collect(),
            count: used.len().min(MAX_PARTS),
            shares,
            flies: program.flight().is_some(),
        }
    }

    /// Every design that differs from the plain program.
    pub fn designs(&self) -> impl Iterator<Item = Design> {
        let has_effect = |design: &Design| {
            let mut functions = self.definitions.iter().filter(|(it, _)| it.is_function);
            self.flies || functions.any(|(_, part)| part.is_some_and(|part| design.protects(part)))
        };
        let ways = |protected| {
            [Hardening::Duplicate, Hardening::Triplicate]
                .map(|hardening| Design { hardening, protected })
        };
        (1..1 << self.count).flat_map(ways).filter(has_effect)
    }

    /// Whether a design opts nothing out.
    pub fn is_whole(&self, design: Design) -> bool {
        design.protected + 1 == 1 << self.count
    }

    fn is_opted_out(&self, part: Option<usize>, design: Design) -> bool {
        !self.is_whole(design) && !part.is_some_and(|part| design.protects(part))
    }

    /// The text with a design's marks.
    pub fn marked(&self, text: &str, design: Design) -> String {
        let is_marked = |part| design != Design::PLAIN && self.is_opted_out(part, design);
        with_marks(
            text,
            self.definitions.iter().filter(|(_, part)| is_marked(*part)).map(|(it, _)| it),
        )
    }

    /// The names of what a design protects, and of what it opts out.
    pub fn names_in(&self, design: Design) -> [Vec<&str>; 2] {
        [false, true].map(|is_out| {
            let chosen = self
                .definitions
                .iter()
                .filter(|(_, part)| self.is_opted_out(*part, design) == is_out);
            chosen.flat_map(|(it, _)| it.names.iter().map(String::as_str)).collect()
        })
    }
}
