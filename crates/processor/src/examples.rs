//! The C programs that ship with the lab, already compiled.

/// One of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    /// The value of the scenario key `executable`.
    pub key: &'static str,
    /// The program in a few words.
    pub name: &'static str,
    /// The name of its C file.
    pub file: &'static str,
    /// That file's text.
    pub source: &'static str,
    /// Its ELF file.
    pub elf: &'static [u8],
}

macro_rules! examples {
    ($($key:literal $file:literal $name:literal,)*) => {
        /// Every example.
        pub const EXAMPLES: &[Example] = &[$(Example {
            key: $key,
            name: $name,
            file: $file,
            source: include_str!(concat!("../../../content/riscv/", $file)),
            elf: include_bytes!(concat!("../../../content/riscv/", $key, ".elf")),
        }),*];
    };
}

examples![
    "sort" "sort.c" "C: sort, unprotected",
    "checksum" "checksum.c" "C: checksum, computed twice",
    "voted" "voted.c" "C: voted average",
    "twice_o0" "twice.c" "C: duplicated sum, at -O0",
    "twice_o2" "twice.c" "C: duplicated sum, at -O2",
    "drive" "drive.c" "C: drive, unprotected",
    "drive_duplicate" "drive.c" "C: drive, hardened by duplicate",
    "drive_triplicate" "drive.c" "C: drive, hardened by triplicate",
    "drive_blocks" "drive_blocks.c" "C: drive, in McKay’s blocks",
];
