//! An assignment's terms: a line each of `name: value`.

use upset_base::number::{self, exact};
use upset_base::spelling::{excerpt, suggestion};
use upset_base::text::plain_word;
use upset_simulator::scan::Weights;

const NAMES: [&str; 17] = [
    "harden",
    "id",
    "optimise",
    "machine",
    "input",
    "seed",
    "marking_seed",
    "steps",
    "cells",
    "statements",
    "reads",
    "ram_bytes",
    "input_bytes",
    "score",
    "jump_bits",
    "frame_steps",
    "mark",
];

/// A variable that the job reads, and the values that it may hold.
#[derive(Clone, Debug, PartialEq)]
pub struct InputRange {
    /// The variable.
    pub name: String,
    /// Its least value.
    pub low: i32,
    /// Its greatest.
    pub high: i32,
}

/// The most that an entry may use.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    /// Steps, with no upset.
    pub steps: u32,
    /// Cells of memory.
    pub cells: u32,
    /// Statements, each counted once for every block.
    pub statements: u32,
    /// Cells that one statement reads.
    pub reads: u32,
    /// Bytes of RAM, for an executable.
    pub ram_bytes: u32,
}

/// The result of a scan that marks are given for. Lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Score {
    /// The upsets that defeat the entry.
    Failures,
    /// Their weighted count.
    Risk,
}

impl Score {
    /// The result key.
    pub fn key(self) -> &'static str {
        match self {
            Self::Failures => "failures",
            Self::Risk => "risk",
        }
    }
}

/// The marks for a score that is low enough.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Threshold {
    /// The marks.
    pub marks: f64,
    /// The highest score that earns them.
    pub most: f64,
}

/// How entries are tried, limited and marked.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms {
    /// The variables that take seeded values.
    pub inputs: Vec<InputRange>,
    /// The size of each value of an executable's inputs.
    pub input_bytes: usize,
    /// The seed that students see.
    pub seed: u64,
    /// The seed that takes its place in the lecturer's own copy.
    pub marking_seed: Option<u64>,
    /// What an entry may use.
    pub limits: Limits,
    /// What is marked.
    pub score: Score,
    /// The weights of risk.
    pub weights: Weights,
    /// From the fewest marks to the most.
    pub thresholds: Vec<Threshold>,
}

impl Default for Terms {
    fn default() -> Self {
        Self {
            inputs: Vec::new(),
            input_bytes: 4,
            seed: 1,
            marking_seed: None,
            limits: Limits {
                steps: 4200,
                cells: 500,
                statements: 3000,
                reads: 16,
                ram_bytes: 4096,
            },
            score: Score::Failures,
            weights: Weights { jump_bits: Weights::INTELSAT_JUMP_BITS, frame_steps: 0 },
            thresholds: Vec::new(),
        }
    }
}

impl Terms {
    /// Sets one term from its text, or adds an `input` or a `mark`.
    ///
    /// # Errors
    ///
    /// A sentence on what the term must be.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        let whole = |least: f64, most: f64| amount(value, least, most, true);
        match name {
            "input" => self.inputs.push(input(value)?),
            "mark" => self.thresholds.push(threshold(value)?),
            "seed" => self.seed = whole(0.0, 1e15)? as u64,
            "marking_seed" => self.marking_seed = Some(whole(0.0, 1e15)? as u64),
            "steps" => self.limits.steps = whole(1.0, 1e6)? as u32,
            "cells" => self.limits.cells = whole(1.0, 32_768.0)? as u32,
            "statements" => self.limits.statements = whole(1.0, 20_000.0)? as u32,
            "reads" => self.limits.reads = whole(1.0, 300.0)? as u32,
            "ram_bytes" => self.limits.ram_bytes = whole(1.0, 2e6)? as u32,
            "input_bytes" => self.input_bytes = value_bytes(value)?,
            "jump_bits" => self.weights.jump_bits = amount(value, 0.0, 1e9, false)?,
            "frame_steps" => self.weights.frame_steps = whole(0.0, 1e9)? as u32,
            "score" => {
                let mut scores = [Score::Failures, Score::Risk].into_iter();
                let score = scores.find(|score| score.key() == plain_word(value));
                self.score = score.ok_or("`score` must be `failures` or `risk`.")?;
            }
            _ => return Err(format!("there is no such term.{}", suggestion(name, NAMES))),
        }
        Ok(())
    }

    pub(super) fn check(&self) -> Result<(), &'static str> {
        if self.inputs.is_empty() {
            Err(
                "The assignment needs a term such as `input: reading from 0 to 1000`, or an entry could just write down the answer.",
            )
        } else if self.thresholds.is_empty() {
            Err("The assignment needs a term such as `mark: 10 for at most 500`.")
        } else if !self.thresholds.is_sorted_by(|a, b| a.marks < b.marks && a.most > b.most) {
            Err("Each `mark` must differ, and more marks must need a lower score.")
        } else {
            Ok(())
        }
    }

    /// The marks that a score earns.
    pub fn marks_for(&self, score: f64) -> f64 {
        let met = self.thresholds.iter().rfind(|threshold| score <= threshold.most);
        met.map_or(0.0, |threshold| threshold.marks)
    }

    /// Full marks.
    pub fn most_marks(&self) -> f64 {
        self.marks_for(0.0)
    }
}

