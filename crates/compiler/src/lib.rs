//! The code generator: from the LLVM IR that Clang 22 writes for `riscv32`, to RV32IM with the standard calling convention.
//!
//! Clang reads the C and optimises it. Each function then goes through these stages, which `stages` joins:
//!
//! 1. `ir` parses the text of the IR.
//! 2. `select` chooses `machine` instructions, on any number of virtual registers.
//! 3. `tidy` removes unused and repeated work.
//! 4. `harden` adds copies and checks, if a defence is chosen.
//! 5. `allocation` gives out the processor's registers.
//! 6. `emit` writes the function into the `listing` as assembly, and `data` does the same for the globals.
//!
//! The lab's assembler makes an executable of the listing, and `dwarf` describes it for the debugger.
//! `cargo run -p upset-compiler --example stages FILE.ll` prints what each stage gives.

mod allocation;
#[cfg(target_arch = "wasm32")]
mod bindings;
mod clang;
mod data;
mod dwarf;
mod emit;
mod error;
mod flow_graph;
mod harden;
mod ir;
mod listing;
mod machine;
mod select;
#[doc(hidden)]
pub mod stages;
mod text;
mod tidy;
mod variables;

pub use clang::{Diagnostic, Severity, arguments, diagnostics};
use error::Refusal;
use listing::Listing;
use upset_riscv::assembly::{AssemblyError, AssemblyErrorKind, lack_in_library, link_generated};
use upset_riscv::compiler_flags::{Flags, Hardening};
use upset_riscv::file::{Addition, Executable};

/// What a text compiles to.
#[derive(Debug)]
#[non_exhaustive]
pub struct Compiled {
    /// An ELF file, which holds the text too.
    pub elf: Vec<u8>,
    /// The assembly for the same code.
    pub assembly: String,
}

/// Finishes compiling a text, from the IR that Clang has made of it.
///
/// ```
/// let compiled = upset_compiler::compile("", Default::default(), "define i32 @main(i32 %x) {\n  %y = shl i32 %x, 1\n  ret i32 %y\n}").unwrap();
/// assert!(compiled.assembly.contains("main:\n\tslli a0, a0, 1\n\tret\n"));
/// ```
///
/// # Errors
///
/// If the program uses what the processor, the library or this generator lacks, such as `long double`.
pub fn compile(text: &str, flags: Flags, ir: &str) -> Result<Compiled, Diagnostic> {
    let error = |line: u32, message: String| {
        let line = line.max(1) as usize;
        let indent = text
            .lines()
            .nth(line - 1)
            .map_or(0, |line| line.chars().take_while(|c| c.is_whitespace()).count());
        Diagnostic { severity: Severity::Error, line, column: indent + 1, message }
    };
    let refused = |refusal: Refusal| error(refusal.line, refusal.to_string());
    let is_hardened = flags.harden != Hardening::None;
    let module = stages::parse(ir, flags.harden).map_err(refused)?;
    let is_start = |name: &str| ["main", "_start", harden::OWN_START].contains(&name);
    if !module.functions.iter().any(|function| is_start(&function.name))
        && !module.assembly.contains("_start:")
    {
        return Err(error(0, "there is no `main`. Write `int main(void) { … }`.".into()));
    }
    let listing = stages::generate(&module, flags.harden, &mut ()).map_err(refused)?;
    let mut assembled = link_generated(&listing.text).map_err(|mistake| {
        let line = listing.purpose_of(mistake.line()).map_or(0, |purpose| purpose.origin.line);
        // Clang gives no line to assembly outside a function.
        let outside = || {
            text.lines()
                .position(|line| ["asm", "__asm"].iter().any(|word| line.starts_with(word)))
                .map_or(0, |index| index as u32 + 1)
        };
        error(if line > 0 { line } else { outside() }, in_terms_of_c(mistake))
    })?;
    harden::spread(&mut assembled, flags.harden);
    let mut sections = dwarf::sections(&module, &listing, &assembled)
        .map_err(|why| error(0, format!("its variables cannot be described: {why}")))?;
    sections.extend(is_hardened.then(|| (Addition::SECTION, additions(&listing, &assembled))));
    let elf = assembled
        .into_elf_of_c((clang::FILE, text), flags, sections)
        .map_err(|why| error(0, why.0))?;
    Ok(Compiled { elf, assembly: listing.text })
}

/// The bytes of the section [`Addition::SECTION`], which says for each instruction why hardening added it.
fn additions(listing: &Listing, assembled: &Executable) -> Vec<u8> {
    listing
        .by_address(assembled)
        .map(|(_, purpose)| {
            purpose.and_then(|purpose| purpose.addition).map_or(0, |addition| addition as u8 + 1)
        })
        .collect()
}

/// An error of the assembler, in words for someone who wrote C.
fn in_terms_of_c(error: AssemblyError) -> String {
    match &error.kind {
        AssemblyErrorKind::UndefinedLabel { name }
        | AssemblyErrorKind::UndefinedNumberedLabel { name, .. } => format!(
            "`{name}` is not defined, here or in the lab's library. {}",
            lack_in_library(name).unwrap_or_default()
        )
        .trim()
        .into(),
        _ => format!("in the assembly, {error}"),
    }
}
