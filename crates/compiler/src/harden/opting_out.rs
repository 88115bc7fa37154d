//! Decides which functions get copies and checks, given what the C text marks `UNHARDENED`.
//!
//! A function of the program's C files is protected unless it is marked. A *helper*, which is a function of a
//! header or of the library, is protected only if protected code can call it. So opting a function out also spares
//! its floating point and its `printf`.

use std::collections::{BTreeMap, BTreeSet};

use super::calls::pointed_at;
use super::symbols::Linked;
use crate::ir::{Function, Global, Module};
use crate::machine::{Code, Instruction};

/// The functions of a program's C files that are not marked.
pub fn unmarked_functions(module: &Module) -> impl Iterator<Item = &Function> {
    let is_helper = |function: &Function| {
        let path = function.origin.node.and_then(|node| module.metadata.path(node));
        path.is_some_and(|path| path.ends_with(".h"))
    };
    let all = module.functions.iter();
    all.filter(move |function| !is_helper(function) && !module.unhardened.contains(&function.name))
}

/// Whether the program has a global variable that is not marked.
pub fn has_unmarked_variable(module: &Module) -> bool {
    let is_variable = |global: &&Global| !global.is_constant && !global.is_alias;
    module.globals.iter().filter(is_variable).any(|one| !module.unhardened.contains(&one.name))
}

/// The names of the protected functions. `start` is the helper through which the runtime calls `main`.
pub fn protected_functions(module: &Module, linked: &Linked, start: &str) -> BTreeSet<String> {
    let codes: BTreeMap<&str, &Code> =
        linked.functions.iter().map(|(function, code)| (&*function.name, code)).collect();
    if !codes.keys().any(|name| module.unhardened.contains(*name)) {
        return codes.into_keys().map(String::from).collect();
    }
    let (aliases, mut waiting) = (linked.aliases(), pointed_at(linked));
    waiting.extend(unmarked_functions(module).map(|function| function.name.clone()));
    waiting.extend((!module.unhardened.contains("main")).then(|| start.into()));
    let mut protected = BTreeSet::new();
    while let Some(name) = waiting.pop() {
        let name = aliases.get(&*name).copied().unwrap_or(&name);
        if let Some(code) = codes.get(name).filter(|_| !module.unhardened.contains(name))
            && protected.insert(name.to_owned())
        {
            let callees = code.instructions().filter_map(Instruction::callee);
            waiting.extend(callees.filter_map(|callee| callee.name().map(String::from)));
        }
    }
    protected
}
