//! Inline assembly. LLVM gives it as a *template*, in which `$0` stands for an operand, and a list of *constraints*
//! that say where each operand must be. The outputs come first, then the inputs, then the clobbered registers.

use regalloc2::{OperandPos, PRegSet};
use upset_riscv::disassembly::REGISTER_NAMES;

use super::builder::{Builder, Word, ZERO};
use crate::error::{Attempt, Unsupported};
use crate::machine::{
    A0, ALLOCATABLE, Binding, InlineAssembly, Instruction, Piece, Symbol, Usage, physical,
};

/// The number of `a7`, which holds the number of a system call.
const A7: usize = A0 + 7;
/// What inline assembly may not mention in hardened code: a store would miss the other copies, a call would
/// break the signature, and the registers are the runtime's.
const FORBIDDEN_WHEN_HARDENED: [&str; 11] =
    ["sb", "sh", "sw", "call", "jal", "jalr", "tail", "sp", "gp", "s11", "x27"];

/// What an operand of the template stands for.
enum Argument {
    /// A register, by its index among the bindings.
    Register(usize),
    /// The memory at the address in a register, by that register's index among the bindings.
    Memory(usize),
    Number(i32),
    Symbol(Symbol),
}

/// The number of the register that a constraint such as `{x10}` or `{a0}` names.
fn named_register(constraint: &str) -> Option<usize> {
    let name = constraint.strip_prefix('{')?.strip_suffix('}')?;
    name.strip_prefix('x')
        .and_then(|number| number.parse().ok())
        .or(REGISTER_NAMES.iter().position(|known| *known == name))
        .filter(|number| *number < 32)
}

/// The values for `a0`, `a1`, `a2` and `a7`, if the assembly is a lone `ecall` that is given its number and has no output but `a0`.
fn system_call(
    template: &str,
    constraints: &str,
    inputs: &[Word],
    outputs: usize,
) -> Option<[Word; 4]> {
    let codes: Vec<&str> =
        constraints.split(',').map(|code| code.trim_start_matches(['=', '&'])).collect();
    let (written, read) = codes.split_at(outputs.min(codes.len()));
    // An input whose constraint is a number shares the register of that output.
    let register_of = |code: &&str| {
        named_register(code.parse().ok().and_then(|tied: usize| written.get(tied)).unwrap_or(code))
    };
    let value_in = |number: usize| {
        let (_, value) =
            read.iter().zip(inputs).find(|(code, _)| register_of(code) == Some(number))?;
        Some(value.clone())
    };
    let is_plain = template.trim() == "ecall"
        && written.iter().all(|code| named_register(code) == Some(A0))
        && value_in(A7).is_some();
    is_plain.then(|| [A0, A0 + 1, A0 + 2, A7].map(|number| value_in(number).unwrap_or(ZERO)))
}

/// The first word of some assembly, or of its constraints, that hardened code cannot allow.
fn forbidden_word(template: &str, constraints: &str) -> Option<&'static str> {
    let mut words =
        template.split(|c: char| !c.is_alphanumeric()).chain(constraints.split(['{', '}']));
    words.find_map(|word| FORBIDDEN_WHEN_HARDENED.into_iter().find(|forbidden| *forbidden == word))
}

