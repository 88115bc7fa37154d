//! The reader's main loop, which takes statements in turn and expands conditions, repetitions,
//! macros and aliases. An alias is a name that stands for text, as RARS's `.eqv` makes.

use std::collections::BTreeMap;
use std::collections::BTreeSet;
use std::rc::Rc;

use upset_base::spelling::excerpt;

use super::cursor::{Cursor, is_in_name};
use super::error::AssemblyError;
use super::reader::{Macro, Reader};
use super::sections::SECTION_DIRECTIVES;
use super::statements::{Place, Statement};

/// How deeply macros, repetitions and included files may nest.
const MAX_DEPTH: usize = 32;
/// The most bytes of text that those and aliases may add in all.
const MAX_EXPANSION: usize = 1 << 20;
/// What each expanded statement counts toward [`MAX_EXPANSION`] besides its text, so that empty
/// ones cannot be repeated without end.
const STATEMENT_COST: usize = 4;
const MAX_PARAMETERS: usize = 64;

const REPETITIONS: [&str; 3] = [".rept", ".irp", ".irpc"];
const MACRO_ENDS: [&str; 3] = [".endm", ".end_macro", ".endmacro"];

/// The result of reading statements: whether `.exitm` cut them short.
type HasExited = Result<bool, AssemblyError>;

/// A statement's first word after any labels, in lower case.
pub fn head(statement: &Statement) -> String {
    let mut cursor = Cursor::new(statement);
    while cursor.label().is_some() {}
    cursor.word().unwrap_or_default().to_lowercase()
}

/// Takes a block's body off the front of `rest`, minding nested blocks. Gives the body and the
/// directive that closes it, whose statement stays in `rest`.
fn block<'a>(
    rest: &mut &'a [Statement],
    openers: &[&str],
    closers: &[&str],
    place: Place,
) -> Result<(&'a [Statement], String), AssemblyError> {
    let mut depth = 1;
    for (index, word) in rest.iter().map(head).enumerate() {
        depth += i32::from(openers.contains(&word.as_str()))
            - i32::from(closers.contains(&word.as_str()));
        if depth == 0 {
            let body = &rest[..index];
            *rest = &rest[index..];
            return Ok((body, word));
        }
    }
    Err(place.mistake(format!(
        "this has no end. Close it with `{}`.",
        closers[..closers.len().min(2)].join("` or `")
    )))
}

/// Splits a macro's arguments. Commas or spaces separate them, except within brackets or quotes, or
/// around an operator.
fn arguments(text: &str) -> Vec<&str> {
    let is_operator = |c: char| "+-*/|&^<>=".contains(c);
    let (mut all, mut start, mut depth, mut quote, mut last, mut is_escaped) =
        (Vec::new(), 0, 0, None, ',', false);
    for (at, c) in text.char_indices() {
        let is_after_space = text[..at].ends_with([' ', '\t']) && last != ',' && !is_operator(last);
        let starts_another =
            !c.is_whitespace() && c != '(' && !(is_operator(c) && text[at + 1..].starts_with(' '));
        if quote.is_none() && depth == 0 && (c == ',' || is_after_space && starts_another) {
            all.push(text[start..at].trim());
            start = at + usize::from(c == ',');
        }
        match c {
            _ if quote.is_some() => _ = quote.take_if(|quote| *quote == c && !is_escaped),
            '"' | '\'' => quote = Some(c),
            _ => depth += i32::from(c == '(') - i32::from(c == ')'),
        }
        is_escaped = c == '\\' && !is_escaped;
        last = if c.is_whitespace() { last } else { c };
    }
    all.extend(Some(text[start..].trim()).filter(|last| !last.is_empty()));
    all
}

fn unbracketed(text: &str) -> &str {
    text.trim().strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(text)
}

/// The text to put in place of each name. A name includes its `\` or `%`, if it has one.
type Replacements = BTreeMap<String, String>;

