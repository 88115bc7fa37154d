//! The limits that bound the cost of compiling. `docs/language.md` lists them.

/// The longest source text, in bytes.
pub const MAX_SOURCE_BYTES: usize = 1 << 20;
/// The most statements in a program, its recovery included.
pub const MAX_STATEMENTS: usize = 2000;
/// The most memory cells.
pub const MAX_CELLS: usize = 4096;
/// The deepest nesting of statements and brackets.
pub const MAX_NESTING: usize = 64;
/// The most blocks.
pub const MAX_BLOCKS: i16 = 200;

/// The budget for compiling: statements and parts of expressions, over all the blocks.
pub const MAX_PARTS: usize = 2_500_000;
