//! Why a program gives no ELF file although Clang has found no error, in the terms of C.

use std::fmt;

use upset_riscv::assembly::{AssemblyError, lack_in_library};
use upset_riscv::sources::FilesError;

use crate::diagnostics::{Diagnostic, Severity};
use crate::error::Refusal;
use crate::files::Files;

pub enum Failure {
    Files(FilesError),
    NoCFile,
    NoMain,
    Refused(Refusal),
    /// A name that neither the program nor the library defines.
    Undefined {
        line: u32,
        name: String,
        hint: Option<Hint>,
    },
    /// A mistake in the user's own assembly.
    Assembly {
        line: u32,
        mistake: AssemblyError,
    },
    /// Code and constants that do not fit in ROM, or variables that do not fit in RAM.
    MemoryTooLarge(Option<LargeGlobal>),
    /// An ELF file that a link or a hand-in has no room for.
    FileTooLarge(Option<LargeGlobal>),
    Description(gimli::write::Error),
}

/// Why a name may be undefined.
pub enum Hint {
    /// It is `static` in another file.
    Static,
    /// It has only an `inline` definition, which C does not count.
    Inline,
    Absent,
}

/// The global that is most to blame for a program's size.
pub struct LargeGlobal {
    pub name: String,
    pub bytes: u32,
    pub line: u32,
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl Failure {
    /// The failure as an error at the start of its line of a text, or else of the first line.
    pub fn in_text(&self, text: &str) -> Diagnostic {
        let line = match self {
            Self::Refused(Refusal { line, .. })
            | Self::Undefined { line, .. }
            | Self::Assembly { line, .. }
            | Self::MemoryTooLarge(Some(LargeGlobal { line, .. }))
            | Self::FileTooLarge(Some(LargeGlobal { line, .. })) => *line,
            _ => 0,
        };
        let line = line.max(Files::of(text).first_line()) as usize;
        let code = text.lines().nth(line - 1).unwrap_or_default();
        let column = 1 + code.chars().take_while(|c| c.is_whitespace()).count();
        Diagnostic { severity: Severity::Error, line, column, message: self.to_string() }
    }
}

fn what_to_shrink(largest: Option<&LargeGlobal>) -> String {
    match largest {
        Some(LargeGlobal { name, bytes, .. }) => {
            format!("Make `{name}` smaller: it has {} KiB.", bytes.div_ceil(1024))
        }
        None => "Leave some of it out, or try `-Os` or less hardening.".into(),
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Files(error) => error.fmt(f),
            Self::NoCFile => {
                write!(f, "no file's name ends in `.c`. Add the C file that has `main`.")
            }
            Self::NoMain => write!(f, "there is no `main`. Write `int main(void) {{ … }}`."),
            Self::Refused(refusal) => refusal.fmt(f),
            Self::Undefined { name, hint, .. } => {
                write!(f, "`{name}` is not defined, here or in the lab's library.")?;
                match (lack_in_library(name), hint) {
                    (_, Some(Hint::Static)) => {
                        write!(f, " It is `static` in another file, so only that file can use it.")
                    }
                    (_, Some(Hint::Inline)) => write!(
                        f,
                        " Write `static inline`, since `inline` alone defines no function to call."
                    ),
                    (Some(lack), _) => write!(f, " {lack}"),
                    (None, Some(Hint::Absent)) => {
                        write!(f, " Is it misspelt, or in a file that you have not added?")
                    }
                    (None, None) => Ok(()),
                }
            }
            Self::Assembly { mistake, .. } => write!(f, "in the assembly, {mistake}"),
            Self::MemoryTooLarge(largest) => write!(
                f,
                "the program passes the lab's limit of 1 MiB for its code and constants, or of 1 MiB for its variables. {}",
                what_to_shrink(largest.as_ref())
            ),
            Self::FileTooLarge(largest) => write!(
                f,
                "the program's code, constants and initial values pass the lab's limit of 720 KiB. {}",
                what_to_shrink(largest.as_ref())
            ),
            Self::Description(cause) => write!(f, "its variables cannot be described: {cause}"),
        }
    }
}
