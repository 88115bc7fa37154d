//! A whole assignment: its brief, its lasting id, and the machine that scores it.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::exact;
use upset_base::random::Random;
use upset_base::sorting::StableSort;
use upset_base::text::{digest, plain_word};
use upset_processor::Flight;
use upset_riscv::compiler_flags::{Flags, Hardening, Level};

use super::brief::Brief;
use super::error::{AssignmentError, TermError};
use super::flight::FlightTerms;
use super::parts::Parts;
use super::stdin::StdinLine;
use super::terms::{InputRange, Term, Terms, amount, value_bytes};
use super::{LONGEST_ID, MAX_TERMS, SCORING_MARK};
use crate::source_language::Language;

/// All that an assignment's file says. New terms go here, since [`Brief`] can gain no field.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AssignmentFile {
    /// The title, the task, the reference and the terms that have no field here.
    pub brief: Brief,
    /// The name under which work on the assignment is saved. It stays the same when the title or
    /// the text changes.
    pub id: Option<String>,
    /// The machine that scores entries. On the processor, block entries are compiled first, and
    /// every entry is scored over several seeded sets of inputs.
    pub machine: MachineKind,
    /// The size in bytes of one value, for each input that does not use the terms' `input_bytes`.
    /// In a draft, `None` marks a size that the author has still to give.
    pub input_bytes: BTreeMap<String, Option<usize>>,
    /// The compiler's flags, if entries are C text. An entry is then compiled with these, whatever
    /// code comes with it.
    pub flags: Option<Flags>,
    /// The marks from which a course is told that the work is complete, if not only at full marks.
    pub complete_at: Option<f64>,
    /// The lines of the text that entries read.
    #[doc(hidden)]
    pub stdin: Vec<StdinLine>,
    /// How entries are flown, if they are control programs.
    #[doc(hidden)]
    pub flight: Option<FlightTerms>,
}

impl From<Brief> for AssignmentFile {
    fn from(brief: Brief) -> Self {
        Self {
            brief,
            id: None,
            machine: MachineKind::Simulator,
            input_bytes: BTreeMap::new(),
            flags: None,
            complete_at: None,
            stdin: Vec::new(),
            flight: None,
        }
    }
}

