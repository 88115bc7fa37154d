//! What is known while files are read. Each neighbouring file gives it one of its jobs.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::expression::{Expression, SymbolId};
use super::object::Object;
use super::statements::{Place, Statement};

/// What the text says of a symbol, besides its value.
#[derive(Default)]
pub struct Naming {
    pub name: String,
    /// Where it is defined, or else first used.
    pub place: Place,
    pub is_global: bool,
    pub is_weak: bool,
    pub is_used: bool,
    /// Whether `.type` calls it one, as compilers do.
    pub is_function: bool,
    pub size: Option<Expression>,
    /// For a label, a stretch of items whose sizes are certain, and its offset in that.
    pub offset: Option<(Stretch, u64)>,
}

/// A section, and how many items of uncertain size it has had.
pub type Stretch = (usize, usize);

pub struct Macro {
    /// Each with its default.
    pub parameters: Vec<(String, String)>,
    pub takes_rest: bool,
    pub body: Vec<Statement>,
    /// In RARS parameters start with `%`, labels are local, and one name serves for each number of arguments.
    pub is_rars: bool,
}

/// The names of one file, and where it is putting things.
#[derive(Default)]
pub struct Scope {
    pub symbols: BTreeMap<String, SymbolId>,
    /// For each label that is a number, the latest one and the next.
    pub numbered: BTreeMap<String, [Option<SymbolId>; 2]>,
    pub macros: BTreeMap<String, Vec<Rc<Macro>>>,
    /// Names that stand for text, such as a register's.
    pub aliases: BTreeMap<String, String>,
    pub sections: BTreeMap<String, usize>,
    /// `None` in a section that is not loaded, such as debugging information.
    pub section: Option<usize>,
    pub previous: Option<usize>,
    pub pushed: Vec<Option<usize>>,
    /// With no directive for a section, as Compiler Explorer shows code, what follows a label decides its section.
    pub guesses_sections: bool,
    /// Whether GCC reaches the variables that follow by their offsets from one label.
    pub is_anchored: bool,
    /// Labels that wait for the item that they stand before.
    pub waiting: Vec<SymbolId>,
    /// The directive whose list the next line may go on with.
    pub open_list: Option<String>,
    /// The numbers of `.file`, as places in [`Reader::files`].
    pub file_numbers: BTreeMap<i64, usize>,
    pub origin: Option<(usize, u32)>,
    pub has_ended: bool,
}

/// Where the next item of a section goes.
#[derive(Clone, Copy, Default)]
pub struct Tail {
    pub stretch: usize,
    pub offset: u64,
    /// What the start of the stretch is a multiple of, if values are aligned.
    pub multiple: u32,
}

#[derive(Default)]
pub struct Reader {
    pub object: Object,
    /// By [`SymbolId`].
    pub namings: Vec<Naming>,
    /// By section.
    pub tails: Vec<Tail>,
    pub scope: Scope,
    /// The source files that `.file` names.
    pub files: Vec<String>,
    pub least_size: u64,
    pub expanded_bytes: usize,
    pub expansions: usize,
}
