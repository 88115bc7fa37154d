//! Lays out the globals of a hardened program. Each copy of RAM, and of the constants, lies one *stride* after the one before.
//!
//! The data stack comes first in each copy, so that an overflow leaves RAM and traps. Variables that are opted out come after all the copies.

use std::collections::BTreeSet;

use crate::data::definition;
use crate::error::Refusal;
use crate::ir::{Global, Linkage, Origin, Value};
use crate::listing::Listing;
use crate::select::DATA_TOP;

/// The bytes of data stack that are added for recursion and arrays of variable length, and the name of the global with which a program can set another number.
const SPARE_STACK: (&str, u32) = ("hardened_stack_bytes", 1024);

pub struct Layout<'a> {
    pub copies: usize,
    /// The distance in bytes from an address in one copy to the same address in the next.
    pub stride: u32,
    variables: Vec<&'a Global>,
    constants: Vec<&'a Global>,
    /// The variables that are opted out, and so have no copies.
    singles: Vec<&'a Global>,
    aliases: Vec<&'a Global>,
    /// The size of the data stack.
    stack_bytes: u32,
    /// The alignment of each copy, which is the largest that any global or the stack needs.
    alignment: u32,
}

/// Where some globals end if they are laid out from `start`. It is capped, so that vast ones overflow no later sum.
fn end_of(start: u32, globals: &[&Global]) -> u32 {
    globals.iter().fold(start, |end, global| {
        end.next_multiple_of(global.alignment).saturating_add(global.value.kind.size()).min(1 << 28)
    })
}

impl<'a> Layout<'a> {
    /// Lays out some globals. `frames` is the sum of every function's frame on the data stack, and `is_unbounded` whether a run may need more than that.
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

    /// Writes one copy of some globals, each with a suffix to its name.
    fn put(&self, listing: &mut Listing, globals: &[&Global], suffix: &str) -> Result<(), Refusal> {
        for global in globals {
            let linkage = if suffix.is_empty() { global.linkage } else { Linkage::Local };
            listing.describe(global.origin, Vec::new());
            listing.add(
                &definition(global, &format!("{}{suffix}", global.name), linkage)
                    .map_err(|what| what.at(global.origin.line))?,
            );
        }
        listing.describe(Origin::default(), Vec::new());
        Ok(())
    }

    /// Writes one copy of RAM without its data stack: the stack's pointer, the variables, and the padding up to the stride.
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

    /// Writes every copy of every global. With three copies it also keeps the initial values in ROM, for a restart.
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
        for alias in &self.aliases {
            listing.add(&crate::data::global(alias).map_err(|what| what.at(alias.origin.line))?);
        }
        Ok(())
    }
}
