//! Why a program cannot be compiled.

use std::fmt;

/// A result whose error does not yet know its line. The caller that knows the line adds it with [`Unsupported::at`].
pub type Attempt<T> = Result<T, Unsupported>;

/// Something in a program that the processor or the generator lacks. It prints as the end of "the lab cannot compile …".
#[derive(Debug)]
pub enum Unsupported {
    LongDouble,
    /// `_Float16`, `__fp16` or `__bf16`.
    HalfFloat,
    /// Floating point that must heed a rounding mode or raise exceptions.
    FloatEnvironment,
    Vectors,
    Atomics,
    Destructors,
    /// Constructors in a program that calls `main`, which is where they are run.
    RepeatedConstructors,
    AsmGoto,
    /// An instruction of LLVM, by its name.
    Instruction(String),
    /// An intrinsic function of LLVM, by its name without `llvm.`.
    Intrinsic(String),
    /// IR that the parser cannot read, with the start of the text that it stopped at.
    Unreadable(String),
    EmptyBlock,
    /// A jump to a label that no block has.
    UnknownBlock(String),
    /// A use of a named value that nothing has set.
    UnsetValue(String),

    /// A second `main`, with the path of the file that has the first.
    SecondMain {
        other: String,
    },
    /// A second definition of a name, with the path of the file that has the first.
    SecondDefinition {
        name: String,
        other: String,
    },
    /// A definition of this name in a header that several files include.
    DefinitionInHeader(String),
    /// A file of assembly with directives for C's preprocessor.
    PreprocessedAssembly,
    /// A file of assembly in a hardened program.
    HardenedFile,

    LargeValue,
    LargeResult,
    LargeFrame,
    ManyArguments,
    WideDivision,
    WideShift,
    WideConversion,
    /// An initial value that does more with an address than add and subtract.
    AddressArithmetic,
    /// An initial value of a form that the assembler has no expression for.
    Constant,
    /// A cause that was found in the initial value of a global, with that global's name.
    InGlobal(Box<Unsupported>, String),

    /// A constraint of inline assembly, as LLVM writes it.
    AssemblyConstraint(String),
    /// A reference to an operand in the text of inline assembly, such as `1:x`.
    AssemblyOperand(String),
    WideAssemblyOperand,
    TiedAssemblyOperand,
    /// Inline assembly in hardened code, with the mnemonic or register that hardening cannot allow.
    HardenedAssembly(&'static str),
    /// Hardened code that starts in assembly, or has a naked function.
    HardenedBareCode,
    /// A call in hardened code of a function that is written in assembly, by its name.
    HardenedCall(String),
    /// Globals whose copies pass the limit of RAM or of ROM, with the name of the largest.
    HardenedGlobals {
        name: String,
        copies: u32,
        memory: &'static str,
        limit: u32,
    },
    Allocation(regalloc2::RegAllocError),
}

/// Something that is unsupported, and where the C text uses it.
#[derive(Debug)]
pub struct Refusal {
    /// The line of the C text, or 0 if it is not known.
    pub line: u32,
    pub what: Unsupported,
}

impl Unsupported {
    pub fn at(self, line: u32) -> Refusal {
        Refusal { line, what: self }
    }

    pub fn in_global(self, name: &str) -> Self {
        Self::InGlobal(self.into(), name.into())
    }

    /// What to write instead.
    fn advice(&self) -> &'static str {
        match self {
            Self::LongDouble => "Use `double`, with no `L` after a number or in a format.",
            Self::HalfFloat => "Use `float`.",
            Self::FloatEnvironment => "Take out the `#pragma` that asks for them.",
            Self::Vectors => "Use an array and a loop.",
            Self::Atomics => "A program here has one thread, so use a plain variable.",
            Self::Destructors | Self::RepeatedConstructors => "Call the function from `main`.",
            Self::SecondMain { .. } => "Leave out the files that belong to the other program.",
            Self::SecondDefinition { .. } => "Take one out, or make one `static`.",
            Self::DefinitionInHeader(_) => {
                "Make it `static`, or move it to one `.c` file and leave only its declaration here."
            }
            Self::PreprocessedAssembly => "Use `.equ`, `.macro` and `.if`.",
            Self::AsmGoto => "Have the assembly set a variable, and test that in C.",
            Self::LargeValue | Self::LargeResult => "Keep it in an array, and pass a pointer.",
            Self::LargeFrame => "That is all the stack there can be, so make the arrays smaller.",
            Self::ManyArguments => "Pass them in an array.",
            Self::WideDivision | Self::WideShift | Self::WideConversion => "Use `long long`.",
            Self::AddressArithmetic | Self::Constant => "Set the variable in `main`.",
            Self::InGlobal(cause, _) => cause.advice(),
            Self::AssemblyConstraint(_)
            | Self::AssemblyOperand(_)
            | Self::WideAssemblyOperand
            | Self::TiedAssemblyOperand => "Give it operands of 32 bits, with `r`, `i` or `m`.",
            Self::HardenedAssembly(_)
            | Self::HardenedBareCode
            | Self::HardenedFile
            | Self::HardenedCall(_) => "Write that part in C, or turn hardening off.",
            Self::HardenedGlobals { .. } => "Make that smaller, or mark a variable `UNHARDENED`.",
            _ => "Write it another way, or build the program with an installed compiler.",
        }
    }
}

