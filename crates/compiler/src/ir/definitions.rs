//! Reads a global or a function.

use super::metadata::{Metadata, Origin, node_named};
use super::syntax::{Block, Function, Global, Instruction, Linkage, Operation, Value};
use super::tokens::Tokens;
use super::types::Type;
use super::unit::{Definition, Strength, Unit};
use crate::error::{Attempt, Refusal, Unsupported};

fn linkage(definition: &Definition) -> Linkage {
    match definition.strength {
        Strength::Local => Linkage::Local,
        Strength::Weak | Strength::Tentative => Linkage::Weak,
        Strength::Strong => Linkage::Global,
    }
}

pub fn global(unit: &Unit, definition: &Definition) -> Attempt<Global> {
    let mut tokens = unit.tokens(definition.head);
    // With one thread, what is local to a thread is an ordinary variable.
    let keywords = std::iter::from_fn(|| Some(tokens.next()).filter(|word| !word.is_empty()));
    let keyword = keywords.into_iter().find(|word| ["global", "constant", "alias"].contains(word));
    if keyword == Some("alias") {
        while !["", ","].contains(&tokens.next()) {}
    }
    let value = tokens.operand()?;
    let given = tokens
        .rest
        .split_once("align ")
        .and_then(|(_, rest)| Tokens { rest, ..tokens }.parse().ok());
    let alignment = given.unwrap_or(value.kind.alignment());
    Ok(Global {
        name: unit.context.symbol(definition.token),
        linkage: linkage(definition),
        value,
        is_constant: keyword == Some("constant"),
        is_alias: keyword == Some("alias"),
        alignment,
        origin: definition.origin,
    })
}

pub fn function(
    unit: &Unit,
    definition: &Definition,
    body: &[&str],
    metadata: &Metadata,
) -> Result<Function, Refusal> {
    let (mut tokens, mut body) = (unit.tokens(definition.head), body.iter().copied());
    let origin = definition.origin;
    let refusal = |origin: Origin| move |what: Unsupported| what.at(origin.line);
    let returned = tokens.attributes().extension;
    tokens.kind().map_err(refusal(origin))?;
    let token = tokens.next();
    tokens.next();
    let listed = tokens
        .list(")", |tokens| if tokens.eat("...") { Ok(None) } else { tokens.operand().map(Some) })
        .map_err(refusal(origin))?;
    let has = |wanted: &str| {
        tokens
            .rest
            .split(' ')
            .filter_map(|group| unit.attributes.get(group))
            .any(|group| group.split(' ').any(|word| word == wanted))
    };

    // An entry block with no label is numbered after the parameters that have no name.
    let unnamed = listed
        .iter()
        .flatten()
        .filter(|one| matches!(&one.value, Value::Local(name) if name[1..].parse::<u32>().is_ok()));
    let mut blocks =
        vec![Block { label: format!("%{}", unnamed.count()), instructions: Vec::new() }];
    while let Some(first) = body.next() {
        if !first.starts_with(' ') {
            let label = Tokens { rest: first, ..tokens }.peek();
            if !["", ";"].contains(&label) {
                blocks.pop_if(|block| block.instructions.is_empty());
                blocks.push(Block { label: format!("%{label}"), instructions: Vec::new() });
            }
            continue;
        }
        let mut text = first.trim().to_owned();
        while text.starts_with("switch ")
            && !text.contains(" ]")
            && let Some(case) = body.next()
        {
            text += case;
        }
        let described = description(Tokens { rest: &text, ..tokens });
        if text.starts_with(['#', ';']) && described.is_none() {
            continue;
        }
        let own = metadata.origin(&text, unit.context.first_node);
        let mut tokens = Tokens { rest: &text, ..tokens };
        let name = if text.starts_with('%') {
            (tokens.next(), tokens.next()).0.into()
        } else {
            String::new()
        };
        let (kind, operation) = described
            .map_or_else(|| tokens.instruction(), |operation| Ok((Type::Void, operation)))
            .map_err(refusal(own.or(origin)))?;
        if let Some(block) = blocks.last_mut() {
            block.instructions.push(Instruction { name, kind, operation, origin: own });
        }
    }
    Ok(Function {
        name: unit.context.symbol(token),
        linkage: linkage(definition),
        origin,
        is_variadic: listed.contains(&None),
        parameters: listed.into_iter().flatten().collect(),
        returned,
        is_optimised: !has("optnone"),
        is_naked: has("naked"),
        blocks,
    })
}

/// Reads a record for the debugger, such as `#dbg_value(i32 %sum, !12, !DIExpression(), !13)`, if the line is one.
fn description(mut tokens: Tokens) -> Option<Operation> {
    let is_address = tokens.eat("#dbg_declare");
    if !is_address && !tokens.eat("#dbg_value") {
        return None;
    }
    let (before, expression) = tokens.rest.rsplit_once(", !DIExpression(")?;
    let variable = node_named(before.rsplit(',').next()?, tokens.context.first_node)?;
    tokens.eat("(");
    // An expression that is not empty works the value out from others, or gives only a part of it. The variable is then not shown.
    let operand = tokens.operand().ok().filter(|_| expression.starts_with(')'));
    Some(Operation::Describe { variable, value: operand.map(|operand| operand.value), is_address })
}
