//! Directives for data, symbols and source lines.

use upset_base::spelling::{excerpt, suggestion};

use super::cursor::Cursor;
use super::error::AssemblyError;
use super::expression::Expression;
use super::layout::MAX_MEMORY;
use super::mnemonics::DIRECTIVES;
use super::object::{Content, SectionKind};
use super::reader::Reader;
use super::statements::Place;
use crate::file::dwarf::file_name;

const MAX_ALIGNMENT: i64 = 4096;
const MAX_COUNT: i64 = MAX_MEMORY as i64;
/// The starts of the directives that are skipped, because they change nothing that the processor
/// runs.
const IGNORED: [&str; 9] = [
    ".cfi_",
    ".ident",
    ".option",
    ".addrsig",
    ".hidden",
    ".local",
    ".protected",
    ".internal",
    ".variant_cc",
];

/// The size in bytes of each value of a directive such as `.word`; `None` for any other directive.
fn width_of(directive: &str) -> Option<u8> {
    Some(match directive {
        ".byte" => 1,
        ".half" | ".short" | ".hword" | ".2byte" => 2,
        ".word" | ".long" | ".int" | ".4byte" | ".float" | ".single" => 4,
        ".dword" | ".quad" | ".8byte" | ".double" => 8,
        _ => return None,
    })
}

/// Reads a number with a fraction, and gives its bits as a `float` or a `double` of that `width`.
fn float_bits(cursor: &mut Cursor, width: u8) -> Result<i64, AssemblyError> {
    let start = *cursor;
    let word = cursor.take(cursor.rest.find([',', ':', ' ', '\t']).unwrap_or(cursor.rest.len()));
    // GNU's assembler takes a mark such as `0f` before the digits.
    let digits = ["0f", "0d", "0r"].iter().find_map(|mark| word.strip_prefix(mark)).unwrap_or(word);
    let bits = match width {
        4 => digits.parse::<f32>().map(|value| value.to_bits().into()),
        _ => digits.parse::<f64>().map(|value| value.to_bits() as i64),
    };
    bits.map_err(|_| start.expected("a decimal number, such as `1.5` or `-2e-3`"))
}

impl Reader {
    /// Reads a directive whose name, in lower case, has been taken from the cursor already.
    pub fn directive(
        &mut self,
        name: &str,
        place: Place,
        mut cursor: Cursor,
    ) -> Result<(), AssemblyError> {
        let refuse = |why: &str| Err(place.mistake(format!("`{name}` {why}")));
        let cursor = &mut cursor;
        match name {
            ".ascii" | ".asciz" | ".asciiz" | ".string" => return self.list(name, cursor),
            _ if width_of(name).is_some() => return self.list(name, cursor),
            _ if IGNORED.iter().any(|start| name.starts_with(start)) => return Ok(()),
            ".space" | ".zero" | ".skip" | ".fill" => self.fill(name, place, cursor)?,
            ".align" | ".p2align" | ".balign" => return self.align(name, place, cursor),
            ".comm" | ".lcomm" | ".extern" => self.common(name, cursor)?,
            ".globl" | ".global" | ".weak" | ".type" | ".size" => {
                return self.describe(name, cursor);
            }
            ".equ" | ".set" | ".eqv" | ".equiv" => {
                let (place, name) = (cursor.place(), cursor.name()?);
                cursor.eat(",");
                return self.assign(name, place, *cursor);
            }
            ".file" | ".loc" => return self.note_origin(name, cursor),
            ".attribute" if cursor.rest.contains("rv64") => {
                return refuse(
                    "says that this is 64-bit code. Compile with `-march=rv32im -mabi=ilp32`.",
                );
            }
            ".attribute" => return Ok(()),
            ".insn" => {
                let mut word =
                    self.constant(cursor, "the instruction's word", 0, u32::MAX.into())?;
                if word == 4 {
                    word = self.constant(cursor, "the instruction's word", 0, u32::MAX.into())?;
                }
                self.emit_instruction(
                    Content::Value { width: 4, value: Expression::Number(word), count: 1 },
                    place,
                )?;
            }
            ".end" => self.scope.has_ended = true,
            ".error" | ".err" => return refuse(&format!("stops here. {}", excerpt(cursor.rest))),
            ".incbin" => {
                return refuse(
                    "reads no file here, since a program is all text. Write the bytes with `.byte`.",
                );
            }
            _ => {
                let advice =
                    Some(suggestion(name, DIRECTIVES.split(' '))).filter(|near| !near.is_empty());
                let advice =
                    advice.unwrap_or(" The reference lists them; a label needs a colon.".into());
                return Err(
                    place.mistake(format!("there is no directive `{}`.{advice}", excerpt(name)))
                );
            }
        }
        cursor.end()
    }

