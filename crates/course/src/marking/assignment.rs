//! An assignment that is ready to mark entries.

use serde::{Deserialize, Serialize};
use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::similarity::Shape;
use upset_lab::assignment_script::{AssignmentFile, BUILT_IN_ASSIGNMENTS, Brief};
use upset_lab::source_language::Language;
use upset_processor::{DEFAULT_STACK_BYTES, EXAMPLES, Example, Program};
use upset_riscv::assembly::{ASSEMBLY_EXAMPLES, assemble};
use upset_riscv::compiler_flags::Hardening;
use upset_riscv::file::{Executable, GCC_COMMAND, c_source_error, is_c_source};
use upset_simulator::language::{shape_of, shortened};
use upset_simulator::{BUILT_INS, Recovery, compile};

use super::block_job::{BlockJob, require};
use super::candidate::{Candidate, Mark};
use super::elf_job::ElfJob;

/// A program that a student hands in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    /// Text in the block language, in assembly or in C.
    Source(String),
    /// An ELF file.
    #[serde(with = "as_base64")]
    Elf(Vec<u8>),
}

mod as_base64 {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    use upset_base::text::{from_base64, to_base64};

    pub fn serialize<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&to_base64(bytes))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
        from_base64(&String::deserialize(deserializer)?)
            .ok_or_else(|| Error::custom("expected Base64"))
    }
}

impl Entry {
    /// Its executable, unless it is a block program.
    pub(super) fn executable(&self) -> Option<Result<Executable, InputError>> {
        match self {
            Self::Source(text) => {
                (Language::of(text) == Language::Assembly).then(|| assembled(text))
            }
            Self::Elf(bytes) => Some(Executable::from_elf(bytes)),
        }
    }

    /// Its C text: itself, or what its file holds.
    pub fn c_text(&self) -> Option<String> {
        match self {
            Self::Source(text) => Some(text.clone()),
            Self::Elf(bytes) => Some(Executable::from_elf(bytes).ok()?.c_text()?.to_string()),
        }
    }

    /// The text alone, if the lab compiled it and so can again.
    pub fn without_code(&self) -> Option<Self> {
        let Self::Elf(bytes) = self else { return None };
        let executable = Executable::from_elf(bytes).ok()?;
        executable.flags.and(executable.c_text()).map(|text| Self::Source(text.to_string()))
    }

    fn shape(&self) -> Option<Shape> {
        match (self.executable(), self) {
            (None, Self::Source(source)) => shape_of(source),
            (file, _) => Some(Program::load(file?.ok()?, DEFAULT_STACK_BYTES).ok()?.shape()),
        }
    }
}

fn assembled(text: &str) -> Result<Executable, InputError> {
    assemble(text).map_err(|error| InputError(format!("It does not assemble: {error}")))
}

pub(super) fn reference_of(brief: &Brief) -> Entry {
    brief.elf.clone().map_or_else(|| Entry::Source(brief.reference.clone()), Entry::Elf)
}

enum Job {
    Block(BlockJob),
    Elf(ElfJob),
}

