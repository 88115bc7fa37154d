//! Lays out the globals of a hardened program. Each copy of RAM, and of the constants, lies one *stride* after the one before.
//!
//! The data stack comes first in each copy, so that an overflow leaves RAM and traps. Variables that are opted out come after all the copies.
//!
//! A program whose need of memory is known only once it runs gets the wide layout of [`upset_riscv::memory_map`] instead,
//! and so does one whose file would be too large with the padding between its copies.

use std::collections::BTreeSet;

use upset_riscv::assembly::layout::MAX_MEMORY;
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_HEAP, WIDE_STRIDE};

use super::wide;
use crate::data::definition;
use crate::error::{Refusal, Unsupported};
use crate::ir::{Global, Linkage, Origin, Value};
use crate::listing::Listing;
use crate::select::DATA_TOP;

/// The bytes of data stack that are added for [`Needs::spare_stack`], and the name of the global with which a program can set another number.
const SPARE_STACK: (&str, u32) = ("hardened_stack_bytes", 1024);
/// The most bytes that the copies may take of an ELF file. A scenario has room for 720 KiB, with the code and the names.
const MAX_FILE_BYTES: u32 = 680 << 10;

/// What a program needs of memory, besides its globals.
pub struct Needs {
    /// The sum of every function's frame on the data stack.
    pub frames: u32,
    /// Whether the program has frames, and also recursion or pointers to functions, or has an array of variable length.
    pub spare_stack: bool,
    /// Whether a run may need more of the data stack than `frames`.
    pub unbounded_stack: bool,
    pub heap: bool,
}

pub struct Layout<'a> {
    pub copies: usize,
    /// The distance in bytes from an address in one copy to the same address in the next.
    pub stride: u32,
    /// The size of one copy of RAM, with its padding.
    pub copy_bytes: u32,
    variables: Vec<&'a Global>,
    constants: Vec<&'a Global>,
    /// The variables that are opted out, and so have no copies.
    singles: Vec<&'a Global>,
    aliases: Vec<&'a Global>,
    /// The size of the data stack, which in the wide layout is left to the loader.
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

fn is_zeros(global: &Global) -> bool {
    matches!(global.value.value, Value::Zero | Value::Number(0))
}