/// Replaces whole words in a text, or gives `None` if the result would be longer than `room`.
/// Within a string, only names that start with `\` are replaced.
fn substituted(mut rest: &str, replacements: &Replacements, room: usize) -> Option<String> {
    let mut text = String::new();
    let mut is_in_string = false;
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let tail = match first {
            '\\' if after.starts_with("()") => 2,
            '\\' if after.starts_with(['@', '"', '\\']) => 1,
            '\'' if !is_in_string => after.chars().next().map_or(0, char::len_utf8),
            _ if is_in_name(first) || "\\%".contains(first) => {
                after.find(|c| !is_in_name(c)).unwrap_or(after.len())
            }
            _ => 0,
        };
        let (word, next) = rest.split_at(first.len_utf8() + tail);
        is_in_string ^= first == '"';
        text += replacements
            .get(word)
            .filter(|_| !is_in_string || first == '\\')
            .map_or(word, String::as_str);
        rest = Some(next).filter(|_| text.len() <= room)?;
    }
    Some(text)
}

impl Reader {
    /// Reads statements into the object. `depth` counts the macros and repetitions around them.
    pub fn read(&mut self, mut rest: &[Statement], depth: usize) -> HasExited {
        // For each open `.if`: its place, whether its present arm is taken, and whether any has been.
        let mut conditions: Vec<(Place, bool, bool)> = Vec::new();
        while let Some(statement) = rest.split_off_first().filter(|_| !self.scope.has_ended) {
            let is_taken = conditions.last().is_none_or(|condition| condition.1);
            let word = head(statement);
            let is_read = is_taken && self.scope.section.is_some();
            let is_definition =
                [".eqv", ".equ", ".set", ".macro", ".ifdef", ".ifndef"].contains(&word.as_str());
            let aliased = self.aliased(statement, is_read, is_definition)?;
            let mut cursor = Cursor::new(aliased.as_ref().unwrap_or(statement));
            while let (place, Some(label)) = (cursor.place(), cursor.label()) {
                if is_read {
                    self.define_label(label, place)?;
                }
            }
            let (start, place) = (cursor, cursor.place());
            cursor.word();
            let stray =
                |opener: &str| place.mistake(format!("`{word}` has no `{opener}` before it."));
            match word.as_str() {
                ".else" | ".elseif" => {
                    let (opened, _, is_done) = conditions.pop().ok_or_else(|| stray(".if"))?;
                    let holds = !is_done && (word == ".else" || self.holds(".if", cursor)?);
                    conditions.push((opened, holds, is_done || holds));
                }
                ".endif" => _ = conditions.pop().ok_or_else(|| stray(".if"))?,
                _ if word.starts_with(".if") => {
                    let holds = is_taken && self.holds(&word, cursor)?;
                    conditions.push((place, holds, holds || !is_taken));
                }
                _ if !is_taken => {}
                _ if SECTION_DIRECTIVES.contains(&word.as_str()) => {
                    self.switch_section(&word, &mut cursor)?;
                }
                ".file" => self.directive(&word, place, cursor)?,
                _ if !is_read => {}
                ".include" => self.include(cursor, depth)?,
                ".import" => self.note_import(cursor)?,
                ".macro" => self.define_macro(cursor, &mut rest)?,
                ".exitm" if depth > 0 => return Ok(true),
                _ if REPETITIONS.contains(&word.as_str()) => {
                    let (body, _) = block(&mut rest, &REPETITIONS, &[".endr"], place)?;
                    rest.split_off_first();
                    self.repeat(&word, cursor, body, depth)?;
                }
                ".endr" => return Err(stray(".rept")),
                _ if MACRO_ENDS.contains(&word.as_str()) => return Err(stray(".macro")),
                _ => self.statement(start, depth)?,
            }
        }
        let unclosed = conditions.last().filter(|_| !self.scope.has_ended);
        unclosed.map_or(Ok(false), |(place, ..)| {
            Err(place.mistake("this has no end. Close it with `.endif`."))
        })
    }

