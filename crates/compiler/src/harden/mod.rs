//! Hardening, after the optimiser, which would otherwise undo it. `docs/hardening.md` says what it does and why.
//!
//! `copies` rewrites each function; `memory` lays out the copies of the globals; `runtime.s` starts, checks and ends
//! a run. The C library is hardened with the program, from `library.ll`.

mod copies;
mod memory;
mod signatures;

use std::collections::{BTreeMap, BTreeSet};

use memory::Layout;
use signatures::Signatures;
use upset_riscv::compiler_flags::Hardening;

use crate::error::Refusal;
use crate::ir::{self, Function, Global, Module};
use crate::listing::Listing;
use crate::machine::{Code, Role};

/// What the pinned Clang makes of the C library and `output.c`. A test keeps it so.
const LIBRARY: &str = include_str!("library.ll");
const RUNTIME: &str = include_str!("runtime.s");

/// The IR, with the names that the runtime takes over moved aside. Nothing leads to the program's own `on_trap` then.
pub fn making_way(ir: &str) -> String {
    let line = |line: &str| match line.starts_with("module asm") {
        true => line.replace("on_trap", "__own_trap"),
        false => line.replace("@on_trap(", "@__own_trap(").replace("@_start(", "@__own_start("),
    };
    ir.split_inclusive('\n').map(line).collect()
}

fn names_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && !"_.$".contains(c))
}

/// Whether any chain of calls can come round again, as far as can be told.
fn may_recur(functions: &[(&Function, Code)]) -> bool {
    let mut waiting: BTreeMap<&str, Vec<Option<&str>>> = functions
        .iter()
        .map(|(function, code)| {
            (
                &*function.name,
                code.instructions()
                    .filter(|one| one.role == Role::Call)
                    .map(|one| one.callee())
                    .collect(),
            )
        })
        .collect();
    loop {
        let is_settled =
            |callee: &Option<&str>| callee.is_some_and(|name| !waiting.contains_key(name));
        let settled: Vec<&str> = waiting
            .iter()
            .filter(|(_, callees)| callees.iter().all(is_settled))
            .map(|(name, _)| *name)
            .collect();
        if settled.is_empty() {
            return !waiting.is_empty();
        }
        waiting.retain(|name, _| !settled.contains(name));
    }
}

/// Writes a whole hardened program. `selected` makes a function's code, and `finish` writes it out.
pub fn generate(
    module: &Module,
    way: Hardening,
    listing: &mut Listing,
    selected: impl Fn(&Function) -> Result<Code, Refusal>,
    finish: impl Fn(&Function, Code, &mut Listing) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    if module.assembly.contains("_start:")
        || module.functions.iter().any(|function| function.is_naked)
    {
        return Err(Refusal {
            line: 0,
            what: "a `_start` in assembly, or a naked function, into hardened code".into(),
        });
    }
    let library = ir::parse(LIBRARY)?;
    let mut functions = module
        .functions
        .iter()
        .map(|function| Ok((function, selected(function)?)))
        .collect::<Result<Vec<_>, _>>()?;
    let mut globals: Vec<&Global> = module.globals.iter().collect();
    let mut defined: BTreeSet<&str> = module
        .functions
        .iter()
        .map(|function| &*function.name)
        .chain(module.globals.iter().map(|global| &*global.name))
        .collect();
    let start = if defined.contains("__own_start") { "__own_start" } else { "__run" };

    let of_code = |code: &Code| code.instructions().map(|one| one.text.clone()).collect::<Vec<_>>();
    let of_data = |global: &Global| crate::data::global(global).unwrap_or_default();
    let mut texts: Vec<String> = functions
        .iter()
        .flat_map(|(_, code)| of_code(code))
        .chain(module.globals.iter().map(of_data))
        .collect();
    texts.push(format!("{start} __skipped"));
    let offered: BTreeMap<&str, &Function> =
        library.functions.iter().map(|function| (&*function.name, function)).collect();
    while let Some(text) = texts.pop() {
        for name in names_in(&text) {
            if let Some(&function) =
                offered.get(name).filter(|function| defined.insert(&function.name))
            {
                let code = selected(function)?;
                texts.extend(of_code(&code));
                functions.push((function, code));
            } else if let Some(global) = library
                .globals
                .iter()
                .find(|global| global.name == name && defined.insert(&global.name))
            {
                texts.push(of_data(global));
                globals.push(global);
            }
        }
    }

    let frames: u32 = functions.iter().map(|(_, code)| code.data_bytes).sum();
    let is_unbounded = functions.iter().any(|(_, code)| code.moves_data_stack)
        || frames > 0 && may_recur(&functions);
    let layout = Layout::of(globals, &module.unhardened, way.copies(), frames, is_unbounded);
    let all = || functions.iter().flat_map(|(_, code)| code.instructions());
    // Output that the runtime has not counted would be repeated.
    let may_restart = way == Hardening::Triplicate
        && !all().any(|one| one.role == Role::Effect && one.text.contains("ecall"))
        && !module.assembly.contains("ecall");
    let mut signatures =
        Signatures::new(all().any(|one| one.role == Role::Call && one.callee().is_none()));
    let settings = [
        ("copies", way.copies() as i32),
        ("may_restart", may_restart.into()),
        ("stride", layout.stride as i32),
        ("first", signatures.of_function(Some(start)).0),
        ("runtime", signatures::RUNTIME),
    ];
    settings.iter().for_each(|(name, value)| listing.add(&format!("\t.set .L{name}, {value}")));
    for (function, code) in functions {
        let is_protected = !module.unhardened.contains(&function.name);
        finish(
            function,
            copies::rewritten(code, &function.name, is_protected, &layout, &mut signatures),
            listing,
        )?;
    }
    listing.describe(ir::Origin::default(), Vec::new());
    listing.add(&RUNTIME.replace("PROGRAM", start));
    layout.write(listing)
}
