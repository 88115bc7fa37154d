//! Reads the tokens and types of one line of IR.

use std::collections::BTreeMap;
use std::str::FromStr;

use super::metadata::Node;
use super::strings::text_of;
use super::syntax::Extension;
use super::types::{Type, WORD};
use crate::error::{Attempt, Unsupported};

/// The definitions elsewhere in the module that are needed to read a line.
#[derive(Default)]
pub struct Context<'a> {
    /// The text of each named type.
    pub types: BTreeMap<&'a str, &'a str>,
    /// The assembly's name for each local function and global, such as `@.str`.
    pub local_names: BTreeMap<&'a str, String>,
    /// The node of the program's metadata that this IR calls `!0`.
    pub first_node: Node,
}

impl Context<'_> {
    /// The assembly's name for a token such as `@main`.
    pub fn symbol(&self, token: &str) -> String {
        self.local_names.get(token).cloned().unwrap_or_else(|| plain_symbol(token))
    }
}

/// A token such as `@main` as a name that the assembler takes.
pub fn plain_symbol(token: &str) -> String {
    let plain = |c: char| if c.is_alphanumeric() || "_.$".contains(c) { c } else { '_' };
    text_of(&token[1..]).trim_start_matches('\u{1}').chars().map(plain).collect()
}

/// Takes a token off the start of a text: a word, a quoted string or one mark.
fn take_token<'a>(text: &mut &'a str) -> &'a str {
    let rest = text.trim_start();
    let head = rest
        .find(|c: char| !c.is_ascii_alphanumeric() && !"%@!#$._-+".contains(c))
        .unwrap_or(rest.len());
    let length = match rest[head..].strip_prefix('"') {
        Some(inner) => inner.find('"').map_or(rest.len(), |end| head + end + 2),
        None if head == 0 => rest.chars().next().map_or(0, char::len_utf8),
        None => head,
    };
    let token;
    (token, *text) = rest.split_at(length);
    token
}

/// A position in a line. To look ahead, read from a copy of it.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    pub rest: &'a str,
    pub context: &'a Context<'a>,
}

/// What the keywords before a type or a value say, as far as it matters to the generator.
#[derive(Default)]
pub struct Attributes {
    pub extension: Option<Extension>,
    pub alignment: Option<u32>,
    pub is_volatile: bool,
}

impl<'a> Tokens<'a> {
    /// The tokens of a line.
    pub fn split(mut rest: &'a str) -> impl Iterator<Item = &'a str> {
        std::iter::from_fn(move || Some(take_token(&mut rest)).filter(|token| !token.is_empty()))
    }

    /// Reads the next token. At the end of the line it is empty.
    pub fn next(&mut self) -> &'a str {
        take_token(&mut self.rest)
    }

    pub fn peek(mut self) -> &'a str {
        self.next()
    }

    /// Reads the next token if it is this one, and says whether it was.
    pub fn eat(&mut self, token: &str) -> bool {
        self.peek() == token && !self.next().is_empty()
    }

    /// The error for IR that cannot be read from this position on.
    pub fn unreadable<T>(&self) -> Attempt<T> {
        Err(Unsupported::Unreadable(self.rest.trim().chars().take(40).collect()))
    }

    pub fn expect(&mut self, token: &str) -> Attempt<()> {
        if self.eat(token) { Ok(()) } else { self.unreadable() }
    }

    /// Reads the next token as a number, or as one of the keywords of an enum.
    pub fn parse<T: FromStr>(&mut self) -> Attempt<T> {
        let start = *self;
        self.next().parse().or_else(|_| start.unreadable())
    }

    /// Reads items with commas between them, and the closing bracket after the last.
    pub fn list<T>(
        &mut self,
        close: &str,
        mut item: impl FnMut(&mut Self) -> Attempt<T>,
    ) -> Attempt<Vec<T>> {
        let mut all = Vec::new();
        while !self.eat(close) {
            all.push(item(self)?);
            self.eat(",");
        }
        Ok(all)
    }

    /// Reads the keywords before a type or a value, such as `noundef` or `align 4`.
    pub fn attributes(&mut self) -> Attributes {
        // The words in lower case that start a type or a value, apart from integer types.
        const ENDS: [&str; 25] = [
            "void",
            "ptr",
            "half",
            "bfloat",
            "float",
            "double",
            "fp128",
            "label",
            "metadata",
            "true",
            "false",
            "null",
            "undef",
            "poison",
            "zeroinitializer",
            "getelementptr",
            "ptrtoint",
            "ptrtoaddr",
            "inttoptr",
            "trunc",
            "add",
            "sub",
            "xor",
            "blockaddress",
            "asm",
        ];
        let mut found = Attributes::default();
        loop {
            let word = self.peek();
            let is_integer = word.strip_prefix('i').is_some_and(|bits| bits.parse::<u32>().is_ok());
            if !word.starts_with(|c: char| c.is_ascii_lowercase())
                || is_integer
                || ENDS.contains(&word)
                || word.contains('"')
            {
                return found;
            }
            match self.next() {
                "signext" => found.extension = Some(Extension::Sign),
                "zeroext" => found.extension = Some(Extension::Zero),
                "volatile" | "atomic" => found.is_volatile = true,
                "align" => found.alignment = self.parse().ok(),
                _ => {}
            }
            let mut depth = i32::from(self.rest.starts_with('(') && self.eat("("));
            while depth > 0 && !self.rest.is_empty() {
                let token = self.next();
                depth += i32::from(token == "(") - i32::from(token == ")");
            }
        }
    }

    /// Reads a type.
    pub fn kind(&mut self) -> Attempt<Type> {
        let start = *self;
        Ok(match self.next() {
            "void" | "opaque" => Type::Void,
            "ptr" => WORD,
            "half" | "bfloat" => Type::Float { size: 2 },
            "float" => Type::Float { size: 4 },
            "double" => Type::Float { size: 8 },
            "fp128" => Type::Float { size: 16 },
            "[" => {
                let (count, _, element) = (self.parse()?, self.expect("x")?, self.kind()?);
                self.expect("]")?;
                Type::Array(count, element.into())
            }
            "{" => Type::Structure { fields: self.list("}", Self::kind)?.into(), is_packed: false },
            "<" if self.eat("{") => {
                let fields = self.list("}", Self::kind)?.into();
                self.expect(">")?;
                Type::Structure { fields, is_packed: true }
            }
            "<" => return Err(Unsupported::Vectors),
            name if let Some(text) = self.context.types.get(name) => {
                Self { rest: text, ..*self }.kind()?
            }
            word => Type::Integer(
                word.strip_prefix('i')
                    .and_then(|bits| bits.parse().ok())
                    .map_or_else(|| start.unreadable(), Ok)?,
            ),
        })
    }
}
