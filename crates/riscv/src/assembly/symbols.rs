//! Labels, and names for values.

use upset_base::spelling::excerpt;

use super::error::AssemblyError;
use super::expression::{Expression, SymbolId};
use super::object::Definition;
use super::reader::{Naming, Reader};
use super::statements::Place;

impl Reader {
    pub fn new_symbol(&mut self, name: &str, place: Place) -> SymbolId {
        self.namings.push(Naming { name: name.into(), place, ..Naming::default() });
        self.object.new_symbol()
    }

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

    /// What a name means in an expression.
    pub fn value_of(&mut self, name: &str, place: Place) -> Expression {
        if name == "." {
            let here = self.new_symbol(".L", place);
            self.scope.waiting.push(here);
            self.place_labels();
            return Expression::Symbol(here);
        }
        let symbol = self.symbol(name, place);
        match &self.object.definitions[symbol] {
            Definition::Equal(value) => value.clone(),
            Definition::Missing => {
                // A mistake belongs at a use, not at `.globl`.
                let naming = &mut self.namings[symbol];
                naming.place =
                    if std::mem::replace(&mut naming.is_used, true) { naming.place } else { place };
                Expression::Symbol(symbol)
            }
            Definition::Label { .. } => Expression::Symbol(symbol),
        }
    }

    /// A reference such as `1b` or `1f`.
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
            self.namings[symbol].name = ".Lnumbered".into();
            symbol
        } else if name.starts_with(|c: char| c.is_ascii_digit()) {
            return Err(place.mistake("a label starts with a letter, or is all digits."));
        } else {
            self.symbol(name, place)
        };
        self.require_new(symbol, place)?;
        // It counts as defined from now on, and moves to its place with the next item.
        self.object.definitions[symbol] =
            Definition::Label { section: self.scope.section.unwrap_or(0), item: 0 };
        self.scope.waiting.push(symbol);
        Ok(())
    }

    fn require_new(&mut self, symbol: SymbolId, place: Place) -> Result<(), AssemblyError> {
        if self.is_defined(symbol) {
            let Naming { name, place: first, .. } = &self.namings[symbol];
            return Err(place.mistake(format!(
                "`{}` is defined already, on line {}. Give one of them another name.",
                excerpt(name),
                first.line
            )));
        }
        self.namings[symbol].place = place;
        Ok(())
    }

    /// A name for a value may be given another, which holds from there on.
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

    /// Puts the labels that wait at the end of the present section.
    pub fn place_labels(&mut self) {
        let section = self.scope.section.unwrap_or(0);
        let (item, tail) = (self.object.sections[section].items.len(), self.tails[section]);
        for symbol in self.scope.waiting.drain(..) {
            self.object.definitions[symbol] = Definition::Label { section, item };
            self.namings[symbol].offset = Some(((section, tail.stretch), tail.offset));
        }
    }

    /// The distance between two labels, if it is certain already.
    pub fn distance(&self, [to, from]: &[Expression; 2]) -> Option<i64> {
        let offset = |label: &Expression| {
            if let Expression::Symbol(symbol) = label { self.namings[*symbol].offset } else { None }
        };
        let (to, from) = (offset(to)?, offset(from)?);
        (to.0 == from.0).then(|| to.1 as i64 - from.1 as i64)
    }
}
