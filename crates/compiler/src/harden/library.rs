//! The C library as IR, from which a hardened program takes what it needs. A member is parsed only once a name of it is wanted.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};

use upset_riscv::assembly::{MEMBERS, library_index};

use super::members::IR;
use crate::error::Refusal;
use crate::ir::{self, Function, Global, Linkage, Module};

/// The members that every hardened program may need, and that are searched for what [`library_index`] does not know.
/// The first also replaces the library's own functions.
const ALWAYS_READ: [&str; 2] = ["runtime", "library"];
/// The end that a name of the library gets if the program uses that name for something of its own.
const SET_ASIDE: &str = "..library";

pub enum Definition<'a> {
    Function(&'a Function),
    Global(&'a Global),
}

pub struct Library {
    /// The IR of each member by its name, with its module once that has been wanted.
    members: BTreeMap<&'static str, (&'static str, OnceCell<Module>)>,
    /// The library's names that the program has taken.
    taken: BTreeSet<String>,
}

/// Whether a name is one that the library's first member gives.
fn is_in_first_member(name: &str) -> bool {
    library_index(false).get(name).is_some_and(|member| member.name == MEMBERS[0].name)
}

/// Whether the library has a name when it is not hardened.
pub fn is_in_plain_library(name: &str) -> bool {
    library_index(true).contains_key(name)
}

pub fn is_in_later_member(name: &str) -> bool {
    is_in_plain_library(name) && !is_in_first_member(name)
}

fn definition_in<'a>(module: &'a Module, name: &str) -> Option<Definition<'a>> {
    let function = module.functions.iter().find(|function| function.name == name);
    let global = || module.globals.iter().find(|global| global.name == name);
    function.map(Definition::Function).or_else(|| global().map(Definition::Global))
}

impl Library {
    /// The library for a program. It goes on using its own `log` or `rand` if the program has one too, as it does without hardening.
    pub fn for_program(program: &Module) -> Self {
        // The first member has always called the program's own `strlen`, and the code that a text compiles to is released.
        let stands_in = |name: &str| {
            let is_it = |own: &Function| own.name == name && own.linkage != Linkage::Local;
            is_in_first_member(name) && program.functions.iter().any(is_it)
        };
        let taken = program.names().filter(|name| is_in_plain_library(name) && !stands_in(name));
        Self {
            members: IR.iter().map(|(name, ir)| (*name, (*ir, OnceCell::new()))).collect(),
            taken: taken.map(String::from).collect(),
        }
    }

    /// The function or global of this name, from the first member that has it.
    pub fn find(
        &self,
        name: &str,
        converts_floats: bool,
    ) -> Result<Option<Definition<'_>>, Refusal> {
        let [runtime, first] = ALWAYS_READ;
        let giver = library_index(converts_floats).get(name.trim_end_matches(SET_ASIDE));
        for member in [runtime, giver.map_or(first, |member| member.name)] {
            if let Some(found) = self.read(member)?.and_then(|module| definition_in(module, name)) {
                return Ok(Some(found));
            }
        }
        // A member's local names are unlike any other's, and are wanted only once it has been read.
        let mut read = self.members.values().filter_map(|(_, module)| module.get());
        Ok(read.find_map(|module| definition_in(module, name)))
    }

    /// A member's module, unless the member is written in assembly.
    fn read(&self, member: &str) -> Result<Option<&Module>, Refusal> {
        let Some((ir, module)) = self.members.get(member) else { return Ok(None) };
        if module.get().is_none() {
            _ = module.set(ir::parse(&self.with_taken_names_set_aside(ir))?);
        }
        Ok(module.get())
    }

    fn with_taken_names_set_aside(&self, ir: &str) -> String {
        let rename = |piece: &str| {
            let is_in_name = |c: char| c.is_alphanumeric() || "_.".contains(c);
            let (name, rest) = piece.split_at(piece.find(|c| !is_in_name(c)).unwrap_or(0));
            [name, if self.taken.contains(name) { SET_ASIDE } else { "" }, rest].concat()
        };
        ir.split_inclusive('@').map(rename).collect()
    }
}
