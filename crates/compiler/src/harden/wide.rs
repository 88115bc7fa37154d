//! Makes the wide layout of an assembled program.
//!
//! The assembler gives one segment of ROM and one of RAM. So the listing has only the first copy of the globals, in
//! *blocks* that a symbol with a size marks, and the later copies are added here as segments of their own.

use upset_riscv::compiler_flags::Hardening;
use upset_riscv::file::executable::Segment;
use upset_riscv::file::{Executable, Symbol};
use upset_riscv::memory_map::WIDE_STRIDE;

/// The block of the variables that have copies.
pub const VARIABLES: &str = "__copied_variables";
/// The block of the constants.
pub const CONSTANTS: &str = "__copied_constants";
/// The block of the variables that are opted out. It comes last in RAM.
pub const SINGLES: &str = "__single_variables";
/// How far the singles move from where they are assembled. Code tells them by their lying beyond every copy.
pub const SINGLES_MOVE: u32 = 3 * WIDE_STRIDE;
/// The end of a single's label in the listing, where its own name stands for the address that it moves to.
pub const UNMOVED: &str = ".unmoved";

/// Adds the later copies of a program's globals, if it has the wide layout.
pub fn spread(executable: &mut Executable, hardening: Hardening) {
    let blocks = [VARIABLES, CONSTANTS, SINGLES].map(|name| executable.symbol(name).cloned());
    let [Some(variables), Some(constants), Some(singles)] = blocks else { return };
    executable.symbols.retain(|symbol| ![&variables, &constants, &singles].contains(&symbol));
    for copy in 1..hardening.copies() as u32 {
        for block in [&variables, &constants] {
            repeat(executable, block, copy * WIDE_STRIDE, |name| format!("{name}.copy{copy}"));
        }
    }
    repeat(executable, &singles, SINGLES_MOVE, |name| name.trim_end_matches(UNMOVED).into());
    executable.symbols.retain(|symbol| !lies_in(symbol, &singles));
    if let Some(ram) = executable.segments.iter_mut().find(|one| one.contains(variables.address)) {
        ram.bytes.truncate((singles.address - ram.address) as usize);
    }
    executable.segments.sort_by_key(|segment| segment.address);
    executable.symbols.sort_by_key(|symbol| (symbol.address, symbol.size));
}

fn lies_in(symbol: &Symbol, block: &Symbol) -> bool {
    symbol.address.wrapping_sub(block.address) < block.size
}

/// Adds a segment with a block's bytes and symbols, at some distance from the block.
fn repeat(
    executable: &mut Executable,
    block: &Symbol,
    distance: u32,
    rename: impl Fn(&str) -> String,
) {
    let home = executable.segments.iter().find(|segment| segment.contains(block.address));
    let Some(home) = home.filter(|_| block.size > 0) else { return };
    let bytes = &home.bytes[(block.address - home.address) as usize..][..block.size as usize];
    let segment = Segment {
        address: block.address + distance,
        bytes: bytes.into(),
        is_writable: home.is_writable,
        is_executable: false,
    };
    let within = executable.symbols.iter().filter(|symbol| lies_in(symbol, block));
    let moved = |Symbol { name, address, size }: &Symbol| Symbol {
        name: rename(name),
        address: address + distance,
        size: *size,
    };
    let symbols: Vec<Symbol> = within.map(moved).collect();
    executable.segments.push(segment);
    executable.symbols.extend(symbols);
}
