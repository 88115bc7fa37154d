//! Reads the words, numbers and strings of one statement.

use upset_base::spelling::excerpt;

use super::error::AssemblyError;
use super::statements::{Place, Statement};
use crate::disassembly::REGISTER_NAMES;

/// Whether a character may be part of a name or a number.
pub fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '.' | '$')
}

/// The number of the register with this name, such as `a0`, `x10` or `fp`, in either letter case.
pub fn register_named(name: &str) -> Option<u8> {
    let numbered = name.strip_prefix(['x', 'X']).and_then(|digits| digits.parse().ok());
    let named = || REGISTER_NAMES.iter().position(|known| known.eq_ignore_ascii_case(name));
    let frame_pointer = name.eq_ignore_ascii_case("fp").then_some(8);
    numbered
        .filter(|number| *number < 32)
        .or_else(named)
        .or(frame_pointer)
        .map(|number| number as u8)
}

/// A position within a statement. To look ahead, read from a copy.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub statement: &'a Statement,
    /// The text that is still to be read. It never starts with a space.
    pub rest: &'a str,
    /// Whether spaces were skipped just before `rest`.
    pub follows_space: bool,
    column: u32,
}

impl<'a> Cursor<'a> {
    pub fn new(statement: &'a Statement) -> Self {
        let mut cursor = Self {
            statement,
            rest: &statement.text,
            follows_space: false,
            column: statement.place.column,
        };
        cursor.take(0);
        cursor
    }

    /// Moves past `length` bytes and any spaces after them, and gives those bytes.
    pub fn take(&mut self, length: usize) -> &'a str {
        let (taken, after) = self.rest.split_at(length);
        self.rest = after.trim_start();
        self.follows_space = self.rest.len() < after.len();
        self.column += (taken.chars().count() + after.len() - self.rest.len()) as u32;
        taken
    }

    pub fn place(&self) -> Place {
        let place = self.statement.place;
        if self.statement.is_expanded { place } else { Place { column: self.column, ..place } }
    }

    /// Moves past `sign` if it comes next, and gives whether it did.
    pub fn eat(&mut self, sign: &str) -> bool {
        self.rest.starts_with(sign) && !self.take(sign.len()).is_empty()
    }

    /// Reads a name or a number, if one comes next.
    pub fn word(&mut self) -> Option<&'a str> {
        let length = self.rest.find(|c| !is_in_name(c)).unwrap_or(self.rest.len());
        (length > 0).then(|| self.take(length))
    }

    pub fn name(&mut self) -> Result<&'a str, AssemblyError> {
        let start = *self;
        self.word()
            .filter(|word| !word.starts_with(|c: char| c.is_ascii_digit()))
            .ok_or_else(|| start.expected("a name"))
    }

    /// Reads a label and its colon, if they come next.
    pub fn label(&mut self) -> Option<&'a str> {
        let mut ahead = *self;
        let name = ahead.word().filter(|_| ahead.eat(":"))?;
        *self = ahead;
        Some(name)
    }

    pub fn register(&mut self) -> Option<u8> {
        let mut ahead = *self;
        let number = register_named(ahead.word()?)?;
        *self = ahead;
        Some(number)
    }

    /// Describes what comes next, for a message.
    pub fn found(mut self) -> String {
        let first = self.rest.chars().next();
        match self
            .word()
            .map(excerpt)
            .or(first.map(|c| c.escape_debug().to_string().replace("\\\"", "\"")))
        {
            Some(text) => format!("`{text}`"),
            None => "the end of the line".into(),
        }
    }

    pub fn expected(&self, what: &str) -> AssemblyError {
        self.place().mistake(format!("expected {what}, but found {}.", self.found()))
    }

    /// Fails unless the statement ends here. A trailing comma is allowed.
    pub fn end(&mut self) -> Result<(), AssemblyError> {
        self.eat(",");
        if self.rest.is_empty() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    pub fn string(&mut self) -> Result<Vec<u8>, AssemblyError> {
        let Some(mut rest) = self.rest.strip_prefix('"') else {
            return Err(self.expected("a string in double quotes"));
        };
        let mut bytes = Vec::new();
        while !rest.starts_with('"') {
            read_character(&mut rest, &mut bytes).ok_or_else(|| {
                self.place().mistake("this string has no end. Close it with `\"` on the same line.")
            })?;
        }
        self.take(self.rest.len() - rest.len() + 1);
        Ok(bytes)
    }

    /// Reads a character constant such as `'a'`, if one comes next. GNU lets the second quote be
    /// left out.
    pub fn character(&mut self) -> Option<Result<u8, AssemblyError>> {
        let mut rest = self.rest.strip_prefix('\'')?;
        let mut bytes = Vec::new();
        read_character(&mut rest, &mut bytes);
        let (&[byte], false) = (&bytes[..], rest.starts_with(is_in_name)) else {
            return Some(Err(self.place().mistake("single quotes hold one ASCII character. Put a string in double quotes, after `.string`.")));
        };
        self.take(self.rest.len() - rest.len() + usize::from(rest.starts_with('\'')));
        Some(Ok(byte))
    }
}

/// Moves one character or escape from the front of `rest` to the end of `bytes`. Gives `None` if
/// the text has ended.
fn read_character(rest: &mut &str, bytes: &mut Vec<u8>) -> Option<()> {
    let is_escape = rest.starts_with('\\');
    let text = &rest[usize::from(is_escape)..];
    let c = text.chars().next()?;
    *rest = &text[c.len_utf8()..];
    let mut number = |text: &'_ str, radix: u32, most: usize| {
        let digits = text.chars().take(most).map_while(|c| c.to_digit(radix));
        let (value, length) = digits.fold((0_u32, 0), |(value, length), digit| {
            (value.wrapping_mul(radix).wrapping_add(digit), length + 1)
        });
        *rest = &rest[rest.len() - (text.len() - length)..];
        value
    };
    let after = &text[c.len_utf8()..];
    let c = match c {
        _ if !is_escape => c,
        '0'..='7' | 'x' | 'X' => {
            bytes.push(if c.is_ascii_digit() {
                number(text, 8, 3)
            } else {
                number(after, 16, usize::MAX)
            } as u8);
            return Some(());
        }
        'u' => char::from_u32(number(after, 16, 4)).unwrap_or(char::REPLACEMENT_CHARACTER),
        _ => "btnvfr".find(c).map_or(c, |index| char::from(8 + index as u8)),
    };
    bytes.extend(c.encode_utf8(&mut [0; 4]).bytes());
    Some(())
}