impl fmt::Display for Unsupported {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::LongDouble => write!(f, "`long double`, which has 128 bits"),
            Self::HalfFloat => write!(f, "floating point of 16 bits, such as `_Float16`"),
            Self::FloatEnvironment => write!(f, "floating point with rounding modes or exceptions"),
            Self::Vectors => write!(f, "vectors"),
            Self::Atomics => write!(f, "atomic operations"),
            Self::Destructors => write!(f, "destructors"),
            Self::RepeatedConstructors => write!(f, "constructors in a program that calls `main`"),
            Self::SecondMain { other } => write!(f, "a second `main`, beside the one in {other}"),
            Self::SecondDefinition { name, other } => {
                write!(f, "a second definition of `{name}`, beside the one in {other}")
            }
            Self::DefinitionInHeader(name) => {
                write!(f, "a definition of `{name}` in each file that includes this one")
            }
            Self::PreprocessedAssembly => write!(f, "assembly that needs C's preprocessor"),
            Self::HardenedFile => write!(f, "a file of assembly into hardened code"),
            Self::AsmGoto => write!(f, "`asm goto`"),
            Self::Instruction(name) => write!(f, "LLVM's instruction `{name}`"),
            Self::Intrinsic(name) => write!(f, "LLVM's `{name}`"),
            Self::Unreadable(text) => write!(f, "this, which Clang writes as `{text}`"),
            Self::EmptyBlock => write!(f, "an empty block"),
            Self::UnknownBlock(label) => write!(f, "a jump to `{label}`"),
            Self::UnsetValue(name) => write!(f, "a use of `{name}` before it is set"),
            Self::LargeValue => write!(f, "a value so large outside memory"),
            Self::LargeResult => write!(f, "a result so large outside memory"),
            Self::LargeFrame => write!(f, "local variables of more than 1 MiB"),
            Self::ManyArguments => write!(f, "a call with more than 500 arguments"),
            Self::WideDivision => write!(f, "a division of more than 64 bits"),
            Self::WideShift => write!(f, "a shift of more than 64 bits by a variable"),
            Self::WideConversion => {
                write!(f, "a conversion between floating point and more than 64 bits")
            }
            Self::AddressArithmetic => write!(f, "such arithmetic on an address"),
            Self::Constant => write!(f, "such a constant"),
            Self::InGlobal(cause, name) => write!(f, "{cause}, in `{name}`"),
            Self::AssemblyConstraint(code) => {
                write!(f, "the constraint `{code}` of inline assembly")
            }
            Self::AssemblyOperand(name) => write!(f, "the operand `{name}` of inline assembly"),
            Self::WideAssemblyOperand => {
                write!(f, "an operand of inline assembly that is wider than a register")
            }
            Self::TiedAssemblyOperand => write!(f, "such a tied operand of inline assembly"),
            Self::HardenedAssembly(word) => {
                write!(f, "inline assembly with `{word}` into hardened code")
            }
            Self::HardenedBareCode => {
                write!(f, "a `_start` in assembly, or a naked function, into hardened code")
            }
            Self::HardenedCall(name) => {
                write!(f, "a call of `{name}`, which is written in assembly, into hardened code")
            }
            Self::HardenedGlobals { name, copies, memory, limit } => write!(
                f,
                "global data that passes the limit of {} KiB of {memory} once hardening keeps it {copies} times, most of all `{name}`",
                limit >> 10
            ),
            Self::Allocation(cause) => {
                write!(f, "a function whose registers cannot be given out ({cause})")
            }
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "the lab cannot compile {}. {}", self.what, self.what.advice())
    }
}
