//! Why an ELF file cannot be run, or its variables cannot be written.

use upset_base::InputError;

/// The command that builds a program for the processor, less its files.
pub const GCC_COMMAND: &str = "riscv64-unknown-elf-gcc -march=rv32im -mabi=ilp32 -nostdlib -static -mno-relax -msmall-data-limit=0 -O2";

/// Why a file is not a program that the processor can run. Each message says how to build one that is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ElfError {
    /// The file is neither a compiled program nor C.
    #[error("This is not an ELF file. Build one with `{GCC_COMMAND}`.")]
    NotElf,
    /// The file is C source that has not been compiled.
    #[error(
        "This is C source, which must be compiled first: in the processor's editor, or by `upset-lab processor build --source program.c -o program.elf`, or with `lab.h` alone, `{GCC_COMMAND} program.c -o program.elf`."
    )]
    CSource,
    /// The file is a program for the system or architecture that is named.
    #[error(
        "The file is for {0}, not RISC-V. Use a cross-compiler: `{GCC_COMMAND}`, or `clang --target=riscv32`."
    )]
    ForeignMachine(String),
    /// The file is for RISC-V, but was compiled or linked in a way that the processor cannot run.
    #[error("{0}")]
    Unsupported(String),
    /// The file, or what it loads, passes one of the lab's limits.
    #[error("{0}")]
    TooLarge(String),
    /// The file is cut short, or contradicts itself.
    #[error("{0}")]
    Damaged(String),
}

/// Why values cannot be written to one of an executable's global variables.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum VariableError {
    /// No symbol with a size has the name.
    #[error("The file has no variable `{name}`, to which the inputs are written. {advice}.")]
    Missing {
        /// The variable's name.
        name: String,
        /// How to declare the variable, in the language that the program was written in.
        advice: &'static str,
    },
    /// The variable does not lie in a writable segment.
    #[error("`{name}` must be in RAM, where upsets can strike it. Take `const` off it.")]
    NotInRam {
        /// The variable's name.
        name: String,
    },
    /// The variable's size is not a whole number of copies of the values.
    #[error(
        "`{name}` must hold {count} values of {width} bytes. To keep copies of each, {advice}."
    )]
    WrongSize {
        /// The variable's name.
        name: String,
        /// How many values were to be written.
        count: usize,
        /// The size of one value, in bytes.
        width: usize,
        /// How to declare copies, in the language that the program was written in.
        advice: String,
    },
}

impl From<ElfError> for InputError {
    fn from(error: ElfError) -> Self {
        Self(error.to_string())
    }
}

impl From<VariableError> for InputError {
    fn from(error: VariableError) -> Self {
        Self(error.to_string())
    }
}
