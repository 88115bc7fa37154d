//! Inline assembly.

use regalloc2::{Operand, OperandConstraint, OperandKind, OperandPos, PRegSet};

use super::builder::{Builder, Word, symbol};
use crate::error::Lacking;
use crate::machine::{REGISTER_NAMES, Role, physical, placeholder};

/// The register of a constraint such as `{x10}`.
fn named(constraint: &str) -> Option<usize> {
    let name = constraint.strip_prefix('{')?.strip_suffix('}')?;
    name.strip_prefix('x')
        .and_then(|number| number.parse().ok())
        .or(REGISTER_NAMES.iter().position(|known| *known == name))
        .filter(|number| *number < 32)
}

impl Builder {
    /// A plain `ecall` becomes a call of the routine that checks what is output. Other assembly runs once, on the first copy.
    fn hardened_assembly(
        &mut self,
        template: &str,
        constraints: &str,
        arguments: &[Word],
        outputs: usize,
    ) -> Lacking<Option<Vec<Word>>> {
        let all: Vec<&str> =
            constraints.split(',').map(|code| code.trim_start_matches(['=', '&'])).collect();
        let (given, read) = all.split_at(outputs.min(all.len()));
        let home = |code: &&str| {
            named(code.parse().ok().and_then(|tied: usize| given.get(tied)).unwrap_or(code))
        };
        let homes: Vec<Option<usize>> = read.iter().take(arguments.len()).map(home).collect();
        let value = |number: usize| {
            homes
                .iter()
                .position(|home| *home == Some(number))
                .map(|index| arguments[index].clone())
        };
        if template.trim() == "ecall"
            && given.iter().all(|code| named(code) == Some(10))
            && value(17).is_some()
        {
            return self
                .call_routine(
                    "__call",
                    &[10, 11, 12, 17].map(|number| value(number).unwrap_or(Word::Number(0))),
                    outputs,
                )
                .map(Some);
        }
        let words =
            || template.split(|c: char| !c.is_alphanumeric()).chain(constraints.split(['{', '}']));
        match words().find(|word| {
            ["sb", "sh", "sw", "call", "jal", "jalr", "tail", "sp", "gp", "s11", "x27"]
                .contains(word)
        }) {
            Some(word) => Err(format!("inline assembly with `{word}` into hardened code")),
            None => Ok(None),
        }
    }

    /// Gives the words of its outputs.
    pub fn inline_assembly(
        &mut self,
        template: &str,
        constraints: &str,
        mut arguments: &[Word],
        outputs: usize,
    ) -> Lacking<Vec<Word>> {
        let (mut operands, mut texts, mut results, mut clobbers) =
            (Vec::<Operand>::new(), Vec::new(), Vec::new(), PRegSet::empty());
        let mut tied = Vec::new();
        if self.code.is_hardened
            && let Some(results) =
                self.hardened_assembly(template, constraints, arguments, outputs)?
        {
            return Ok(results);
        }
        for constraint in constraints.split(',').filter(|constraint| !constraint.is_empty()) {
            let lacking = || format!("the constraint `{constraint}` of inline assembly");
            let code = constraint.trim_start_matches(['~', '=', '&', '*', '%']);
            let fixed = named(code).map(|number| (number, physical(number)));
            if constraint.starts_with('~') {
                fixed.iter().for_each(|(_, register)| clobbers.add(*register));
                continue;
            }
            let is_output = constraint.starts_with('=') && !constraint.contains('*');
            let word = if is_output {
                None
            } else {
                Some(arguments.split_off_first().ok_or_else(lacking)?)
            };
            let own = placeholder(operands.len()).to_string();
            let home = fixed.map_or(OperandConstraint::Reg, |(_, register)| {
                OperandConstraint::FixedReg(register)
            });
            texts.push(match (word, code.parse::<usize>()) {
                // `zero`, `ra`, `sp`, `gp` and `tp` are not given out.
                _ if fixed.is_some_and(|(number, _)| number < 5) => return Err(lacking()),
                (None, _) => {
                    let (result, position) = (
                        self.register(),
                        if constraint.contains('&') { OperandPos::Early } else { OperandPos::Late },
                    );
                    operands.push(Operand::new(result, home, OperandKind::Def, position));
                    results.push(Word::Register(result));
                    own
                }
                (Some(word), Ok(output)) => {
                    tied.push((output, operands.len()));
                    operands.push(Operand::reg_use(self.in_register(word)));
                    own
                }
                (Some(Word::Number(number)), _)
                    if code.contains(['i', 'n', 'I', 'J', 'K'])
                        && fixed.is_none()
                        && !code.contains('r') =>
                {
                    number.to_string()
                }
                (Some(Word::Address(name, offset)), _) if ["i", "s", "S", "X"].contains(&code) => {
                    symbol(name, *offset)
                }
                (Some(word), _) if fixed.is_some() || code.contains(['r', 'm', 'A']) => {
                    operands.push(Operand::new(
                        self.in_register(word),
                        home,
                        OperandKind::Use,
                        OperandPos::Early,
                    ));
                    if constraint.contains('*') { format!("0({own})") } else { own }
                }
                _ => return Err(lacking()),
            });
        }
        if results.len() != outputs || !arguments.is_empty() {
            return Err("an operand of inline assembly that is wider than a register".into());
        }
        for (output, input) in tied {
            let at = (0..operands.len())
                .find(|at| texts.get(output) == Some(&placeholder(*at).to_string()))
                .ok_or("such a tied operand of inline assembly")?;
            operands[at] = Operand::reg_reuse_def(operands[at].vreg(), input);
        }
        // An input that is read late may not share a register with one that is written.
        for operand in operands.iter_mut().filter(|operand| {
            operand.kind() == OperandKind::Use && operand.constraint() == OperandConstraint::Reg
        }) {
            if clobbers != PRegSet::empty()
                && !constraints.split(',').any(|code| code.parse::<usize>().is_ok())
            {
                *operand = Operand::reg_use_at_end(operand.vreg());
            }
        }
        let unique = self.register().vreg();
        self.push(Role::Effect, substituted(template, &texts, unique)?, operands, clobbers);
        Ok(results)
    }
}

/// LLVM writes an operand as `$1` or `${1:z}`.
fn substituted(mut rest: &str, operands: &[String], unique: usize) -> Lacking<String> {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once('$') {
        let digits = after.find(|c: char| !c.is_ascii_digit()).unwrap_or(after.len());
        let reference;
        (reference, rest) = after
            .strip_prefix('{')
            .and_then(|inner| inner.split_once('}'))
            .unwrap_or(after.split_at(digits.max(usize::from(after.starts_with('$')))));
        let (number, modifier) = reference.split_once(':').unwrap_or((reference, ""));
        text += before;
        text +=
            &match (number.parse().ok().and_then(|number: usize| operands.get(number)), modifier) {
                _ if reference == "$" => "$".into(),
                (_, "uid") => unique.to_string(),
                (Some(operand), "i") => {
                    if operand.parse::<i32>().is_ok() { "i" } else { "" }.into()
                }
                (Some(operand), "z") if operand == "0" => "zero".into(),
                (Some(operand), "" | "z" | "c") => operand.clone(),
                _ => return Err(format!("the operand `{reference}` of inline assembly")),
            };
    }
    Ok(text + rest)
}
