//! Labels, and names for values.

use upset_base::spelling::excerpt;

use super::error::AssemblyError;
use super::expression::{Expression, SymbolId};
use super::object::Definition;
use super::reader::{Reader, SymbolDetails};
use super::statements::Place;

impl Reader {
    pub fn new_symbol(&mut self, name: &str, place: Place) -> SymbolId {
        self.symbol_details.push(SymbolDetails {
            name: name.into(),
            place,
            ..SymbolDetails::default()
        });
        self.object.new_symbol()
    }

    /// The symbol with this name in the present file, which is created if it is new.
    pub fn symbol(&mut self, name: &str, place: Place) -> SymbolId {
        self.scope.symbols.get(name).copied().unwrap_or_else(|| {
            let symbol = self.new_symbol(name, place);
            self.scope.symbols.insert(name.into(), symbol);
            symbol
        })
    }

    pub fn is_defined(&self, symbol: SymbolId) -> bool {
        !matches!(self.object.definitions[symbol], Definition::Missing)
    }

    /// What a name means in an expression. The name `.` means the present address.
    pub fn value_of(&mut self, name: &str, place: Place) -> Expression {
        if name == "." {
            let here = self.new_symbol(".L", place);
            self.scope.pending_labels.push(here);
            self.place_labels();
            return Expression::Symbol(here);
        }
        let symbol = self.symbol(name, place);
        match &self.object.definitions[symbol] {
            Definition::Equal(value) => value.clone(),
            Definition::Missing => {
                // If the symbol is never defined, the error should point at its first use, not at a
                // `.globl`.
                let details = &mut self.symbol_details[symbol];
                details.place = if std::mem::replace(&mut details.is_used, true) {
                    details.place
                } else {
                    place
                };
                Expression::Symbol(symbol)
            }
            Definition::Label { .. } => Expression::Symbol(symbol),
        }
    }

    /// The symbol that a reference such as `1b` or `1f` means; `None` if the word is no such
    /// reference.
    pub fn numbered(&mut self, word: &str, place: Place) -> Option<SymbolId> {
        let number = word
            .strip_suffix(['b', 'f', 'B', 'F'])
            .filter(|digits| digits.bytes().all(|c| c.is_ascii_digit()))?;
        let side = usize::from(word.ends_with(['f', 'F']));
        let known = self.scope.numbered.get(number).and_then(|pair| pair[side]);
        let symbol = known.unwrap_or_else(|| self.new_symbol(word, place));
        self.scope.numbered.entry(number.into()).or_default()[side] = Some(symbol);
        Some(symbol)
    }

    pub fn define_label(&mut self, name: &str, place: Place) -> Result<(), AssemblyError> {
        let symbol = if name.bytes().all(|c| c.is_ascii_digit()) {
            let awaited = self.scope.numbered.get(name).and_then(|pair| pair[1]);
            let symbol = awaited.unwrap_or_else(|| self.new_symbol("", place));
            self.scope.numbered.insert(name.into(), [Some(symbol), None]);
            self.symbol_details[symbol].name = ".Lnumbered".into();
            symbol
        } else if name.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(place.mistake("a label starts with a letter, or is all digits."));
        } else {
            self.symbol(name, place)
        };
        self.require_new(symbol, place)?;
        // The label counts as defined at once. `place_labels` gives it its true position when the
        // next item comes.
        self.object.definitions[symbol] =
            Definition::Label { section: self.scope.section.unwrap_or(0), item: 0 };
        self.scope.pending_labels.push(symbol);
        Ok(())
    }

    /// Fails if the symbol is defined already, and otherwise records where it is being defined.
    fn require_new(&mut self, symbol: SymbolId, place: Place) -> Result<(), AssemblyError> {
        if self.is_defined(symbol) {
            let SymbolDetails { name, place: first, .. } = &self.symbol_details[symbol];
            if *first == place && !self.scope.including.is_empty() {
                return Err(place.mistake(format!(
                    "`{}` is defined already, since this file is included twice. Take out one `.include`.",
                    excerpt(name)
                )));
            }
            let file = self.file_name(*first).filter(|_| first.file != place.file);
            return Err(place.mistake(format!(
                "`{}` is defined already, on line {}{}. Give one of them another name.",
                excerpt(name),
                first.line,
                file.map(|file| format!(" of `{file}`")).unwrap_or_default()
            )));
        }
        self.symbol_details[symbol].place = place;
        Ok(())
    }

    /// Defines a name for a value. Such a name may be defined again, and earlier uses keep the
    /// earlier value.
    pub fn define_value(
        &mut self,
        name: &str,
        value: Expression,
        place: Place,
    ) -> Result<(), AssemblyError> {
        let mut symbol = self.symbol(name, place);
        if matches!(self.object.definitions[symbol], Definition::Equal(_)) {
            self.scope.symbols.remove(name);
            symbol = self.symbol(name, place);
        }
        self.require_new(symbol, place)?;
        self.object.definitions[symbol] = Definition::Equal(value);
        Ok(())
    }

    /// Puts the pending labels at the end of the present section.
    pub fn place_labels(&mut self) {
        let section = self.scope.section.unwrap_or(0);
        let (item, end) = (self.object.sections[section].items.len(), self.section_ends[section]);
        for symbol in self.scope.pending_labels.drain(..) {
            self.object.definitions[symbol] = Definition::Label { section, item };
            self.symbol_details[symbol].offset = Some(((section, end.fragment), end.offset));
        }
    }

    /// The distance between two labels, if they lie in one fragment, so that layout cannot change
    /// it.
    pub fn distance(&self, [to, from]: &[Expression; 2]) -> Option<i64> {
        let offset = |label: &Expression| {
            if let Expression::Symbol(symbol) = label {
                self.symbol_details[*symbol].offset
            } else {
                None
            }
        };
        let (to, from) = (offset(to)?, offset(from)?);
        (to.0 == from.0).then(|| to.1 as i64 - from.1 as i64)
    }
}
