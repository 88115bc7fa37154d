//! The C programs that ship with the lab, already compiled.

use upset_riscv::compiler_flags::{Flags, Hardening, Level};

/// A C program that ships with the lab, with the code that it was compiled to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    /// The value of the scenario key `executable`.
    pub key: &'static str,
    /// The program in a few words.
    pub name: &'static str,
    /// The name of the C file, which several examples may share.
    pub file: &'static str,
    /// The text of the C file.
    pub source: &'static str,
    /// The compiled program, as an ELF file.
    pub elf: &'static [u8],
}

macro_rules! examples {
    ($($key:literal $file:literal $level:ident $hardening:ident $name:literal,)*) => {
        /// Every example.
        pub const EXAMPLES: &[Example] = &[$(Example {
            key: $key,
            name: $name,
            file: $file,
            source: include_str!(concat!("../../../content/riscv/", $file)),
            elf: include_bytes!(concat!("../../../content/riscv/", $key, ".elf")),
        }),*];

        impl Example {
            /// The flags that the example was compiled with, by GCC or by the lab. They are no field,
            /// because the released struct can gain none.
            #[doc(hidden)]
            pub fn flags(&self) -> Flags {
                match self.key {
                    $($key => Flags::from(Level::$level).hardened(Hardening::$hardening),)*
                    _ => Flags::default(),
                }
            }
        }
    };
}

// Each row has the key, the C file, the level of optimisation, the hardening and the name.
examples![
    "sort" "sort.c" O2 None "C: sort, unprotected",
    "checksum" "checksum.c" O2 None "C: checksum, computed twice",
    "voted" "voted.c" O2 None "C: voted average",
    "twice_o0" "twice.c" O0 None "C: duplicated sum, at -O0",
    "twice_o2" "twice.c" O2 None "C: duplicated sum, at -O2",
    "drive" "drive.c" O2 None "C: drive, unprotected",
    "drive_duplicate" "drive.c" O2 Duplicate "C: drive, hardened by duplicate",
    "drive_triplicate" "drive.c" O2 Triplicate "C: drive, hardened by triplicate",
    "drive_blocks" "drive_blocks.c" O2 None "C: drive, in McKay’s blocks",
    "pointing" "pointing.c" O2 None "C flight: unprotected",
    "pointing_warm" "pointing_warm.c" O2 None "C flight: warm start",
    "pointing_crc" "pointing_crc.c" O2 None "C flight: CRC over the gains",
    "pointing_correction" "pointing_correction.c" O2 None "C flight: error-correction mode",
    "pointing_vital" "pointing_vital.c" O2 None "C flight: vital work first",
    "pointing_blocks" "pointing_blocks.c" O2 None "C flight: in McKay’s blocks",
    "pointing_triplicate" "pointing.c" O2 Triplicate "C flight: hardened by triplicate",
];

impl Example {
    /// Whether the example is a control program, which flies.
    #[doc(hidden)]
    pub fn flies(&self) -> bool {
        self.file.starts_with("pointing")
    }
}

/// The lab's compiler records its flags in a section of the file, and GCC records its options in DWARF.
#[test]
fn each_row_has_the_flags_that_its_file_records() {
    for example in EXAMPLES {
        let flags = example.flags();
        match upset_riscv::file::Executable::from_elf(example.elf).unwrap().flags {
            Some(recorded) => assert_eq!(flags, recorded, "{}", example.key),
            None => {
                let options = format!(" -g -{}", flags.optimise.key());
                assert!(String::from_utf8_lossy(example.elf).contains(&options), "{}", example.key);
                assert_eq!(flags.harden, Hardening::None);
            }
        }
    }
}
