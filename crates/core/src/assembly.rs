//! The assembler, for the dialects of GNU and of RARS at once. `docs/assembly.md` defines it.

pub use upset_riscv::assembly::{
    ASSEMBLY_EXAMPLES, AssemblyExample, HEADERS, LIBRARY, assemble, assemble_files,
    assemble_generated, keywords, lack_in_library,
};
