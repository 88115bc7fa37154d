//! The code generator: from the LLVM IR that Clang 22 writes for `riscv32`, to RV32IM with the standard calling convention.
//!
//! Clang does the language and the optimising. The stages here are `ir`, which reads the text; `select`, which gives
//! `machine` instructions on any number of 32-bit registers; `tidy`; `harden`; `allocation`; and `emit`, with `data` for the globals.
//! The core assembles that `listing`, and `dwarf` describes the result.

mod allocation;
#[cfg(target_arch = "wasm32")]
mod bindings;
mod clang;
mod data;
mod dominance;
mod dwarf;
mod emit;
mod error;
mod harden;
mod ir;
mod listing;
mod machine;
mod select;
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
/// If it uses what the processor, the library or this generator lacks, such as floating point.
pub fn compile(text: &str, flags: Flags, ir: &str) -> Result<Compiled, Diagnostic> {
    let error = |line: u32, message: String| {
        let line = line.max(1) as usize;
        let indent = text
            .lines()
            .nth(line - 1)
            .map_or(0, |line| line.chars().take_while(|c| c.is_whitespace()).count());
        Diagnostic { severity: Severity::Error, line, column: indent + 1, message }
    };
    let refused = |Refusal { line, what }| error(line, format!("the lab cannot compile {what}."));
    let is_hardened = flags.harden != Hardening::None;
    let module = ir::parse(&if is_hardened { harden::making_way(ir) } else { ir.into() })
        .map_err(refused)?;
    let is_start = |name: &str| ["main", "_start", "__own_start"].contains(&name);
    if !module.functions.iter().any(|function| is_start(&function.name))
        && !module.assembly.contains("_start:")
    {
        return Err(error(0, "there is no `main`. Write `int main(void) { … }`.".into()));
    }
    let listing = generate(&module, flags.harden).map_err(refused)?;
    let assembled = link_generated(&listing.text).map_err(|mistake| {
        let line = listing.purpose_of(mistake.line()).map_or(0, |purpose| purpose.origin.line);
        // Clang gives no line to assembly outside a function.
        let outside = || {
            text.lines()
                .position(|line| ["asm", "__asm"].iter().any(|word| line.starts_with(word)))
                .map_or(0, |index| index as u32 + 1)
        };
        error(if line > 0 { line } else { outside() }, in_terms_of_c(mistake))
    })?;
    let mut sections = dwarf::sections(&module, &listing, &assembled)
        .map_err(|why| error(0, format!("its variables cannot be described: {why}")))?;
    sections.extend(is_hardened.then(|| (Addition::SECTION, additions(&listing, &assembled))));
    let elf = assembled
        .into_elf_of_c((clang::FILE, text), flags, sections)
        .map_err(|why| error(0, why.0))?;
    Ok(Compiled { elf, assembly: listing.text })
}

/// See [`Addition::SECTION`].
fn additions(listing: &Listing, assembled: &Executable) -> Vec<u8> {
    listing
        .by_address(assembled)
        .map(|(_, purpose)| {
            purpose.and_then(|purpose| purpose.addition).map_or(0, |addition| addition as u8 + 1)
        })
        .collect()
}

fn generate(module: &ir::Module, way: Hardening) -> Result<Listing, Refusal> {
    let selected = |function: &ir::Function| {
        let mut code = select::select(function, way != Hardening::None)?;
        tidy::tidy(&mut code, function.is_optimised);
        Ok(code)
    };
    let finish = |function: &ir::Function, mut code: machine::Code, listing: &mut Listing| {
        variables::settle(&mut code);
        let allocated = allocation::allocate(&code)
            .map_err(|what| Refusal { line: function.origin.line, what })?;
        emit::function(function, &code, &allocated, listing);
        Ok(())
    };
    let mut listing = Listing::default();
    listing.add(&format!("\t.file 1 \"{}\"\n{}", clang::FILE, module.assembly));
    if way != Hardening::None {
        return harden::generate(module, way, &mut listing, selected, finish).map(|()| listing);
    }
    for function in &module.functions {
        finish(function, selected(function)?, &mut listing)?;
    }
    for global in &module.globals {
        listing.describe(global.origin, Vec::new());
        listing
            .add(&data::global(global).map_err(|what| Refusal { line: global.origin.line, what })?);
    }
    Ok(listing)
}

/// The assembler's words, for someone who wrote C.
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