impl<'a> Layout<'a> {
    /// Lays out some globals. It refuses them if their copies cannot fit.
    pub fn of(
        globals: &[&'a Global],
        unhardened: &BTreeSet<String>,
        copies: usize,
        needs: &Needs,
    ) -> Result<Self, Refusal> {
        let alignment = globals.iter().map(|global| global.alignment).fold(16, u32::max);
        let chosen_spare = globals.iter().find_map(|global| match global.value.value {
            Value::Number(bytes) if global.name == SPARE_STACK.0 => Some(bytes as u32),
            _ => None,
        });
        let spare = if needs.spare_stack { chosen_spare.unwrap_or(SPARE_STACK.1) } else { 0 };
        let stack_bytes =
            (needs.frames.min(MAX_GROWTH) + spare.min(MAX_GROWTH)).next_multiple_of(alignment);
        let (aliases, globals): (Vec<_>, Vec<_>) =
            globals.iter().copied().partition(|global| global.is_alias);
        let (constants, variables): (Vec<_>, Vec<_>) =
            globals.into_iter().partition(|global| global.is_constant);
        let (singles, variables): (Vec<_>, Vec<_>) =
            variables.into_iter().partition(|global| unhardened.contains(&global.name));
        let stride = end_of(stack_bytes + 4, &variables)
            .max(end_of(0, &constants))
            .next_multiple_of(alignment);
        let mut layout = Self {
            copies,
            stride,
            copy_bytes: stride,
            variables,
            constants,
            singles,
            aliases,
            stack_bytes,
            alignment,
        };
        if needs.heap
            || needs.unbounded_stack && chosen_spare.is_none()
            || layout.packed_file_bytes() > MAX_FILE_BYTES
        {
            // A file leaves out the zeros at the end of each copy.
            layout.variables.sort_by_key(|global| (is_zeros(global), global.value.kind.size()));
            layout.copy_bytes = end_of(4, &layout.variables).next_multiple_of(alignment);
            (layout.stride, layout.stack_bytes) = (WIDE_STRIDE, 0);
        }
        layout.check_size()?;
        Ok(layout)
    }

    pub fn is_wide(&self) -> bool {
        self.stride == WIDE_STRIDE
    }

    /// The size of one copy of RAM without its padding, in whole words.
    pub fn variable_bytes(&self) -> u32 {
        end_of(self.stack_bytes + 4, &self.variables).next_multiple_of(4)
    }

    /// The bytes that a restart takes the variables' initial values from.
    fn initial_bytes(&self) -> u32 {
        if self.copies > 2 { end_of(end_of(4, &self.variables), &self.singles) } else { 0 }
    }

    /// About how much an ELF file holds of copies that lie side by side. It can leave out only the zeros at the end of RAM.
    fn packed_file_bytes(&self) -> u32 {
        let padded = (self.copies as u32 - 1) * self.stride;
        let constants = end_of(0, &self.constants);
        let stored = self.variables.iter().rposition(|global| !is_zeros(global));
        let last_copy = end_of(self.stack_bytes, &self.variables[..stored.map_or(0, |at| at + 1)]);
        padded + last_copy + self.initial_bytes() + constants + padded * constants.min(1)
    }

    /// Refuses globals whose copies are too large, by the name of the largest.
    fn check_size(&self) -> Result<(), Refusal> {
        let copies = self.copies as u32;
        let in_ram = copies * end_of(4, &self.variables) + end_of(0, &self.singles);
        let in_rom = copies * end_of(0, &self.constants) + self.initial_bytes();
        let (memory, limit, culprits) = match () {
            _ if in_ram > MAX_MEMORY as u32 => ("RAM", MAX_MEMORY as u32, &[][..]),
            _ if in_rom > MAX_FILE_BYTES => ("ROM", MAX_FILE_BYTES, &self.constants[..]),
            _ => return Ok(()),
        };
        let culprits = culprits.iter().chain(&self.variables).chain(&self.singles);
        let Some(largest) = culprits.max_by_key(|global| global.value.kind.size()) else {
            return Ok(());
        };
        let name = largest.name.trim_start_matches(".L.").into();
        Err(Unsupported::HardenedGlobals { name, copies, memory, limit }.at(largest.origin.line))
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

    /// Writes one copy of RAM without its data stack: the stack's pointer, the variables, and the padding after them.
    fn put_variables(&self, listing: &mut Listing, suffix: &str) -> Result<(), Refusal> {
        let top = if self.is_wide() { format!("{WIDE_HEAP:#x}") } else { DATA_TOP.into() };
        listing.add(&format!("{DATA_TOP}{suffix}: .word {top}\n\t.size {DATA_TOP}{suffix}, 4"));
        self.put(listing, &self.variables, suffix)?;
        let padding = self.copy_bytes - end_of(self.stack_bytes + 4, &self.variables);
        listing.add(&format!("\t.zero {padding}"));
        Ok(())
    }

    /// Writes the globals, and the runtime's own variables. A control program has so many bytes of
    /// `checkpoints`. Any other with three copies keeps the initial values in ROM, for a restart.
    pub fn write(&self, listing: &mut Listing, checkpoints: Option<u32>) -> Result<(), Refusal> {
        let room = checkpoints
            .map(|bytes| format!("\n__checkpoints: .zero {bytes}\n\t.size __checkpoints, {bytes}"));
        let runtime = format!("__runtime: .zero 12{}", room.unwrap_or_default());
        match self.is_wide() {
            true => self.write_first_copy(listing, &runtime)?,
            false => self.write_every_copy(listing, &runtime)?,
        }
        if self.copies > 2 && checkpoints.is_none() {
            listing.add(&format!("\t.balign {}\n.Linitial:", self.alignment));
            self.put_variables(listing, ".initial")?;
            self.put(listing, &self.singles, ".initial")?;
            listing.add("\t.balign 4");
        }
        for alias in &self.aliases {
            listing.add(&crate::data::global(alias).map_err(|what| what.at(alias.origin.line))?);
        }
        Ok(())
    }

    fn write_every_copy(&self, listing: &mut Listing, runtime: &str) -> Result<(), Refusal> {
        let Self { alignment, stride, stack_bytes, .. } = self;
        let suffixes = &["", ".copy1", ".copy2"][..self.copies];
        listing.add(&format!("\t.data\n\t.balign {alignment}\n.Lram:"));
        for suffix in suffixes {
            listing.add(&format!("locals{suffix}.stack: .zero {stack_bytes}\n\t.size locals{suffix}.stack, {stack_bytes}"));
            self.put_variables(listing, suffix)?;
        }
        listing.add(".Lsingles:");
        self.put(listing, &self.singles, "")?;
        listing.add(&format!(
            "\t.balign 4\n.Lsingles_end:\n{runtime}\n\t.section .rodata\n\t.balign {alignment}"
        ));
        for (suffix, index) in suffixes.iter().zip(1..).filter(|_| !self.constants.is_empty()) {
            self.put(listing, &self.constants, suffix)?;
            listing.add(&format!(
                "\t.zero {}",
                if index < self.copies { stride - end_of(0, &self.constants) } else { 0 }
            ));
        }
        Ok(())
    }

    /// Writes the blocks that [`wide::spread`] makes the wide layout of.
    fn write_first_copy(&self, listing: &mut Listing, runtime: &str) -> Result<(), Refusal> {
        let open = |block: &str| format!("\t.balign {}\n{block}:", self.alignment);
        let close = |block: &str| format!("\t.balign 4\n\t.size {block}, .-{block}");
        listing.add(&format!("\t.data\n\t.balign 4\n{runtime}"));
        listing.add(&format!("{}\n.Lram:", open(wide::VARIABLES)));
        self.put_variables(listing, "")?;
        listing.add(&format!("{}\n{}", close(wide::VARIABLES), open(wide::SINGLES)));
        self.put(listing, &self.singles, wide::UNMOVED)?;
        listing.add(&close(wide::SINGLES));
        let moved =
            |name: &str, label: &str| format!("\t.set {name}, {label}+{:#x}", wide::SINGLES_MOVE);
        listing.add(&format!(
            "{}\n{}",
            moved(".Lsingles", wide::SINGLES),
            moved(".Lsingles_end", ".")
        ));
        for Global { name, .. } in &self.singles {
            listing.add(&moved(name, &format!("{name}{}", wide::UNMOVED)));
        }
        listing.add(&format!("\t.section .rodata\n{}", open(wide::CONSTANTS)));
        self.put(listing, &self.constants, "")?;
        listing.add(&close(wide::CONSTANTS));
        Ok(())
    }
}
