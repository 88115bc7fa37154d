//! Finds the functions and globals of the C library that a hardened program needs.

use std::collections::{BTreeMap, BTreeSet};

use upset_riscv::assembly::converts_floats;
use upset_riscv::calls::SERVICE_FUNCTION;

use super::calls::{instructions, redirect_own_calls};
use super::library::{Definition, Library, is_in_plain_library};
use super::signatures::{READ_BYTE, is_runtime};
use super::symbols::{Linked, is_in_name, names_in_instruction, names_in_value};
use crate::error::{Refusal, Unsupported};
use crate::ir::{Function, Global, Module, Value};
use crate::machine::{Block, Callee, Code, Instruction};

/// The strings in a global's initial value.
fn strings_in(value: &Value) -> Vec<&[u8]> {
    match value {
        Value::Bytes(bytes) => vec![bytes],
        Value::Aggregate(parts) => parts.iter().flat_map(|part| strings_in(&part.value)).collect(),
        _ => Vec::new(),
    }
}

/// The names still to be looked up, in a group for each instruction or global. The last group is taken first.
type Waiting = Vec<Vec<String>>;

/// Selects a module's functions, and adds whatever they, its globals or `roots` refer to in the library.
///
/// Selection comes first because it adds calls of its own, such as `__divdi3` for a wide division.
pub fn link<'a>(
    module: &'a Module,
    library: &'a Library,
    roots: &[&str],
    mut select: impl FnMut(&Function) -> Result<Code, Refusal>,
) -> Result<Linked<'a>, Refusal> {
    let mut linked = Linked { functions: Vec::new(), globals: module.globals.iter().collect() };
    for function in &module.functions {
        linked.functions.push((function, select(function)?));
    }
    redirect_own_calls(&mut linked.functions);
    let mut waiting: Waiting = instructions(&linked.functions).map(names_in_instruction).collect();
    waiting.extend(module.globals.iter().map(|global| names_in_value(&global.value.value)));
    waiting.push(roots.iter().copied().map(String::from).collect());

    let mut taken = search(module, library, waiting.clone(), false, &mut select)?;
    let strings = module.globals.iter().flat_map(|global| strings_in(&global.value.value));
    if converts_floats(strings, taken.names()) {
        taken = search(module, library, waiting, true, &mut select)?;
    }
    linked.functions.append(&mut taken.functions);
    linked.globals.append(&mut taken.globals);
    linked.check_calls(module)?;
    Ok(linked)
}

/// Takes from the library whatever the waiting names lead to.
fn search<'a>(
    module: &Module,
    library: &'a Library,
    mut waiting: Waiting,
    converts_floats: bool,
    select: &mut impl FnMut(&Function) -> Result<Code, Refusal>,
) -> Result<Linked<'a>, Refusal> {
    let mut taken = Linked { functions: Vec::new(), globals: Vec::new() };
    let mut seen: BTreeSet<String> = module.names().map(String::from).collect();
    while let Some(names) = waiting.pop() {
        for name in names.into_iter().filter(|name| seen.insert(name.clone())) {
            // The runtime has this routine. The processor lets a file read only if it has the other name.
            if name == READ_BYTE {
                waiting.push(vec![SERVICE_FUNCTION.into()]);
                continue;
            }
            match library.find(&name, converts_floats)? {
                Some(Definition::Function(function)) => {
                    let code = select(function)?;
                    waiting.extend(code.instructions().map(names_in_instruction));
                    taken.functions.push((function, code));
                }
                Some(Definition::Global(global)) => {
                    waiting.push(names_in_value(&global.value.value));
                    taken.globals.push(global);
                }
                None => {}
            }
        }
    }
    Ok(taken)
}

impl<'a> Linked<'a> {
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        let functions = self.functions.iter().map(|(function, _)| &*function.name);
        functions.chain(self.globals.iter().map(|global| &*global.name))
    }

    /// Each name that only stands for another, with that other.
    pub fn aliases(&self) -> BTreeMap<&'a str, &'a str> {
        let pair = |global: &&'a Global| match &global.value.value {
            Value::Address(target, 0) if global.is_alias => Some((&*global.name, &**target)),
            _ => None,
        };
        self.globals.iter().filter_map(pair).collect()
    }

    /// Refuses a call of a function that exists only as assembly, which would keep neither the signature nor the copies.
    /// One that never returns, such as a program's own `on_trap`, need keep neither.
    fn check_calls(&self, module: &Module) -> Result<(), Refusal> {
        let known: BTreeSet<&str> = self.names().collect();
        let labels: BTreeSet<&str> = (module.assembly.split_inclusive(':'))
            .filter_map(|text| text.strip_suffix(':')?.rsplit(|c| !is_in_name(c)).next())
            .collect();
        let blocks = self.functions.iter().flat_map(|(_, code)| &code.blocks);
        let goes_on = |block: &&Block| {
            !matches!(
                block.instructions().last(),
                Some(Instruction::Unreachable | Instruction::Trap)
            )
        };
        for statement in blocks.filter(goes_on).flat_map(|block| &block.statements) {
            if let Some(name) = statement.instruction.callee().and_then(Callee::name)
                && !(known.contains(name) || is_runtime(name))
                && (is_in_plain_library(name) || labels.contains(name))
            {
                return Err(Unsupported::HardenedCall(name.into()).at(statement.origin.line));
            }
        }
        Ok(())
    }
}