pub(super) fn value_bytes(text: &str) -> Result<usize, &'static str> {
    let bytes = text.parse().ok().filter(|bytes| [1, 2, 4].contains(bytes));
    bytes.ok_or("`input_bytes` must be 1, 2 or 4.")
}

fn amount(text: &str, least: f64, most: f64, is_whole: bool) -> Result<f64, String> {
    // Scores are shown with commas between thousands, and get typed that way.
    let is_grouped = text.split(',').skip(1).all(|group| group.trim_end().len() == 3);
    let plain = if is_grouped { text.replace(',', "") } else { text.into() };
    let fits = |value: &f64| (least..=most).contains(value) && (!is_whole || value.fract() == 0.0);
    number::parse(&plain).ok().filter(fits).ok_or_else(|| {
        let kind = if is_whole { "a whole number" } else { "a number" };
        format!("“{}” must be {kind} from {} to {}.", excerpt(text), exact(least), exact(most))
    })
}

fn input(text: &str) -> Result<InputRange, String> {
    let parts = text.split_once(" from ").and_then(|(name, range)| {
        Some((name.trim(), range.split_once(" to ").or(range.split_once(".."))?))
    });
    let (name, (low, high)) = parts.ok_or("write it as `input: reading from 0 to 1000`.")?;
    let low = amount(low, i32::MIN.into(), f64::from(i32::MAX - 1), true)?;
    let high = amount(high, low + 1.0, i32::MAX.into(), true)?;
    Ok(InputRange { name: name.into(), low: low as i32, high: high as i32 })
}

fn threshold(text: &str) -> Result<Threshold, String> {
    let (marks, most) =
        text.split_once(" for at most ").ok_or("write it as `mark: 10 for at most 500`.")?;
    Ok(Threshold { marks: amount(marks, 0.01, 1e6, false)?, most: amount(most, 0.0, 1e15, false)? })
}

impl std::fmt::Display for Terms {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        for InputRange { name, low, high } in &self.inputs {
            writeln!(formatter, "input: {name} from {low} to {high}")?;
        }
        writeln!(formatter, "seed: {}", self.seed)?;
        if let Some(seed) = self.marking_seed {
            writeln!(formatter, "marking_seed: {seed}")?;
        }
        writeln!(formatter, "steps: {}\nscore: {}", self.limits.steps, self.score.key())?;
        // The rest apply to one machine or one score, so they show only where they have been set.
        let rest = |terms: &Self| {
            [
                ("cells", terms.limits.cells.into()),
                ("statements", terms.limits.statements.into()),
                ("reads", terms.limits.reads.into()),
                ("ram_bytes", terms.limits.ram_bytes.into()),
                ("input_bytes", terms.input_bytes as f64),
                ("jump_bits", terms.weights.jump_bits),
                ("frame_steps", terms.weights.frame_steps.into()),
            ]
        };
        for ((name, value), _) in rest(self)
            .into_iter()
            .zip(rest(&Self::default()))
            .filter(|(own, default)| own != default)
        {
            writeln!(formatter, "{name}: {}", exact(value))?;
        }
        self.thresholds.iter().try_for_each(|Threshold { marks, most }| {
            writeln!(formatter, "mark: {} for at most {}", exact(*marks), exact(*most))
        })
    }
}