/// A brief whose reference has been run on every input.
pub struct Assignment {
    /// What its file says.
    pub brief: Brief,
    file: AssignmentFile,
    job: Job,
    given: Shape,
    /// The name and shape of each built-in program.
    built_ins: Vec<(&'static str, Shape)>,
}

impl Assignment {
    /// Reads an assignment's file. Its marking seed is used if it has one.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or its reference fails or breaks its own terms.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let file = AssignmentFile::parse(text)?;
        if file.lacks_code() {
            return Err(file.lack_of_code());
        }
        let brief = file.brief.clone();
        let in_reference = |error: String| InputError(format!("In the reference, {error}"));
        let (job, originals): (_, Vec<_>) = match reference_of(&brief).executable() {
            Some(reference) => {
                let reference = reference.map_err(|error| in_reference(error.0))?;
                // Any hardened program would resemble those that are hardened.
                let is_by_hand = |example: &&Example| {
                    !Hardening::ALL.iter().any(|way| example.key.ends_with(way.key()))
                };
                let examples = EXAMPLES
                    .iter()
                    .filter(is_by_hand)
                    .map(|example| (example.key, Entry::Elf(example.elf.into())));
                let typed = ASSEMBLY_EXAMPLES
                    .iter()
                    .map(|example| (example.key, Entry::Source(example.source.into())));
                (Job::Elf(ElfJob::new(&reference, &file)?), examples.chain(typed).collect())
            }
            None => {
                let reference = compile(&brief.reference, Recovery::Exposed)
                    .map_err(|error| in_reference(error.to_string()))?;
                let built_ins = BUILT_INS
                    .iter()
                    .map(|program| (program.key, Entry::Source(program.source.into())));
                (
                    Job::Block(BlockJob::new(&reference, &brief.terms, file.machine)?),
                    built_ins.collect(),
                )
            }
        };
        let mut assignment =
            Self { brief, file, job, given: Shape::default(), built_ins: Vec::new() };
        let reference = assignment.reference();
        assignment.admit_copy(&reference).map_err(|error| {
            InputError(format!("The reference breaks the assignment's own terms. {error}"))
        })?;
        assignment.given = reference.shape().unwrap_or_default();
        let shapes = originals
            .iter()
            .filter_map(|(key, original)| Some((*key, assignment.shape_of(original)?)));
        assignment.built_ins = shapes.collect();
        Ok(assignment)
    }

    /// The job of the lessons, which `grade` marks unless it is given another.
    pub fn of_lessons() -> Result<Self, InputError> {
        Self::parse(BUILT_IN_ASSIGNMENTS[0].1)
    }

    /// Checks that an entry does the job and is the student's own. This is the one check behind the
    /// page, the command line and the ES module.
    ///
    /// # Errors
    ///
    /// The reason why it cannot be marked, for its author.
    pub fn admit(&self, entry: &Entry) -> Result<Candidate, InputError> {
        let candidate = self.admit_copy(entry);
        let shape = self.shape_of(entry);
        let copies = |original: &Shape| shape.as_ref().is_some_and(|shape| shape.copies(original));
        let original = self.built_ins.iter().find(|(_, original)| copies(original));
        if let Some((key, _)) = original {
            return Err(InputError(format!(
                "This is a copy of the built-in program `{key}`, apart from names, comments or small changes. Write a defence of your own."
            )));
        }
        require!(
            !copies(&self.given.beyond(&self.given)) || candidate.is_err(),
            "This is still a copy of the program that you were given. Change how it works."
        );
        candidate
    }

    /// The same check, for a program that may be a copy, such as the reference.
    pub fn admit_copy(&self, entry: &Entry) -> Result<Candidate, InputError> {
        let machine = self.file.machine;
        let runs = match (&self.job, entry) {
            _ if self.file.flags.is_some()
                && entry
                    .executable()
                    .and_then(Result::ok)
                    .is_none_or(|file| file.flags != self.file.flags) =>
            {
                return Err(InputError("The assignment is marked from C text, which the page and the ES module compile with its own flags.".into()));
            }
            (Job::Block(_), Entry::Source(text)) if Language::of(text) == Language::Assembly => {
                return Err(InputError(
                    "This is assembly, and the assignment takes a program in the block language."
                        .into(),
                ));
            }
            (Job::Elf(_), Entry::Elf(_)) if self.brief.elf.is_none() => {
                return Err(InputError(
                    "This is a compiled file, and the assignment takes assembly as text.".into(),
                ));
            }
            (Job::Elf(job), Entry::Source(text))
                if !is_c_source(text)
                    && (self.brief.elf.is_none() || Language::of(text) == Language::Assembly) =>
            {
                job.admit(&assembled(text)?)?
            }
            (Job::Elf(_), Entry::Source(_)) if self.brief.elf.is_none() => {
                return Err(InputError("This is C, and the assignment takes assembly.".into()));
            }
            (Job::Block(job), Entry::Source(source)) => {
                // On the processor every instruction can be hit, and handlers take no steps of `time`.
                let recovery = match machine {
                    MachineKind::Simulator => Recovery::Exposed,
                    MachineKind::Processor => Recovery::Protected,
                };
                let program = compile(source, recovery)
                    .map_err(|error| InputError(format!("It does not compile: {error}")))?;
                job.admit(&program)?
            }
            (Job::Elf(job), Entry::Elf(bytes)) => job.admit(&Executable::from_elf(bytes)?)?,
            (Job::Block(_), Entry::Elf(_)) => {
                let why = "This is a compiled file, and the assignment takes a program in the block language.";
                return Err(InputError(why.into()));
            }
            (Job::Elf(_), Entry::Source(text)) => {
                let why =
                    format!("The assignment takes an ELF file. Build one with `{GCC_COMMAND}`.");
                return Err(c_source_error(text).unwrap_or(InputError(why)));
            }
        };
        Ok(Candidate::new(runs, &self.brief.terms, machine))
    }

