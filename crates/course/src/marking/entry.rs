//! A program that a student hands in, and what kind of program it is.

use serde::{Deserialize, Serialize};
use upset_base::similarity::Shape;
use upset_lab::assignment_script::{Brief, EntryKind};
use upset_lab::source_language::Language;
use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_riscv::assembly::assemble;
use upset_riscv::file::Executable;
use upset_riscv::sources::mistake_in;
use upset_simulator::language::shape_of;

use super::refusal::Refusal;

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
    /// An assignment's reference program as an entry: its ELF file if it has one, or else its text.
    pub(crate) fn reference_of(brief: &Brief) -> Self {
        brief.elf.clone().map_or_else(|| Self::Source(brief.reference.clone()), Self::Elf)
    }

    /// The kind of program that the entry is. The language of a text is told from its content.
    /// An ELF file is an executable even if the lab compiled it from C.
    #[doc(hidden)]
    pub fn kind(&self) -> EntryKind {
        match self {
            Self::Elf(_) => EntryKind::Executable,
            Self::Source(text) => match Language::of(text) {
                Language::Assembly => EntryKind::Assembly,
                Language::C => EntryKind::C,
                _ => EntryKind::Block,
            },
        }
    }

    /// Reads the entry's ELF file, or assembles its text.
    pub(super) fn executable(&self) -> Result<Executable, Refusal> {
        match self {
            Self::Source(text) => {
                assemble(text).map_err(|error| Refusal::DoesNotAssemble(mistake_in(text, &error)))
            }
            Self::Elf(bytes) => Ok(Executable::from_elf(bytes)?),
        }
    }

    /// The text to compile as C: the entry's own text, whatever its language, or the C text that its
    /// ELF file holds.
    pub fn c_text(&self) -> Option<String> {
        match self {
            Self::Source(text) => Some(text.clone()),
            Self::Elf(bytes) => Some(Executable::from_elf(bytes).ok()?.c_text()?.to_string()),
        }
    }

    /// The C text of an ELF file that the lab compiled, as an entry that the lab can compile again.
    /// It is `None` for any other entry.
    pub fn without_code(&self) -> Option<Self> {
        let Self::Elf(bytes) = self else { return None };
        let executable = Executable::from_elf(bytes).ok()?;
        executable.flags.and(executable.c_text()).map(|text| Self::Source(text.to_string()))
    }

    /// The entry's structure without its names, by which copies are found. It is `None` if the entry
    /// cannot be read.
    pub(super) fn shape(&self) -> Option<Shape> {
        match (self.kind(), self) {
            (EntryKind::Block | EntryKind::C, Self::Source(text)) => shape_of(text),
            _ => Some(Program::load(self.executable().ok()?, DEFAULT_STACK_BYTES).ok()?.shape()),
        }
    }
}
