//! The disassembly of a stretch of code, with its symbols and source lines.

use std::ops::Range;

use upset_riscv::disassembly::disassemble;
use upset_riscv::file::executable::Addition;

use crate::machine::program::Program;

/// One instruction of a listing.
#[non_exhaustive]
pub struct ListedInstruction {
    /// The instruction's address.
    pub address: u32,
    /// The instruction's encoding.
    pub word: u32,
    /// The instruction as assembly.
    pub text: String,
    /// The symbol that starts at the instruction.
    pub symbol: Option<String>,
    /// The source line that starts at the instruction, with its file unless that is the program's only one.
    pub line: Option<String>,
    /// What the instruction is for, if hardening has added it.
    pub addition: Option<Addition>,
}

impl Program {
    /// The instructions of each function that has some line of the program's own files.
    pub fn own_instructions(&self) -> Vec<ListedInstruction> {
        let executable = &self.executable;
        let functions =
            executable.symbols.iter().filter(|symbol| self.word_at(symbol.address).is_some());
        let code =
            functions.map(|symbol| symbol.address..symbol.address.saturating_add(symbol.size));
        let is_own = |code: &Range<u32>| {
            code.clone().step_by(4).any(|address| self.own_line_at(address).is_some())
        };
        code.filter(is_own).flat_map(|code| self.instructions(code)).collect()
    }

    /// The instructions in a range of addresses.
    pub fn instructions(&self, addresses: Range<u32>) -> Vec<ListedInstruction> {
        let executable = &self.executable;
        // An ELF file's header may lie in its code segment, before the first symbol, and is not
        // listed.
        let is_code = |address: &u32| {
            executable.symbol_at(*address).is_some()
                || executable.symbol_at(executable.entry).is_none()
        };
        let mut last_line = None;
        let row = |address: u32| {
            let word = self.word_at(address)?;
            let symbol = executable.symbol_at(address).filter(|symbol| symbol.address == address);
            let line = executable.line_at(address).map(|line| {
                match executable.main_file() == Some(&line.file) && !self.own_source().names_files()
                {
                    true => format!("line {}", line.line),
                    false => format!("{}:{}", line.file, line.line),
                }
            });
            Some(ListedInstruction {
                address,
                word,
                addition: executable.addition_at(address),
                text: disassemble(word, address, executable),
                symbol: symbol.map(|symbol| symbol.name.clone()),
                line: line
                    .clone()
                    .filter(|_| std::mem::replace(&mut last_line, line.clone()) != line),
            })
        };
        addresses.step_by(4).filter(is_code).filter_map(row).collect()
    }
}