    /// Reads a statement that does not affect which others are read: an assignment, a macro call, a
    /// directive, an instruction, or more values for the list on the line before.
    fn statement(&mut self, start: Cursor, depth: usize) -> Result<(), AssemblyError> {
        let (mut cursor, place) = (start, start.place());
        if cursor.rest.is_empty() {
            return Ok(());
        }
        let word = cursor.name();
        let open_list = self.scope.open_list.take();
        let is_value = |word: &&str| {
            self.scope.symbols.contains_key(*word)
                && !cursor.rest.starts_with('=')
                && !self.is_statement(word)
        };
        if let Some(directive) = open_list.filter(|_| word.as_ref().ok().is_none_or(is_value)) {
            return self.list(&directive, &mut { start });
        }
        let word = word.map_err(|_| start.expected("an instruction, a directive or a label"))?;
        let name = word.to_lowercase();
        if cursor.eat("=") {
            return self.assign(word, place, cursor);
        }
        if self.call(&name, place, cursor, depth)? {
            return Ok(());
        }
        if name.starts_with('.') {
            self.directive(&name, place, cursor)
        } else {
            self.instruction(word, place, cursor)
        }
    }

    /// Whether a word is sure to start a statement of its own, rather than continue a list of
    /// values.
    fn is_statement(&self, word: &str) -> bool {
        let section = &self.object.sections[self.scope.section.unwrap_or(0)];
        word.starts_with('.')
            || self.scope.guesses_sections
            || section.kind == super::object::SectionKind::Code
            || self.scope.macros.contains_key(&word.to_lowercase())
    }

    /// The statement with its aliases replaced, or `None` if it has none. In a definition, the name
    /// that is being defined is left as it is.
    fn aliased(
        &mut self,
        statement: &Statement,
        is_read: bool,
        is_definition: bool,
    ) -> Result<Option<Statement>, AssemblyError> {
        if self.scope.aliases.is_empty() || !is_read {
            return Ok(None);
        }
        let mut cursor = Cursor::new(statement);
        if is_definition {
            _ = (cursor.word(), cursor.word());
        }
        let kept = &statement.text[..statement.text.len() - cursor.rest.len()];
        let changed =
            substituted(cursor.rest, &self.scope.aliases, cursor.rest.len() + MAX_EXPANSION);
        self.charge(
            changed
                .as_ref()
                .map_or(usize::MAX, |text| text.len().saturating_sub(cursor.rest.len())),
            statement.place,
        )?;
        Ok(changed
            .filter(|text| text != cursor.rest)
            .map(|text| Statement { text: kept.to_owned() + &text, ..statement.clone() }))
    }

    /// Counts added text toward [`MAX_EXPANSION`], and fails once that is passed.
    fn charge(&mut self, bytes: usize, place: Place) -> Result<(), AssemblyError> {
        self.expanded_bytes = self.expanded_bytes.saturating_add(bytes);
        match self.expanded_bytes {
            ..=MAX_EXPANSION => Ok(()),
            _ => Err(place.mistake("macros, repetitions and included files pass the limit of 1 MiB of text. Use a loop, or `.fill` for data.")),
        }
    }

    /// Counts the statements of an included file toward the limits on expansion.
    pub fn charge_for(
        &mut self,
        statements: &[Statement],
        place: Place,
        depth: usize,
    ) -> Result<(), AssemblyError> {
        if depth == MAX_DEPTH {
            return Err(place.mistake(format!(
                "included files pass the limit of {MAX_DEPTH} levels. Include them side by side."
            )));
        }
        let bytes: usize = statements.iter().map(|one| one.text.len()).sum();
        self.charge(STATEMENT_COST + bytes, place)
    }

