//! Makes an ELF file of a program's IR and of its files in assembly.

use upset_riscv::assembly::layout::MAX_MEMORY;
use upset_riscv::assembly::{AssemblyError, AssemblyErrorKind, link_generated};
use upset_riscv::compiler_flags::{Flags, Hardening};
use upset_riscv::file::{Addition, Executable};
use upset_riscv::sources::{SourceFile, split};

use crate::diagnostics::Diagnostic;
use crate::error::Unsupported;
use crate::failure::{Failure, Hint, LargeGlobal};
use crate::files::{Files, SOLE_FILE};
use crate::ir::{Extent, Global, Module, Origin, Value};
use crate::listing::Listing;
use crate::{Compiled, dwarf, harden, stages};

/// The functions through which a run can start.
const STARTS: [&str; 3] = ["main", "_start", harden::OWN_START];

/// Finishes compiling a text, from the IR of each of its C files. The file records the `flags` that were
/// asked for, and the code gets `hardening`, which is none if the text opts everything out.
///
/// All that the text defines is compiled, used or not, if it can be. If not, what is unused is left
/// out, since a program may well have a function that it never calls and that the lab cannot run.
pub fn compile(
    text: &str,
    flags: Flags,
    hardening: Hardening,
    units: &[&str],
) -> Result<Compiled, Diagnostic> {
    let roots = || {
        let assembly = assembly_files(text).map(|file| file.text);
        STARTS.into_iter().chain(["on_trap"]).chain(assembly).collect::<Vec<_>>().join(" ")
    };
    build(text, flags, hardening, units, Extent::Whole)
        .or_else(|_| build(text, flags, hardening, units, Extent::UsedBy(&roots())))
        .map_err(|failure| failure.in_text(text))
}

fn assembly_files(text: &str) -> impl Iterator<Item = SourceFile<'_>> {
    let is_assembly =
        |file: &SourceFile| [".s", ".S", ".asm"].iter().any(|end| file.name.ends_with(end));
    split(text, SOLE_FILE).into_iter().filter(is_assembly)
}

fn build(
    text: &str,
    flags: Flags,
    hardening: Hardening,
    units: &[&str],
    extent: Extent,
) -> Result<Compiled, Failure> {
    let module = stages::link(units, Files::of(text), extent, hardening)?;
    if !module.functions.iter().any(|function| STARTS.contains(&&*function.name))
        && !module.assembly.contains("_start:")
        && !assembly_files(text)
            .any(|file| file.text.contains("main:") || file.text.contains("_start:"))
    {
        return Err(Failure::NoMain);
    }
    if let Some(file) = assembly_files(text).find(|_| hardening != Hardening::None) {
        return Err(Unsupported::HardenedFile.at(file.lines_before as u32 + 1).into());
    }
    if module.globals.iter().any(|global| u64::from(global.value.kind.size()) > MAX_MEMORY) {
        return Err(Failure::MemoryTooLarge(largest(module.globals.iter())));
    }
    let mut listing = stages::generate(&module, hardening, &mut ())?;
    assembly_files(text).try_for_each(|file| add_assembly(&file, &mut listing))?;
    let mut assembled = link_generated(&listing.text)
        .map_err(|mistake| in_terms_of_c(mistake, text, units, &module, &listing))?;
    harden::spread(&mut assembled, hardening);
    let mut sections =
        dwarf::sections(&module, &listing, &assembled).map_err(Failure::Description)?;
    if hardening != Hardening::None {
        sections.push((Addition::SECTION, additions(&listing, &assembled)));
    }
    let elf = assembled.into_elf_of_c((SOLE_FILE, text), flags, sections).map_err(|_| {
        let is_stored = |global: &&Global| global.is_constant || global.value.value != Value::Zero;
        Failure::FileTooLarge(largest(module.globals.iter().filter(is_stored)))
    })?;
    Ok(Compiled { elf, assembly: listing.text })
}

/// Adds a file of assembly to the end of a listing, where its macros and constants cannot change the generated code.
fn add_assembly(file: &SourceFile, listing: &mut Listing) -> Result<(), Failure> {
    listing.add("\t.text\n\t.align 2");
    for (text, line) in file.text.lines().zip(file.lines_before as u32 + 1..) {
        match text.split_whitespace().next().unwrap_or_default() {
            // The assembler would take these for comments.
            "#include" | "#define" | "#if" | "#ifdef" | "#ifndef" if file.name.ends_with(".S") => {
                return Err(Unsupported::PreprocessedAssembly.at(line).into());
            }
            // These number the files of another compiler's source.
            ".file" | ".loc" => {}
            _ => {
                listing.describe(Origin { line, node: None }, Vec::new());
                listing.add(text);
            }
        }
    }
    Ok(())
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

/// The largest of some globals, if it is large enough to blame for the size of a program.
fn largest<'a>(globals: impl Iterator<Item = &'a Global>) -> Option<LargeGlobal> {
    const LARGE_BYTES: u32 = 64 << 10;
    let global = globals.max_by_key(|global| global.value.kind.size())?;
    let size = global.value.kind.size();
    // LLVM calls a local variable's table `__const.function.variable`, and a static one `function.variable`.
    let name = global.name.rsplit('.').find(|part| part.parse::<u32>().is_err())?;
    (size >= LARGE_BYTES).then(|| LargeGlobal {
        name: name.into(),
        bytes: size,
        line: global.origin.line,
    })
}

/// An error of the assembler, as a failure of the C text.
fn in_terms_of_c(
    mistake: AssemblyError,
    text: &str,
    units: &[&str],
    module: &Module,
    listing: &Listing,
) -> Failure {
    let known = listing.purpose_of(mistake.line()).map(|purpose| purpose.origin.line);
    let known = known.filter(|line| *line > 0);
    // Clang gives no line to assembly outside a function.
    let outside = || {
        let starts_assembly =
            |line: &str| ["asm", "__asm"].iter().any(|word| line.starts_with(word));
        text.lines().position(starts_assembly).map_or(0, |index| index as u32 + 1)
    };
    let line = known.unwrap_or_else(outside);
    match &mistake.kind {
        AssemblyErrorKind::UndefinedLabel { name } => {
            // A name that no line uses was brought in by the library, so the text has nothing to mend.
            Failure::Undefined {
                line,
                hint: known.map(|_| hint(name, text, units)),
                name: name.clone(),
            }
        }
        AssemblyErrorKind::ProgramTooLarge => {
            Failure::MemoryTooLarge(largest(module.globals.iter()))
        }
        _ => Failure::Assembly { line, mistake },
    }
}

/// The likeliest reason why nothing defines a name.
fn hint(name: &str, text: &str, units: &[&str]) -> Hint {
    let is_static = |line: &str| {
        line.starts_with(&format!("@{name} = internal "))
            || line.starts_with("define internal ") && line.contains(&format!("@{name}("))
    };
    let is_inline = |line: &str| line.starts_with("inline ") && line.contains(&format!("{name}("));
    if units.iter().any(|ir| ir.lines().any(is_static)) {
        Hint::Static
    } else if text.lines().any(is_inline) {
        Hint::Inline
    } else {
        Hint::Absent
    }
}
