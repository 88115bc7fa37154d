//! Compiles a block program for the processor.
//!
//! It translates the simulator's own code, block by block. Each statement loads what it reads and
//! stores what it writes, so no redundancy is optimised away, and an upset of a cell just before a
//! statement ends the same way on both machines.

mod assembler;
mod runtime;
mod statement;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use upset_base::InputError;
use upset_riscv::file::dwarf::Variable;
use upset_riscv::file::executable::{ExpectedResult, Segment};
use upset_riscv::file::types::{Encoding, Structure, Type};
use upset_riscv::file::{Executable, SourceLine, Symbol};
use upset_simulator::Program;

use self::assembler::Assembler;
use self::runtime::Runtime;

const CODE_ADDRESS: u32 = 0x1_0000;
/// The address of the first cell. It lies 2 KiB below a page boundary, so that one `lui` brings
/// 2,048 cells within reach.
const CELLS_ADDRESS: u32 = 0x20_0800;
/// The most instructions that a compiled program may have. With this many, its ELF file still fits
/// in a scenario, and `jal` reaches any of them.
const MAX_INSTRUCTIONS: usize = 100_000;

/// The only way in which lowering fails: the program would be too large for the processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "On the processor the program would pass the limit of 100,000 instructions. Give it fewer blocks or statements."
)]
pub struct TooManyInstructions;

impl From<TooManyInstructions> for InputError {
    fn from(error: TooManyInstructions) -> Self {
        Self(error.to_string())
    }
}

/// How a compiled program is judged.
#[derive(Clone, Copy, PartialEq)]
pub enum Judging {
    /// By its critical variables when it finishes, as in the simulator.
    InMemory,
    /// By its output, which ends with the majority's value of each critical variable.
    ByOutput,
}

/// Compiles a block program to an executable. `source` is the program's text, for the debugger.
///
/// # Errors
///
/// If the executable would have more than 100,000 instructions.
pub fn lower(
    program: &Program,
    source: &str,
    judging: Judging,
) -> Result<Executable, TooManyInstructions> {
    translate(program, source, judging).map(|(executable, _)| executable)
}

fn address_of(cell: usize) -> u32 {
    CELLS_ADDRESS + 2 * cell as u32
}

/// Describes a block program's variable for the debugger, as a structure with a member for each
/// cell.
fn described(program: &Program, variable: &upset_simulator::Variable) -> Variable {
    let cell = Arc::new(Type::scalar("", 2, Encoding::Signed));
    let member = |(index, offset)| {
        (offset, program.layout.name_of(index).split_off(variable.name.len()), cell.clone())
    };
    let members = variable.cells.clone().zip((0..).step_by(2)).map(member).collect();
    let kind = Type {
        name: String::new(),
        size: 2 * variable.cells.len() as u32,
        structure: Structure::Members(members),
    };
    Variable::global(variable.name.clone(), kind.into(), address_of(variable.cells.start))
}

/// Compiles a block program, and also gives the address of each statement, block after block.
fn translate(
    program: &Program,
    source: &str,
    judging: Judging,
) -> Result<(Executable, Vec<u32>), TooManyInstructions> {
    let per_block = program.statements.len();
    let statements = per_block * usize::from(program.layout.blocks);
    // Label number `n` stands for the simulator's instruction at address `n`.
    let mut assembler = Assembler::new(program.code.instructions.len());
    let mut runtime = Runtime::new(program, judging, &mut assembler);
    for start in 0..statements {
        statement::translate(start, &mut runtime, &mut assembler);
        if assembler.len() > MAX_INSTRUCTIONS {
            break;
        }
    }
    let routines = runtime.finish(&mut assembler);
    let (code, addresses) =
        assembler.assemble(CODE_ADDRESS, MAX_INSTRUCTIONS).ok_or(TooManyInstructions)?;

    let file: Arc<str> = format!("{}.block", program.name).into();
    let line =
        |address: u32, line: usize| SourceLine { address, file: file.clone(), line: line as u32 };
    let mut symbols = Vec::new();
    let mut lines = Vec::new();
    for (start, address) in addresses[..statements].iter().enumerate() {
        let index = start % per_block;
        let statement = &program.statements[index];
        lines.push(line(*address, statement.source_line));
        if index == 0
            || statement.handler.is_some()
            || statement.section != program.statements[index - 1].section
        {
            let name = statement.handler.as_deref().unwrap_or(statement.section.name());
            symbols.push(Symbol {
                name: format!("{name}.{}", start / per_block + 1),
                address: *address,
                size: 0,
            });
        }
    }
    for (name, label) in &routines {
        symbols.push(Symbol { name: (*name).into(), address: addresses[*label], size: 0 });
        lines.push(line(addresses[*label], 0));
    }
    symbols.extend(program.layout.variables.iter().map(|variable| Symbol {
        name: variable.name.clone(),
        address: address_of(variable.cells.start),
        size: 2 * variable.cells.len() as u32,
    }));

    let cells = program.layout.start.iter().flat_map(|cell| cell.to_le_bytes()).collect();
    let results =
        program.clean.results.iter().filter(|_| judging == Judging::InMemory).map(|expected| {
            ExpectedResult {
                address: address_of(expected.copies.start),
                copies: expected.copies.len(),
                value: expected.value,
                margin: expected.margin,
            }
        });
    let executable = Executable {
        entry: CODE_ADDRESS,
        segments: vec![Segment::code(CODE_ADDRESS, code), Segment::data(CELLS_ADDRESS, cells)],
        symbols,
        lines,
        sources: vec![(file.clone(), source.into())],
        variables: program
            .layout
            .variables
            .iter()
            .map(|variable| described(program, variable))
            .collect(),
        results: results.collect(),
        fatal_address: routines
            .iter()
            .find(|(_, label)| *label == runtime.crash && judging == Judging::InMemory)
            .map(|(_, label)| addresses[*label]),
        ..Executable::default()
    };
    Ok((executable, addresses[..statements].to_vec()))
}
