//! An assignment's terms: a line each of `name: value`.

use strum::{EnumString, VariantNames};
use upset_base::number::{self, exact};
use upset_base::random::Random;
use upset_base::text::plain_word;
use upset_simulator::scan::Weights;

use super::error::{AssignmentError, TermError};
use crate::hint::Hint;

/// The name of a term, which a file writes in snake case.
#[derive(Clone, Copy, Debug, PartialEq, EnumString, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub(super) enum Term {
    Harden,
    Id,
    Optimise,
    Machine,
    Input,
    Stdin,
    Seed,
    MarkingSeed,
    Steps,
    Cells,
    Statements,
    Reads,
    RamBytes,
    InputBytes,
    Score,
    JumpBits,
    FrameSteps,
    Mark,
    CompleteAt,
    World,
    Friction,
    Frames,
    StrikeFrom,
    StruckFrames,
    Watchdog,
}

impl Term {
    /// The term with this name.
    pub fn named(name: &str) -> Result<Self, TermError> {
        name.parse().map_err(|_| unknown_term(name))
    }
}

fn unknown_term(name: &str) -> TermError {
    TermError::Unknown(Hint::new(name, Term::VARIANTS.iter().copied()))
}

/// A variable that the job reads, and the values that it may hold.
#[derive(Clone, Debug, PartialEq)]
pub struct InputRange {
    /// The variable's name.
    pub name: String,
    /// The least value that the variable may hold.
    pub low: i32,
    /// The greatest value that the variable may hold.
    pub high: i32,
}

impl InputRange {
    /// Draws a value, each as likely as any other.
    #[doc(hidden)]
    pub fn draw(&self, random: &mut Random) -> i32 {
        let width = f64::from(self.high) - f64::from(self.low) + 1.0;
        (f64::from(self.low) + (random.unit() * width).floor()) as i32
    }
}

/// The most that an entry may use.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    /// The steps of a run with no upset.
    pub steps: u32,
    /// The cells of memory of a block program.
    pub cells: u32,
    /// The statements of a block program, each counted once for every block.
    pub statements: u32,
    /// The cells that any one statement of a block program reads.
    pub reads: u32,
    /// The bytes of RAM of an executable.
    pub ram_bytes: u32,
}

/// The result of a scan that marks are given for. Lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Score {
    /// The number of upsets that make the entry fail.
    Failures,
    /// The number of those failures, weighted by how likely each kind of upset is.
    Risk,
}

impl Score {
    /// The score's key in a scan's report, which is also its word in the term `score`.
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
    /// The marks that are earned.
    pub marks: f64,
    /// The highest score that earns these marks.
    pub most: f64,
}

