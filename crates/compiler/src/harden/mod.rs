//! Hardening, which comes after the optimiser because that would undo it. `docs/hardening.md` says what it does and why.
//!
//! `linking` adds what the program needs of the C `library`, which is hardened with it. `calls` finds what memory and
//! system calls it needs. `copies` and `returns` rewrite each function, `memory` and `wide` lay out the copies of the globals, and
//! `runtime.s` starts, checks and ends a run. A control program also gets `flight` and `flight.s`.
//!
//! - A *copy* is one of the two or three versions of every register and variable. Copy 0 is the original.
//! - The *signature* is a number in `s11` that says which code control should be in. See `signatures`.
//! - A function or a variable is *opted out* if the C text marks it `UNHARDENED`. Such a variable is a *single*. See `opting_out`.

mod calls;
mod copies;
mod flight;
mod library;
mod linking;
#[rustfmt::skip]
mod members;
mod memory;
mod opting_out;
mod regions;
mod returns;
mod signatures;
mod symbols;
mod wide;

use std::collections::BTreeSet;

use upset_riscv::calls::SERVICE_FUNCTION;
use upset_riscv::compiler_flags::Hardening;
use upset_riscv::memory_map::WIDE_HEAP;

use crate::error::{Refusal, Unsupported};
use crate::ir::{self, Function, Module};
use crate::listing::Listing;
use crate::machine::{Callee, Code, Instruction};
use calls::instructions;
pub use library::Library;
use memory::{Layout, Needs};
use regions::Regions;
use signatures::Signatures;
use symbols::Linked;
pub use wide::spread;

/// The runtime's assembly. `PROGRAM` in it stands for the first function that it calls.
const RUNTIME: &str = include_str!("runtime.s");
/// The routine that reads input, which only some programs have.
const INPUT: &str = include_str!("input.s");
/// The routines that only a control program has.
const FLIGHT: &str = include_str!("flight.s");
/// The bytes of a checkpoint before its stack, which hold registers. `flight.s` has the same number.
const SAVED_REGISTER_BYTES: u32 = 52;
/// The name that [`rename_entry_points`] gives to the program's own `_start`.
pub const OWN_START: &str = "__own_start";

/// Functions, each with its machine code.
pub type Functions<'a> = Vec<(&'a Function, Code)>;