    /// Reads the values of a directive such as `.word`, or the strings of one such as `.ascii`.
    /// RARS lets the list continue on the next lines.
    pub fn list(&mut self, directive: &str, cursor: &mut Cursor) -> Result<(), AssemblyError> {
        let has_commas = cursor.rest.contains(',');
        while !cursor.rest.is_empty() {
            let place = cursor.place();
            if let Some(width) = width_of(directive) {
                let value = match directive {
                    ".float" | ".single" | ".double" => {
                        Expression::Number(float_bits(cursor, width)?)
                    }
                    _ => self.listed_value(cursor, has_commas)?,
                };
                let count = if cursor.eat(":") {
                    self.constant(cursor, "the count", 0, MAX_COUNT)?
                } else {
                    1
                };
                self.emit_data(Content::Value { width, value, count: count as u32 }, width, place)?;
            } else {
                let mut bytes = cursor.string()?;
                bytes.extend((directive != ".ascii").then_some(0));
                self.emit_data(Content::Bytes(bytes), 1, place)?;
            }
            cursor.eat(",");
        }
        self.scope.open_list = Some(directive.into());
        Ok(())
    }

    /// Reads a constant argument that may be left out.
    fn optional(
        &mut self,
        cursor: &mut Cursor,
        what: &str,
        least: i64,
        most: i64,
    ) -> Result<Option<i64>, AssemblyError> {
        cursor.eat(",");
        let is_given = !cursor.rest.is_empty() && !cursor.rest.starts_with(',');
        is_given.then(|| self.constant(cursor, what, least, most)).transpose()
    }

    /// Reads `.space`, `.zero`, `.skip` or `.fill`, which repeat one value.
    fn fill(
        &mut self,
        directive: &str,
        place: Place,
        cursor: &mut Cursor,
    ) -> Result<(), AssemblyError> {
        let count = self.constant(cursor, "the size", 0, MAX_COUNT)? as u32;
        let width =
            if directive == ".fill" { self.optional(cursor, "the width", 1, 8)? } else { None };
        let value = Expression::Number(
            self.optional(cursor, "the value", i32::MIN.into(), u32::MAX.into())?.unwrap_or(0),
        );
        self.emit_data(Content::Value { width: width.unwrap_or(1) as u8, value, count }, 1, place)
    }

    fn align(
        &mut self,
        directive: &str,
        place: Place,
        cursor: &mut Cursor,
    ) -> Result<(), AssemblyError> {
        let multiple = match directive {
            ".balign" => self.multiple(cursor)?.unwrap_or(1),
            _ => {
                1 << self.constant(
                    cursor,
                    "the power of 2 to align to",
                    0,
                    MAX_ALIGNMENT.ilog2().into(),
                )?
            }
        };
        let fill = self.optional(cursor, "the filling", -128, 255)?;
        cursor.end()?;
        if !self.scope.guesses_sections {
            self.place_labels();
        }
        self.pad(multiple, fill.map(|byte| byte as u8), false, place)
    }

    /// Reads an alignment in bytes, which may be left out.
    fn multiple(&mut self, cursor: &mut Cursor) -> Result<Option<u32>, AssemblyError> {
        let place = cursor.place();
        let multiple = self
            .optional(cursor, "the alignment", 1, MAX_ALIGNMENT)?
            .map(|multiple| multiple as u32);
        if multiple.is_none_or(u32::is_power_of_two) {
            Ok(multiple)
        } else {
            Err(place.mistake("an alignment is a power of 2, such as 4."))
        }
    }

