//! The assembler's state while it reads files.
//!
//! The methods of [`Reader`] are divided by job among `macros`, `directives`, `instructions`,
//! `pseudo`, `operands`, `symbols`, `sections`, `includes` and `linker`.

use std::collections::BTreeMap;
use std::rc::Rc;

use upset_base::spelling::excerpt;

use super::expression::{Expression, SymbolId};
use super::object::Object;
use super::statements::{File, Place, Statement};

/// What the text says of a symbol, besides its value.
#[derive(Default)]
pub struct SymbolDetails {
    pub name: String,
    /// Where the symbol is defined, or else where it is first used.
    pub place: Place,
    pub is_global: bool,
    pub is_weak: bool,
    /// Whether an expression named the symbol while it was undefined.
    pub is_used: bool,
    /// Whether `.type` marks the symbol as a function, as compilers do.
    pub is_function: bool,
    /// The size that `.size` gives.
    pub size: Option<Expression>,
    /// For a label, the fragment that it lies in, and its offset in bytes within that fragment.
    pub offset: Option<(Fragment, u64)>,
}

/// A run of items whose sizes are known before layout, so that distances within it are too. It is
/// given as the index of its section, and its number within that section. Padding and branches vary
/// in size, so each of them ends a fragment.
pub type Fragment = (usize, usize);

pub struct Macro {
    /// The name and the default value of each parameter.
    pub parameters: Vec<(String, String)>,
    /// Whether the last parameter is `:vararg`, and so takes all remaining arguments.
    pub takes_rest: bool,
    pub body: Vec<Statement>,
    /// Whether the macro is in RARS's dialect. There parameters start with `%`, labels are local to
    /// one expansion, and macros with different numbers of parameters may share a name.
    pub is_rars: bool,
}

/// The state of the file that is being read: its names, and the section that items go to.
#[derive(Default)]
pub struct Scope {
    pub symbols: BTreeMap<String, SymbolId>,
    /// For each numbered label such as `1:`, the symbols that `1b` and `1f` mean at this point.
    pub numbered: BTreeMap<String, [Option<SymbolId>; 2]>,
    pub macros: BTreeMap<String, Vec<Rc<Macro>>>,
    /// Names that stand for text, such as a register's.
    pub aliases: BTreeMap<String, String>,
    pub sections: BTreeMap<String, usize>,
    /// The section that items go to. It is `None` in one that is not loaded, such as debugging
    /// information.
    pub section: Option<usize>,
    /// The section that `.previous` goes back to.
    pub previous: Option<usize>,
    /// The sections that `.popsection` goes back to, the latest last.
    pub pushed: Vec<Option<usize>>,
    /// Whether the file has no section directive, as in code copied from Compiler Explorer. What
    /// follows each label then decides the label's section.
    pub guesses_sections: bool,
    /// Whether a `.LANCHOR` label has been seen. GCC reaches the variables after such a label by
    /// their offsets from it, so they must not be padded apart.
    pub is_anchored: bool,
    /// Labels that have been read, and will get the address of the next item.
    pub pending_labels: Vec<SymbolId>,
    /// The data directive, such as `.word`, whose list of values the next line may continue.
    pub open_list: Option<String>,
    /// For each number that `.file` has given, the index of that file in [`Reader::files`].
    pub file_numbers: BTreeMap<i64, usize>,
    /// The file and line that the latest `.loc` gave.
    pub origin: Option<(usize, u32)>,
    /// The files whose `.include` is being read, the innermost last.
    pub including: Vec<usize>,
    /// Whether `.end` has been read.
    pub has_ended: bool,
}

/// Where the next item of a section goes.
#[derive(Clone, Copy, Default)]
pub struct SectionEnd {
    /// The number of the section's last fragment.
    pub fragment: usize,
    /// The size of that fragment so far, in bytes.
    pub offset: u64,
    /// What that fragment's address is known to be a multiple of, if values are aligned.
    pub multiple: u32,
}

/// Reads files of assembly into one [`Object`].
#[derive(Default)]
pub struct Reader {
    pub object: Object,
    /// The program's own files, indexed as a [`Place`] names them.
    pub own_files: Vec<File>,
    /// What the text says of each symbol, indexed by [`SymbolId`].
    pub symbol_details: Vec<SymbolDetails>,
    /// Where each section's next item goes, indexed as the object's sections are.
    pub section_ends: Vec<SectionEnd>,
    pub scope: Scope,
    /// The source files that `.file` names.
    pub files: Vec<String>,
    /// The size of all items so far, without padding. It lets too large a program be refused early.
    pub least_size: u64,
    /// How much text macros, repetitions and aliases have added so far.
    pub expanded_bytes: usize,
    /// How many macros have been expanded so far, which is the value of `\@`.
    pub expansions: usize,
}

impl Reader {
    /// The name of the file that a place lies in, cut short to be quoted. The library has none.
    pub fn file_name(&self, place: Place) -> Option<String> {
        Some(excerpt(&self.own_files.get(place.file as usize)?.name))
    }
}
