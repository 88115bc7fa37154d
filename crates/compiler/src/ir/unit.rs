//! Cuts the IR of one C file into its definitions, without reading any of them yet.

use std::collections::{BTreeMap, BTreeSet};

use super::metadata::{Metadata, Origin};
use super::strings::text_of;
use super::tokens::{Context, Tokens, plain_symbol};

/// How a definition stands toward others of the same name. Of two that are not local, the greater counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    /// It is `static`, or has no name in the C text.
    Local,
    Weak,
    /// A variable with no initial value, which several files may define.
    Tentative,
    Strong,
}

/// The text of a function or a global.
pub struct Definition<'a> {
    /// The name, as in `@main`.
    pub token: &'a str,
    pub strength: Strength,
    /// Whether the name is of LLVM's making, such as `@.str`, and so becomes a local label.
    pub is_private: bool,
    pub origin: Origin,
    /// The line that starts the definition.
    pub head: &'a str,
    /// The further lines of a function. A global has `None`.
    pub body: Option<Vec<&'a str>>,
}

/// The IR that one run of Clang gave.
#[derive(Default)]
pub struct Unit<'a> {
    pub context: Context<'a>,
    /// The text of each group of attributes, by its name, such as `#0`.
    pub attributes: BTreeMap<&'a str, &'a str>,
    pub definitions: Vec<Definition<'a>>,
    /// The names that the unit leaves to other units or to the library.
    pub declared: BTreeSet<String>,
    /// The assembly that the C text has outside any function.
    pub assembly: String,
    /// The lines of LLVM's own globals, such as its list of constructors, by their names.
    pub lists: BTreeMap<&'a str, &'a str>,
}

/// The strength that the first word of a definition gives, or `None` if the symbol is defined in another file.
fn strength(word: &str) -> Option<Strength> {
    Some(match word {
        "external" | "extern_weak" | "available_externally" => return None,
        "internal" | "private" => Strength::Local,
        "weak" | "weak_odr" | "linkonce" | "linkonce_odr" => Strength::Weak,
        "common" => Strength::Tentative,
        _ => Strength::Strong,
    })
}

/// A definition that counts, with its name in the assembly and the unit that it is from.
pub struct Chosen<'a> {
    pub name: String,
    pub unit: &'a Unit<'a>,
    pub definition: &'a Definition<'a>,
}

impl<'a> Unit<'a> {
    /// Cuts up a text, and adds its nodes to the program's metadata.
    pub fn read(text: &'a str, metadata: &mut Metadata) -> Self {
        let mut unit = Self::default();
        unit.context.first_node = metadata.add_unit(text);
        let mut lines = text.lines();
        while let Some(line) = lines.next() {
            let (name, rest) = line.split_once(" = ").unwrap_or_default();
            if let Some(assembly) = line.strip_prefix("module asm ") {
                unit.assembly += &(text_of(assembly) + "\n");
            } else if let Some(rest) = line.strip_prefix("define ") {
                let body = lines.by_ref().take_while(|line| *line != "}").collect();
                unit.add(line, rest, Some(body), metadata);
            } else if line.starts_with("declare ") {
                unit.add(line, "external", None, metadata);
            } else if name.starts_with("@llvm.") || line.ends_with("section \"llvm.metadata\"") {
                unit.lists.insert(name, rest);
            } else if name.starts_with('@') {
                unit.add(line, rest, None, metadata);
            } else if name.starts_with('%') {
                unit.context.types.insert(name, rest.trim_start_matches("type "));
            } else if let Some(group) = name.strip_prefix("attributes ") {
                unit.attributes.insert(group, rest);
            }
        }
        unit
    }

    /// Adds a definition or a declaration, whose linkage is the first of `keywords`.
    fn add(
        &mut self,
        head: &'a str,
        keywords: &str,
        body: Option<Vec<&'a str>>,
        metadata: &Metadata,
    ) {
        let token = Tokens::split(head).find(|token| token.starts_with('@')).unwrap_or("@");
        let linkage = keywords.split(' ').next().unwrap_or_default();
        let Some(strength) = strength(linkage) else {
            self.declared.insert(plain_symbol(token));
            return;
        };
        let origin = metadata.origin(head, self.context.first_node);
        let is_private = linkage == "private";
        self.definitions.push(Definition { token, strength, is_private, origin, head, body });
    }

    pub fn tokens(&'a self, rest: &'a str) -> Tokens<'a> {
        Tokens { rest, context: &self.context }
    }

    /// The functions and variables that the C text marks `UNHARDENED`.
    pub fn unhardened(&self) -> Vec<String> {
        let is_opted_out =
            |name| self.lists.get(name).is_some_and(|text| text.contains("c\"unhardened\\00\""));
        // Each entry starts with what is annotated, and with the annotation's text.
        let list = self.lists.get("@llvm.global.annotations").copied().unwrap_or_default();
        let entries = list.split("{ ptr @").skip(1).filter_map(|entry| entry.split_once(", ptr "));
        let names = entries.filter(|(_, rest)| rest.split(',').next().is_some_and(is_opted_out));
        names.map(|(name, _)| self.context.symbol(&format!("@{name}"))).collect()
    }

    /// The symbols that a definition refers to. In inline assembly any word may be one.
    pub fn uses(&self, definition: &Definition) -> Vec<String> {
        let mut names = Vec::new();
        for line in definition.body.iter().flatten().chain([&definition.head]) {
            let symbols = Tokens::split(line).filter(|token| token.starts_with('@'));
            names.extend(symbols.map(|token| self.context.symbol(token)));
            if let Some((_, assembly)) = line.split_once(" asm ") {
                names.extend(Tokens::split(assembly).flat_map(|token| words_in(&text_of(token))));
            }
        }
        names
    }
}

/// The words of some assembly that could be the names of symbols.
pub fn words_in(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric() && !"_.$".contains(c)).map(String::from).collect()
}
