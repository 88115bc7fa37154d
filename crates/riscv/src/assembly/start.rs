//! Chooses the file and the instruction at which a program starts.
//!
//! RARS and Ripes start at the *top*, the first instruction. Venus, and RARS with a setting, start at
//! a global `main`, as compilers expect. So the top runs first unless it is a function.

use std::cmp::Reverse;
use std::ops::Range;

use super::call_sites::Calls;
use super::error::AssemblyError;
use super::expression::{Expression, Names, SymbolId};
use super::flow::{Flow, Node, Transfer};
use super::object::{Definition, SectionKind};
use super::reader::{Reader, SymbolDetails};
use super::statements::Place;

/// A file that is assembled, with all that it includes.
#[derive(Default)]
pub struct Unit {
    /// The indices of its sections.
    pub sections: Range<usize>,
    /// Whether another file names it in `.import`.
    pub is_imported: bool,
}

/// Where a program starts.
pub struct Start {
    /// The first section with any code, of the file in which the program starts.
    pub section: usize,
    /// The program's `_start`, which is then the entry.
    pub entry: Option<SymbolId>,
    /// The program's `main`, if it starts there. With neither label, it starts at the top of `section`.
    pub main: Option<SymbolId>,
    /// Whether `.type` marks `main` as a function, as compilers do.
    pub is_compiled: bool,
}

/// A file with code, in which the program might start.
struct Candidate<'a> {
    unit: &'a Unit,
    /// The first section with any code.
    section: usize,
    /// The nodes of that section up to its first instruction, which is the top.
    head: Range<Node>,
    entry: Option<SymbolId>,
    main: Option<SymbolId>,
}

impl Candidate<'_> {
    fn top(&self) -> Node {
        self.head.end - 1
    }
}

struct Chooser<'a> {
    reader: &'a Reader,
    flow: Flow<'a>,
    calls: Calls,
}

impl Start {
    /// Finds the start of the files that have been read, whose `names` are joined already. It fails
    /// if there is no code, or if several files hold only functions.
    pub fn of(
        reader: &Reader,
        units: &[Unit],
        names: &[Names],
        calls: Calls,
    ) -> Result<Self, AssemblyError> {
        let chooser = Chooser { reader, flow: Flow::new(reader, calls), calls };
        let candidates: Vec<Candidate> =
            units.iter().zip(names).filter_map(|file| chooser.candidate(file.0, file.1)).collect();
        let file =
            candidates.iter().min_by_key(|file| Reverse(chooser.claim(file))).ok_or_else(|| {
                Place::default().mistake(
                    "there are no instructions yet. Write some after `.text`, such as `li a0, 1`.",
                )
            })?;
        if candidates.len() > 1 && !chooser.is_program(file) {
            return Err(Place::default().mistake(
                "the files hold only functions, and no `main` that calls them. Add the file that has it, or write one.",
            ));
        }
        let is_compiled = file.main.is_some_and(|main| reader.symbol_details[main].is_function);
        let main = file.main.filter(|_| file.entry.is_none());
        let opener = main.and_then(|main| {
            let others = candidates.iter().filter(|other| other.section != file.section);
            let mut starters = others.filter(|other| chooser.is_start_up_file(other, main));
            starters.next().or(chooser.runs_before(file, main).then_some(file))
        });
        Ok(Self {
            section: opener.unwrap_or(file).section,
            entry: file.entry,
            main: main.filter(|_| opener.is_none()),
            is_compiled,
        })
    }
}

