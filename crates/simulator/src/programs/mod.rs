//! The built-in programs. They are ordinary source text, with no privileges.

/// A program that ships with the lab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn {
    /// The value of the scenario key `program`.
    pub key: &'static str,
    /// The program in a few words.
    pub name: &'static str,
    /// The program's source text.
    pub source: &'static str,
    /// An upset, as links write it, that shows what the program is about.
    pub story: &'static str,
}

macro_rules! built_ins {
    ($($key:literal $name:literal $story:literal,)*) => {
        /// Every built-in program, the default first.
        pub const BUILT_INS: &[BuiltIn] =
            &[$(BuiltIn { key: $key, name: $name, source: include_str!(concat!($key, ".block")), story: $story }),*];
    };
}

/// How many of the first built-in programs do the same job, and so can be compared.
pub const SAME_JOB: usize = 6;

built_ins![
    "listing" "McKay’s listing" "20:voted[1,1,1]^1024",
    "unprotected" "Unprotected" "3:stored[1,2]^1024",
    "ace" "Intelsat VI approach" "20:scc^1024",
    "dc9" "DC-9-80 approach" "3:stored[1,2,1]^1024",
    "format" "McKay’s Figures 1 and 2" "23:stored[1,3,1]^1024",
    "hardened" "Hardened" "30:jump[7,29]",
    "absolute" "Idempotent action" "2:scc^64",
    "relative" "Non-idempotent action" "2:scc^64",
    "margin" "Agreement within a margin" "4:temp[1]^512",
    "tiny" "Tiny: compute twice" "1:speed^16",
    "thruster" "Output that cannot be undone" "2:scc^64",
    "intelsat" "Intelsat VI, with its timer" "30:i^32768",
    "bite" "DC-9-80 self-test" "0:stuck^64",
    "ladder" "The challenge’s first program" "8:sum^64",
    "armoured" "Hardened for the processor" "4:temp[1]^64",
];
