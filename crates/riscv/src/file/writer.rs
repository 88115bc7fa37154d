//! Writes an ELF file, with a section for each segment, a table of symbols, and source lines.

use elf::abi;

use super::executable::{COURSE_CALLS_SECTION, Executable, Maker, VENUS_CALLS_SECTION};
use super::line_table::line_sections;

const PAGE: usize = 0x1000;
// The sizes in bytes of the file's header, and of one entry of each of its tables.
const HEADER: u32 = 52;
const SEGMENT_HEADER: u32 = 32;
const SECTION_HEADER: u32 = 40;
const SYMBOL: u32 = 16;

fn words(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

/// Two 16-bit fields that share a word.
fn halves(first: u32, second: u32) -> u32 {
    first | second << 16
}

/// A section that is not loaded: its name, its flags and its bytes.
pub type UnloadedSection = (&'static str, u32, Vec<u8>);

impl Executable {
    /// Writes the executable as an ELF file, which also runs under `qemu-riscv32`.
    pub fn to_elf(&self) -> Vec<u8> {
        self.to_elf_with(line_sections(self))
    }

    /// Writes an ELF file with the given sections in place of a line table of its own.
    pub(super) fn to_elf_with(&self, mut unloaded: Vec<UnloadedSection>) -> Vec<u8> {
        let mark = Maker::MARKS.iter().find(|(maker, _)| *maker == self.maker);
        unloaded.extend(mark.map(|(_, mark)| (".comment", 0, format!("{mark}\0").into())));
        unloaded.extend(self.has_course_calls.then(|| (COURSE_CALLS_SECTION, 0, vec![1])));
        unloaded.extend(self.has_venus_calls.then(|| (VENUS_CALLS_SECTION, 0, vec![1])));
        let count = self.segments.len() as u32;
        let mut file = vec![0; (HEADER + count * SEGMENT_HEADER) as usize];
        let mut names = vec![0];
        let mut name = |text: &str| {
            let at = names.len() as u32;
            names.extend(text.bytes().chain([0]));
            at
        };
        let mut segment_headers = Vec::new();
        let mut sections = vec![0; SECTION_HEADER as usize];
        for segment in &self.segments {
            // A loader maps whole pages, so the offset and the address must agree within one.
            let gap = (segment.address as usize).wrapping_sub(file.len()) % PAGE;
            file.resize(file.len() + gap, 0);
            let offset = file.len() as u32;
            let size = segment.bytes.len() as u32;
            let address = segment.address;
            // A loader fills in the zeros at the end of RAM.
            let zeros = segment
                .bytes
                .iter()
                .rev()
                .take_while(|byte| **byte == 0 && segment.is_writable)
                .count();
            let stored = size - if zeros > PAGE { zeros as u32 } else { 0 };
            file.extend(&segment.bytes[..stored as usize]);
            let (title, access, flag) = match segment.is_writable {
                true => (".data", abi::PF_W, abi::SHF_WRITE),
                false if segment.is_executable => (".text", abi::PF_X, abi::SHF_EXECINSTR),
                false => (".rodata", 0, 0),
            };
            segment_headers.extend(words(&[
                abi::PT_LOAD,
                offset,
                address,
                address,
                stored,
                size,
                abi::PF_R | access,
                PAGE as u32,
            ]));
            sections.extend(words(&[
                name(title),
                abi::SHT_PROGBITS,
                abi::SHF_ALLOC | flag,
                address,
                offset,
                stored,
                0,
                0,
                4,
                0,
            ]));
        }
        let mut table = vec![0; SYMBOL as usize];
        for symbol in &self.symbols {
            let segment_index = self
                .segments
                .iter()
                .position(|segment| segment.contains(symbol.address))
                .unwrap_or(0);
            let kind = if self.segments[segment_index].is_writable {
                abi::STT_OBJECT
            } else {
                abi::STT_FUNC
            };
            let info = u32::from(abi::STB_GLOBAL << 4 | kind);
            table.extend(words(&[
                name(&symbol.name),
                symbol.address,
                symbol.size,
                halves(info, segment_index as u32 + 1),
            ]));
        }
        let [table_name, names_name] = [".symtab", ".strtab"].map(&mut name);
        let names_index = count + unloaded.len() as u32 + 2;
        let mut tables: Vec<_> = unloaded
            .into_iter()
            .map(|(title, flags, bytes)| {
                ([name(title), abi::SHT_PROGBITS, flags], bytes, [0, 0, 1, 0])
            })
            .collect();
        tables.push(([table_name, abi::SHT_SYMTAB, 0], table, [names_index, 1, 4, SYMBOL]));
        tables.push(([names_name, abi::SHT_STRTAB, 0], names, [0, 0, 1, 0]));
        for ([title, kind, flags], bytes, rest) in tables {
            file.resize(file.len().next_multiple_of(4), 0);
            sections.extend(words(&[title, kind, flags, 0, file.len() as u32, bytes.len() as u32]));
            sections.extend(words(&rest));
            file.extend(bytes);
        }
        file.resize(file.len().next_multiple_of(4), 0);
        let mut header = b"\x7fELF\x01\x01\x01\0\0\0\0\0\0\0\0\0".to_vec();
        header.extend(words(&[
            halves(abi::ET_EXEC.into(), abi::EM_RISCV.into()),
            1,
            self.entry,
            HEADER,
            file.len() as u32,
            0,
        ]));
        header.extend(words(&[
            halves(HEADER, SEGMENT_HEADER),
            halves(count, SECTION_HEADER),
            halves(names_index + 1, names_index),
        ]));
        header.extend(segment_headers);
        file[..header.len()].copy_from_slice(&header);
        file.extend(sections);
        file
    }
}