impl AssignmentFile {
    /// Reads an assignment's Markdown.
    ///
    /// # Errors
    ///
    /// If a part is missing or repeated, or a term cannot be read.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        Ok(Self::read(text)?)
    }

    fn read(text: &str) -> Result<Self, AssignmentError> {
        let Parts { title, task, terms, reference, elf } = Parts::of(text)?;
        let mut file = Self::from(Brief { title, task, terms: Terms::default(), reference, elf });
        let mut seen = Vec::new();
        for line in terms.lines().map(str::trim).filter(|line| !line.is_empty()) {
            let (name, value) = line.split_once(':').unwrap_or((line, ""));
            let name = plain_word(name);
            let refuse = |cause| AssignmentError::InTerm { line: line.into(), cause };
            let may_repeat = match name.parse() {
                Ok(Term::Input | Term::Stdin | Term::Mark) => true,
                Ok(Term::InputBytes) => value.contains(" for "),
                _ => false,
            };
            if !may_repeat && seen.contains(&Some(name.clone())) {
                return Err(refuse(TermError::Repeated(name)));
            }
            if seen.len() == MAX_TERMS {
                return Err(refuse(TermError::TooMany));
            }
            file.read_term(&name, value.trim()).map_err(refuse)?;
            seen.push((!may_repeat).then_some(name));
        }
        if let Some(flight) = &file.flight {
            flight.check(file.brief.terms.weights.frame_steps)?;
            if file.machine != MachineKind::Processor || !file.takes_executables() {
                return Err(AssignmentError::FlightOfBlocks);
            }
        } else if file.brief.terms.inputs.is_empty() && file.stdin_ranges().next().is_none() {
            return Err(AssignmentError::NoInput);
        } else if !file.stdin.is_empty() && !file.takes_executables() {
            return Err(AssignmentError::StdinForBlocks);
        }
        file.brief.terms.check()?;
        let most = file.brief.terms.most_marks();
        if let Some(asked) = file.complete_at.filter(|asked| *asked > most) {
            return Err(AssignmentError::NeverComplete { asked, most });
        }
        if let Some(name) = file.input_bytes.keys().find(|name| !file.has_input(name)) {
            return Err(AssignmentError::SizeOfNoInput(name.clone()));
        }
        Ok(file)
    }

    /// Sets one term from its text, or adds an `input`, a `stdin` or a `mark`.
    ///
    /// # Errors
    ///
    /// If there is no such term or the value does not fit it. The text says what the term must be.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        self.read_term(name, value).map_err(|error| error.to_string())
    }

    fn read_term(&mut self, name: &str, value: &str) -> Result<(), TermError> {
        match (Term::named(name)?, value.split_once(" for ")) {
            (Term::Id, _) => {
                let is_allowed = |c: char| !c.is_control() && c != SCORING_MARK;
                if !(1..=LONGEST_ID).contains(&value.chars().count())
                    || !value.chars().all(is_allowed)
                {
                    return Err(TermError::MalformedId);
                }
                self.id = Some(value.into());
            }
            (Term::Machine, _) => {
                let mut machines = [MachineKind::Simulator, MachineKind::Processor].into_iter();
                let machine = machines.find(|machine| machine.key() == plain_word(value));
                self.machine = machine.ok_or(TermError::UnknownMachine)?;
            }
            (Term::Optimise, _) => {
                self.flags.get_or_insert_default().optimise =
                    Level::named(value).ok_or(TermError::UnknownLevel)?;
            }
            (Term::Harden, _) => {
                let named = Hardening::ALL.into_iter().find(|way| way.key() == plain_word(value));
                self.flags.get_or_insert_default().harden =
                    named.ok_or(TermError::UnknownHardening)?;
            }
            (Term::Stdin, _) => self.stdin.push(StdinLine::read(value)?),
            (
                term @ (Term::World
                | Term::Friction
                | Term::Frames
                | Term::StrikeFrom
                | Term::StruckFrames
                | Term::Watchdog),
                _,
            ) => self.flight.get_or_insert_default().read_term(term, value)?,
            (Term::CompleteAt, _) => self.complete_at = Some(amount(value, 0.01, 1e6, false)?),
            (Term::InputBytes, Some((bytes, input))) => {
                self.input_bytes.insert(input.trim().into(), Some(value_bytes(bytes.trim())?));
            }
            _ => self.brief.terms.read_term(name, value)?,
        }
        self.brief.terms.thresholds.stable_sort_by(|a, b| a.marks.total_cmp(&b.marks));
        Ok(())
    }

    /// The language of the reference. An ELF file with no flags has none, and gives
    /// [`Language::Block`].
    pub fn language(&self) -> Language {
        match (self.flags, &self.brief.elf) {
            (Some(_), _) => Language::C,
            (None, Some(_)) => Language::Block,
            (None, None) => Language::of(&self.brief.reference),
        }
    }

    /// The error for an assignment in C whose reference has no code that matches its text and
    /// flags.
    #[doc(hidden)]
    pub fn lack_of_code(&self) -> InputError {
        AssignmentError::ReferenceNotCompiled.into()
    }

    /// Whether entries are for the processor alone: ELF files, assembly or C.
    pub fn takes_executables(&self) -> bool {
        self.brief.elf.is_some() || self.language() != Language::Block
    }

    /// The range of each draw in `stdin`, and how many values it takes.
    #[doc(hidden)]
    pub fn stdin_ranges(&self) -> impl Iterator<Item = (InputRange, usize)> {
        self.stdin.iter().flat_map(StdinLine::ranges)
    }

    /// The values of each draw in the input that a student's editor shows. They come from `seed`,
    /// and never from the marking seed.
    #[doc(hidden)]
    pub fn shown_draws(&self) -> Vec<Vec<i32>> {
        // The seeded sets of inputs use the streams from 0 up.
        let mut random = Random::new(self.brief.terms.seed, u64::MAX);
        let draw = |(range, count): (InputRange, usize)| {
            (0..count).map(|_| range.draw(&mut random)).collect()
        };
        self.stdin_ranges().map(draw).collect()
    }

    /// The input that a student's editor shows.
    #[doc(hidden)]
    pub fn shown_stdin(&self) -> String {
        StdinLine::text_of(&self.stdin, &self.shown_draws())
    }

    /// The flight that a student's editor shows, if entries fly.
    #[doc(hidden)]
    pub fn shown_flight(&self) -> Option<Flight> {
        let terms = self.flight.as_ref()?;
        Some(terms.flight(terms.shown_draws(), self.brief.terms.weights.frame_steps))
    }

    /// The word for what is scored. In a flight, a failure is a harm.
    #[doc(hidden)]
    pub fn score_word(&self) -> &'static str {
        if self.flight.is_some() { "harms" } else { self.brief.terms.score.key() }
    }

    fn has_input(&self, name: &str) -> bool {
        self.brief.terms.inputs.iter().any(|input| input.name == name)
    }

    /// The size of each value of an executable's input, unless its author has still to give it.
    pub fn bytes_of(&self, input: &str) -> Option<usize> {
        self.input_bytes.get(input).copied().unwrap_or(Some(self.brief.terms.input_bytes))
    }

    /// The assignment's `id`, or else a hash of its title and reference.
    pub fn lasting_id(&self) -> String {
        self.id.clone().unwrap_or_else(|| self.brief.id())
    }

    /// The key under which work on the assignment is saved. Scores under one key can be compared: a
    /// change to the reference, a limit or the machine gives another key, and a change to the prose
    /// or the marks does not.
    #[doc(hidden)]
    pub fn work_key(&self) -> String {
        if self.id.is_none() && self.machine == MachineKind::Simulator {
            return self.brief.id();
        }
        let mut scoring = self.clone().handout();
        scoring.brief.title.clear();
        scoring.brief.task.clear();
        scoring.brief.terms.thresholds.clear();
        scoring.complete_at = None;
        format!("{}{SCORING_MARK}{}", self.lasting_id(), digest(&scoring.to_string()))
    }

    /// Gives a function that says whether a key of saved work belongs to any version of this
    /// assignment.
    #[doc(hidden)]
    pub fn key_matcher(&self) -> impl Fn(&str) -> bool + use<> {
        let ids = [self.lasting_id(), self.brief.id()];
        move |key| ids.iter().any(|id| id == id_in(key))
    }

    /// Whether a key of saved work could belong to an earlier version with another title or
    /// reference. That cannot be ruled out if either version has no `id`, since it is then known
    /// only by a hash of those two.
    #[doc(hidden)]
    pub fn may_have_had_key(&self, key: &str) -> bool {
        let is_hash = |id: &str| id.len() == 16 && id.bytes().all(|c| c.is_ascii_hexdigit());
        self.id.is_none() || is_hash(id_in(key))
    }

    /// The copy for students, which lacks the marking seed.
    pub fn handout(self) -> Self {
        Self { brief: self.brief.handout(), ..self }
    }
}

