//! Prints what each stage of the generator makes of a file of LLVM IR.
//!
//! ```text
//! cargo run -p upset-compiler --example stages FILE.ll [duplicate | triplicate] [STAGE…]
//! ```
//!
//! The stages are `parsed`, `selected`, `tidied`, `hardened`, `allocated` and `emitted`. With none named, all are printed.
//! The files in `tests/stages` are small inputs to start from.

use std::error::Error;

use strum::VariantArray;
use upset_compiler::stages::{self, Stage};
use upset_riscv::compiler_flags::Hardening;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let file = arguments.next().ok_or("name a file of IR, and then any hardening and stages")?;
    let ir = std::fs::read_to_string(&file).map_err(|why| format!("{file}: {why}"))?;
    let (mut hardening, mut chosen) = (Hardening::None, Vec::new());
    for word in arguments {
        match Hardening::ALL.into_iter().find(|hardening| hardening.key() == word) {
            Some(named) => hardening = named,
            None => {
                chosen.push(word.parse().or(Err(format!("`{word}` is no stage or hardening")))?);
            }
        }
    }
    if chosen.is_empty() {
        let applies = |stage: &&Stage| **stage != Stage::Hardened || hardening != Hardening::None;
        chosen.extend(Stage::VARIANTS.iter().filter(applies));
    }
    for stage in chosen {
        let (Ok(text) | Err(text)) = stages::print(&ir, hardening, stage);
        println!("== {stage}\n{text}");
    }
    Ok(())
}
