//! Cuts text into statements, with no comments, and with what pasting does to it undone.

use upset_base::text::{is_blank, narrow, unfenced};

pub const MAX_SOURCE_BYTES: usize = 512 << 10;

/// A place in one of the files. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub file: u32,
    pub line: u32,
    pub column: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub text: String,
    pub place: Place,
    /// Whether it came out of a macro, so that its own columns mean nothing.
    pub is_expanded: bool,
    pub follows_semicolon: bool,
}

/// The text with `\n` for every kind of line end.
pub fn with_plain_lines(text: &str) -> String {
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    unfenced(&text.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")).into()
}

fn is_curly_quote(c: char) -> bool {
    matches!(c, '“' | '”' | '„' | '‟' | '″' | '«' | '»' | '＂')
}

/// What a character stands for, within a string as well.
fn plain(c: char) -> Option<char> {
    match c {
        '‘' | '’' | '‚' | '′' => Some('\''),
        '\t' => Some(c),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c).filter(|c| !is_blank(*c)),
    }
}

/// The same in code.
fn plain_code(c: char) -> char {
    match c {
        '\u{2010}'..='\u{2014}' | '−' => '-',
        _ => narrow(c),
    }
}

/// The statements of a text that has plain lines.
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

/// Compiler Explorer shows a function of C++ as `square(int)`, where it is defined and where it is called.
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
