//! Takes a module through the generator's stages, and prints what any of them gives.

use std::fmt::{Display, Write};

use upset_riscv::compiler_flags::Hardening;

use crate::error::Refusal;
use crate::files::Files;
use crate::ir::{self, Extent, Function, Module};
use crate::listing::Listing;
use crate::machine::Code;
use crate::{allocation, data, emit, harden, select, tidy, variables};

/// A stage of the generator. Its name prints and parses in lower case.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString, strum::VariantArray,
)]
#[strum(serialize_all = "lowercase")]
pub enum Stage {
    /// The IR as it has been read.
    Parsed,
    /// Machine instructions on virtual registers.
    Selected,
    /// The selected code without unused results and repeats, and with constant work moved out of loops.
    Tidied,
    /// The tidied code with its copies, checks and signatures. Without hardening this stage gives nothing.
    Hardened,
    /// The code on physical registers, with the allocator's moves.
    Allocated,
    /// The assembly of the functions and the globals.
    Emitted,
}

/// Is shown each function or global as a stage finishes with it.
pub trait Observer {
    fn observe(&mut self, stage: Stage, name: &str, result: &impl Display);
}

/// The observer of an ordinary compilation, which ignores everything.
impl Observer for () {
    fn observe(&mut self, _: Stage, _: &str, _: &impl Display) {}
}

/// The symbol that has the linker start a program with `argc` and `argv`.
const TAKES_ARGUMENTS: &str = "__main_takes_arguments";

/// Reads and joins the IR of each C file of a program that is to get this hardening.
pub(crate) fn link(
    units: &[&str],
    files: Files,
    extent: Extent,
    hardening: Hardening,
) -> Result<Module, Refusal> {
    if hardening == Hardening::None {
        return ir::link(units, files, extent);
    }
    let renamed: Vec<String> = units.iter().map(|ir| harden::rename_entry_points(ir)).collect();
    ir::link(&renamed.iter().map(String::as_str).collect::<Vec<_>>(), files, extent)
}

/// Whether the IR of a program's C files opts everything out of hardening.
pub(crate) fn opts_everything_out(units: &[&str], files: Files) -> bool {
    let select = |function: &Function| select_and_tidy(function, true, &mut ());
    units.iter().any(|ir| ir.contains("c\"unhardened\\00\""))
        && ir::link(units, files, Extent::Whole)
            .is_ok_and(|module| harden::protects_nothing(&module, select))
}

/// The assembly of a whole program.
pub fn generate(
    module: &Module,
    hardening: Hardening,
    observer: &mut impl Observer,
) -> Result<Listing, Refusal> {
    let mut listing = Listing::new(module.metadata.files.clone());
    listing.add(&module.assembly);
    if module.main_takes_arguments {
        listing.add(&format!("\t.set {TAKES_ARGUMENTS}, 1"));
    }
    if hardening == Hardening::None {
        for function in &module.functions {
            let code = select_and_tidy(function, false, observer)?;
            allocate_and_emit(function, code, &mut listing, observer)?;
        }
        for global in &module.globals {
            let text = data::global(global).map_err(|what| what.at(global.origin.line))?;
            observer.observe(Stage::Emitted, &global.name, &text);
            listing.describe(global.origin, Vec::new());
            listing.add(&text);
        }
    } else {
        let library = harden::Library::for_program(module);
        let (functions, mut runtime) = harden::harden(module, &library, hardening, |function| {
            select_and_tidy(function, true, observer)
        })?;
        runtime.write_settings(&mut listing);
        for (function, code) in functions {
            observer.observe(Stage::Hardened, &function.name, &code);
            runtime
                .note_frame(function, allocate_and_emit(function, code, &mut listing, observer)?);
        }
        runtime.write_code_and_data(&mut listing)?;
    }
    Ok(listing)
}

fn select_and_tidy(
    function: &Function,
    is_hardened: bool,
    observer: &mut impl Observer,
) -> Result<Code, Refusal> {
    let mut code = select::select(function, is_hardened)?;
    observer.observe(Stage::Selected, &function.name, &code);
    tidy::tidy(&mut code, function.is_optimised);
    observer.observe(Stage::Tidied, &function.name, &code);
    Ok(code)
}

/// Writes a function into the listing, and gives the size of its frame.
fn allocate_and_emit(
    function: &Function,
    mut code: Code,
    listing: &mut Listing,
    observer: &mut impl Observer,
) -> Result<u32, Refusal> {
    variables::locate(&mut code);
    let allocated = allocation::allocate(&code).map_err(|what| what.at(function.origin.line))?;
    observer.observe(Stage::Allocated, &function.name, &allocated);
    let start = listing.text.len();
    let frame_bytes = emit::function(function, &allocated, listing);
    observer.observe(Stage::Emitted, &function.name, &&listing.text[start..]);
    Ok(frame_bytes)
}

/// Prints one stage's results for the module's own functions and globals, and not for those of the C library.
struct Printer<'a> {
    stage: Stage,
    module: &'a Module,
    text: String,
}

impl Observer for Printer<'_> {
    fn observe(&mut self, stage: Stage, name: &str, result: &impl Display) {
        if stage == self.stage && self.module.names().any(|own| own == name) {
            // Assembly has its own labels.
            if stage != Stage::Emitted {
                _ = writeln!(self.text, "{name}:");
            }
            _ = write!(self.text, "{result}");
        }
    }
}

/// What a stage makes of some IR, as text. The IR needs no `main`. The example `stages` prints this for a file.
///
/// # Errors
///
/// If the generator refuses the IR. The error is what the stage had printed until then, followed by the refusal.
pub fn print(ir: &str, hardening: Hardening, stage: Stage) -> Result<String, String> {
    let describe = |refusal: Refusal| format!("line {}: {refusal}\n", refusal.line);
    let module = link(&[ir], Files::default(), Extent::Whole, hardening).map_err(describe)?;
    if stage == Stage::Parsed {
        return Ok(module.to_string());
    }
    let mut printer = Printer { stage, module: &module, text: String::new() };
    match generate(&module, hardening, &mut printer) {
        Ok(_) => Ok(printer.text),
        Err(refusal) => Err(printer.text + &describe(refusal)),
    }
}