/// How entries are tried, limited and marked.
#[derive(Clone, Debug, PartialEq)]
pub struct Terms {
    /// The variables that take seeded values.
    pub inputs: Vec<InputRange>,
    /// The size of each value of an executable's inputs.
    pub input_bytes: usize,
    /// The seed from which the inputs' values are drawn for students.
    pub seed: u64,
    /// The seed that replaces `seed` in marking. Only the lecturer's own copy has it.
    pub marking_seed: Option<u64>,
    /// What an entry may use.
    pub limits: Limits,
    /// The result of the scan that marks are given for.
    pub score: Score,
    /// The weights with which failures add up to the score `risk`.
    pub weights: Weights,
    /// The scores that earn marks, from the fewest marks to the most.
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
    /// If there is no such term or the value does not fit it. The text says what the term must be.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        self.read_term(name, value).map_err(|error| error.to_string())
    }

    pub(super) fn read_term(&mut self, name: &str, value: &str) -> Result<(), TermError> {
        let whole = |least: f64, most: f64| amount(value, least, most, true);
        match Term::named(name)? {
            Term::Input => self.inputs.push(input(value)?),
            Term::Mark => self.thresholds.push(threshold(value)?),
            Term::Seed => self.seed = whole(0.0, 1e15)? as u64,
            Term::MarkingSeed => self.marking_seed = Some(whole(0.0, 1e15)? as u64),
            Term::Steps => self.limits.steps = whole(1.0, 1e6)? as u32,
            Term::Cells => self.limits.cells = whole(1.0, 32_768.0)? as u32,
            Term::Statements => self.limits.statements = whole(1.0, 20_000.0)? as u32,
            Term::Reads => self.limits.reads = whole(1.0, 300.0)? as u32,
            Term::RamBytes => self.limits.ram_bytes = whole(1.0, 2e6)? as u32,
            Term::InputBytes => self.input_bytes = value_bytes(value)?,
            Term::JumpBits => self.weights.jump_bits = amount(value, 0.0, 1e9, false)?,
            Term::FrameSteps => self.weights.frame_steps = whole(0.0, 1e9)? as u32,
            Term::Score => {
                let mut scores = [Score::Failures, Score::Risk].into_iter();
                let score = scores.find(|score| score.key() == plain_word(value));
                self.score = score.ok_or(TermError::UnknownScore)?;
            }
            // Only `AssignmentFile` has fields for these terms.
            Term::Id
            | Term::Stdin
            | Term::Machine
            | Term::Optimise
            | Term::Harden
            | Term::World
            | Term::Friction
            | Term::Frames
            | Term::StrikeFrom
            | Term::StruckFrames
            | Term::Watchdog
            | Term::CompleteAt => {
                return Err(unknown_term(name));
            }
        }
        Ok(())
    }

    /// Refuses terms that lack a mark, or whose marks contradict each other.
    pub(super) fn check(&self) -> Result<(), AssignmentError> {
        if self.thresholds.is_empty() {
            Err(AssignmentError::NoMark)
        } else if !self.thresholds.is_sorted_by(|a, b| a.marks < b.marks && a.most > b.most) {
            Err(AssignmentError::MarksOutOfOrder)
        } else {
            Ok(())
        }
    }

    /// The marks that a score earns.
    pub fn marks_for(&self, score: f64) -> f64 {
        let met = self.thresholds.iter().rfind(|threshold| score <= threshold.most);
        met.map_or(0.0, |threshold| threshold.marks)
    }

    /// The most marks that an entry can earn.
    pub fn most_marks(&self) -> f64 {
        self.marks_for(0.0)
    }
}

/// Reads the size in bytes of one value of an executable's input.
pub(super) fn value_bytes(text: &str) -> Result<usize, TermError> {
    let bytes = text.parse().ok().filter(|bytes| [1, 2, 4].contains(bytes));
    bytes.ok_or(TermError::UnknownSize)
}

/// Reads a number that must lie within a range.
pub(super) fn amount(text: &str, least: f64, most: f64, is_whole: bool) -> Result<f64, TermError> {
    // Scores are shown with commas between thousands, and get typed that way.
    let is_grouped = text.split(',').skip(1).all(|group| group.trim_end().len() == 3);
    let plain = if is_grouped { text.replace(',', "") } else { text.into() };
    let fits = |value: &f64| (least..=most).contains(value) && (!is_whole || value.fract() == 0.0);
    number::parse(&plain).ok().filter(fits).ok_or_else(|| TermError::OutOfRange {
        text: text.into(),
        least,
        most,
        is_whole,
    })
}

/// Reads the value of an `input` term, such as `reading from 0 to 1000`.
fn input(text: &str) -> Result<InputRange, TermError> {
    let parts = text.split_once(" from ").and_then(|(name, range)| {
        Some((name.trim(), range.split_once(" to ").or(range.split_once(".."))?))
    });
    let (name, (low, high)) = parts.ok_or(TermError::MalformedInput)?;
    let low = amount(low, i32::MIN.into(), f64::from(i32::MAX - 1), true)?;
    let high = amount(high, low + 1.0, i32::MAX.into(), true)?;
    Ok(InputRange { name: name.into(), low: low as i32, high: high as i32 })
}

/// Reads the value of a `mark` term, such as `10 for at most 500`.
fn threshold(text: &str) -> Result<Threshold, TermError> {
    let (marks, most) = text.split_once(" for at most ").ok_or(TermError::MalformedMark)?;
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
        // The remaining terms each apply to one machine or one score, so they are written only
        // where they differ from their defaults.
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
