//! Chooses sections, and adds items to them.

use super::cursor::Cursor;
use super::error::{AssemblyError, AssemblyErrorKind};
use super::layout::MAX_MEMORY;
use super::object::{Content, Field, Item, Section, SectionKind};
use super::reader::{Reader, SectionEnd};
use super::statements::Place;

/// The directives that change the present section.
pub const SECTION_DIRECTIVES: [&str; 9] = [
    ".text",
    ".data",
    ".bss",
    ".rodata",
    ".rdata",
    ".section",
    ".pushsection",
    ".popsection",
    ".previous",
];

/// Whether a label is one that compilers give to a constant or a jump table.
fn is_constants_label(name: &str) -> bool {
    let Some(rest) = name.strip_prefix(".L") else { return false };
    rest.starts_with(|c: char| c.is_ascii_digit())
        || ["C", ".str", "str", "JTI", "__const", "switch"]
            .iter()
            .any(|start| rest.starts_with(start))
}

impl Reader {
    /// The index of the present file's section with this name, which is created if it is new.
    pub fn section_named(&mut self, name: &str, kind: SectionKind) -> usize {
        *self.scope.sections.entry(name.into()).or_insert_with(|| {
            self.object.sections.push(Section { kind, items: Vec::new() });
            self.section_ends.push(SectionEnd { multiple: 1, ..SectionEnd::default() });
            self.section_ends.len() - 1
        })
    }

    /// Reads one of the [`SECTION_DIRECTIVES`].
    pub fn switch_section(
        &mut self,
        directive: &str,
        cursor: &mut Cursor,
    ) -> Result<(), AssemblyError> {
        self.place_labels();
        let next = match directive {
            ".previous" => self.scope.previous,
            ".popsection" => self.scope.pushed.pop().ok_or_else(|| cursor.place().mistake("`.popsection` needs a `.pushsection` before it."))?,
            ".section" | ".pushsection" => {
                self.scope.pushed.extend((directive == ".pushsection").then_some(self.scope.section));
                let mut parts = cursor.rest.split([',', ' ', '\t']).filter(|part| !part.is_empty()).map(|part| part.trim_matches('"'));
                let name = parts.next().ok_or_else(|| cursor.expected("a section, such as `.rodata`"))?;
                self.find_section(&name.to_lowercase(), parts.next().unwrap_or_default(), cursor.place())?
            }
            // RARS takes an address here. Its usual ones are accepted, since the lab uses the same.
            _ if ["", "0", "0x10010000", "0x00400000", "0x400000"].contains(&cursor.rest.trim()) => self.find_section(directive, "", cursor.place())?,
            _ => return Err(cursor.place().mistake("the lab chooses where a section lies. Leave this out, and take addresses with `la`.")),
        };
        self.scope.previous = std::mem::replace(&mut self.scope.section, next);
        Ok(())
    }

    /// The index of the section with this name, whose kind follows from the name or else from its
    /// flags. It is `None` for a section that is not loaded.
    fn find_section(
        &mut self,
        name: &str,
        flags: &str,
        place: Place,
    ) -> Result<Option<usize>, AssemblyError> {
        let kind =
            match name.trim_start_matches('.').split(['.', '_', '-']).next().unwrap_or_default() {
                _ if name.contains("_array") || name.ends_with("tors") => {
                    return Err(place.mistake(
                        "nothing runs constructors here. Call the function from `main`.",
                    ));
                }
                "tdata" | "tbss" => {
                    return Err(place
                        .mistake("the processor has no threads. Make this an ordinary variable."));
                }
                "text" | "init" => SectionKind::Code,
                "rodata" | "srodata" | "rdata" => SectionKind::Constants,
                "data" | "sdata" => SectionKind::Data,
                "bss" | "sbss" => SectionKind::Zeros,
                "debug" | "note" | "comment" | "riscv" | "llvm" | "eh" | "stack"
                    if !flags.contains('w') =>
                {
                    return Ok(None);
                }
                _ if flags.contains('x') => SectionKind::Code,
                _ if flags.contains('w') => SectionKind::Data,
                _ => SectionKind::Constants,
            };
        Ok(Some(self.section_named(name, kind)))
    }

