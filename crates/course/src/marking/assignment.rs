//! An assignment that is ready to mark entries.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::similarity::Shape;
use upset_lab::assignment_script::{AssignmentFile, BUILT_IN_ASSIGNMENTS, Brief, EntryKind};
use upset_lab::source_language::Language;
use upset_processor::{EXAMPLES, Example};
use upset_riscv::assembly::ASSEMBLY_EXAMPLES;
use upset_riscv::compiler_flags::{Hardening, Level};
use upset_riscv::file::{Executable, c_source_error, is_c_source};
use upset_simulator::language::shortened;
use upset_simulator::{BUILT_INS, Program, Recovery, compile};

use super::block_job::BlockJob;
use super::candidate::{Candidate, Mark};
use super::elf_job::ElfJob;
use super::entry::Entry;
use super::refusal::{AssignmentError, Refusal, require};

/// What an entry must compute. Assembly, C and ELF files are all checked as executables.
enum Job {
    Block(BlockJob),
    Elf(ElfJob),
}

impl Job {
    fn new(file: &AssignmentFile, kind: EntryKind) -> Result<Self, AssignmentError> {
        let brief = &file.brief;
        Ok(match kind {
            EntryKind::Block => {
                let reference = compile(&brief.reference, Recovery::Exposed)
                    .map_err(AssignmentError::ReferenceDoesNotCompile)?;
                Self::Block(BlockJob::new(&reference, &brief.terms, file.machine)?)
            }
            EntryKind::Assembly | EntryKind::C | EntryKind::Executable => {
                let reference = Entry::reference_of(brief)
                    .executable()
                    .map_err(AssignmentError::ReferenceDoesNotLoad)?;
                Self::Elf(ElfJob::new(&reference, file)?)
            }
        })
    }

    /// The built-in programs that an entry to this job must not copy, each with its key.
    fn built_ins(&self) -> Vec<(&'static str, Entry)> {
        match self {
            Self::Block(_) => {
                BUILT_INS.iter().map(|one| (one.key, Entry::Source(one.source.into()))).collect()
            }
            Self::Elf(_) => {
                // An example that the compiler hardened is left out, since every program that is
                // hardened in the same way would look like a copy of it. So is the warm start, whose
                // two lines can hardly be written in another way.
                let compiled = EXAMPLES
                    .iter()
                    .filter(|one| one.flags().harden == Hardening::None)
                    .filter(|one| one.key != "pointing_warm")
                    .map(|one| (one.key, Entry::Elf(one.elf.into())));
                let typed =
                    ASSEMBLY_EXAMPLES.iter().map(|one| (one.key, Entry::Source(one.source.into())));
                compiled.chain(typed).collect()
            }
        }
    }
}

/// An assignment that is ready to mark entries: its reference has been run on every set of inputs.
pub struct Assignment {
    /// The assignment's title, task, terms and reference program.
    pub brief: Brief,
    file: AssignmentFile,
    kind: EntryKind,
    job: Job,
    reference_shape: Shape,
    /// The key of each built-in program, and the shape of what it adds to the reference.
    built_ins: Vec<(&'static str, Shape)>,
}

impl Assignment {
    /// Reads an assignment's file, and runs its reference. If the file has a marking seed, the
    /// inputs are drawn from that.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or its reference fails or breaks the assignment's own terms.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let file = AssignmentFile::parse(text)?;
        require!(!file.lacks_code(), file.lack_of_code());
        let kind = EntryKind::taken_by(&file);
        let reference = Entry::reference_of(&file.brief);
        let mut assignment = Self {
            brief: file.brief.clone(),
            job: Job::new(&file, kind)?,
            file,
            kind,
            reference_shape: reference.shape().unwrap_or_default(),
            built_ins: Vec::new(),
        };
        assignment.check_job(&reference).map_err(AssignmentError::ReferenceIsRefused)?;
        let built_ins = assignment.job.built_ins().into_iter();
        assignment.built_ins =
            built_ins.filter_map(|(key, one)| Some((key, assignment.shape_of(&one)?))).collect();
        Ok(assignment)
    }

    /// The built-in assignment `average`, which is the job of the lessons' programs. The `grade`
    /// command marks by it unless it is given another.
    pub fn of_lessons() -> Result<Self, InputError> {
        Self::parse(BUILT_IN_ASSIGNMENTS[0].1)
    }

    /// The kind of entry that the assignment takes.
    #[doc(hidden)]
    pub fn entry_kind(&self) -> EntryKind {
        self.kind
    }

    /// Checks that an entry does the job and is the student's own. The page, the command line and
    /// the ES module all use this one check.
    ///
    /// # Errors
    ///
    /// The reason why the entry cannot be marked, in words for its author.
    pub fn admit(&self, entry: &Entry) -> Result<Candidate, InputError> {
        let shape = self.shape_of(entry);
        let copies = |original: &Shape| shape.as_ref().is_some_and(|shape| shape.copies(original));
        if let Some((key, _)) = self.built_ins.iter().find(|(_, original)| copies(original)) {
            return Err(Refusal::CopiesBuiltIn(key).into());
        }
        let candidate = self.check_job(entry)?;
        let unchanged = self.reference_shape.beyond(&self.reference_shape);
        require!(!copies(&unchanged), Refusal::CopiesReference);
        Ok(candidate)
    }