    /// For an assignment in C, the text to compile in an entry's place. Any code that came with it is passed over.
    ///
    /// # Errors
    ///
    /// If it holds no C.
    pub fn text_to_compile(&self, entry: &Entry) -> Result<String, InputError> {
        match entry.c_text() {
            None => Err(InputError("This is a compiled file with no C text in it, and the assignment is marked from the text.".into())),
            Some(text) if Language::C.after_edit(&text) != Language::C => Err(InputError("This is assembly, and the assignment takes C.".into())),
            Some(text) => Ok(text),
        }
    }

    /// All that its file says.
    pub fn file(&self) -> &AssignmentFile {
        &self.file
    }

    /// The reference made shorter with no defence added, where the lab can do that and it still does the job.
    /// For an executable it knows only the other builds of its own examples.
    pub fn shortened_reference(&self) -> Option<Entry> {
        let Brief { terms, reference, elf, .. } = &self.brief;
        let forms: Vec<Entry> = match elf {
            _ if self.file.flags.is_some() => return None,
            Some(elf) => {
                let given = EXAMPLES.iter().position(|example| example.elf == elf)?;
                // The builds of one file are listed from the least optimised on.
                let later = EXAMPLES[given + 1..].iter().filter(|other| {
                    other.file == EXAMPLES[given].file && other.key.ends_with("_o2")
                });
                later.map(|example| Entry::Elf(example.elf.into())).collect()
            }
            None => {
                let inputs: Vec<&str> = terms.inputs.iter().map(|input| &*input.name).collect();
                let is_bounded = self.file.machine == MachineKind::Simulator;
                let reads = if is_bounded { terms.limits.reads as usize } else { usize::MAX };
                shortened(reference, &inputs, reads).into_iter().map(Entry::Source).collect()
            }
        };
        forms.into_iter().find(|entry| self.admit_copy(entry).is_ok())
    }

    /// The program that students are given.
    pub fn reference(&self) -> Entry {
        reference_of(&self.brief)
    }

    /// Whether an entry is that very program.
    pub fn is_reference(&self, entry: &Entry) -> bool {
        match entry {
            Entry::Source(source) => source.trim() == self.brief.reference.trim(),
            Entry::Elf(bytes) => self.brief.elf.as_ref() == Some(bytes),
        }
    }

    /// Checks, scans and marks an entry on this thread.
    ///
    /// # Errors
    ///
    /// As [`Self::admit`], or if it would take too long to scan.
    pub fn mark(&self, entry: &Entry) -> Result<Mark, InputError> {
        self.admit(entry)?.examine()
    }

    /// What an entry adds to the reference.
    pub(crate) fn shape_of(&self, entry: &Entry) -> Option<Shape> {
        Some(entry.shape()?.beyond(&self.given))
    }
}
