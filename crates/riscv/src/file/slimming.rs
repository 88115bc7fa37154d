//! Rewrites an ELF file so that it is small enough for a scenario, or holds its source text. What
//! the file loads never changes.

use elf::abi;
use miniz_oxide::deflate::compress_to_vec_zlib;
use upset_base::InputError;

use super::error::ElfError;
use super::executable::{Executable, Maker};
use super::file_names::without_common_folders;
use super::reader::{FLAGS_SECTION, SOURCES_SECTION, debug_sections, read_elf};
use crate::compiler_flags::Flags;

/// The size of the largest ELF file that a scenario has room for, once it is encoded in Base64.
const MAX_KEPT_BYTES: usize = 720 << 10;
/// A file is left as it is up to this size.
const SMALL_BYTES: usize = 512 << 10;
/// The sizes to which each section of DWARF is cut, tried in turn. Cutting off the end loses least,
/// because a program's own units come before those of its libraries.
const SECTION_BYTES: [usize; 2] = [192 << 10, 32 << 10];

/// A smaller file with the same program, or `None` if this one is small already. When room runs
/// short it drops the descriptions of variables, and then source lines, but it keeps the symbols.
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

/// Rewrites an ELF file to hold the text of its source files too, which GCC cannot put in. Each of
/// `files` is a path and a text. The folders that all the paths share are left out.
///
/// # Errors
///
/// As [`slimmed`].
pub fn with_sources(bytes: &[u8], files: &[(&str, &str)]) -> Result<Vec<u8>, InputError> {
    let names = without_common_folders(files.iter().map(|(name, _)| *name));
    let sources = names.into_iter().zip(files).map(|(name, file)| (name.into(), file.1.into()));
    let sources = sources.collect();
    Ok(rewritten(bytes, &Executable { sources, joined_text: None, ..read_elf(bytes)? })?)
}

impl Executable {
    /// Writes the ELF file of a C program that the lab has compiled and assembled. It also holds
    /// the C file's name and text, which may be a joined text, the flags, and the given sections, such as DWARF's.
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

/// Writes the most fully described file that is within [`MAX_KEPT_BYTES`]. The DWARF comes from
/// `bytes`, the file that `executable` was read from.
fn rewritten(bytes: &[u8], executable: &Executable) -> Result<Vec<u8>, ElfError> {
    let mut sections = debug_sections(bytes);
    let sources = executable.stored_sources();
    let texts = sources.iter().flat_map(|(name, text)| [name, text]);
    sections.insert(SOURCES_SECTION, texts.flat_map(|text| text.bytes().chain([0])).collect());
    sections.retain(|_, bytes| !bytes.is_empty());
    let described = SECTION_BYTES.into_iter().map(|most| {
        let packed = sections.iter().map(|(name, bytes)| {
            // The program's own strings may lie anywhere in their section, so much more of it is
            // kept.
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
        ElfError::TooLarge("The program's code, data and names pass the limit of 720 KiB. Make its tables smaller.".into())
    })
}
