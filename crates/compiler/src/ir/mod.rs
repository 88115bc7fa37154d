//! Reads the text of LLVM IR, as far as C needs it. It follows the layout that the pinned Clang writes, one instruction to a line.

mod constants;
mod floats;
mod instructions;
mod metadata;
mod module;
mod printing;
mod syntax;
mod tokens;
mod types;

pub use constants::address_label;
pub use metadata::{Metadata, Node, Origin};
pub use module::parse;
pub use syntax::*;
pub use tokens::bytes_of as unescaped;
pub use types::{Type, WORD};