    /// Whether the condition of `.if`, or of a relative such as `.ifdef`, is true.
    fn holds(&mut self, directive: &str, mut cursor: Cursor) -> Result<bool, AssemblyError> {
        let is_negated = directive.starts_with(".ifn");
        Ok(match directive {
            ".ifdef" | ".ifndef" | ".ifnotdef" => {
                let name = cursor.name()?;
                is_negated
                    != (self.scope.aliases.contains_key(name)
                        || self
                            .scope
                            .symbols
                            .get(name)
                            .is_some_and(|symbol| self.is_defined(*symbol)))
            }
            ".ifb" | ".ifnb" => is_negated != cursor.rest.is_empty(),
            ".ifc" | ".ifnc" | ".ifeqs" | ".ifnes" => {
                is_negated
                    != cursor
                        .rest
                        .split_once(',')
                        .is_some_and(|(left, right)| left.trim() == right.trim())
            }
            _ => {
                let value = self.constant(&mut cursor, "the condition", i64::MIN, i64::MAX)?;
                match directive {
                    ".if" | ".ifne" => value != 0,
                    ".ifeq" => value == 0,
                    ".ifgt" => value > 0,
                    ".ifge" => value >= 0,
                    ".iflt" => value < 0,
                    ".ifle" => value <= 0,
                    _ => {
                        return Err(cursor.statement.place.mistake(format!(
                            "there is no directive `{}`. Use `.if`.",
                            excerpt(directive)
                        )));
                    }
                }
            }
        })
    }

    /// Reads the body of a macro or a repetition, with some words replaced. If `is_call` is set,
    /// mistakes in the body are reported at `place`, where the macro is called.
    fn expand(
        &mut self,
        body: &[Statement],
        replacements: &Replacements,
        place: Place,
        is_call: bool,
        depth: usize,
    ) -> HasExited {
        if depth == MAX_DEPTH {
            return Err(place.mistake(format!(
                "macros pass the limit of {MAX_DEPTH} levels. Does one use itself?"
            )));
        }
        self.charge(STATEMENT_COST, place)?;
        let mut expanded = Vec::new();
        for statement in body {
            let text = substituted(&statement.text, replacements, MAX_EXPANSION);
            self.charge(
                text.as_ref().map_or(usize::MAX, |text| {
                    STATEMENT_COST + text.len().max(statement.text.len())
                }),
                place,
            )?;
            let (place, is_expanded) =
                if is_call { (place, true) } else { (statement.place, statement.is_expanded) };
            expanded.push(Statement {
                text: text.unwrap_or_default(),
                place,
                is_expanded,
                follows_semicolon: false,
            });
        }
        self.read(&expanded, depth + 1)
    }

    /// Reads the body of a `.rept`, `.irp` or `.irpc` once for each round.
    fn repeat(
        &mut self,
        directive: &str,
        mut cursor: Cursor,
        body: &[Statement],
        depth: usize,
    ) -> Result<(), AssemblyError> {
        let place = cursor.place();
        if directive == ".rept" {
            let count = self.constant(&mut cursor, "the count", 0, MAX_EXPANSION as i64)?;
            return (0..count).try_for_each(|_| {
                self.expand(body, &Replacements::new(), place, false, depth).map(drop)
            });
        }
        let name = format!("\\{}", cursor.name()?);
        cursor.eat(",");
        let values = if directive == ".irp" {
            arguments(cursor.rest)
        } else {
            cursor.rest.trim().split_inclusive(|_| true).collect()
        };
        values.into_iter().try_for_each(|value| {
            self.charge(name.len(), place)?;
            let replacements = [(name.clone(), value.into()), ("\\()".into(), String::new())];
            self.expand(body, &replacements.into(), place, false, depth).map(drop)
        })
    }

