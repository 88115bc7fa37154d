//! Made by `UPDATE_LIBRARY=1 cargo test -p upset-compiler --test library_ir`.

/// The name of each member of the hardened library, and the IR that the pinned Clang makes of it.
pub const IR: &[(&str, &str)] = &[
    ("runtime", include_str!("../../../../crates/compiler/src/harden/runtime.ll")),
    ("library", include_str!("../../../../crates/compiler/src/harden/library.ll")),
    ("system", include_str!("../../../../content/riscv/library/system.ll")),
    ("softfloat", include_str!("../../../../content/riscv/library/softfloat.ll")),
];