    /// Checks only that an entry does the job. It may be a copy, such as the reference itself.
    ///
    /// # Errors
    ///
    /// The reason why the entry cannot be marked, in words for its author.
    pub fn admit_copy(&self, entry: &Entry) -> Result<Candidate, InputError> {
        Ok(self.check_job(entry)?)
    }

    fn check_job(&self, entry: &Entry) -> Result<Candidate, Refusal> {
        let runs = match &self.job {
            Job::Block(job) => job.admit(&self.block_program_of(entry)?)?,
            Job::Elf(job) => job.admit(&self.executable_of(entry)?)?,
        };
        Ok(Candidate::new(runs, &self.brief.terms, self.file.machine))
    }

    /// Compiles an entry to an assignment in the block language.
    fn block_program_of(&self, entry: &Entry) -> Result<Program, Refusal> {
        let Entry::Source(text) = entry else { return Err(Refusal::ExecutableForBlock) };
        require!(entry.kind() != EntryKind::Assembly, Refusal::AssemblyForBlock);
        // Upsets must strike the handlers too. The simulator needs them exposed for that. The
        // processor can strike any instruction, and there the handlers must take no steps of `time`.
        let recovery = match self.file.machine {
            MachineKind::Simulator => Recovery::Exposed,
            MachineKind::Processor => Recovery::Protected,
        };
        compile(text, recovery).map_err(Refusal::DoesNotCompile)
    }

    /// Gives the executable of an entry to an assignment in assembly, in C or for ELF files.
    fn executable_of(&self, entry: &Entry) -> Result<Executable, Refusal> {
        match (self.kind, entry) {
            // The caller compiles C, since this crate has no compiler. See `text_to_compile`.
            (EntryKind::C, Entry::Source(_)) => Err(Refusal::NotCompiledWithItsFlags),
            (EntryKind::C, Entry::Elf(_)) => {
                let compiled = entry.executable().ok().filter(|one| one.flags == self.file.flags);
                compiled.ok_or(Refusal::NotCompiledWithItsFlags)
            }
            (EntryKind::Assembly, Entry::Elf(_)) => Err(Refusal::ExecutableForAssembly),
            (EntryKind::Assembly, Entry::Source(text)) if is_c_source(text) => {
                Err(Refusal::CForAssembly)
            }
            (EntryKind::Executable, Entry::Source(text)) if entry.kind() != EntryKind::Assembly => {
                Err(c_source_error(text).map_or(Refusal::TextForExecutable, Refusal::DoesNotLoad))
            }
            _ => entry.executable(),
        }
    }

    /// Gives the C text of an entry to an assignment in C. The caller compiles that with the
    /// assignment's flags, and marks the result. Any code that came with the entry is ignored.
    ///
    /// # Errors
    ///
    /// If the entry holds no C.
    pub fn text_to_compile(&self, entry: &Entry) -> Result<String, InputError> {
        let text = entry.c_text().ok_or(Refusal::ExecutableForC)?;
        require!(Language::C.after_edit(&text) == Language::C, Refusal::AssemblyForC);
        Ok(text)
    }

    /// All that the assignment's file says, including the terms that `brief` lacks.
    pub fn file(&self) -> &AssignmentFile {
        &self.file
    }

    /// A shorter form of the reference that adds no defence and still does the job, if the lab can
    /// make one. A shorter run meets fewer upsets, so this shows what no defence at all can earn.
    ///
    /// A block program is rewritten. An ELF file has a shorter form only if it is one of the lab's
    /// examples, and another example is the same text built at `-O2`.
    pub fn shortened_reference(&self) -> Option<Entry> {
        let Brief { terms, reference, elf, .. } = &self.brief;
        let forms: Vec<Entry> = match self.kind {
            EntryKind::Assembly | EntryKind::C => return None,
            EntryKind::Executable => {
                let given = EXAMPLES.iter().find(|one| Some(one.elf) == elf.as_deref())?;
                let is_optimised = |one: &Example| one.flags().optimise == Level::O2;
                let builds = EXAMPLES.iter().filter(|other| other.file == given.file);
                let shorter = builds.filter(|other| is_optimised(other) && !is_optimised(given));
                shorter.map(|example| Entry::Elf(example.elf.into())).collect()
            }
            EntryKind::Block => {
                let inputs: Vec<&str> = terms.inputs.iter().map(|input| &*input.name).collect();
                let most_reads = match self.file.machine {
                    MachineKind::Simulator => terms.limits.reads as usize,
                    MachineKind::Processor => usize::MAX,
                };
                shortened(reference, &inputs, most_reads).into_iter().map(Entry::Source).collect()
            }
        };
        forms.into_iter().find(|entry| self.check_job(entry).is_ok())
    }

    /// The program that students are given.
    pub fn reference(&self) -> Entry {
        Entry::reference_of(&self.brief)
    }

    /// Whether an entry is the reference's own text or file, apart from space around the text.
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
    /// If [`Self::admit`] refuses the entry, or its scans would take too long.
    pub fn mark(&self, entry: &Entry) -> Result<Mark, InputError> {
        self.admit(entry)?.examine()
    }

    /// The shape of what an entry adds to the reference. Entries are compared by that, since they
    /// all share what they were given.
    pub(crate) fn shape_of(&self, entry: &Entry) -> Option<Shape> {
        Some(entry.shape()?.beyond(&self.reference_shape))
    }
}
