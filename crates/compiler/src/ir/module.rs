//! Reads a module: its types, globals and functions.

use std::collections::BTreeMap;

use super::metadata::{Metadata, Origin, node_named};
use super::syntax::{Block, Function, Global, Instruction, Linkage, Module, Operation, Value};
use super::tokens::{Context, Tokens, text_of};
use super::types::Type;
use crate::error::{Attempt, Refusal, Unsupported};

/// Reads the text of a module.
pub fn parse(text: &str) -> Result<Module, Refusal> {
    // Types, metadata and attributes may be used before they are defined, so they are gathered first.
    let mut context = Context::default();
    let mut metadata = Metadata::default();
    let mut attributes = BTreeMap::new();
    for (name, rest) in text.lines().filter_map(|line| line.split_once(" = ")) {
        match name.chars().next() {
            Some('%') => _ = context.types.insert(name, rest.trim_start_matches("type ")),
            Some('@') if rest.starts_with("private ") => _ = context.private.insert(name),
            Some('!') => metadata.nodes.extend(node_named(name).map(|node| (node, rest.into()))),
            _ if name == "source_filename" => metadata.file = text_of(rest),
            _ => attributes.extend(name.strip_prefix("attributes ").map(|group| (group, rest))),
        }
    }
    let mut module = Module::default();
    let mut rest = text.lines();
    while let Some(line) = rest.next() {
        let tokens = Tokens { rest: line, context: &context };
        if let Some(assembly) = line.strip_prefix("module asm ") {
            module.assembly += &(text_of(assembly) + "\n");
        } else if line.starts_with("@llvm.global.annotations ") {
            // Each entry starts with what is annotated, and with the annotation's text.
            let is_opted_out = |name: &str| {
                text.contains(&format!(
                    "\n{name} = private unnamed_addr constant [11 x i8] c\"unhardened\\00\""
                ))
            };
            let entries =
                line.split("{ ptr @").skip(1).filter_map(|entry| entry.split_once(", ptr "));
            let names =
                entries.filter(|(_, rest)| rest.split(',').next().is_some_and(is_opted_out));
            module.unhardened.extend(names.map(|(name, _)| tokens.symbol(&format!("@{name}"))));
        } else if line.starts_with('@') && !line.ends_with("section \"llvm.metadata\"") {
            let (name, origin) = (tokens.peek(), metadata.origin(line));
            module.globals.extend(
                global(tokens, origin)
                    .map_err(|what| what.in_global(&name[1..]).at(origin.line))?,
            );
        } else if line.starts_with("define ") {
            let body = rest.by_ref().take_while(|line| *line != "}");
            module.functions.extend(function(tokens, body, &metadata, &attributes)?);
        }
    }
    Ok(Module { metadata, ..module })
}

/// The linkage that the first word of a definition gives, or `None` if the symbol is defined in another file.
fn linkage(word: &str) -> Option<Linkage> {
    Some(match word {
        "external" | "extern_weak" | "available_externally" => return None,
        "internal" | "private" => Linkage::Local,
        "weak" | "weak_odr" | "linkonce" | "linkonce_odr" | "common" => Linkage::Weak,
        _ => Linkage::Global,
    })
}

/// Reads the line of a global. Gives `None` if the module only declares it, or if it is one of LLVM's own.
fn global(mut tokens: Tokens, origin: Origin) -> Attempt<Option<Global>> {
    let token = tokens.next();
    tokens.expect("=")?;
    if token.starts_with("@llvm.global_") {
        return Err(Unsupported::Constructors);
    }
    let Some(linkage) = linkage(tokens.peek()).filter(|_| !token.starts_with("@llvm.")) else {
        return Ok(None);
    };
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
    Ok(Some(Global {
        name: tokens.symbol(token),
        linkage,
        value,
        is_constant: keyword == Some("constant"),
        is_alias: keyword == Some("alias"),
        alignment,
        origin,
    }))
}

/// Reads a function from the line with `define` and the lines of its body. Gives `None` if its real definition is in another file.
fn function<'a>(
    mut tokens: Tokens<'a>,
    mut body: impl Iterator<Item = &'a str>,
    metadata: &Metadata,
    attributes: &BTreeMap<&str, &str>,
) -> Result<Option<Function>, Refusal> {
    let origin = metadata.origin(tokens.rest);
    let refusal = |origin: Origin| move |what: Unsupported| what.at(origin.line);
    tokens.next();
    let Some(linkage) = linkage(tokens.peek()) else {
        body.for_each(drop);
        return Ok(None);
    };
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
            .filter_map(|group| attributes.get(group))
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
        let own = metadata.origin(&text);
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
    Ok(Some(Function {
        name: tokens.symbol(token),
        linkage,
        origin,
        is_variadic: listed.contains(&None),
        parameters: listed.into_iter().flatten().collect(),
        returned,
        is_optimised: !has("optnone"),
        is_naked: has("naked"),
        blocks,
    }))
}

/// Reads a record for the debugger, such as `#dbg_value(i32 %sum, !12, !DIExpression(), !13)`, if the line is one.
fn description(mut tokens: Tokens) -> Option<Operation> {
    let is_address = tokens.eat("#dbg_declare");
    if !is_address && !tokens.eat("#dbg_value") {
        return None;
    }
    let (before, expression) = tokens.rest.rsplit_once(", !DIExpression(")?;
    let variable = node_named(before.rsplit(',').next()?)?;
    tokens.eat("(");
    // An expression that is not empty works the value out from others, or gives only a part of it. The variable is then not shown.
    let operand = tokens.operand().ok().filter(|_| expression.starts_with(')'));
    Some(Operation::Describe { variable, value: operand.map(|operand| operand.value), is_address })
}