/// The assignment's id, taken from the key of saved work.
pub fn id_in(work_key: &str) -> &str {
    work_key.split(SCORING_MARK).next().unwrap_or_default()
}

/// Writes the assignment as Markdown, which [`AssignmentFile::parse`] reads.
impl Display for AssignmentFile {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let mut more: String = self.id.iter().map(|id| format!("id: {id}\n")).collect();
        if self.machine == MachineKind::Processor {
            more += "machine: processor\n";
        }
        more.extend(self.flags.map(|flags| format!("optimise: {}\n", flags.optimise.key())));
        let harden = self.flags.map(|flags| flags.harden).filter(|way| *way != Hardening::None);
        more.extend(harden.map(|way| format!("harden: {}\n", way.key())));
        more.extend(self.complete_at.map(|marks| format!("complete_at: {}\n", exact(marks))));
        for (input, bytes) in self.input_bytes.iter().filter(|(name, _)| self.has_input(name)) {
            let bytes = bytes.map_or("?".into(), |bytes| bytes.to_string());
            more += &format!("input_bytes: {bytes} for {input}\n");
        }
        more.extend(self.stdin.iter().map(|line| format!("stdin: {line}\n")));
        more.extend(self.flight.as_ref().map(FlightTerms::to_string));
        self.brief.write_with(&more, formatter)
    }
}