/// The parts of a hardened program other than its functions.
pub struct Runtime<'a> {
    /// The name and value of each constant that `runtime.s` reads.
    settings: [(&'static str, i32); 10],
    /// The function that the runtime calls to run the program.
    start: &'static str,
    /// Whether the program may read input.
    reads: bool,
    /// The functions that may wait for a frame. Only a control program has any.
    waiting: BTreeSet<String>,
    /// The sum of those functions' frames, which is the most stack that a checkpoint must hold.
    waiting_stack_bytes: u32,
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

/// Whether the user's own assembly may make a system call, which the runtime would not see.
fn has_own_ecall(module: &Module, functions: &Functions) -> bool {
    module.assembly.contains("ecall")
        || instructions(functions).any(|instruction| match instruction {
            Instruction::Assembly(assembly) => assembly.texts().any(|text| text.contains("ecall")),
            _ => false,
        })
}

/// The function that the runtime calls to run a program.
fn start_of(module: &Module) -> &'static str {
    if module.names().any(|name| name == OWN_START) {
        OWN_START
    } else if module.main_takes_arguments {
        "__run_with_arguments"
    } else {
        "__run"
    }
}

/// What a program needs of memory, besides its globals.
fn needs_of(linked: &Linked, calls_pointers: bool) -> Needs {
    let codes = || linked.functions.iter().map(|(_, code)| code);
    let frames = codes().map(|code| code.data_bytes).fold(0, u32::saturating_add);
    let is_unbounded =
        codes().any(|code| code.moves_data_stack) || calls::has_recursive_frame(linked);
    Needs {
        frames,
        spare_stack: is_unbounded || frames > 0 && (calls_pointers || calls::has_recursion(linked)),
        unbounded_stack: is_unbounded,
        heap: calls::uses_heap(&linked.functions),
    }
}

/// Whether a program opts so much out that hardening it could only cost. Copies of a variable serve only
/// the protected functions, and a control program's waits, which mend them.
pub fn protects_nothing(
    module: &Module,
    select: impl FnMut(&Function) -> Result<Code, Refusal>,
) -> bool {
    let flies = || {
        let library = Library::for_program(module);
        let linked = linking::link(module, &library, &[], select);
        linked.is_ok_and(|linked| !calls::waiting_functions(&linked).is_empty())
    };
    opting_out::unmarked_functions(module).next().is_none()
        && !(opting_out::has_unmarked_variable(module) && flies())
}

/// Hardens a program and the parts of the library that it uses. `select` gives a function's code before hardening.
pub fn harden<'a>(
    module: &'a Module,
    library: &'a Library,
    hardening: Hardening,
    select: impl FnMut(&Function) -> Result<Code, Refusal>,
) -> Result<(Functions<'a>, Runtime<'a>), Refusal> {
    if module.assembly.contains("_start:")
        || module.functions.iter().any(|function| function.is_naked)
    {
        return Err(Unsupported::HardenedBareCode.at(0));
    }
    let start = start_of(module);
    let linked = linking::link(module, library, &[start, "__skipped"], select)?;
    let calls_pointers = instructions(&linked.functions)
        .any(|instruction| matches!(instruction.callee(), Some(Callee::Pointer(_))));
    let needs = needs_of(&linked, calls_pointers);
    let layout = Layout::of(&linked.globals, &module.unhardened, hardening.copies(), &needs)?;
    let reads = linked.names().any(|name| name == SERVICE_FUNCTION);
    let mut signatures = Signatures::new(calls_pointers, linked.aliases());
    let waiting = calls::waiting_functions(&linked);
    let flies = !waiting.is_empty();
    let protected = opting_out::protected_functions(module, &linked, start);
    // These functions are entered by other means than a call that names them.
    let mut open = BTreeSet::from_iter(calls::pointed_at(&linked));
    open.extend(linked.aliases().into_values().chain([start]).map(String::from));
    let mut functions = linked.functions;
    // A restart leaves out only the output that the runtime has counted, and would repeat any other.
    let may_restart =
        hardening == Hardening::Triplicate && !flies && !has_own_ecall(module, &functions);
    let settings = [
        ("copies", hardening.copies() as i32),
        ("may_restart", may_restart.into()),
        ("flies", flies.into()),
        ("stride", layout.stride as i32),
        ("copy_bytes", layout.copy_bytes as i32),
        ("reads", reads.into()),
        ("heap", if needs.heap { WIDE_HEAP as i32 } else { 0 }),
        ("first", signatures.of_function(Some(start)).entry),
        ("runtime", signatures::RUNTIME),
        ("after_reading", signatures::AFTER_READING),
    ];
    for (function, code) in &mut functions {
        if protected.contains(&function.name) && waiting.contains(&function.name) {
            let may_wait = calls::may_wait(code, &waiting);
            flight::renew_kept_values(code, may_wait);
        }
    }
    let regions = Regions::of_all(&functions, &open, &layout);
    let rewrite = |((function, code), regions): ((&'a Function, Code), Regions)| {
        let is_protected = protected.contains(&function.name);
        let mut code =
            copies::rewrite(code, &function.name, is_protected, regions, &layout, &mut signatures);
        if is_protected {
            returns::guard(&mut code);
        }
        (function, code)
    };
    let functions = functions.into_iter().zip(regions).map(rewrite).collect();
    Ok((functions, Runtime { settings, start, reads, waiting, waiting_stack_bytes: 0, layout }))
}

impl Runtime<'_> {
    /// Writes the constants that `runtime.s` reads.
    pub fn write_settings(&self, listing: &mut Listing) {
        for (name, value) in self.settings {
            listing.add(&format!("\t.set .L{name}, {value}"));
        }
    }

    /// Takes note of the size of a function's frame, which is known only once it has been written.
    pub fn note_frame(&mut self, function: &Function, bytes: u32) {
        self.waiting_stack_bytes += if self.waiting.contains(&function.name) { bytes } else { 0 };
    }

    /// Writes `flight.s`, and gives the bytes of RAM that its checkpoints take.
    fn write_flight(&self, listing: &mut Listing) -> u32 {
        let variable_bytes = self.layout.variable_bytes();
        let checkpoint_bytes = SAVED_REGISTER_BYTES + self.waiting_stack_bytes + variable_bytes;
        let settings = [
            ("stack_bytes", self.waiting_stack_bytes),
            ("variable_bytes", variable_bytes),
            ("checkpoint_bytes", checkpoint_bytes),
            ("is_wide", self.layout.is_wide().into()),
            ("wide_heap", WIDE_HEAP),
        ];
        for (name, value) in settings {
            listing.add(&format!("\t.set .L{name}, {value}"));
        }
        listing.add(FLIGHT);
        // Two words say which checkpoint is the newest, and how often it has been tried.
        8 + 2 * checkpoint_bytes
    }

    /// Writes `runtime.s`, and every copy of the globals.
    pub fn write_code_and_data(&self, listing: &mut Listing) -> Result<(), Refusal> {
        listing.describe(ir::Origin::default(), Vec::new());
        listing.add(&RUNTIME.replace("PROGRAM", self.start));
        if self.reads {
            listing.add(INPUT);
        }
        let checkpoints = (!self.waiting.is_empty()).then(|| self.write_flight(listing));
        self.layout.write(listing, checkpoints)
    }
}
