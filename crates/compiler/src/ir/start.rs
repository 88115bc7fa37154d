//! What a C program expects around `main`: its arguments, its status, and the constructors that run before it.

use super::syntax::{Callee, Instruction, Module, Operand, Operation, Value};
use super::tokens::Tokens;
use super::types::{Type, WORD};
use super::unit::{Chosen, Unit};
use crate::error::{Attempt, Refusal, Unsupported};

/// The priority and the name of each of a unit's constructors.
pub fn constructors(unit: &Unit) -> Attempt<Vec<(u128, String)>> {
    if unit.lists.contains_key("@llvm.global_dtors") {
        return Err(Unsupported::Destructors);
    }
    let Some(list) = unit.lists.get("@llvm.global_ctors") else { return Ok(Vec::new()) };
    let Value::Aggregate(entries) = unit.tokens(list).operand()?.value else {
        return Ok(Vec::new());
    };
    let constructor = |entry: Operand| {
        let Value::Aggregate(fields) = entry.value else { return None };
        match (&fields.first()?.value, &fields.get(1)?.value) {
            (Value::Number(priority), Value::Address(name, _)) => Some((*priority, name.clone())),
            _ => None,
        }
    };
    Ok(entries.into_iter().filter_map(constructor).collect())
}

/// Has `main` call the constructors first, and give the status 0 if it is `void`. Records whether it uses its arguments.
pub fn prepare_main(
    module: &mut Module,
    chosen: &[Chosen],
    mut constructors: Vec<(u128, String)>,
) -> Result<(), Refusal> {
    let Some(main) = module.functions.iter_mut().find(|function| function.name == "main") else {
        return Ok(());
    };
    for instruction in main.blocks.iter_mut().flat_map(|block| &mut block.instructions) {
        if let Operation::Return(status @ None) = &mut instruction.operation {
            *status = Some(Operand { kind: WORD, value: Value::Zero, extension: None });
        }
    }
    let body =
        chosen.iter().find(|one| one.name == "main").and_then(|one| one.definition.body.as_ref());
    module.main_takes_arguments = main.parameters.iter().any(|parameter| {
        matches!((&parameter.value, body), (Value::Local(name), Some(body)) if is_used(name, body))
    });

    let calls_main = |one: &&Chosen| {
        let mut tokens = one.definition.body.iter().flatten().flat_map(|line| Tokens::split(line));
        !one.name.ends_with("_start") && tokens.any(|token| token == "@main")
    };
    if !constructors.is_empty()
        && let Some(caller) = chosen.iter().find(calls_main)
    {
        return Err(Unsupported::RepeatedConstructors.at(caller.definition.origin.line));
    }
    constructors.sort_by_key(|(priority, _)| *priority);
    let origin = main.origin;
    let call = |(_, name)| Instruction {
        name: String::new(),
        kind: Type::Void,
        operation: Operation::Call {
            callee: Callee::Function(Value::Address(name, 0)),
            arguments: Vec::new(),
            named: 0,
            extension: None,
            alignment: 1,
        },
        origin,
    };
    main.blocks[0].instructions.splice(..0, constructors.into_iter().map(call));
    Ok(())
}

/// Whether a function's body does more with a parameter than store it in a variable that nothing reads, as it does at `-O0`.
fn is_used(parameter: &str, body: &[&str]) -> bool {
    let uses = |name: &str| -> Vec<Vec<&str>> {
        let code = body.iter().filter(|line| !line.trim_start().starts_with('#'));
        let lines = code.map(|line| Tokens::split(line).collect::<Vec<_>>());
        lines.filter(|tokens| tokens.iter().skip(1).any(|token| *token == name)).collect()
    };
    let is_variable =
        |name: &str| body.iter().any(|line| line.starts_with(&format!("  {name} = alloca ")));
    uses(parameter).iter().any(|tokens| match tokens[..] {
        ["store", _, _, ",", "ptr", place, ..] if is_variable(place) => uses(place).len() > 1,
        _ => true,
    })
}
