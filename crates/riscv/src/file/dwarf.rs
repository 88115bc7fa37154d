//! Variables, with their types and places, and inlined calls, from an executable's DWARF. What cannot be read is left out.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use gimli::{
    AttributeValue, DwAt, EndianSlice, Expression, LittleEndian, Operation, UnitOffset, UnitRef,
};
use upset_base::sorting::StableSort;
use upset_base::spelling::excerpt;

pub use super::file_names::file_name;
use super::file_names::name_among;
use super::types::{Encoding, Structure, Type};

/// How deeply types are followed. A damaged file may hold a type that refers to itself.
const MAX_TYPE_DEPTH: usize = 16;
/// The most compilation units that are read. Each has its abbreviations parsed afresh, so very many
/// would take long.
const MAX_UNITS: usize = 256;
const MAX_VARIABLES: usize = 4096;
const MAX_RANGES: usize = 64;
const MAX_MEMBERS: usize = 256;
const SP: u16 = 2;
const FRAME_POINTER: u16 = 8;

/// The contents of a section, as `gimli` reads them.
pub type Bytes<'a> = EndianSlice<'a, LittleEndian>;
type Entry<'a> = gimli::DebuggingInformationEntry<Bytes<'a>>;

/// Where a variable lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Location {
    /// In memory, at a fixed address.
    Address(u32),
    /// On the stack, at this offset from the stack pointer as it was when the function was called.
    FromFrameTop(i32),
    /// On the stack, at this offset from the present stack pointer.
    FromStackPointer(i32),
    /// In the register with this number.
    Register(u8),
}

/// A global or local variable of the source program.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    /// The variable's name.
    pub name: String,
    /// The variable's type.
    pub kind: Arc<Type>,
    /// The addresses of the code in which a local variable is in scope. It is empty for a global.
    pub scope: Vec<Range<u32>>,
    /// Where the variable lies while each range of code runs.
    pub locations: Vec<(Range<u32>, Location)>,
}

impl Variable {
    /// A variable that lies at one address throughout the run.
    pub fn global(name: String, kind: Arc<Type>, address: u32) -> Self {
        Self {
            name,
            kind,
            scope: Vec::new(),
            locations: vec![(0..u32::MAX, Location::Address(address))],
        }
    }

    /// The variable's address, if it has a fixed one.
    pub fn address(&self) -> Option<u32> {
        if let [(_, Location::Address(address))] = self.locations[..] {
            Some(address)
        } else {
            None
        }
    }

    /// Whether this is a local variable that is in scope at the instruction at `pc`.
    pub fn is_in_scope(&self, pc: u32) -> bool {
        self.scope.iter().any(|code| code.contains(&pc))
    }

    /// Where the variable lies when the instruction at `pc` is about to run, if that is known.
    pub fn location_at(&self, pc: u32) -> Option<Location> {
        self.locations.iter().find(|(code, _)| code.contains(&pc)).map(|(_, location)| *location)
    }
}

/// A call that the compiler replaced with the body of the function.
#[derive(Clone, Debug, PartialEq)]
pub struct InlinedCall {
    /// The addresses of the inlined body.
    pub code: Vec<Range<u32>>,
    /// The name of the file that holds the call.
    pub file: String,
    /// The line of the call.
    pub line: u32,
}

/// A function, or a block within one.
struct Scope {
    depth: isize,
    code: Vec<Range<u32>>,
    /// The register from which the offsets of the scope's variables count. Without one, they count
    /// from the top of the frame.
    frame_base: Option<u16>,
}

struct UnitReader<'u, 'a> {
    unit: UnitRef<'u, Bytes<'a>>,
    /// The types read so far, by their offset in the unit. One that is unreadable, or still being
    /// read, is `None`.
    types: BTreeMap<usize, Option<Arc<Type>>>,
}

/// Reads the variables and the inlined calls. `is_code` says whether an address is in the program's
/// code, since DWARF also describes functions that the linker threw away. `files` are the names of
/// the program's source files.
pub fn read(
    dwarf: &gimli::Dwarf<Bytes>,
    is_code: &dyn Fn(u32) -> bool,
    files: &[&str],
) -> (Vec<Variable>, Vec<InlinedCall>) {
    let (mut all, mut calls) = (Vec::new(), Vec::new());
    let mut headers = dwarf.units();
    for unit in std::iter::from_fn(|| dwarf.unit(headers.next().ok()??).ok()).take(MAX_UNITS) {
        let mut reader = UnitReader { unit: unit.unit_ref(dwarf), types: BTreeMap::new() };
        let mut scopes: Vec<Scope> = Vec::new();
        let mut entries = unit.entries();
        while let Ok(Some(entry)) = entries.next_dfs()
            && all.len() < MAX_VARIABLES
        {
            while scopes.pop_if(|scope| scope.depth >= entry.depth()).is_some() {}
            match entry.tag() {
                gimli::DW_TAG_subprogram
                | gimli::DW_TAG_lexical_block
                | gimli::DW_TAG_inlined_subroutine => {
                    let mut code = reader.code_of(entry);
                    code.retain(|range| is_code(range.start));
                    let frame_base = match entry.attr_value(gimli::DW_AT_frame_base) {
                        Some(base) => reader.register_in(base),
                        None => scopes.last().and_then(|outer| outer.frame_base),
                    };
                    let call = reader.call(entry, &code, files);
                    calls.extend(call.filter(|_| calls.len() < MAX_VARIABLES));
                    scopes.push(Scope { depth: entry.depth(), code, frame_base });
                }
                gimli::DW_TAG_variable | gimli::DW_TAG_formal_parameter => {
                    all.extend(reader.variable(entry, scopes.last()));
                }
                _ => {}
            }
        }
    }
    (all, calls)
}