impl Builder {
    /// Adds inline assembly that has so many words of output, and gives those words.
    ///
    /// In hardened code a plain `ecall` becomes a call of the routine that checks what is output.
    pub fn inline_assembly(
        &mut self,
        template: &str,
        constraints: &str,
        mut inputs: &[Word],
        outputs: usize,
    ) -> Attempt<Vec<Word>> {
        if self.code.is_hardened {
            if let Some(words) = system_call(template, constraints, inputs, outputs) {
                return self.call_routine("__call", &words, outputs);
            }
            if let Some(word) = forbidden_word(template, constraints) {
                return Err(Unsupported::HardenedAssembly(word));
            }
        }
        let (mut bindings, mut arguments, mut results) = (Vec::new(), Vec::new(), Vec::new());
        let mut clobbers = PRegSet::empty();
        // For each input that must share an output's register: that output's argument, and the input's binding.
        let mut ties = Vec::new();
        for constraint in constraints.split(',').filter(|constraint| !constraint.is_empty()) {
            let unsupported = || Unsupported::AssemblyConstraint(constraint.into());
            let code = constraint.trim_start_matches(['~', '=', '&', '*', '%']);
            let fixed = named_register(code);
            if constraint.starts_with('~') {
                fixed.into_iter().for_each(|number| clobbers.add(physical(number)));
                continue;
            }
            // An operand in memory is given as its address, which is an input even if the assembly writes there.
            let is_in_memory = constraint.contains('*');
            let input = match constraint.starts_with('=') && !is_in_memory {
                true => None,
                false => Some(inputs.split_off_first().ok_or_else(unsupported)?),
            };
            let placed = |usage: Usage| fixed.map_or(usage, |number| usage.fixed_in(number));
            let index = bindings.len();
            arguments.push(match (input, code.parse::<usize>()) {
                _ if fixed.is_some_and(|number| !ALLOCATABLE.contains(&number)) => {
                    return Err(unsupported());
                }
                (None, _) => {
                    let result = self.new_register();
                    // `&` marks an output that is written before the last input is read.
                    let position =
                        if constraint.contains('&') { OperandPos::Early } else { OperandPos::Late };
                    bindings.push(Binding::new(result, placed(Usage { position, ..Usage::WRITE })));
                    results.push(Word::Register(result));
                    Argument::Register(index)
                }
                (Some(word), Ok(output)) => {
                    ties.push((output, index));
                    bindings.push(Binding::new(self.in_register(word), Usage::READ));
                    Argument::Register(index)
                }
                (Some(Word::Number(number)), _)
                    if code.contains(['i', 'n', 'I', 'J', 'K'])
                        && fixed.is_none()
                        && !code.contains('r') =>
                {
                    Argument::Number(*number)
                }
                (Some(Word::Address(name, offset)), _) if ["i", "s", "S", "X"].contains(&code) => {
                    Argument::Symbol(Symbol::new(name, *offset))
                }
                (Some(word), _) if fixed.is_some() || code.contains(['r', 'm', 'A']) => {
                    bindings.push(Binding::new(self.in_register(word), placed(Usage::READ)));
                    if is_in_memory { Argument::Memory(index) } else { Argument::Register(index) }
                }
                _ => return Err(unsupported()),
            });
        }
        if results.len() != outputs || !inputs.is_empty() {
            return Err(Unsupported::WideAssemblyOperand);
        }
        for &(output, input) in &ties {
            let Some(Argument::Register(index)) = arguments.get(output) else {
                return Err(Unsupported::TiedAssemblyOperand);
            };
            match bindings[*index].usage.fixed_register() {
                // An output in a named register takes its input there too.
                Some(number) => {
                    bindings[input].usage = Usage::READ.fixed_in(number);
                    bindings[*index].usage = Usage::WRITE.fixed_in(number);
                }
                None => bindings[*index].usage = Usage::overwriting(input),
            }
        }
        let has_ties = constraints.split(',').any(|code| code.parse::<usize>().is_ok());
        // The assembly may overwrite a clobbered register before it reads an input. Reading each input late keeps it out of those.
        if clobbers != PRegSet::empty() && !has_ties {
            for binding in bindings.iter_mut().filter(|binding| binding.usage == Usage::READ) {
                binding.usage.position = OperandPos::Late;
            }
        }
        let unique = self.new_register().vreg();
        let pieces = pieces_of(template, &arguments, unique)?;
        self.push(Instruction::Assembly(InlineAssembly { pieces, bindings, clobbers }));
        Ok(results)
    }
}

/// Adds text to some pieces, joined to any text that they end with.
fn push_text(pieces: &mut Vec<Piece>, text: &str) {
    match pieces.last_mut() {
        Some(Piece::Text(last)) => last.push_str(text),
        _ => pieces.push(Piece::Text(text.into())),
    }
}

/// Fills in a template, in which LLVM writes an operand as `$1` or with a modifier as `${1:z}`.
///
/// `unique` is the number for `${:uid}`, with which the assembly can make labels of its own.
fn pieces_of(mut rest: &str, arguments: &[Argument], unique: usize) -> Attempt<Vec<Piece>> {
    let mut pieces = Vec::new();
    while let Some((before, after)) = rest.split_once('$') {
        let digits = after.find(|c: char| !c.is_ascii_digit()).unwrap_or(after.len());
        let reference;
        (reference, rest) = after
            .strip_prefix('{')
            .and_then(|inner| inner.split_once('}'))
            .unwrap_or(after.split_at(digits.max(usize::from(after.starts_with('$')))));
        let (number, modifier) = reference.split_once(':').unwrap_or((reference, ""));
        let argument = number.parse().ok().and_then(|number: usize| arguments.get(number));
        push_text(&mut pieces, before);
        match (argument, modifier) {
            _ if reference == "$" => push_text(&mut pieces, "$"),
            (_, "uid") => push_text(&mut pieces, &unique.to_string()),
            // `add${2:i}` is `addi` for a number, and `add` for anything else.
            (Some(Argument::Number(_)), "i") => push_text(&mut pieces, "i"),
            (Some(_), "i") => {}
            (Some(Argument::Number(0)), "z") => push_text(&mut pieces, "zero"),
            (Some(argument), "" | "z" | "c") => match argument {
                Argument::Register(index) => pieces.push(Piece::Register(*index)),
                Argument::Memory(index) => {
                    push_text(&mut pieces, "0(");
                    pieces.extend([Piece::Register(*index), Piece::Text(")".into())]);
                }
                Argument::Number(number) => push_text(&mut pieces, &number.to_string()),
                Argument::Symbol(symbol) => push_text(&mut pieces, &symbol.to_string()),
            },
            _ => return Err(Unsupported::AssemblyOperand(reference.into())),
        }
    }
    push_text(&mut pieces, rest);
    Ok(pieces)
}