impl Chooser<'_> {
    fn candidate<'a>(&self, unit: &'a Unit, names: &Names) -> Option<Candidate<'a>> {
        let (sections, definitions) =
            (&self.reader.object.sections, &self.reader.object.definitions);
        let section = unit.sections.clone().find(|section| {
            sections[*section].kind == SectionKind::Code
                && sections[*section].items.iter().any(|item| item.content.least_size() > 0)
        })?;
        let items = &sections[section].items;
        let top = items.iter().position(|item| item.instruction().is_some()).unwrap_or(items.len());
        let own = |name: &str| {
            names.get(name).copied().filter(|symbol| match &definitions[*symbol] {
                Definition::Missing => false,
                Definition::Label { .. } => true,
                Definition::Equal(value) => (self.flow.node_at(value))
                    .is_none_or(|node| unit.sections.contains(&self.flow.section_of(node))),
            })
        };
        Some(Candidate {
            unit,
            section,
            head: self.flow.node(section, 0)?..self.flow.node(section, top)? + 1,
            entry: own("_start"),
            main: own("main").or(own("MAIN")),
        })
    }

    /// How strong a file's claim to be the start is. Of equal claims, the first wins, as in RARS.
    fn claim(&self, file: &Candidate) -> [bool; 8] {
        let is_global = |label: Option<SymbolId>| {
            label.is_some_and(|label| self.reader.symbol_details[label].is_global)
        };
        let is_in_file = |node: Node| file.unit.sections.contains(&self.flow.section_of(node));
        let serves_others =
            self.flow.steps().any(|(node, _, to)| to.is_some_and(is_in_file) && !is_in_file(node));
        [
            is_global(file.entry),
            file.entry.is_some() && !file.unit.is_imported,
            is_global(file.main),
            self.is_program(file),
            !file.unit.is_imported,
            !serves_others,
            file.main.is_some(),
            !self.labels(file).any(|label| label.is_global),
        ]
    }

    /// Whether a file could be run, rather than only called.
    fn is_program(&self, file: &Candidate) -> bool {
        let is_function = self.flow.returns(file.top()) && self.labels(file).next().is_some();
        file.entry.or(file.main).is_some() || !is_function && !self.is_called(file)
    }

    /// The labels at a file's top.
    fn labels(&self, file: &Candidate) -> impl Iterator<Item = &SymbolDetails> {
        let symbols = self.reader.object.definitions.iter().zip(&self.reader.symbol_details);
        let items = &self.reader.object.sections[file.section].items[..file.head.len() - 1];
        // Padding may lie between such a label and the instruction, but data may not.
        let first =
            items.iter().rposition(|item| item.content.least_size() > 0).map_or(0, |at| at + 1);
        let (own, places) = (file.section, first..=items.len());
        symbols.filter_map(move |(definition, details)| match definition {
            Definition::Label { section, item } if *section == own && places.contains(item) => {
                Some(details)
            }
            _ => None,
        })
    }

    fn is_called(&self, file: &Candidate) -> bool {
        self.flow.steps().any(|(_, transfer, target)| {
            transfer == Transfer::Call && target.is_some_and(|node| file.head.contains(&node))
        })
    }

    /// Whether a file without `main` is there to be run first, and then to pass control to `main`.
    fn is_start_up_file(&self, file: &Candidate, main: SymbolId) -> bool {
        let main = self.flow.node_at(&Expression::Symbol(main));
        !file.unit.is_imported
            && !self.is_called(file)
            && !self.labels(file).any(|label| label.is_global || label.is_function)
            && main.is_some_and(|main| self.flow.reached_from(file.top())[main])
    }

    /// Whether the code at the top of the file that has `main` is meant to run first.
    fn runs_before(&self, file: &Candidate, label: SymbolId) -> bool {
        let SymbolDetails { is_global, is_function, .. } = self.reader.symbol_details[label];
        let Some(main) = self.flow.node_at(&Expression::Symbol(label)) else { return false };
        if file.head.contains(&main) || is_global && self.calls == Calls::Venus {
            return false;
        }
        let [from_top, from_main] = [file.top(), main].map(|node| self.flow.reached_from(node));
        let (leads_to_main, returns) = (from_top[main], self.flow.returns(file.top()));
        if is_function {
            // The library's `_start` stands in for code that only calls `main` and exits.
            let does_more = self.flow.steps().any(|(node, transfer, target)| {
                let is_other_call = transfer == Transfer::Call && target != Some(main);
                from_top[node]
                    && !from_main[node]
                    && (is_other_call || transfer == Transfer::SystemCall)
            });
            return leads_to_main && does_more && !self.labels(file).any(|top| top.is_function);
        }
        if leads_to_main || returns {
            return leads_to_main && !(returns && self.is_called(file));
        }
        // The top ends the program without `main`. Either it is all that runs, or it is a routine
        // that never returns, such as one that reports an error.
        let is_unused = !from_main[file.top()] && self.calls != Calls::Linux;
        let lies_just_above = self.flow.section_of(main) == file.section && {
            let above = &self.reader.object.sections[file.section].items[..main - file.head.start];
            above.iter().rfind(|item| item.instruction().is_some()).is_some_and(|it| !it.is_jump())
        };
        self.labels(file).next().is_none() || !is_global && (is_unused || lies_just_above)
    }
}
