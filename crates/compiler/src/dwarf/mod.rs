//! Describes the assembled program in DWARF, so that the debugger and the scan can name its lines and variables.

mod types;

use std::collections::BTreeMap;
use std::ops::Range;

use gimli::write::{
    self, Address, AttributeValue, DwarfUnit, EndianVec, Expression, FileId, LineProgram,
    LineString, LocationList, RangeList, Sections, UnitEntryId,
};
use gimli::{Encoding, Format, LineEncoding, LittleEndian, Register, constants as dw};
use upset_riscv::file::Executable;

use crate::ir::{Metadata, Module, Node, Origin};
use crate::listing::{Listing, Location};

const ENCODING: Encoding = Encoding { format: Format::Dwarf32, version: 4, address_size: 4 };

/// Ranges of addresses in ascending order, each with a value that holds throughout it.
type Ranges<T = ()> = Vec<(Range<u64>, T)>;

/// Adds the instruction at an address to some ranges. It joins the last range if it follows on and has the same value.
fn extend<T: PartialEq>(ranges: &mut Ranges<T>, address: u64, value: T) {
    match ranges.last_mut() {
        Some((code, last)) if code.end >= address && *last == value => code.end = address + 4,
        _ => ranges.push((address..address + 4, value)),
    }
}

/// Which code belongs to each line, scope and inlined call, and where each variable is while that code runs.
#[derive(Default)]
struct Coverage {
    lines: Ranges<u32>,
    scopes: BTreeMap<Node, Ranges>,
    /// The code of the calls that were inlined, by the line of the call.
    calls: BTreeMap<u32, Ranges>,
    variables: BTreeMap<Node, Ranges<Location>>,
}

impl Coverage {
    fn of(metadata: &Metadata, listing: &Listing, assembled: &Executable) -> Self {
        let mut found = Self::default();
        let mut known: BTreeMap<Node, (Vec<Node>, Vec<u32>)> = BTreeMap::new();
        for (address, purpose) in listing.by_address(assembled) {
            let Some(purpose) = purpose else { continue };
            let address = address.into();
            if purpose.origin != Origin::default() {
                extend(&mut found.lines, address, purpose.origin.line);
            }
            let Some(node) = purpose.origin.node else { continue };
            let (scopes, calls) = known.entry(node).or_insert_with(|| {
                (metadata.scopes(node).collect(), metadata.lines(node).skip(1).collect())
            });
            scopes
                .iter()
                .for_each(|scope| extend(found.scopes.entry(*scope).or_default(), address, ()));
            calls
                .iter()
                .for_each(|line| extend(found.calls.entry(*line).or_default(), address, ()));
            for (variable, location) in purpose.variables.iter() {
                extend(found.variables.entry(*variable).or_default(), address, *location);
            }
        }
        found
    }
}

struct Describer<'a> {
    dwarf: DwarfUnit,
    metadata: &'a Metadata,
    /// The entry of each type that has been described.
    types: BTreeMap<Node, UnitEntryId>,
}

/// The name and the bytes of each section of DWARF for a program.
pub fn sections(
    module: &Module,
    listing: &Listing,
    assembled: &Executable,
) -> write::Result<Vec<(&'static str, Vec<u8>)>> {
    let metadata = &module.metadata;
    let coverage = Coverage::of(metadata, listing, assembled);
    let mut describer =
        Describer { dwarf: DwarfUnit::new(ENCODING), metadata, types: BTreeMap::new() };
    let files = describer.lines(&coverage.lines);
    let root = describer.dwarf.unit.root();
    for (line, code) in &coverage.calls {
        let call = describer.covering(dw::DW_TAG_inlined_subroutine, code);
        let (file, line) = metadata.files.locate(*line);
        describer.set(call, dw::DW_AT_call_file, AttributeValue::FileIndex(Some(files[file])));
        describer.set(call, dw::DW_AT_call_line, AttributeValue::Udata(line.into()));
    }
    for global in &module.globals {
        // The optimiser may keep a variable in another form, which an expression then describes. Such a variable is left out.
        let is_whole = |node: &Node| metadata.field(*node, "expr") == Some("!DIExpression(");
        let variable =
            global.origin.node.filter(is_whole).and_then(|node| metadata.follow(node, "var"));
        if let Some((variable, symbol)) = variable.zip(assembled.symbol(&global.name)) {
            let mut place = Expression::new();
            place.op_addr(Address::Constant(symbol.address.into()));
            describer.variable(root, variable, Some(AttributeValue::Exprloc(place)));
        }
    }
    let is_own = |node: &Node| {
        metadata.kind(*node) == "DILocalVariable" && metadata.lines(*node).next().is_some()
    };
    for variable in metadata.nodes.keys().copied().filter(is_own) {
        let Some(code) =
            metadata.follow(variable, "scope").and_then(|scope| coverage.scopes.get(&scope))
        else {
            continue;
        };
        let block = describer.covering(dw::DW_TAG_lexical_block, code);
        let framed: Vec<_> =
            listing.framed.iter().filter(|(framed, _)| *framed == variable).collect();
        let place = match (&framed[..], coverage.variables.get(&variable)) {
            // A place in the frame is given only if there is just one. A function that is inlined twice has two, and nothing tells which is in use.
            ([(_, location)], _) => Some(AttributeValue::Exprloc(expression(*location))),
            (_, homes) => homes.map(|homes| describer.location_list(homes)),
        };
        describer.variable(block, variable, place);
    }
    let mut written = Sections::new(EndianVec::new(LittleEndian));
    describer.dwarf.write(&mut written)?;
    let mut all = Vec::new();
    written.for_each(|id, bytes| {
        all.push((id.name(), bytes.slice().to_vec()));
        write::Result::Ok(())
    })?;
    Ok(all)
}