    /// Adds an instruction to the present section, which must hold code.
    pub fn emit_instruction(
        &mut self,
        content: Content,
        place: Place,
    ) -> Result<(), AssemblyError> {
        if self.scope.guesses_sections {
            self.scope.section = Some(self.section_named(".text", SectionKind::Code));
        }
        if self.object.sections[self.scope.section.unwrap_or(0)].kind != SectionKind::Code {
            return Err(place.mistake(
                "this instruction lies among the data, which cannot be run. Put `.text` before it.",
            ));
        }
        self.emit(content, place)
    }

    /// Adds data to the present section, after any padding that it needs. `width` is the size in
    /// bytes of one of its values.
    pub fn emit_data(
        &mut self,
        content: Content,
        width: u8,
        place: Place,
    ) -> Result<(), AssemblyError> {
        if let Some(label) =
            self.scope.pending_labels.first().filter(|_| self.scope.guesses_sections)
        {
            let name = &self.symbol_details[*label].name;
            let (is_anchor, is_constant) = (name.starts_with(".LANCHOR"), is_constants_label(name));
            self.scope.section = Some(match is_constant {
                true => self.section_named(".rodata", SectionKind::Constants),
                false => self.section_named(".data", SectionKind::Data),
            });
            // Text with no section directives has lost its alignment directives too, so guess them.
            let multiple = match content.least_size() {
                _ if is_anchor || is_constant || !self.scope.is_anchored => 8,
                // GCC pads within an anchor's block itself, and puts small variables after it.
                size @ (2 | 4 | 8) if matches!(content, Content::Value { count: 2.., .. }) => {
                    size.min(4) as u32
                }
                _ => width.into(),
            };
            self.pad(multiple, None, false, place)?;
            self.scope.is_anchored |= is_anchor;
        }
        let end = self.section_ends[self.scope.section.unwrap_or(0)];
        let width = u32::from(width.min(4));
        let is_aligned = end.multiple >= width && end.offset.is_multiple_of(width.into());
        // Where sections are guessed, the text is a compiler's, whose structures may be packed.
        if !is_aligned && !self.scope.guesses_sections {
            self.pad(width, None, true, place)?;
        }
        self.emit(content, place)
    }

    /// Adds padding to the present section. Pending labels stay pending, so they come after the
    /// padding.
    pub fn pad(
        &mut self,
        multiple: u32,
        fill: Option<u8>,
        is_optional: bool,
        place: Place,
    ) -> Result<(), AssemblyError> {
        let pending_labels = std::mem::take(&mut self.scope.pending_labels);
        self.emit(Content::Padding { multiple, fill, is_optional }, place)?;
        self.scope.pending_labels = pending_labels;
        Ok(())
    }

    /// Adds an item to the present section, after the pending labels.
    fn emit(&mut self, content: Content, place: Place) -> Result<(), AssemblyError> {
        self.place_labels();
        let section = self.scope.section.unwrap_or(0);
        let end = &mut self.section_ends[section];
        match content {
            Content::Padding { multiple, .. } => {
                *end = SectionEnd { fragment: end.fragment + 1, offset: 0, multiple }
            }
            Content::Instruction(_, Some((Field::Offset, _))) => {
                *end = SectionEnd { fragment: end.fragment + 1, offset: 0, multiple: 4 }
            }
            _ => end.offset += content.least_size(),
        }
        self.least_size += content.least_size();
        if self.least_size > 2 * MAX_MEMORY {
            return Err(place.error(AssemblyErrorKind::ProgramTooLarge));
        }
        self.object.sections[section].items.push(Item {
            content,
            place,
            origin: self.scope.origin,
        });
        Ok(())
    }
}
