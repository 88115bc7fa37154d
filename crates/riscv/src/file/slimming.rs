//! Writes an ELF file again, small enough for a scenario, at no cost to what it loads.

use elf::abi;
use miniz_oxide::deflate::compress_to_vec_zlib;
use upset_base::InputError;

use super::dwarf::file_name;
use super::error::ElfError;
use super::executable::{Executable, Maker};
use super::reader::{FLAGS_SECTION, SOURCES_SECTION, debug_sections, read_elf};
use crate::compiler_flags::Flags;

/// The largest ELF file that a scenario has room for, in Base64.
const MAX_KEPT_BYTES: usize = 720 << 10;
/// A file is left as it is up to this size.
const SMALL_BYTES: usize = 512 << 10;
/// How much of each section of DWARF to try keeping. A program's own units come before those of its libraries.
const SECTION_BYTES: [usize; 2] = [192 << 10, 32 << 10];

/// A smaller file with the same program, if this one needs that. It keeps what it has room for: variables, then
/// source lines, and at least symbols.
///
/// # Errors
///
/// If the file cannot be run, or what it loads is itself too large.
pub fn slimmed(bytes: &[u8]) -> Result<Option<Vec<u8>>, InputError> {
    if bytes.len() <= SMALL_BYTES {
        return Ok(None);
    }
    Ok(Some(rewritten(bytes, &read_elf(bytes)?)?))
}

/// The same program in a file that also holds the text of its source files, which GCC cannot put in.
///
/// # Errors
///
/// As [`slimmed`].
pub fn with_sources(bytes: &[u8], files: &[(&str, &str)]) -> Result<Vec<u8>, InputError> {
    let sources =
        files.iter().map(|(name, text)| (file_name(name).into(), (*text).into())).collect();
    Ok(rewritten(bytes, &Executable { sources, ..read_elf(bytes)? })?)
}

impl Executable {
    /// The ELF file of assembly that the lab has compiled: with the C file's name and text, its flags, and sections of DWARF.
    ///
    /// # Errors
    ///
    /// As [`slimmed`].
    pub fn into_elf_of_c(
        self,
        file: (&str, &str),
        flags: Flags,
        mut sections: Vec<(&'static str, Vec<u8>)>,
    ) -> Result<Vec<u8>, InputError> {
        sections.push((FLAGS_SECTION, flags.to_json().into()));
        let sections = sections.into_iter().map(|(name, bytes)| (name, 0, bytes)).collect();
        with_sources(&Self { maker: Maker::C, ..self }.to_elf_with(sections), &[file])
    }
}

fn rewritten(bytes: &[u8], executable: &Executable) -> Result<Vec<u8>, ElfError> {
    let mut sections = debug_sections(bytes);
    let texts = executable.sources.iter().flat_map(|(name, text)| [name, text]);
    sections.insert(SOURCES_SECTION, texts.flat_map(|text| text.bytes().chain([0])).collect());
    sections.retain(|_, bytes| !bytes.is_empty());
    let described = SECTION_BYTES.into_iter().map(|most| {
        let packed = sections.iter().map(|(name, bytes)| {
            // Strings lie in any order.
            let is_whole = name.ends_with("_str") || *name == SOURCES_SECTION;
            let bytes = &bytes[..bytes.len().min(if is_whole { 8 * most } else { most })];
            let header =
                [abi::ELFCOMPRESS_ZLIB, bytes.len() as u32, 1].map(u32::to_le_bytes).concat();
            (*name, abi::SHF_COMPRESSED, [header, compress_to_vec_zlib(bytes, 6)].concat())
        });
        executable.to_elf_with(packed.collect())
    });
    let plainer = [true, false].into_iter().map(|has_lines| {
        if has_lines { executable.to_elf() } else { executable.to_elf_with(Vec::new()) }
    });
    described.chain(plainer).find(|file| file.len() <= MAX_KEPT_BYTES).ok_or_else(|| {
        ElfError::TooLarge("The program's code, data and names pass the limit of 720 KiB. Make its tables smaller, or build it with `-nostdlib`.".into())
    })
}
