//! Says why a name that a program uses has no definition, and what to do about it.

use upset_base::spelling::{excerpt, suggestion};

use super::cursor::register_named;
use super::error::{AssemblyError, AssemblyErrorKind};
use super::expression::{Names, SymbolId};
use super::lacks::lack_in_library;
use super::library::library_index;
use super::operands::register_hint;
use super::reader::{Reader, SymbolDetails};

/// The starts of the names that compilers define with a directive, which Compiler Explorer hides.
const HIDDEN_BY_FILTER: [&str; 2] = [".LANCHOR", ".L_MergedGlobals"];
/// The starts of the names that Ripes defines for its devices.
const RIPES_DEVICES: [&str; 3] = ["LED_MATRIX_", "SWITCHES_", "D_PAD_"];

impl Reader {
    /// The error for a symbol that is used but not defined. `scopes` holds the names of each file.
    pub fn undefined(&self, symbol: SymbolId, scopes: &[Names]) -> AssemblyError {
        let SymbolDetails { name, place, .. } = &self.symbol_details[symbol];
        let word = excerpt(name);
        if register_named(name).is_some() {
            return place.mistake(format!(
                "`{word}` is a register, where a number or a label belongs. For two registers use the form without `i`, as in `add`; for memory write `0({word})`; to copy, use `mv`."
            ));
        }
        if name.starts_with(|c: char| c.is_ascii_digit())
            && let Some(number) = name.strip_suffix(['b', 'f', 'B', 'F'])
        {
            return place.error(AssemblyErrorKind::UndefinedNumberedLabel {
                name: format!("{}:", excerpt(number)),
                is_forward: name.ends_with(['f', 'F']),
            });
        }
        let defined = || scopes.iter().flatten().filter(|(_, symbol)| self.is_defined(**symbol));
        let private = defined().find(|other| other.0 == name && !name.starts_with(".L"));
        let owner =
            private.and_then(|(_, symbol)| self.file_name(self.symbol_details[*symbol].place));
        let starts = |list: &[&str]| list.iter().any(|start| name.starts_with(start));
        let advice = if let Some(owner) = owner {
            format!(" `{owner}` has one, but keeps it to itself. Add `.globl {word}` there.")
        } else if starts(&HIDDEN_BY_FILTER) {
            " Compiler Explorer hides the line that defines it. In its Filter menu, turn off Directives, and copy the output again.".into()
        } else if starts(&RIPES_DEVICES) {
            " That is a device of Ripes, and the lab has no devices. Print the results instead."
                .into()
        } else if name.starts_with("__riscv_save_") || name.starts_with("__riscv_restore_") {
            " The lab lacks these routines. Compile without `-msave-restore`.".into()
        } else if let Some(why) = lack_in_library(name) {
            format!(" {why}")
        } else {
            let own = defined().map(|known| known.0.as_str());
            let known = own.chain(library_index(false).keys().copied());
            let hints = [suggestion(name, known.take(5000)), register_hint(name)];
            let hint = hints.into_iter().find(|hint| !hint.is_empty());
            hint.unwrap_or_else(|| format!(" Define it with `{word}:`, or add the file that does."))
        };
        place.error(AssemblyErrorKind::UndefinedLabel { name: word }).with_advice(&advice)
    }
}
