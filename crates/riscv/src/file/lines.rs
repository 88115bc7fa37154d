//! Reads source lines from an executable's DWARF line table. A table that cannot be read is left
//! out.

use std::collections::BTreeMap;
use std::sync::Arc;

use gimli::{AttributeValue, DebugLine, DebugLineOffset, EndianSlice, LittleEndian};
use upset_base::sorting::StableSort;

use super::executable::SourceLine;
use super::file_names::{Sources, name_among};

const MAX_FILES: usize = 4096;
const MAX_LINES: usize = 1 << 20;

/// Reads the lines, in order of address, and the name and text of any source file that is embedded.
/// `section` gives a section by its name, and `is_code` says whether an address is in code that the
/// linker kept. `known` are the names of the source files that are stored apart from the table.
pub fn read<'a>(
    section: impl Fn(&str) -> &'a [u8],
    is_code: &dyn Fn(u32) -> bool,
    known: &[&str],
) -> (Vec<SourceLine>, Sources) {
    let table = DebugLine::new(section(".debug_line"), LittleEndian);
    let shared_strings = section(".debug_line_str");
    let text_of = |value: AttributeValue<EndianSlice<'a, LittleEndian>>| {
        let bytes = match value {
            AttributeValue::String(text) => text.slice(),
            AttributeValue::DebugLineStrRef(at) => shared_strings.get(at.0..)?,
            AttributeValue::DebugStrRef(at) => section(".debug_str").get(at.0..)?,
            _ => return None,
        };
        bytes.split(|byte| *byte == 0).next().map(String::from_utf8_lossy)
    };
    let mut lines = Vec::new();
    let mut sources = Sources::new();
    let mut files: BTreeMap<(usize, u64), Arc<str>> = BTreeMap::new();
    let mut offset = 0;
    while let Ok(program) = table.program(DebugLineOffset(offset), 4, None, None) {
        let header = program.header();
        offset += header.unit_length() + usize::from(header.format().initial_length_size());
        let mut rows = program.rows();
        let mut is_kept = None;
        while let Ok(Some((header, row))) = rows.next_row()
            && lines.len() < MAX_LINES
        {
            // A function that the linker threw away keeps its rows, which count up from 0 over other code.
            let is_dropped = !*is_kept.get_or_insert_with(|| is_code(row.address() as u32));
            is_kept.take_if(|_| row.end_sequence());
            if is_dropped {
                continue;
            }
            let key = (offset, row.file_index());
            if !files.contains_key(&key) && files.len() < MAX_FILES {
                let entry = row.file(header);
                let path = entry.and_then(|entry| text_of(entry.path_name())).unwrap_or_default();
                let folder = entry.and_then(|entry| text_of(entry.directory(header)?));
                let path = format!("{}/{path}", folder.unwrap_or_default());
                let name: Arc<str> = name_among(known.iter().copied(), &path).into();
                let text =
                    entry.and_then(|entry| text_of(entry.source()?)).filter(|t| !t.is_empty());
                let text = text.filter(|_| !known.contains(&&*name));
                sources.extend(text.map(|text| (name.clone(), text.into())));
                files.insert(key, name);
            }
            let line =
                row.line().filter(|_| !row.end_sequence()).map_or(0, |line| line.get() as u32);
            let file = files.get(&key).cloned();
            let address = row.address() as u32;
            if row.end_sequence() {
                // Drop the rows at the very end of the sequence, which cover no instruction.
                while lines
                    .pop_if(|(is_end, last): &mut (bool, SourceLine)| {
                        !*is_end && last.address == address
                    })
                    .is_some()
                {}
            }
            lines.extend(file.map(|file| (row.end_sequence(), SourceLine { address, file, line })));
        }
    }
    // Of the rows at one address, the last counts. So the end of one sequence sorts before the
    // start of the next, and other rows keep their order.
    lines.stable_sort_by_key(|(is_end, line)| (line.address, !is_end));
    let lines = lines.into_iter().map(|(_, line)| line).collect();
    (lines, sources)
}