    fn define_macro(
        &mut self,
        mut cursor: Cursor,
        rest: &mut &[Statement],
    ) -> Result<(), AssemblyError> {
        let (place, name) = (cursor.place(), cursor.name()?.to_lowercase());
        cursor.eat(",");
        let (body, closer) = block(rest, &[".macro"], &MACRO_ENDS, place)?;
        let mut body = body.to_vec();
        // A label on the line of the closing directive belongs to the body.
        body.extend(rest.split_off_first().and_then(|last| {
            Some(Statement { text: last.text[..=last.text.rfind(':')?].into(), ..last.clone() })
        }));
        let parameter = |text: &str| {
            let (name, default) = text.split_once('=').unwrap_or((text, ""));
            (
                name.split(':').next().unwrap_or_default().trim().to_owned(),
                default.trim().to_owned(),
            )
        };
        let parameters: Vec<_> =
            arguments(unbracketed(cursor.rest)).into_iter().map(parameter).collect();
        let known = self.scope.macros.entry(name).or_default();
        if parameters.len() > MAX_PARAMETERS {
            return Err(place.mistake(format!("a macro has at most {MAX_PARAMETERS} parameters.")));
        }
        known.retain(|other| other.is_rars && other.parameters.len() != parameters.len());
        let is_rars = closer == ".end_macro" || cursor.rest.contains('%');
        known.push(Rc::new(Macro {
            parameters,
            takes_rest: cursor.rest.contains(":vararg"),
            body,
            is_rars,
        }));
        Ok(())
    }

    /// Expands the macro with this name. Gives `false` if there is no such macro.
    fn call(
        &mut self,
        name: &str,
        place: Place,
        cursor: Cursor,
        depth: usize,
    ) -> Result<bool, AssemblyError> {
        let Some(known) = self.scope.macros.get(name) else { return Ok(false) };
        let given =
            arguments(if known[0].is_rars { unbracketed(cursor.rest) } else { cursor.rest });
        let fits = |one: &&Rc<Macro>| {
            one.takes_rest
                || given.len() == one.parameters.len()
                || !one.is_rars && given.len() < one.parameters.len()
        };
        let Some(chosen) = known.iter().find(fits).cloned() else {
            return Err(place.mistake(format!(
                "the macro `{}` takes {} arguments, not {}.",
                excerpt(name),
                known[0].parameters.len(),
                given.len()
            )));
        };
        let mut values = chosen.parameters.clone();
        self.charge(values.iter().map(|(name, default)| name.len() + default.len()).sum(), place)?;
        for (index, value) in given.iter().enumerate().filter(|(_, value)| !value.is_empty()) {
            let named = value.split_once('=').and_then(|(key, value)| {
                Some((values.iter().position(|known| known.0 == key.trim())?, value))
            });
            match named.unwrap_or((index, value)) {
                (at, value) if at >= values.len() => {
                    values.last_mut().into_iter().for_each(|last| last.1.extend([", ", value]));
                }
                (at, value) if chosen.is_rars => values[at].1 = value.into(),
                (at, value) => {
                    values[at].1 = value
                        .strip_prefix('"')
                        .and_then(|inner| inner.strip_suffix('"'))
                        .unwrap_or(value)
                        .into();
                }
            }
        }
        let mark = if chosen.is_rars { "" } else { "\\" };
        let mut replacements: Replacements =
            values.into_iter().map(|(name, value)| (format!("{mark}{name}"), value)).collect();
        replacements
            .extend([("\\()".into(), String::new()), ("\\@".into(), self.expansions.to_string())]);
        let labels = chosen
            .body
            .iter()
            .filter(|_| chosen.is_rars)
            .filter_map(|statement| Cursor::new(statement).label());
        for label in BTreeSet::from_iter(
            labels.filter(|label| !label.starts_with(|c: char| c.is_ascii_digit())),
        ) {
            replacements.insert(label.into(), format!(".Lmacro{}.{label}", self.expansions));
        }
        self.expansions += 1;
        self.expand(&chosen.body, &replacements, place, true, depth).map(|_| true)
    }
}