fn expression(location: Location) -> Expression {
    let mut expression = Expression::new();
    match location {
        Location::Register(number) => expression.op_reg(Register(number)),
        Location::FromFrameTop(offset) => expression.op_fbreg(offset.into()),
    }
    expression
}

impl Describer<'_> {
    fn set(&mut self, entry: UnitEntryId, name: gimli::DwAt, value: AttributeValue) {
        self.dwarf.unit.get_mut(entry).set(name, value);
    }

    /// Writes the table of lines, and gives its id for each of the program's files.
    fn lines(&mut self, lines: &Ranges<u32>) -> Vec<FileId> {
        let files = &self.metadata.files;
        let [folder, first] = [".", files.path_at(0)].map(|text| LineString::String(text.into()));
        let mut program =
            LineProgram::new(ENCODING, LineEncoding::default(), folder, None, first, None);
        let add = |path: &str| {
            program.add_file(LineString::String(path.into()), program.default_directory(), None)
        };
        let ids: Vec<FileId> = files.paths().map(add).collect();
        for run in lines.chunk_by(|a, b| a.0.end == b.0.start) {
            let start = run[0].0.start;
            program.begin_sequence(Some(Address::Constant(start)));
            for (code, line) in run {
                let (row, (file, line)) = (program.row(), files.locate(*line));
                (row.address_offset, row.file, row.line) =
                    (code.start - start, ids[file], line.into());
                program.generate_row();
            }
            program.end_sequence(run[run.len() - 1].0.end - start);
        }
        self.dwarf.unit.line_program = program;
        ids
    }

    /// Adds an entry, such as a block, that covers some ranges of code.
    fn covering(&mut self, tag: gimli::DwTag, code: &Ranges) -> UnitEntryId {
        let range = |(code, ()): &(Range<u64>, ())| write::Range::StartEnd {
            begin: Address::Constant(code.start),
            end: Address::Constant(code.end),
        };
        let unit = &mut self.dwarf.unit;
        let (entry, ranges) = (
            unit.add(unit.root(), tag),
            unit.ranges.add(RangeList(code.iter().map(range).collect())),
        );
        self.set(entry, dw::DW_AT_ranges, AttributeValue::RangeListRef(ranges));
        entry
    }

    /// The list of locations for a variable that is in different places at different addresses.
    fn location_list(&mut self, homes: &Ranges<Location>) -> AttributeValue {
        let home = |(code, location): &(Range<u64>, Location)| write::Location::StartEnd {
            begin: Address::Constant(code.start),
            end: Address::Constant(code.end),
            data: expression(*location),
        };
        AttributeValue::LocationListRef(
            self.dwarf.unit.locations.add(LocationList(homes.iter().map(home).collect())),
        )
    }

    fn variable(&mut self, parent: UnitEntryId, variable: Node, place: Option<AttributeValue>) {
        let entry = self.dwarf.unit.add(parent, dw::DW_TAG_variable);
        self.name_and_type(entry, variable, "type");
        place.into_iter().for_each(|place| self.set(entry, dw::DW_AT_location, place));
    }
}
