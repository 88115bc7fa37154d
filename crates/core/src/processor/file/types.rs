//! The sizes of global variables' values, from an executable's DWARF types.

use std::collections::BTreeMap;

use gimli::{AttributeValue, DebuggingInformationEntry, Dwarf, EndianSlice, LittleEndian, Unit};

/// A damaged file may hold a type that refers to itself.
const DEEPEST_TYPE: usize = 16;
/// Each unit's abbreviations are read afresh, so very many would take long.
const MOST_UNITS: usize = 64;

type Bytes<'a> = EndianSlice<'a, LittleEndian>;

/// For each global that is a number or an array of numbers, the bytes of one.
pub fn value_sizes<'a>(section: impl Fn(&str) -> &'a [u8]) -> BTreeMap<String, usize> {
    let load = |id: gimli::SectionId| Ok::<_, ()>(Bytes::new(section(id.name()), LittleEndian));
    let mut sizes = BTreeMap::new();
    let Ok(dwarf) = Dwarf::load(load) else { return sizes };
    let mut headers = dwarf.units();
    let units = std::iter::from_fn(|| dwarf.unit(headers.next().ok()??).ok());
    for unit in units.take(MOST_UNITS) {
        let mut entries = unit.entries();
        while let Ok(Some(entry)) = entries.next_dfs() {
            if entry.tag() == gimli::DW_TAG_variable
                && entry.depth() == 1
                && let Some(name) = entry.attr_value(gimli::DW_AT_name)
                && let Ok(name) = dwarf.attr_string(&unit, name)
                && let Some(size) = value_size(&unit, entry)
            {
                sizes.insert(name.to_string_lossy().into_owned(), size);
            }
        }
    }
    sizes
}

fn value_size<'a>(
    unit: &Unit<Bytes<'a>>,
    variable: &DebuggingInformationEntry<Bytes<'a>>,
) -> Option<usize> {
    let mut reference = variable.attr_value(gimli::DW_AT_type);
    for _ in 0..DEEPEST_TYPE {
        let AttributeValue::UnitRef(offset) = reference? else { return None };
        let entry = unit.entry(offset).ok()?;
        match entry.tag() {
            gimli::DW_TAG_base_type | gimli::DW_TAG_enumeration_type => {
                return Some(entry.attr(gimli::DW_AT_byte_size)?.udata_value()? as usize);
            }
            gimli::DW_TAG_pointer_type => return None,
            // Arrays, qualifiers and other names lead on to a type, and structures do not.
            _ => reference = entry.attr_value(gimli::DW_AT_type),
        }
    }
    None
}
