//! A scenario in the making, whose parts need only fit together at the end.

use upset_base::InputError;
use upset_base::text::unfenced;
use upset_riscv::assembly::assemble;
use upset_simulator::{Recovery, compile};

use super::fragment::{pairs, without_punctuation};
use super::{FileKind, Scenario, key_names};

/// Gathers a link or file, a program and overrides, in any order, and checks them together.
///
/// ```
/// use crate::scenario::Unchecked;
///
/// // The default program has no cell `n`, so the link alone would be refused.
/// let parts = Unchecked::from_json_or_link("upsets=0:n^1").unwrap().with_source("critical n skip".into());
/// assert!(parts.check().is_ok());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Unchecked(pub(super) Scenario);

impl From<Scenario> for Unchecked {
    fn from(scenario: Scenario) -> Self {
        Self(scenario)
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
            return Scenario::read_json(text).map(Self);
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
            FileKind::Json => Scenario::read_json(&text).map(Self),
            FileKind::Link => Self::from_json_or_link(&text),
            FileKind::Program => Ok(Self::default().with_source(text)),
            FileKind::Lesson => Scenario::default().with_lesson(text).map(Self),
            FileKind::Assignment => Scenario::default().with_assignment(text).map(Self),
            FileKind::HandIn => {
                Err(InputError("This is a student's hand-in file. Give it to `grade`.".into()))
            }
        }
    }

    /// The keys of a fragment in place of its own.
    pub(super) fn overlaid(mut self, fragment: &str) -> Result<Self, InputError> {
        key_names::check_size("link", fragment.len())?;
        let mut pairs = pairs(fragment);
        // A program may end in a bracket, so its punctuation goes only where that mends it.
        if let Some((_, source)) = pairs.last_mut().filter(|(key, _)| key == "source") {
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
        self.0.read_pairs(&pairs).map(|()| self)
    }

    /// One key of a link set from plain text.
    pub fn with(mut self, key: &str, text: &str) -> Result<Self, InputError> {
        self.0.read_pairs(&[(key_names::canonical(key), text.into())]).map(|()| self)
    }

    /// This program in place of any other.
    pub fn with_source(self, source: String) -> Self {
        Self(Scenario { source: Some(source), ..self.0 })
    }

    /// This assembly in place of any other program for the processor.
    pub fn with_assembly(self, text: &str) -> Self {
        Self(Scenario { assembly: Some(text.into()), elf: None, ..self.0 })
    }

    /// This ELF file in place of any other.
    pub fn with_elf(self, elf: &[u8]) -> Self {
        Self(Scenario { elf: Some(elf.into()), assembly: None, ..self.0 })
    }

    /// The scenario, if its parts fit together.
    pub fn check(self) -> Result<Scenario, InputError> {
        self.0.checked()
    }
}
