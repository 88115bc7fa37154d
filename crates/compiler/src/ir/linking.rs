//! Makes one module of the IR of a program's C files, as a linker would of their objects.

use std::collections::{BTreeMap, BTreeSet};

use upset_riscv::assembly::library_index;

use super::definitions::{function, global};
use super::metadata::Metadata;
use super::start;
use super::syntax::Module;
use super::tokens::plain_symbol;
use super::unit::{Chosen, Strength, Unit, words_in};
use crate::error::{Refusal, Unsupported};
use crate::files::Files;

/// Which definitions a module is to have.
#[derive(Clone, Copy)]
pub enum Extent<'a> {
    Whole,
    /// Only those that the library, or the words of some assembly, can lead to.
    UsedBy(&'a str),
}

/// Reads the IR of a program that is one file.
pub fn parse(text: &str) -> Result<Module, Refusal> {
    link(&[text], Files::default(), Extent::Whole)
}

/// Reads and joins the IR of each C file of a program.
pub fn link(texts: &[&str], files: Files, extent: Extent) -> Result<Module, Refusal> {
    let mut metadata = Metadata::new(files);
    let mut units: Vec<_> = texts.iter().map(|text| Unit::read(text, &mut metadata)).collect();
    name_locals(&mut units);
    let mut module = Module::default();
    let mut constructors = Vec::new();
    for unit in &units {
        module.assembly += &unit.assembly;
        module.unhardened.extend(unit.unhardened());
        constructors.extend(start::constructors(unit).map_err(|what| what.at(0))?);
    }
    let mut chosen = choose(&units, &metadata)?;
    if let Extent::UsedBy(assembly) = extent {
        let mut roots = [words_in(assembly), words_in(&module.assembly)].concat();
        roots.extend(constructors.iter().map(|(_, name)| name.clone()));
        keep_used(&mut chosen, roots);
    }
    for Chosen { name, unit, definition } in &chosen {
        match &definition.body {
            Some(body) => module.functions.push(function(unit, definition, body, &metadata)?),
            None => module.globals.push(
                global(unit, definition)
                    .map_err(|what| what.in_global(name).at(definition.origin.line))?,
            ),
        }
    }
    start::prepare_main(&mut module, &chosen, constructors)?;
    Ok(Module { metadata, ..module })
}

/// Gives each local definition a name that nothing else in the program has. It keeps its own if it can.
fn name_locals(units: &mut [Unit]) {
    let mut taken = BTreeSet::new();
    for unit in units.iter() {
        let shared = unit.definitions.iter().filter(|one| one.strength != Strength::Local);
        taken
            .extend(shared.map(|one| plain_symbol(one.token)).chain(unit.declared.iter().cloned()));
    }
    // The generator itself calls the library, and one file's `static` function must not take another's calls.
    if units.len() > 1 {
        taken.extend(library_index(true).keys().map(|name| (*name).to_owned()));
    }
    for (unit, number) in units.iter_mut().zip(1..) {
        for local in unit.definitions.iter().filter(|one| one.strength == Strength::Local) {
            let mut name = plain_symbol(local.token);
            if local.is_private {
                name.insert_str(0, ".L.");
            }
            while !taken.insert(name.clone()) {
                name += &format!(".{number}");
            }
            unit.context.local_names.insert(local.token, name);
        }
    }
}

/// The definition that counts for each name, in the order in which the names are first defined.
fn choose<'a>(units: &'a [Unit<'a>], metadata: &Metadata) -> Result<Vec<Chosen<'a>>, Refusal> {
    let mut chosen: Vec<Chosen> = Vec::new();
    let mut places = BTreeMap::new();
    for unit in units {
        for definition in &unit.definitions {
            let new = Chosen { name: unit.context.symbol(definition.token), unit, definition };
            let place = *places.entry(new.name.clone()).or_insert(chosen.len());
            match chosen.get_mut(place) {
                None => chosen.push(new),
                Some(old) if new.replaces(old, metadata)? => *old = new,
                Some(_) => {}
            }
        }
    }
    Ok(chosen)
}

impl Chosen<'_> {
    /// Whether this definition counts in place of an earlier one of the same name.
    fn replaces(&self, old: &Self, metadata: &Metadata) -> Result<bool, Refusal> {
        let size =
            |one: &Self| global(one.unit, one.definition).map_or(0, |it| it.value.kind.size());
        // `lab.h` defines `_start` in every file that includes it.
        let is_from_lab_h = |one: &Self| {
            let path = one.definition.origin.node.and_then(|node| metadata.path(node));
            path.is_some_and(|path| path.rsplit('/').next() == Some("lab.h"))
        };
        match (old.definition.strength, self.definition.strength) {
            (Strength::Tentative, Strength::Tentative) => Ok(size(self) > size(old)),
            (Strength::Strong, Strength::Strong) if is_from_lab_h(old) && is_from_lab_h(self) => {
                Ok(false)
            }
            (Strength::Strong, Strength::Strong) => {
                let (first, line) = (old.definition.origin.line, self.definition.origin.line);
                let (name, other) = (self.name.clone(), metadata.files.path_at(first).into());
                let what = match &*name {
                    "main" => Unsupported::SecondMain { other },
                    _ if first == line => Unsupported::DefinitionInHeader(name),
                    _ => Unsupported::SecondDefinition { name, other },
                };
                Err(what.at(line))
            }
            (old, new) => Ok(new > old),
        }
    }
}

/// Drops the definitions that neither `roots` nor the library can lead to.
fn keep_used(chosen: &mut Vec<Chosen>, mut roots: Vec<String>) {
    let is_called_by_library = |one: &&Chosen| {
        one.definition.strength != Strength::Local && library_index(true).contains_key(&*one.name)
    };
    roots.extend(chosen.iter().filter(is_called_by_library).map(|one| one.name.clone()));
    let by_name: BTreeMap<&str, &Chosen> = chosen.iter().map(|one| (&*one.name, one)).collect();
    let mut used = BTreeSet::new();
    while let Some(name) = roots.pop() {
        if let Some(one) = by_name.get(&*name).filter(|_| used.insert(name.clone())) {
            roots.extend(one.unit.uses(one.definition));
        }
    }
    chosen.retain(|one| used.contains(&one.name));
}
