//! The assembly programs that ship with the lab.

/// An assembly program that ships with the lab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AssemblyExample {
    /// The value of the scenario key `assembly` that opens this example.
    pub key: &'static str,
    /// The program in a few words.
    pub name: &'static str,
    /// The program's text.
    pub source: &'static str,
}

macro_rules! examples {
    ($($key:literal $name:literal,)*) => {
        /// Every example in assembly.
        pub const ASSEMBLY_EXAMPLES: &[AssemblyExample] = &[$(AssemblyExample {
            key: $key,
            name: $name,
            source: include_str!(concat!("../../../../content/riscv/", $key, ".s")),
        }),*];
    };
}

examples![
    "total" "Assembly: a total, unprotected",
    "factorial" "Assembly: recursion and printf",
    "majority" "Assembly: a vote, and a restart",
    "repeated" "Assembly: a total, done twice",
    "self_test" "Assembly: the same, with a self-test",
];

/// The program of the lesson on codes. It is not among [`ASSEMBLY_EXAMPLES`], all of which run with no input.
const STORED: AssemblyExample = AssemblyExample {
    key: "stored",
    name: "Assembly: input, kept and then added",
    source: include_str!("../../../../content/riscv/stored.s"),
};

/// Every program that the key `assembly` can name.
pub fn built_in_assembly() -> impl Iterator<Item = &'static AssemblyExample> {
    ASSEMBLY_EXAMPLES.iter().chain([&STORED])
}