fn narrow(range: gimli::Range) -> Range<u32> {
    range.begin as u32..range.end as u32
}

impl<'a> UnitReader<'_, 'a> {
    /// The addresses of the code of a function or a block.
    fn code_of(&self, entry: &Entry<'a>) -> Vec<Range<u32>> {
        let Ok(mut ranges) = self.unit.die_ranges(entry) else { return Vec::new() };
        std::iter::from_fn(|| ranges.next().ok()?).take(MAX_RANGES).map(narrow).collect()
    }

    /// The inlined call that an entry describes, if it is one and has any code.
    fn call(&self, entry: &Entry<'a>, code: &[Range<u32>], files: &[&str]) -> Option<InlinedCall> {
        let AttributeValue::FileIndex(index) = entry.attr_value(gimli::DW_AT_call_file)? else {
            return None;
        };
        let header = self.unit.line_program.as_ref()?.header();
        let file = header.file(index)?;
        let text_of = |value| Some(self.unit.attr_string(value).ok()?.to_string_lossy());
        let folder = file.directory(header).and_then(text_of).unwrap_or_default();
        let path = format!("{folder}/{}", text_of(file.path_name())?);
        let file = name_among(files.iter().copied(), &path);
        let line = entry.attr(gimli::DW_AT_call_line)?.udata_value()? as u32;
        code.iter().any(|range| !range.is_empty()).then(|| InlinedCall {
            code: code.into(),
            file,
            line,
        })
    }

    /// An attribute of an entry, or else of the entry that it refers to. An inlined or separately
    /// declared variable has its name and type there.
    fn inherited(&self, entry: &Entry<'a>, name: DwAt) -> Option<AttributeValue<Bytes<'a>>> {
        entry.attr_value(name).or_else(|| {
            let origin = entry
                .attr_value(gimli::DW_AT_abstract_origin)
                .or(entry.attr_value(gimli::DW_AT_specification));
            let AttributeValue::UnitRef(offset) = origin? else { return None };
            self.unit.entry(offset).ok()?.attr_value(name)
        })
    }

    fn name(&self, entry: &Entry<'a>) -> Option<String> {
        let name = self.unit.attr_string(self.inherited(entry, gimli::DW_AT_name)?).ok()?;
        Some(excerpt(&String::from_utf8_lossy(&name.slice()[..name.len().min(256)])))
    }

    /// The operation of a DWARF expression that has just one. Longer expressions are not evaluated.
    fn only_operation(&self, expression: Expression<Bytes<'a>>) -> Option<Operation<Bytes<'a>>> {
        let mut operations = expression.operations(self.unit.encoding());
        operations.next().ok()?.filter(|_| matches!(operations.next(), Ok(None)))
    }

    fn register_in(&self, value: AttributeValue<Bytes<'a>>) -> Option<u16> {
        let Operation::Register { register } = self.only_operation(value.exprloc_value()?)? else {
            return None;
        };
        Some(register.0)
    }

    fn location(
        &self,
        expression: Expression<Bytes<'a>>,
        frame_base: Option<u16>,
    ) -> Option<Location> {
        let from = |register: Option<u16>, offset: i64| match register {
            Some(SP) => Some(Location::FromStackPointer(offset as i32)),
            // A frame pointer holds the frame's top.
            None | Some(FRAME_POINTER) if register == frame_base => {
                Some(Location::FromFrameTop(offset as i32))
            }
            _ => None,
        };
        match self.only_operation(expression)? {
            Operation::Address { address } => Some(Location::Address(address as u32)),
            Operation::AddressIndex { index } => {
                Some(Location::Address(self.unit.address(index).ok()? as u32))
            }
            Operation::FrameOffset { offset } => from(frame_base, offset),
            Operation::RegisterOffset { register, offset, .. } => from(Some(register.0), offset),
            Operation::Register { register } if register.0 < 32 => {
                Some(Location::Register(register.0 as u8))
            }
            _ => None,
        }
    }

    fn variable(&mut self, entry: &Entry<'a>, scope: Option<&Scope>) -> Option<Variable> {
        let frame_base = scope.and_then(|scope| scope.frame_base);
        let mut locations = Vec::new();
        let value = entry.attr_value(gimli::DW_AT_location);
        if let Some(expression) = value.and_then(|value| value.exprloc_value()) {
            locations
                .extend(self.location(expression, frame_base).map(|place| (0..u32::MAX, place)));
        } else if let Some(Ok(Some(mut list))) = value.map(|value| self.unit.attr_locations(value))
        {
            for item in std::iter::from_fn(|| list.next().ok()?).take(MAX_RANGES) {
                locations.extend(
                    self.location(item.data, frame_base).map(|place| (narrow(item.range), place)),
                );
            }
        }
        let scope = scope.map(|scope| scope.code.clone()).unwrap_or_default();
        let variable =
            Variable { name: self.name(entry)?, kind: self.type_of(entry, 0)?, scope, locations };
        (variable.address().is_some() || !variable.scope.is_empty()).then_some(variable)
    }

    fn type_of(&mut self, entry: &Entry<'a>, depth: usize) -> Option<Arc<Type>> {
        let AttributeValue::UnitRef(offset) = self.inherited(entry, gimli::DW_AT_type)? else {
            return None;
        };
        if depth < MAX_TYPE_DEPTH && !self.types.contains_key(&offset.0) {
            self.types.insert(offset.0, None);
            let read = self.read_type(offset, depth + 1).map(Arc::new);
            self.types.insert(offset.0, read);
        }
        self.types.get(&offset.0)?.clone()
    }

    fn children(&self, offset: UnitOffset) -> Vec<Entry<'a>> {
        let mut all = Vec::new();
        if let Ok(mut tree) = self.unit.entries_tree(Some(offset))
            && let Ok(root) = tree.root()
        {
            let mut children = root.children();
            while let Ok(Some(child)) = children.next()
                && all.len() < MAX_MEMBERS
            {
                all.push(child.entry().clone());
            }
        }
        all
    }

    fn read_type(&mut self, offset: UnitOffset, depth: usize) -> Option<Type> {
        let entry = self.unit.entry(offset).ok()?;
        let number = |entry: &Entry, name| Some(entry.attr(name)?.udata_value()? as u32);
        let name = self.name(&entry);
        let size = number(&entry, gimli::DW_AT_byte_size);
        match entry.tag() {
            gimli::DW_TAG_base_type | gimli::DW_TAG_enumeration_type => {
                let encoding = match entry.attr_value(gimli::DW_AT_encoding) {
                    Some(AttributeValue::Encoding(
                        gimli::DW_ATE_signed | gimli::DW_ATE_signed_char,
                    ))
                    | None => Encoding::Signed,
                    Some(AttributeValue::Encoding(gimli::DW_ATE_float)) => Encoding::Float,
                    _ => Encoding::Unsigned,
                };
                Some(Type::scalar(
                    name.as_deref().unwrap_or("enum"),
                    size.filter(|size| *size <= 16)?,
                    encoding,
                ))
            }
            gimli::DW_TAG_pointer_type | gimli::DW_TAG_reference_type => {
                Some(Type::scalar("pointer", 4, Encoding::Hexadecimal))
            }
            gimli::DW_TAG_array_type => {
                let mut kind = (*self.type_of(&entry, depth)?).clone();
                let (element, mut subscripts) = (kind.name.clone(), String::new());
                for range in self.children(offset).iter().take(MAX_TYPE_DEPTH).rev() {
                    let length = number(range, gimli::DW_AT_count)
                        .or_else(|| number(range, gimli::DW_AT_upper_bound)?.checked_add(1))?;
                    subscripts = format!("[{length}]{subscripts}");
                    let size = kind.size.checked_mul(length)?;
                    kind = Type {
                        name: excerpt(&format!("{element}{subscripts}")),
                        size,
                        structure: Structure::Array(kind.into()),
                    };
                }
                Some(kind)
            }
            gimli::DW_TAG_structure_type | gimli::DW_TAG_union_type | gimli::DW_TAG_class_type => {
                let mut members = Vec::new();
                for member in
                    self.children(offset).iter().filter(|child| child.tag() == gimli::DW_TAG_member)
                {
                    // Bit-fields share their bytes, so they are left out, and the bytes are shown
                    // raw.
                    let is_whole = member.attr(gimli::DW_AT_bit_size).is_none();
                    let path = self.name(member).map(|name| format!(".{name}")).unwrap_or_default();
                    let start = number(member, gimli::DW_AT_data_member_location).unwrap_or(0);
                    members.extend(
                        self.type_of(member, depth)
                            .filter(|_| is_whole)
                            .map(|kind| (start, path, kind)),
                    );
                }
                members.stable_sort_by_key(|member| member.0);
                members.dedup_by_key(|member| member.0);
                Some(Type {
                    name: name.unwrap_or("struct".into()),
                    size: size?,
                    structure: Structure::Members(members),
                })
            }
            // A qualifier or a `typedef` stands for the type that it refers to.
            _ => self
                .type_of(&entry, depth)
                .map(|kind| Type { name: name.unwrap_or(kind.name.clone()), ..(*kind).clone() }),
        }
    }
}
