//! Lays out the globals of a hardened program. Each copy of RAM, and of the constants, lies one stride after the last.
//!
//! The data stack comes first, so that it overflows into nothing. Variables that are opted out come after all the copies.

use std::collections::BTreeSet;

use crate::data::definition;
use crate::error::Refusal;
use crate::ir::{Global, Linkage, Origin, Value};
use crate::listing::Listing;
use crate::select::DATA_TOP;

/// For recursion and arrays of variable length, unless the program has a global of this name that says otherwise.
const SPARE_STACK: (&str, u32) = ("hardened_stack_bytes", 1024);

pub struct Layout<'a> {
    pub copies: usize,
    pub stride: u32,
    variables: Vec<&'a Global>,
    constants: Vec<&'a Global>,
    singles: Vec<&'a Global>,
    aliases: Vec<&'a Global>,
    stack_bytes: u32,
    alignment: u32,
}

fn end_of(start: u32, globals: &[&Global]) -> u32 {
    globals.iter().fold(start, |end, global| {
        end.next_multiple_of(global.alignment).saturating_add(global.value.kind.size()).min(1 << 28)
    })
}

impl<'a> Layout<'a> {
    pub fn of(
        globals: Vec<&'a Global>,
        unhardened: &BTreeSet<String>,
        copies: usize,
        frames: u32,
        is_unbounded: bool,
    ) -> Self {
        let alignment = globals.iter().map(|global| global.alignment).fold(16, u32::max);
        let spare = match globals
            .iter()
            .find(|global| global.name == SPARE_STACK.0)
            .map(|global| &global.value.value)
        {
            Some(Value::Number(bytes)) => (*bytes as u32).min(1 << 20),
            _ => SPARE_STACK.1,
        };
        let stack_bytes =
            (frames + if is_unbounded { spare } else { 0 }).next_multiple_of(alignment);
        let (aliases, globals): (Vec<_>, Vec<_>) =
            globals.into_iter().partition(|global| global.is_alias);
        let (constants, variables): (Vec<_>, Vec<_>) =
            globals.into_iter().partition(|global| global.is_constant);
        let (singles, variables): (Vec<_>, Vec<_>) =
            variables.into_iter().partition(|global| unhardened.contains(&global.name));
        let stride = end_of(stack_bytes + 4, &variables)
            .max(end_of(0, &constants))
            .next_multiple_of(alignment);
        Self { copies, stride, variables, constants, singles, aliases, stack_bytes, alignment }
    }

    pub fn has_singles(&self) -> bool {
        !self.singles.is_empty()
    }

    pub fn is_single(&self, name: &str) -> bool {
        self.singles.iter().any(|global| global.name == name)
    }

    fn put(&self, listing: &mut Listing, globals: &[&Global], suffix: &str) -> Result<(), Refusal> {
        for global in globals {
            let linkage = if suffix.is_empty() { global.linkage } else { Linkage::Local };
            listing.describe(global.origin, Vec::new());
            listing.add(
                &definition(global, &format!("{}{suffix}", global.name), linkage)
                    .map_err(|what| Refusal { line: global.origin.line, what })?,
            );
        }
        listing.describe(Origin::default(), Vec::new());
        Ok(())
    }

    /// One copy of RAM, less its stack.
    fn put_variables(&self, listing: &mut Listing, suffix: &str) -> Result<(), Refusal> {
        listing
            .add(&format!("{DATA_TOP}{suffix}: .word {DATA_TOP}\n\t.size {DATA_TOP}{suffix}, 4"));
        self.put(listing, &self.variables, suffix)?;
        listing.add(&format!(
            "\t.zero {}",
            self.stride - end_of(self.stack_bytes + 4, &self.variables)
        ));
        Ok(())
    }

    pub fn write(&self, listing: &mut Listing) -> Result<(), Refusal> {
        let Self { alignment, stride, stack_bytes, .. } = self;
        let suffixes = &["", ".copy1", ".copy2"][..self.copies];
        listing.add(&format!("\t.data\n\t.balign {alignment}\n.Lram:"));
        for suffix in suffixes {
            listing.add(&format!("locals{suffix}.stack: .zero {stack_bytes}\n\t.size locals{suffix}.stack, {stack_bytes}"));
            self.put_variables(listing, suffix)?;
        }
        listing.add(".Lsingles:");
        self.put(listing, &self.singles, "")?;
        listing.add(&format!("\t.balign 4\n.Lsingles_end:\n__runtime: .zero 12\n\t.section .rodata\n\t.balign {alignment}"));
        for (suffix, index) in suffixes.iter().zip(1..).filter(|_| !self.constants.is_empty()) {
            self.put(listing, &self.constants, suffix)?;
            listing.add(&format!(
                "\t.zero {}",
                if index < self.copies { stride - end_of(0, &self.constants) } else { 0 }
            ));
        }
        if self.copies > 2 {
            listing.add(&format!("\t.balign {alignment}\n.Linitial:"));
            self.put_variables(listing, ".initial")?;
            self.put(listing, &self.singles, ".initial")?;
            listing.add("\t.balign 4");
        }
        self.aliases
            .iter()
            .for_each(|alias| listing.add(&crate::data::global(alias).unwrap_or_default()));
        Ok(())
    }
}
