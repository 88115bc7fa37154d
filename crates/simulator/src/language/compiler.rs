//! The compiler's stages, in order.

use upset_base::SourceError;
use upset_base::similarity::Shape;
use upset_base::text::unfenced;

use super::diagnostic::{Diagnostic, DiagnosticKind, Parsed};
use super::lexer::tokenize;
use super::limits::MAX_SOURCE_BYTES;
use super::parser::Parser;
use super::shape::shape;
use super::syntax::Tree;
use super::{codegen, control_flow, hints, shortening};
use crate::machine::program::{Program, Recovery};

/// The most warnings that are reported, since more would bury the first.
const MAX_WARNINGS: usize = 5;

/// Adds `cells` cells that are never used to a program's source, to show what they do to coverage.
pub fn padded(source: &str, cells: usize) -> String {
    let first = tokenize(source).find(|token| token.is("var") || token.is("critical"));
    let (head, rest) = source.split_at(first.map_or(0, |token| token.offset));
    format!("{head}var never_used[1..{cells}]\n{rest}")
}

/// How many parts a program counts against the budget for compiling, found without generating code;
/// 0 if it has a mistake.
pub fn parts(source: &str) -> usize {
    parse(&unfenced(source)).map_or(0, |tree| tree.parts)
}

/// A program's shape, by which copies of it are recognised; `None` if it has a mistake.
pub fn shape_of(source: &str) -> Option<Shape> {
    Some(shape(&parse(&plain(source)).and_then(control_flow::build).ok()?))
}

/// Shorter programs that may do the same job with no defence, the shortest first. `inputs` names the
/// variables whose starting values are not known, and no statement reads more than `reads` cells.
pub fn shortened(source: &str, inputs: &[&str], reads: usize) -> Vec<String> {
    let source = plain(source);
    let Ok(tree) = parse(&source) else { return Vec::new() };
    let labels = tree.labels.iter().map(|(label, _)| label.offset);
    let first = labels.chain(tree.statements.iter().map(|statement| statement.offset)).min();
    let (Some(first), Ok(graph)) = (first, control_flow::build(tree)) else { return Vec::new() };
    let bodies = shortening::bodies(&graph, inputs, reads);
    bodies.iter().map(|body| format!("{}\n{body}", source[..first].trim_end())).collect()
}

/// Removes what editors and chats add to source text: a byte-order mark, carriage returns and a
/// code fence.
fn plain(source: &str) -> String {
    unfenced(&source.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
        .into()
}

/// Compiles source text.
///
/// # Errors
///
/// The first mistake in the text, or the first limit that the program passes.
///
/// ```
/// use upset_simulator::{Recovery, compile};
///
/// let error = compile("critical x\nx := y", Recovery::Protected).unwrap_err();
/// assert_eq!((error.line, error.column), (2, 6));
/// ```
pub fn compile(source: &str, recovery: Recovery) -> Result<Program, SourceError> {
    let source = plain(source);
    if source.len() > MAX_SOURCE_BYTES {
        let message = "The program is longer than the limit of 1 MiB.".into();
        return Err(
            Diagnostic { offset: 0, kind: DiagnosticKind::Other, message }.placed_in(&source)
        );
    }
    let warnings: Vec<Diagnostic> = hints::bodies_in_braces(&source).take(MAX_WARNINGS).collect();
    match parse(&source).and_then(control_flow::build) {
        Ok(mut graph) => {
            graph.header.warnings =
                warnings.iter().map(|warning| warning.placed_in(&source)).collect();
            Ok(codegen::generate(graph, recovery))
        }
        Err(diagnostic) => {
            let mut error = diagnostic.placed_in(&source);
            if diagnostic.kind == DiagnosticKind::Structure
                && let Some(warning) = warnings.first()
            {
                error.message += &format!(
                    " See also line {}: {}",
                    warning.placed_in(&source).line,
                    warning.message
                );
            }
            Err(error)
        }
    }
}

fn parse(source: &str) -> Parsed<Tree<'_>> {
    let mut parser = Parser::new(source);
    parser.declarations()?;
    parser.sections_and_handlers()?;
    Ok(parser.tree)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether the error in `statements` points to a body in braces that comes before them.
    fn points_to_braces(statements: &str) -> bool {
        let source = format!("critical x\n{{ x := 2 }}\n{statements}");
        compile(&source, Recovery::Protected).unwrap_err().message.contains("See also line 2:")
    }

    #[test]
    fn an_error_of_structure_points_to_a_body_in_braces() {
        for statements in [
            "",
            "if x = 1 x := 1",
            "while x = 1 x := 1",
            "if x = 1 then x := 1",
            "if x = 1 then x := 1 end if",
            "if x = 1 then x := end",
            "if x = 1 then x := 1 endif",
            "x := 1 end",
            "x := 1 }",
            "begin x := 1",
            "goto",
        ] {
            assert!(points_to_braces(statements), "{statements}");
        }
    }

    #[test]
    fn other_errors_do_not_point_to_braces() {
        for statements in
            ["x := y", "x = 1", "x := 1 / 2", "repeat x := 1", "x := 1 else", "goto a"]
        {
            assert!(!points_to_braces(statements), "{statements}");
        }
    }
}
