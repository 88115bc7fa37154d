//! The kinds of program that an assignment can take as entries.

use super::file::AssignmentFile;
use crate::source_language::Language;

/// The kind of program that an entry is, or that an assignment takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    /// Text in the block language.
    Block,
    /// RISC-V assembly, as text.
    Assembly,
    /// C text. An assignment in C compiles it with the assignment's own flags, and ignores any code that came with it.
    C,
    /// An ELF file that was built elsewhere. An assignment that takes these also takes assembly as text.
    Executable,
}

impl EntryKind {
    /// The kind of entry that an assignment takes, which is the kind of its reference program.
    ///
    /// Only compiler flags make an assignment one in C. A reference that looks like C but has no
    /// flags and no code counts as a block program, and is refused when it fails to compile as one.
    pub fn taken_by(file: &AssignmentFile) -> Self {
        match (file.flags, &file.brief.elf) {
            (Some(_), _) => Self::C,
            (None, Some(_)) => Self::Executable,
            (None, None) => match Language::of(&file.brief.reference) {
                Language::Assembly => Self::Assembly,
                Language::Block | Language::C => Self::Block,
            },
        }
    }
}
