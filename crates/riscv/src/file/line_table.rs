//! Writes a table of source lines as DWARF 5 has it (section 6.2), with the text of each file that is known.

use std::collections::BTreeMap;

use gimli::constants::*;

use super::executable::Executable;
use super::reader::SOURCES_SECTION;

/// The number of arguments of each standard opcode.
const OPCODE_LENGTHS: [u8; 12] = [0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1];

/// Appends a number in signed LEB128. One that is not negative reads the same as unsigned LEB128.
fn push_leb128(bytes: &mut Vec<u8>, mut value: i64) {
    while !(-64..64).contains(&value) {
        bytes.push(value as u8 | 0x80);
        value >>= 7;
    }
    bytes.push(value as u8 & 0x7f);
}

/// The bytes, after their length as a 32-bit number.
fn with_length(bytes: Vec<u8>) -> Vec<u8> {
    [(bytes.len() as u32).to_le_bytes().to_vec(), bytes].concat()
}

/// The sections that give each instruction's line and the text of the source files.
pub fn line_sections(executable: &Executable) -> Vec<(&'static str, u32, Vec<u8>)> {
    // The table lists only files with code, and a reader drops the folders of a file that it does not know.
    let has_several = executable.sources.len() > 1;
    let texts = executable.sources.iter().flat_map(|(name, text)| [name, text]);
    let sources =
        texts.flat_map(|text| text.replace('\0', " ").into_bytes().into_iter().chain([0]));
    let table = line_table(executable).map(|table| (".debug_line", 0, table));
    table.into_iter().chain(has_several.then(|| (SOURCES_SECTION, 0, sources.collect()))).collect()
}

/// The contents of the section `.debug_line`, or `None` if no instruction has a line.
fn line_table(executable: &Executable) -> Option<Vec<u8>> {
    let rows = &executable.lines[executable.lines.iter().position(|row| row.line > 0)?..];
    let mut files: BTreeMap<&str, i64> = rows.iter().map(|row| (&*row.file, 0)).collect();
    files.values_mut().zip(0..).for_each(|(slot, index)| *slot = index);

    let string = DW_FORM_string.0 as u8;
    let mut header = vec![1, 1, 1, 0, 1, OPCODE_LENGTHS.len() as u8 + 1];
    header.extend(OPCODE_LENGTHS);
    header.extend([1, DW_LNCT_path.0 as u8, string, 1, b'.', 0]);
    header.extend([2, DW_LNCT_path.0 as u8, string]);
    push_leb128(&mut header, DW_LNCT_LLVM_source.0.into());
    header.push(string);
    push_leb128(&mut header, files.len() as i64);
    for name in files.keys() {
        let text = executable
            .sources
            .iter()
            .find(|source| &*source.0 == *name)
            .map_or("", |source| &source.1);
        [name, text]
            .iter()
            .for_each(|text| header.extend(text.replace('\0', " ").bytes().chain([0])));
    }

    let (mut address, mut line) = (rows[0].address, 1);
    let mut program = vec![0, 5, DW_LNE_set_address.0];
    program.extend(address.to_le_bytes());
    for row in rows {
        let changes = [
            (DW_LNS_set_file, files[&*row.file]),
            (DW_LNS_advance_line, i64::from(row.line) - i64::from(line)),
            (DW_LNS_advance_pc, (row.address - address).into()),
        ];
        for (opcode, value) in changes {
            program.push(opcode.0);
            push_leb128(&mut program, value);
        }
        program.push(DW_LNS_copy.0);
        (address, line) = (row.address, row.line);
    }
    let last = executable.segments.iter().find(|segment| segment.contains(address));
    program.push(DW_LNS_advance_pc.0);
    push_leb128(
        &mut program,
        last.map_or(0, |segment| segment.bytes.len() as i64 - i64::from(address - segment.address)),
    );
    program.extend([0, 1, DW_LNE_end_sequence.0]);
    // The table starts with DWARF's version, and the sizes of an address and of a segment selector.
    Some(with_length([vec![5, 0, 4, 0], with_length(header), program].concat()))
}
