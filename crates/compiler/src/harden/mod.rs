//! Hardening, which comes after the optimiser because that would undo it. `docs/hardening.md` says what it does and why.
//!
//! `linking` adds what the program needs of the C library, which is hardened with it. `copies` rewrites each function,
//! `memory` lays out the copies of the globals, and `runtime.s` starts, checks and ends a run.
//!
//! - A *copy* is one of the two or three versions of every register and variable. Copy 0 is the original.
//! - The *signature* is a number in `s11` that says which code control should be in. See `signatures`.
//! - A function or a variable is *opted out* if the C text marks it `UNHARDENED`. Such a variable is a *single*.

mod copies;
mod linking;
mod memory;
mod regions;
mod signatures;

use std::collections::BTreeMap;

use upset_riscv::compiler_flags::Hardening;

use crate::error::{Refusal, Unsupported};
use crate::flow_graph::directed_graph;
use crate::ir::{self, Function, Module};
use crate::listing::Listing;
use crate::machine::{Callee, Code, Instruction};
use linking::Linked;
use memory::Layout;
use signatures::Signatures;

/// The IR that the pinned Clang makes of the C library and `output.c`. A test checks that it is up to date.
const LIBRARY: &str = include_str!("library.ll");
/// The runtime's assembly. `PROGRAM` in it stands for the first function that it calls.
const RUNTIME: &str = include_str!("runtime.s");
/// The name that [`rename_entry_points`] gives to the program's own `_start`.
pub const OWN_START: &str = "__own_start";

/// Functions, each with its machine code.
pub type Functions<'a> = Vec<(&'a Function, Code)>;

/// The parts of a hardened program other than its functions.
pub struct Runtime<'a> {
    /// The name and value of each constant that `runtime.s` reads.
    settings: [(&'static str, i32); 5],
    /// The function that the runtime calls to run the program.
    start: &'static str,
    layout: Layout<'a>,
}

/// The IR with the program's own `_start` and `on_trap` renamed, since the runtime defines both.
///
/// The runtime calls the renamed `_start`. Nothing calls the renamed `on_trap`.
pub fn rename_entry_points(ir: &str) -> String {
    let start = format!("@{OWN_START}(");
    let line = |line: &str| match line.starts_with("module asm") {
        true => line.replace("on_trap", "__own_trap"),
        false => line.replace("@on_trap(", "@__own_trap(").replace("@_start(", &start),
    };
    ir.split_inclusive('\n').map(line).collect()
}

/// The C library, for [`harden`] to take functions from.
pub fn library() -> Result<Module, Refusal> {
    ir::parse(LIBRARY)
}

fn instructions<'a>(functions: &'a Functions) -> impl Iterator<Item = &'a Instruction> {
    functions.iter().flat_map(|(_, code)| code.instructions())
}

/// Whether some function calls itself by name, directly or through others.
fn has_recursion(functions: &Functions) -> bool {
    let indices: BTreeMap<&str, usize> =
        functions.iter().zip(0..).map(|((function, _), index)| (&*function.name, index)).collect();
    let callees = |(_, code): &(&Function, Code)| {
        let index_of = |call: &Instruction| indices.get(call.callee()?.name()?).copied();
        code.instructions().filter_map(index_of).collect()
    };
    let calls = directed_graph(&functions.iter().map(callees).collect::<Vec<_>>());
    petgraph::algo::toposort(&calls, None).is_err()
}

/// Whether the user's own assembly may make a system call, which the runtime would not see.
fn has_own_ecall(module: &Module, functions: &Functions) -> bool {
    module.assembly.contains("ecall")
        || instructions(functions).any(|instruction| match instruction {
            Instruction::Assembly(assembly) => assembly.texts().any(|text| text.contains("ecall")),
            _ => false,
        })
}

/// Hardens a program and the parts of the library that it uses. `select` gives a function's code before hardening.
pub fn harden<'a>(
    module: &'a Module,
    library: &'a Module,
    hardening: Hardening,
    select: impl FnMut(&Function) -> Result<Code, Refusal>,
) -> Result<(Functions<'a>, Runtime<'a>), Refusal> {
    if module.assembly.contains("_start:")
        || module.functions.iter().any(|function| function.is_naked)
    {
        return Err(Unsupported::HardenedBareCode.at(0));
    }
    let start = if module.names().any(|name| name == OWN_START) { OWN_START } else { "__run" };
    let Linked { functions, globals } =
        linking::link(module, library, &[start, "__skipped"], select)?;

    let calls_pointers = instructions(&functions)
        .any(|instruction| matches!(instruction.callee(), Some(Callee::Pointer(_))));
    let frames: u32 = functions.iter().map(|(_, code)| code.data_bytes).sum();
    let is_unbounded = functions.iter().any(|(_, code)| code.moves_data_stack)
        || frames > 0 && (calls_pointers || has_recursion(&functions));
    let layout = Layout::of(globals, &module.unhardened, hardening.copies(), frames, is_unbounded);
    // A restart leaves out only the output that the runtime has counted, and would repeat any other.
    let may_restart = hardening == Hardening::Triplicate && !has_own_ecall(module, &functions);
    let mut signatures = Signatures::new(calls_pointers);
    let settings = [
        ("copies", hardening.copies() as i32),
        ("may_restart", may_restart.into()),
        ("stride", layout.stride as i32),
        ("first", signatures.of_function(Some(start)).entry),
        ("runtime", signatures::RUNTIME),
    ];
    let rewrite = |(function, code): (&'a Function, Code)| {
        let is_protected = !module.unhardened.contains(&function.name);
        (function, copies::rewrite(code, &function.name, is_protected, &layout, &mut signatures))
    };
    let functions = functions.into_iter().map(rewrite).collect();
    Ok((functions, Runtime { settings, start, layout }))
}

impl Runtime<'_> {
    /// Writes the constants that `runtime.s` reads.
    pub fn write_settings(&self, listing: &mut Listing) {
        for (name, value) in self.settings {
            listing.add(&format!("\t.set .L{name}, {value}"));
        }
    }

    /// Writes `runtime.s`, and every copy of the globals.
    pub fn write_code_and_data(&self, listing: &mut Listing) -> Result<(), Refusal> {
        listing.describe(ir::Origin::default(), Vec::new());
        listing.add(&RUNTIME.replace("PROGRAM", self.start));
        self.layout.write(listing)
    }
}
