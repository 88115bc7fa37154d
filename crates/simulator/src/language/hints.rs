//! Advice for habits from other languages.

use upset_base::spelling::excerpt;

use super::diagnostic::{Diagnostic, DiagnosticKind};
use super::lexer::{Token, TokenKind, tokenize};

const NO_TYPES: &str = "Variables have no types, since every cell is a 16-bit whole number. Write just `var n`, or `var a[1..4]`.";

/// Other languages' words that close a body.
const FOREIGN_CLOSERS: [&str; 5] = ["endif", "endwhile", "fi", "od", "wend"];

/// What the parser wanted where it found something else.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    /// This very word or symbol.
    Token(&'a str),
    Statement,
    /// The statement that a `goto` or `resume` leads to.
    Target,
    /// Anything else, as a message describes it.
    Described(&'a str),
}

impl std::fmt::Display for Wanted<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Token(text) => write!(formatter, "`{text}`"),
            Self::Statement => formatter.write_str("a statement"),
            Self::Target => formatter.write_str("a label or a statement number"),
            Self::Described(words) => formatter.write_str(words),
        }
    }
}

/// Whether a token is another language's way to open or close a body.
pub fn is_foreign_delimiter(token: Token) -> bool {
    token.is("begin") || token.is("}") || FOREIGN_CLOSERS.iter().any(|word| token.is(word))
}

/// The message for a character, or an unfinished comment, that the language does not have.
pub fn invalid(previous: Token, token: Token) -> String {
    if let Some(mark) = token.missing_mark() {
        return format!("This comment has no closing `{mark}`.");
    }
    let advice = match token.text {
        "." if previous.is("end") => " A program just stops, with no `end.`: remove the full stop.",
        "." => " Cells hold whole numbers only.",
        "/" | "÷" => " Write `div` to divide.",
        "%" => " Write `mod` for the remainder.",
        "!" | "~" => " Write `not` to negate, and `<>` for “differs from”.",
        "&" => " Write `and`, or `bitand(x, y)` for bits.",
        "|" => " Write `or`, or `bitor(x, y)` for bits.",
        "^" => " Write `xor`; there are no powers.",
        "#" => " A comment starts with `//`.",
        "\u{1b}" => " It starts a terminal's colour code.",
        "←" => " Write `:=` to assign.",
        "}" => " Close a body with `end`.",
        "\"" | "'" | "“" | "‘" => " There is no text, only whole numbers.",
        _ => "",
    };
    format!("`{}` is not part of the language.{advice}", token.text.escape_debug())
}

/// A sentence to append when `found` stands where `wanted` should.
pub fn unexpected(wanted: Wanted, [previous, found, next]: [Token; 3]) -> String {
    let is_doubled = found.kind == TokenKind::Symbol && found.text == next.text;
    let hint = match wanted {
        Wanted::Token(":=") if found.is("=") => "Write `:=` to assign; `=` compares.",
        Wanted::Token(":=") if found.is("<") && next.is("-") => "Write `:=` to assign.",
        Wanted::Token(":=") if is_doubled => "To count, write `n := n + 1` or `n += 1`.",
        Wanted::Token("then" | "do") if found.is(":=") => "Write `=` to compare; `:=` assigns.",
        Wanted::Token("then") => "Write `if CONDITION then STATEMENTS end`.",
        Wanted::Token("do") => "Write `while CONDITION do STATEMENTS end`.",
        Wanted::Statement if previous.is("else") && found.is(":") => "Write `else` with no colon.",
        Wanted::Statement if found.is("do") => "Write `repeat STATEMENTS until CONDITION`.",
        _ if previous.text == found.text && (found.is("<") || found.is(">")) => {
            "There are no shifts: multiply or `div` by a power of two."
        }
        _ if previous.is("=") && (found.is("<") || found.is(">")) => "Write `<=` or `>=`.",
        _ => foreign_word(found).unwrap_or_default(),
    };
    if hint.is_empty() { String::new() } else { format!(" {hint}") }
}

/// The message for an undeclared name that is a word of another language.
pub fn foreign_word(name: Token) -> Option<&'static str> {
    Some(match name.text.to_ascii_lowercase().as_str() {
        "begin" => {
            "There is no `begin`: remove it, and just close each `if` and `while` with `end`."
        }
        "for" => "There is no `for`: count with `while`.",
        word if FOREIGN_CLOSERS.contains(&word) => "Close every body with `end`.",
        "int" | "integer" | "short" | "long" | "bool" | "boolean" | "float" | "real" => NO_TYPES,
        "let" => "Declare a variable with `var`, before the first statement.",
        "const" => "Name a constant with `define`, as in `define limit = 10`.",
        "break" | "continue" | "return" | "exit" => "To leave early, `goto` a label.",
        "pass" => "Write `skip` to do nothing.",
        "print" | "printf" | "write" | "writeln" => {
            "A program's result is in its `critical` variables, and `output` sends a number out."
        }
        "def" | "function" | "procedure" | "void" => {
            "There are no procedures; `define` names an expression."
        }
        "switch" | "case" => "Choose among cases with `if` and `elsif`.",
        _ => return None,
    })
}

/// Advice on the token after a variable's declaration, if it shows a habit from another language.
pub fn after_variable(token: Token) -> Option<&'static str> {
    if token.is(":") {
        return Some(NO_TYPES);
    }
    token.is("=").then_some("Give a starting value with `:=`, as in `var n := 3`.")
}

/// A sentence to append when a closing word closes nothing.
pub fn stray_closer(token: Token) -> &'static str {
    if token.is("end") {
        " Only `if` and `while` take an `end`; a program, section or handler does not."
    } else {
        ""
    }
}

/// Warns of each comment in braces that looks like statements. Such text is valid, so these are not
/// errors.
pub fn bodies_in_braces(source: &str) -> impl Iterator<Item = Diagnostic> {
    let is_body = |comment: &Token| {
        comment.text.starts_with('{')
            && comment.kind == TokenKind::Comment
            && is_code(comment.comment_text())
    };
    tokenize(source).filter(is_body).map(|comment| Diagnostic {
        offset: comment.offset, kind: DiagnosticKind::Structure,
        message: format!(
            "Braces make a comment, not a body, so `{}` never runs. Remove the braces and close the body with `end`, or write a comment with `//`.",
            excerpt(&comment.comment_text().split_whitespace().collect::<Vec<_>>().join(" "))
        ),
    })
}

/// Whether text starts like a statement, or holds an assignment.
fn is_code(text: &str) -> bool {
    // An opening brace within the comment would hide what follows it.
    let tokens: Vec<Token> = text.split('{').flat_map(tokenize).take(200).collect();
    let assigns =
        tokens.iter().any(|token| [":=", "+=", "-=", "*="].iter().any(|mark| token.is(mark)));
    let words: Vec<&Token> = tokens.iter().filter(|token| !token.is(";")).collect();
    assigns
        || match words[..] {
            [only] => ["skip", "restart", "abandon", "shutdown"].iter().any(|word| only.is(word)),
            [first, _] => ["goto", "recover", "resume"].iter().any(|word| first.is(word)),
            [first, second, third, ..] => {
                let is_update = second.is("=")
                    || second.is("[")
                    || second.kind == TokenKind::Symbol && second.text == third.text;
                let is_terse = words.len() == 3 || text.contains(';');
                first.kind == TokenKind::Name && is_update && is_terse
            }
            [] => false,
        }
}
