//! A whole assignment: its brief, who it is, and the machine that scores it.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::spelling::excerpt;
use upset_base::text::{digest, plain_word};
use upset_riscv::compiler_flags::{Flags, Hardening, Level};

use super::brief::Brief;
use super::parts::Parts;
use super::terms::{Terms, value_bytes};
use crate::source_language::Language;

const MAX_LINES: usize = 100;
const LONGEST_ID: usize = 64;
/// In the key of saved work, this comes between the assignment's id and the hash of its scoring.
const SCORING_MARK: char = '#';

/// All that an assignment's file says. New terms go here, since [`Brief`] can gain no field.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AssignmentFile {
    /// Its title, task, reference and other terms.
    pub brief: Brief,
    /// Who it is, whatever its title or text becomes.
    pub id: Option<String>,
    /// With the processor, block entries are compiled, and every entry is scored over several seeded sets.
    pub machine: MachineKind,
    /// The inputs whose values have a size of their own. In a draft, `None` is one that its author must give.
    pub input_bytes: BTreeMap<String, Option<usize>>,
    /// With these, entries are C text, which is compiled with them whatever code comes with it.
    pub flags: Option<Flags>,
}

impl From<Brief> for AssignmentFile {
    fn from(brief: Brief) -> Self {
        Self {
            brief,
            id: None,
            machine: MachineKind::Simulator,
            input_bytes: BTreeMap::new(),
            flags: None,
        }
    }
}

