//! A scenario that is still being put together, whose parts need to fit only at the end.

use upset_base::InputError;
use upset_base::text::unfenced;
use upset_riscv::assembly::assemble;
use upset_simulator::{Recovery, compile};

use super::error::ScenarioError;
use super::fragment::{pairs, without_punctuation};
use super::text_keys;
use super::{FileKind, OwnProgram, Scenario, key_names, keys, readings};

/// Gathers a link or file, a program and overrides, in any order, and checks them together.
///
/// ```
/// use upset_lab::scenario::Unchecked;
///
/// // The default program has no cell `n`, so the link alone would be refused.
/// let parts = Unchecked::from_json_or_link("upsets=0:n^1").unwrap().with_source("critical n skip".into());
/// assert!(parts.check().is_ok());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Unchecked {
    /// The keys so far. Unlike any other `Scenario`, this one may be invalid.
    pub(super) scenario: Scenario,
    /// Whether one link or file gave both `elf` and `assembly`. The scenario has room for only one, and
    /// the refusal waits for the check, since a later program may yet replace both.
    has_two_programs: bool,
}

impl From<Scenario> for Unchecked {
    fn from(scenario: Scenario) -> Self {
        Self { scenario, has_two_programs: false }
    }
}

impl Unchecked {
    /// Reads a link's fragment.
    pub(super) fn from_link(fragment: &str) -> Result<Self, InputError> {
        Self::default().overlaid(fragment)
    }

    /// Reads JSON, a whole link or a fragment, whichever the text is.
    pub fn from_json_or_link(text: &str) -> Result<Self, InputError> {
        key_names::check_size("scenario", text.len())?;
        if text.trim_start().starts_with('{') || FileKind::of(text) == Some(FileKind::Json) {
            return Ok(Self::from_json(text)?);
        }
        let text = unfenced(text);
        let text = text.trim();
        match text.split_once('#') {
            Some((address, fragment)) if !address.ends_with('&') => Self::from_link(fragment),
            None if text.starts_with("http://") || text.starts_with("https://") => {
                Ok(Self::default())
            }
            _ => Self::from_link(text),
        }
    }

    /// Reads a file of any kind. A program runs at the defaults, and a lesson opens at its first step.
    pub fn from_file(kind: FileKind, text: String) -> Result<Self, InputError> {
        match kind {
            FileKind::Json => Ok(Self::from_json(&text)?),
            FileKind::Link => Self::from_json_or_link(&text),
            FileKind::Program => Ok(Self::default().with_source(text)),
            FileKind::Lesson => Scenario::default().with_lesson(text).map(Self::from),
            FileKind::Assignment => Scenario::default().with_assignment(text).map(Self::from),
            FileKind::HandIn => Err(ScenarioError::HandIn.into()),
        }
    }

    /// Reads a link's fragment on top of what is there. Each of its keys replaces the earlier
    /// value.
    pub(super) fn overlaid(mut self, fragment: &str) -> Result<Self, InputError> {
        key_names::check_size("link", fragment.len())?;
        let mut pairs = pairs(fragment);
        // Punctuation after a link usually belongs to the sentence around it, but a program may
        // itself end in a bracket. So it is cut from a final `source` only if that makes the text
        // compile.
        if let Some((_, source)) = pairs.last_mut().filter(|(key, _)| key == text_keys::SOURCE.id) {
            let compiles = |end: &usize| {
                compile(&source[..*end], Recovery::Protected).is_ok()
                    || assemble(&source[..*end]).is_ok()
            };
            let bare = without_punctuation(source).len();
            let ends = (bare..=source.len())
                .rev()
                .filter(|end| bare < source.len() && source.is_char_boundary(*end));
            source.truncate(ends.take(3).find(compiles).unwrap_or(source.len()));
        }
        self.read_pairs(&pairs)?;
        Ok(self)
    }

    /// Sets one key of a link from text that is not percent-encoded, as `--set` gives it.
    pub fn with(mut self, key: &str, text: &str) -> Result<Self, InputError> {
        self.read_pairs(&[(key_names::canonical(key), text.into())])?;
        Ok(self)
    }

    /// Sets `source`, in place of any text that it had.
    pub fn with_source(mut self, source: String) -> Self {
        self.scenario.source = Some(source);
        self
    }

    /// Sets `assembly`, in place of any other program for the processor.
    pub fn with_assembly(self, text: &str) -> Self {
        self.with_own_program(OwnProgram::Assembly(text.into()))
    }

    /// Sets `elf`, in place of any other program for the processor.
    pub fn with_elf(self, elf: &[u8]) -> Self {
        self.with_own_program(OwnProgram::from_unread_elf(elf))
    }

    /// Sets `readings` from a table in CSV, and `world` to `recorded`.
    #[doc(hidden)]
    pub fn with_readings(mut self, csv: &str) -> Result<Self, InputError> {
        self.scenario.readings = Some(readings::parse(csv).map_err(ScenarioError::from)?);
        self.with(keys::WORLD.id, "recorded")
    }

    fn with_own_program(self, program: OwnProgram) -> Self {
        Scenario { own_program: Some(program), ..self.scenario }.into()
    }

    /// Notes whether the link or file that is being read gives the processor one program or two.
    /// `gives` says whether it has a key.
    pub(super) fn note_own_programs(&mut self, gives: impl Fn(&str) -> bool) {
        let (elf, assembly) = (gives(text_keys::ELF.id), gives(text_keys::ASSEMBLY.id));
        if elf || assembly {
            self.has_two_programs = elf && assembly;
        }
    }

    /// The scenario, if its parts fit together.
    pub fn check(mut self) -> Result<Scenario, InputError> {
        if self.has_two_programs {
            // Released links may give both, if assembly in `source` then replaces them.
            let is_replaced = self.scenario.move_assembly_from_source();
            if !is_replaced {
                return Err(ScenarioError::TwoPrograms.into());
            }
        }
        self.scenario.checked()
    }
}