    /// Reads `.comm`, `.lcomm` or `.extern`, which define a variable full of zeros. With no size it
    /// defines nothing: `.extern` then only says that another file has the variable.
    fn common(&mut self, directive: &str, cursor: &mut Cursor) -> Result<(), AssemblyError> {
        let (place, name) = (cursor.place(), cursor.name()?);
        let Some(count) = self.optional(cursor, "the size", 0, MAX_COUNT)? else { return Ok(()) };
        let multiple = self.multiple(cursor)?.unwrap_or(8);
        self.place_labels();
        let zeros = Some(self.section_named(".bss", SectionKind::Zeros));
        let before = std::mem::replace(&mut self.scope.section, zeros);
        self.pad(multiple, None, false, place)?;
        self.define_label(name, place)?;
        self.place_labels();
        self.emit_data(
            Content::Value { width: 1, value: Expression::Number(0), count: count as u32 },
            1,
            place,
        )?;
        self.scope.section = before;
        let symbol = self.symbol(name, place);
        // The symbol is weak, not global, because compilers also use `.comm` for a `static`
        // variable, whose name another file may use too.
        self.symbol_details[symbol].is_weak = directive != ".lcomm";
        Ok(())
    }

    /// Reads `.globl`, `.weak`, `.type` or `.size`, which say more about symbols.
    fn describe(&mut self, directive: &str, cursor: &mut Cursor) -> Result<(), AssemblyError> {
        while !cursor.rest.is_empty() {
            let (place, name) = (cursor.place(), cursor.name()?);
            let symbol = self.symbol(name, place);
            cursor.eat(",");
            match directive {
                ".type" => {
                    self.symbol_details[symbol].is_function =
                        cursor.take(cursor.rest.len()).to_lowercase().contains("func");
                }
                ".size" => self.symbol_details[symbol].size = Some(self.expression(cursor)?),
                ".weak" => self.symbol_details[symbol].is_weak = true,
                _ => self.symbol_details[symbol].is_global = true,
            }
        }
        Ok(())
    }

    /// Gives a name a value. As in RARS, a name may instead become an alias for a register or any
    /// other text.
    pub fn assign(
        &mut self,
        name: &str,
        place: Place,
        cursor: Cursor,
    ) -> Result<(), AssemblyError> {
        if self.scope.guesses_sections && name.starts_with(".LANCHOR") {
            return self.define_label(name, place);
        }
        self.place_labels();
        let (mut as_register, mut as_value) = (cursor, cursor);
        let value = self.expression(&mut as_value);
        // A compiler may call a variable `a0` or the like. If such a label is defined, it is what
        // is meant.
        let is_register = as_register.register().is_some()
            && !matches!(value, Ok(Expression::Symbol(symbol)) if self.is_defined(symbol));
        if is_register || cursor.rest.starts_with('"') || value.is_ok() && !as_value.rest.is_empty()
        {
            self.scope.aliases.insert(name.into(), cursor.rest.trim_end().into());
            return Ok(());
        }
        self.define_value(name, value?, place)
    }

    /// Reads `.file` or `.loc`, which say what line of a compiler's source the next items come
    /// from.
    fn note_origin(&mut self, directive: &str, cursor: &mut Cursor) -> Result<(), AssemblyError> {
        let mut number = || cursor.word().and_then(|word| word.parse::<u32>().ok());
        let Some(file) = number().map(i64::from) else { return Ok(()) };
        if directive == ".loc" {
            self.scope.origin = self.scope.file_numbers.get(&file).copied().zip(number());
            return Ok(());
        }
        // A folder may come before the name.
        let first = cursor.string()?;
        self.scope.file_numbers.insert(file, self.files.len());
        self.files.push(file_name(&String::from_utf8_lossy(&cursor.string().unwrap_or(first))));
        Ok(())
    }
}