impl AssignmentFile {
    /// Reads the file.
    ///
    /// # Errors
    ///
    /// If a part is missing or repeated, or a term cannot be read.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let Parts { title, task, terms, reference, elf } = Parts::of(text)?;
        let mut file = Self::from(Brief { title, task, terms: Terms::default(), reference, elf });
        let mut seen = Vec::new();
        for line in terms.lines().map(str::trim).filter(|line| !line.is_empty()) {
            let (name, value) = line.split_once(':').unwrap_or((line, ""));
            let name = plain_word(name);
            let refuse = |why| InputError(format!("In the term “{}”: {why}", excerpt(line)));
            let may_repeat = ["input", "mark"].contains(&name.as_str())
                || name == "input_bytes" && value.contains(" for ");
            if !may_repeat && seen.contains(&Some(name.clone())) {
                return Err(refuse(format!("`{name}` is given twice; keep one.")));
            }
            if seen.len() == MAX_LINES {
                return Err(refuse(format!("an assignment has at most {MAX_LINES} terms.")));
            }
            file.set(&name, value.trim()).map_err(refuse)?;
            seen.push((!may_repeat).then_some(name));
        }
        file.brief.terms.check().map_err(|why| InputError(why.into()))?;
        if let Some(name) = file.input_bytes.keys().find(|name| !file.has_input(name)) {
            let name = excerpt(name);
            return Err(InputError(format!("`input_bytes` names `{name}`, which is no input.")));
        }
        Ok(file)
    }

    /// Sets one term from its text, or adds an `input` or a `mark`.
    ///
    /// # Errors
    ///
    /// A sentence on what the term must be.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        match (name, value.split_once(" for ")) {
            ("id", _) => {
                let is_allowed = |c: char| !c.is_control() && c != SCORING_MARK;
                if !(1..=LONGEST_ID).contains(&value.chars().count())
                    || !value.chars().all(is_allowed)
                {
                    return Err(format!(
                        "`id` must be 1 to {LONGEST_ID} characters with no `{SCORING_MARK}`, such as `lab-3`."
                    ));
                }
                self.id = Some(value.into());
            }
            ("machine", _) => {
                let mut machines = [MachineKind::Simulator, MachineKind::Processor].into_iter();
                let machine = machines.find(|machine| machine.key() == plain_word(value));
                self.machine = machine.ok_or("`machine` must be `simulator` or `processor`.")?;
            }
            ("optimise", _) => {
                self.flags.get_or_insert_default().optimise =
                    Level::named(value).ok_or("`optimise` must be `O0`, `O1`, `O2` or `Os`.")?;
            }
            ("harden", _) => {
                let named = Hardening::ALL.into_iter().find(|way| way.key() == plain_word(value));
                self.flags.get_or_insert_default().harden =
                    named.ok_or("`harden` must be `none`, `duplicate` or `triplicate`.")?;
            }
            ("input_bytes", Some((bytes, input))) => {
                self.input_bytes.insert(input.trim().into(), Some(value_bytes(bytes.trim())?));
            }
            _ => self.brief.terms.set(name, value)?,
        }
        self.brief.terms.thresholds.sort_by(|a, b| a.marks.total_cmp(&b.marks));
        Ok(())
    }

    /// The language of its reference, unless that is an ELF file.
    pub fn language(&self) -> Language {
        match (self.flags, &self.brief.elf) {
            (Some(_), _) => Language::C,
            (None, Some(_)) => Language::Block,
            (None, None) => Language::of(&self.brief.reference),
        }
    }

    #[doc(hidden)]
    pub fn lack_of_code(&self) -> InputError {
        InputError("The reference in C has not been compiled since it or the flags changed. Open the file under Assignments → Set one, which does that, and save it again.".into())
    }

    /// Whether its entries are for the processor alone: ELF files, assembly or C.
    pub fn takes_executables(&self) -> bool {
        self.brief.elf.is_some() || self.language() != Language::Block
    }

    fn has_input(&self, name: &str) -> bool {
        self.brief.terms.inputs.iter().any(|input| input.name == name)
    }

    /// The size of each value of an executable's input, unless its author has still to give it.
    pub fn bytes_of(&self, input: &str) -> Option<usize> {
        self.input_bytes.get(input).copied().unwrap_or(Some(self.brief.terms.input_bytes))
    }

    /// Its `id`, or the hash that stands for one.
    pub fn lasting_id(&self) -> String {
        self.id.clone().unwrap_or_else(|| self.brief.id())
    }

    /// The key under which work on it is saved. Scores under one key can be compared: a change to the
    /// reference, a limit or the machine gives another key, and a change to the prose or the marks does not.
    #[doc(hidden)]
    pub fn work_key(&self) -> String {
        if self.id.is_none() && self.machine == MachineKind::Simulator {
            return self.brief.id();
        }
        let mut scoring = self.clone().handout();
        scoring.brief.title.clear();
        scoring.brief.task.clear();
        scoring.brief.terms.thresholds.clear();
        format!("{}{SCORING_MARK}{}", self.lasting_id(), digest(&scoring.to_string()))
    }

    /// Tells whether a key is that of work on any version of this assignment.
    #[doc(hidden)]
    pub fn key_matcher(&self) -> impl Fn(&str) -> bool + use<> {
        let ids = [self.lasting_id(), self.brief.id()];
        move |key| ids.iter().any(|id| id == id_in(key))
    }

    /// Whether a key may be that of a version which differed in its title or reference, and had no id to tell it by.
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

/// The assignment's id in the key of saved work.
pub fn id_in(work_key: &str) -> &str {
    work_key.split(SCORING_MARK).next().unwrap_or_default()
}

/// Its file.
impl Display for AssignmentFile {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let mut more: String = self.id.iter().map(|id| format!("id: {id}\n")).collect();
        if self.machine == MachineKind::Processor {
            more += "machine: processor\n";
        }
        more.extend(self.flags.map(|flags| format!("optimise: {}\n", flags.optimise.key())));
        let harden = self.flags.map(|flags| flags.harden.key());
        more.extend(harden.filter(|word| *word != "none").map(|word| format!("harden: {word}\n")));
        for (input, bytes) in self.input_bytes.iter().filter(|(name, _)| self.has_input(name)) {
            let bytes = bytes.map_or("?".into(), |bytes| bytes.to_string());
            more += &format!("input_bytes: {bytes} for {input}\n");
        }
        self.brief.write_with(&more, formatter)
    }
}
