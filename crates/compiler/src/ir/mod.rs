//! Reads the text of LLVM IR, as far as C needs it. It follows the layout that the pinned Clang writes, one instruction to a line.

mod constants;
mod definitions;
mod floats;
mod instructions;
mod linking;
mod metadata;
mod printing;
mod start;
mod strings;
mod syntax;
mod tokens;
mod types;
mod unit;

pub use constants::address_label;
pub use linking::{Extent, link, parse};
pub use metadata::{Metadata, Node, Origin};
pub use strings::bytes_of as unescaped;
pub use syntax::*;
pub use types::{Type, WORD};
