//! Cuts text into statements and drops its comments. It also undoes what pasting from a document
//! does to code, such as curly quotes and long dashes.

use std::rc::Rc;

use upset_base::text::{is_blank, narrow, unfenced};

/// One of the program's files.
pub struct File {
    /// Its path within the program.
    pub name: String,
    pub statements: Rc<[Statement]>,
    /// Whether another file names it in `.import`.
    pub is_imported: bool,
}

/// A place in one of the files. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub file: u32,
    pub line: u32,
    pub column: u32,
}

/// A line, or a part of one between semicolons, without its comments.
#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub text: String,
    pub place: Place,
    /// Whether the statement came out of a macro. Its `place` is then that of the call, and columns
    /// within its text mean nothing.
    pub is_expanded: bool,
    pub follows_semicolon: bool,
}

/// The text with `\n` for every kind of line end, and without a Markdown fence around it.
pub fn with_plain_lines(text: &str) -> String {
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    unfenced(&text.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")).into()
}

/// The text with each `#define NAME value` turned into an `.eqv`, in the same columns.
pub fn with_definitions(text: &str) -> String {
    let turned = |line: &str| {
        let mut words = line.split_whitespace();
        let is_definition = words.next() == Some("#define")
            && words.next().is_some_and(|name| !name.contains('('))
            && words.next().is_some_and(|value| !value.starts_with(['#', '/']));
        if is_definition { line.replacen("#define", ".eqv   ", 1) } else { line.into() }
    };
    text.split_inclusive('\n').map(turned).collect()
}

fn is_curly_quote(c: char) -> bool {
    matches!(c, '“' | '”' | '„' | '‟' | '″' | '«' | '»' | '＂')
}

/// The ASCII form of a curly apostrophe or an unusual space, or `None` for an invisible character.
/// It applies within strings too.
fn plain(c: char) -> Option<char> {
    match c {
        '‘' | '’' | '‚' | '′' => Some('\''),
        '\t' => Some(c),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c).filter(|c| !is_blank(*c)),
    }
}

/// The ASCII form of a dash or a full-width character. It applies only outside strings.
fn plain_code(c: char) -> char {
    match c {
        '\u{2010}'..='\u{2014}' | '−' => '-',
        _ => narrow(c),
    }
}

/// Cuts a text into statements. Its lines must end with `\n`, as [`with_plain_lines`] leaves them.
pub fn statements(text: &str, file: u32) -> Vec<Statement> {
    let mut all = Vec::new();
    let mut is_in_comment = false;
    for (line, number) in text.split('\n').zip(1..) {
        let start = |column: u32| Statement {
            place: Place { file, line: number, column },
            follows_semicolon: column > 1,
            ..Statement::default()
        };
        let mut open = start(1);
        let mut chars =
            line.chars().zip(1..).filter_map(|(c, at)| Some((plain(c)?, at))).peekable();
        while let Some((c, column)) = chars.next() {
            let mut is_next = |wanted: char| chars.next_if(|next| next.0 == wanted).is_some();
            match plain_code(c) {
                '*' if is_in_comment && is_next('/') => {
                    is_in_comment = false;
                    open.text += "  ";
                }
                _ if is_in_comment => open.text.push(' '),
                '/' if is_next('*') => {
                    is_in_comment = true;
                    open.text += "  ";
                }
                '/' if is_next('/') => break,
                '#' => break,
                ';' => all.push(std::mem::replace(&mut open, start(column + 1))),
                '\'' => {
                    open.text.push('\'');
                    open.text.extend(chars.next_if(|next| next.0 == '\\').map(|next| next.0));
                    open.text
                        .extend(chars.next().map(|(c, _)| if is_curly_quote(c) { '"' } else { c }));
                    open.text.extend(chars.next_if(|next| next.0 == '\'').map(|next| next.0));
                }
                code if code == '"' || is_curly_quote(c) => {
                    // Curly quotes within straight ones are part of the text.
                    let straight =
                        |next: char| if c != '"' && is_curly_quote(next) { '"' } else { next };
                    open.text.push('"');
                    let mut is_escaped = false;
                    for next in chars.by_ref().map(|(next, _)| straight(next)) {
                        open.text.push(next);
                        if next == '"' && !is_escaped {
                            break;
                        }
                        is_escaped = next == '\\' && !is_escaped;
                    }
                }
                code => open.text.push(code),
            }
        }
        all.push(open);
        all.pop_if(|last| last.text.trim().is_empty());
    }
    all.iter_mut().for_each(|statement| join_signature(&mut statement.text));
    all
}

/// Turns a C++ signature in a label or a call into one name, such as `square_int_` for
/// `square(int)`. Compiler Explorer shows functions in that way.
fn join_signature(text: &mut String) {
    let code = text.trim();
    let called = || {
        ["call", "tail"].iter().find_map(|word| code.strip_prefix(word)?.strip_prefix([' ', '\t']))
    };
    let Some(name) = code.strip_suffix(':').or_else(called).map(str::trim) else { return };
    let is_head = |head: &str| {
        !head.is_empty() && head.chars().all(|c| c.is_alphanumeric() || "_:".contains(c))
    };
    if name.ends_with(')') && name.split_once('(').is_some_and(|(head, _)| is_head(head)) {
        *text = text.replacen(name, &name.replace(|c: char| !c.is_alphanumeric(), "_"), 1);
    }
}
