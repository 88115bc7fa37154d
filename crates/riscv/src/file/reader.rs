//! Reads an ELF file, or says how to build one that the processor can run.

use std::borrow::Cow;
use std::collections::BTreeMap;

use elf::ElfBytes;
use elf::abi;
use elf::endian::LittleEndian;
use upset_base::InputError;
use upset_base::sorting::StableSort;
use upset_base::spelling::excerpt;

use super::error::ElfError;
use super::executable::{
    Addition, COURSE_CALLS_SECTION, Executable, Maker, Segment, Symbol, VENUS_CALLS_SECTION,
};
use super::{dwarf, lines};
use crate::sources::split;

/// The size of the largest ELF file that is read. Most of such a file only describes the program.
pub const MAX_ELF_BYTES: usize = 32 << 20;
/// The most bytes that one compressed section of debugging information may unpack to.
const MAX_SECTION_BYTES: usize = 4 << 20;
/// The section that holds the name and the text of each source file, each ended by a zero.
pub const SOURCES_SECTION: &str = ".upset_lab.sources";
/// The section that holds, as JSON, the flags with which the lab compiled the program.
pub const FLAGS_SECTION: &str = ".upset_lab.flags";
/// The sections that describe a program and that the lab reads: its own, and some of DWARF's.
const DEBUG_SECTIONS: [&str; 14] = [
    Addition::SECTION,
    FLAGS_SECTION,
    SOURCES_SECTION,
    ".debug_abbrev",
    ".debug_addr",
    ".debug_info",
    ".debug_line",
    ".debug_line_str",
    ".debug_loc",
    ".debug_loclists",
    ".debug_ranges",
    ".debug_rnglists",
    ".debug_str",
    ".debug_str_offsets",
];
const MAX_SEGMENTS: usize = 16;
/// The most bytes of ROM that a program may load, and likewise of RAM.
const MAX_MEMORY: usize = 1 << 20;

type File<'a> = ElfBytes<'a, LittleEndian>;

/// Whether a file starts as a compiled program does, on any system.
pub fn is_binary_program(bytes: &[u8]) -> bool {
    let is_windows = bytes.starts_with(b"MZ") && bytes.iter().take(64).any(|byte| *byte == 0);
    let marks: [&[u8]; 3] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"];
    is_windows || marks.iter().any(|mark| bytes.starts_with(mark))
}

/// Whether a text is C. It need not be free of mistakes.
pub fn is_c_source(text: &str) -> bool {
    let is_sign = |line: &str| {
        let line: String = line.split_whitespace().take(8).collect();
        let includes = line
            .strip_prefix("#include")
            .is_some_and(|file| file.starts_with(['<', '"']) && file.contains(".h"));
        includes
            || ["intmain(", "voidmain(", "void_start("].iter().any(|start| line.starts_with(start))
    };
    text.lines().any(is_sign)
}

/// The advice for a text that is C, where the lab cannot compile it.
pub fn c_source_error(text: &str) -> Option<InputError> {
    is_c_source(text).then(|| ElfError::CSource.into())
}

fn unsupported<T>(why: impl Into<String>) -> Result<T, ElfError> {
    Err(ElfError::Unsupported(why.into()))
}

fn too_large<T>(why: impl Into<String>) -> Result<T, ElfError> {
    Err(ElfError::TooLarge(why.into()))
}

fn damaged(error: elf::ParseError) -> ElfError {
    ElfError::Damaged(format!(
        "The ELF file is truncated or damaged ({error}). Build or copy it again."
    ))
}

impl Executable {
    /// Reads a static 32-bit little-endian RISC-V executable.
    ///
    /// # Errors
    ///
    /// If the file is anything else. The message names the flag or change that mends it.
    pub fn from_elf(bytes: &[u8]) -> Result<Self, InputError> {
        Ok(read_elf(bytes)?)
    }
}

/// Reads an executable, as [`Executable::from_elf`] does, but keeps the error's kind.
///
/// # Errors
///
/// If the file is not a static 32-bit little-endian RISC-V executable within the lab's limits.
pub fn read_elf(bytes: &[u8]) -> Result<Executable, ElfError> {
    check_identity(bytes)?;
    let file = File::minimal_parse(bytes).map_err(damaged)?;
    let comment = String::from_utf8_lossy(&section(&file, ".comment")).into_owned();
    let maker = Maker::MARKS
        .iter()
        .find(|(_, mark)| comment.contains(mark))
        .map_or(Maker::C, |mark| mark.0);
    let has_course_calls = !section(&file, COURSE_CALLS_SECTION).is_empty();
    let has_venus_calls = !section(&file, VENUS_CALLS_SECTION).is_empty();
    check_header(&file, maker)?;
    let segments = segments(&file, maker)?;
    let sections = debug_sections(bytes);
    let section = |name: &str| sections.get(name).map_or(&[][..], |bytes| bytes);
    let entry = file.ehdr.e_entry as u32;
    // DWARF still describes code that the linker threw away, and puts it at address 0.
    let is_code = |address: u32| {
        (address != 0 || entry == 0)
            && segments.iter().any(|segment| segment.is_executable && segment.contains(address))
    };
    let added = String::from_utf8_lossy(section(SOURCES_SECTION));
    let added: Vec<&str> = added.split('\0').take(512).collect();
    let added = added.as_chunks().0;
    let files = added.iter().flat_map(|[name, text]| split(text, name));
    let names: Vec<&str> = files.map(|file| file.name).take(512).collect();
    let (lines, mut sources) = lines::read(section, &is_code, &names);
    sources.splice(..0, added.iter().map(|[name, text]| ((*name).into(), (*text).into())));
    let load = |id: gimli::SectionId| {
        Ok::<_, ()>(dwarf::Bytes::new(section(id.name()), gimli::LittleEndian))
    };
    let (variables, inlined) =
        gimli::Dwarf::load(load).map(|all| dwarf::read(&all, &is_code, &names)).unwrap_or_default();
    let symbols = symbols(&file).map_err(damaged)?;
    Ok(Executable {
        entry,
        segments,
        symbols,
        lines,
        sources,
        variables,
        inlined,
        has_course_calls,
        has_venus_calls,
        maker,
        additions: section(Addition::SECTION).into(),
        flags: serde_json::from_slice(section(FLAGS_SECTION)).ok(),
        ..Executable::default()
    }
    .with_joined_text())
}

/// The unpacked contents of the sections that describe a program, by name. A section that is
/// missing or cannot be read is empty.
pub fn debug_sections(bytes: &[u8]) -> BTreeMap<&'static str, Cow<'_, [u8]>> {
    let file = File::minimal_parse(bytes);
    file.map(|file| DEBUG_SECTIONS.map(|name| (name, section(&file, name))).into())
        .unwrap_or_default()
}

/// Checks that the file is a 32-bit little-endian ELF file for RISC-V, and then that it is not too
/// large. In that order, even a huge file for another machine gets the right advice.
fn check_identity(bytes: &[u8]) -> Result<(), ElfError> {
    let foreign = |what: &str| Err(ElfError::ForeignMachine(what.into()));
    if !bytes.starts_with(b"\x7fELF") {
        if is_binary_program(bytes) {
            return foreign("Windows or macOS");
        }
        let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1 << 16)]);
        return Err(if is_c_source(&start) { ElfError::CSource } else { ElfError::NotElf });
    }
    let Some(&[class, order, .., low, high]) = bytes.get(4..20) else {
        return Err(ElfError::Damaged(
            "The ELF file is truncated: it ends within its header. Build or copy it again.".into(),
        ));
    };
    let is_big_endian = order == abi::ELFDATA2MSB;
    match if is_big_endian {
        u16::from_be_bytes([low, high])
    } else {
        u16::from_le_bytes([low, high])
    } {
        abi::EM_RISCV => {}
        abi::EM_386 | abi::EM_X86_64 => return foreign("x86"),
        abi::EM_ARM | abi::EM_AARCH64 => return foreign("ARM"),
        other => return foreign(&format!("another architecture (ELF machine {other})")),
    }
    if class == abi::ELFCLASS64 {
        unsupported(
            "The file is 64-bit, and the processor is 32-bit. Build it with `-march=rv32im -mabi=ilp32`.",
        )
    } else if is_big_endian {
        unsupported("The file is big-endian. Build it without `-mbig-endian`.")
    } else if bytes.len() > MAX_ELF_BYTES {
        too_large("The file is larger than the limit of 32 MiB. Strip its debugging information.")
    } else {
        Ok(())
    }
}

/// Checks that the file is statically linked, and uses no extension that the processor lacks.
fn check_header(file: &File, maker: Maker) -> Result<(), ElfError> {
    let mut headers = file.segments().into_iter().flatten();
    let is_dynamic = headers.any(|h| [abi::PT_INTERP, abi::PT_DYNAMIC].contains(&h.p_type));
    match file.ehdr.e_type {
        abi::ET_REL => {
            unsupported("This is an object file, which has not been linked. Build it without `-c`.")
        }
        kind if kind == abi::ET_DYN || is_dynamic => unsupported(
            "The file is dynamically linked. Build it with `-static -nostdlib`, and without `-shared` or `-pie`.",
        ),
        kind if kind != abi::ET_EXEC => unsupported("This ELF file is not an executable."),
        _ if file.ehdr.e_flags & abi::EF_RISCV_FLOAT_ABI_MASK != 0 => unsupported(format!(
            "The file uses floating-point registers, which the processor lacks. {} Use integers.",
            maker.to_rv32im()
        )),
        _ if file.ehdr.e_flags & abi::EF_RISCV_RVC != 0 => unsupported(format!(
            "The file uses compressed instructions, the `c` of `rv32imc` or `riscv32imac`, which the processor lacks. {}",
            maker.to_rv32im()
        )),
        _ => Ok(()),
    }
}

/// Reads the segments that are loaded, and checks that the entry point lies in ROM.
fn segments(file: &File, maker: Maker) -> Result<Vec<Segment>, ElfError> {
    let mut segments: Vec<Segment> = Vec::new();
    let mut room = [MAX_MEMORY; 2];
    let headers = file.segments().into_iter().flatten();
    for header in headers.filter(|header| header.p_type == abi::PT_LOAD && header.p_memsz > 0) {
        let is_writable = header.p_flags & abi::PF_W != 0;
        let room = &mut room[usize::from(is_writable)];
        let Some(left) = room.checked_sub(header.p_memsz as usize) else {
            let kind = if is_writable { "RAM" } else { "ROM" };
            return too_large(format!(
                "The program needs more than the limit of 1 MiB of {kind}. Make its arrays smaller."
            ));
        };
        *room = left;
        let end = header.p_vaddr + header.p_memsz;
        let overlaps = |other: &Segment| {
            header.p_vaddr < u64::from(other.address) + other.bytes.len() as u64
                && u64::from(other.address) < end
        };
        if header.p_filesz > header.p_memsz || end > 1 << 32 || segments.iter().any(overlaps) {
            return Err(ElfError::Damaged(
                "The ELF file is damaged: its segments overlap or overflow. Build it again.".into(),
            ));
        }
        if segments.len() == MAX_SEGMENTS {
            return too_large(
                "The file has more than the limit of 16 segments. Link it with the default script.",
            );
        }
        let mut bytes = Vec::new();
        if header.p_filesz > 0 {
            bytes.extend(file.segment_data(&header).map_err(damaged)?);
        }
        bytes.resize(header.p_memsz as usize, 0);
        let is_executable = header.p_flags & abi::PF_X != 0 && !is_writable;
        segments.push(Segment {
            address: header.p_vaddr as u32,
            bytes,
            is_writable,
            is_executable,
        });
    }
    match segments.iter().find(|segment| segment.contains(file.ehdr.e_entry as u32)) {
        Some(segment) if segment.is_executable => Ok(segments),
        Some(segment) if segment.is_writable => unsupported(format!(
            "The code is in a writable segment, and the processor runs code only from ROM. {}",
            why_code_is_writable(file, segment)
        )),
        _ if maker == Maker::Rust => unsupported(
            "The file has no code at its entry point. Define `#[unsafe(no_mangle)] extern \"C\" fn _start() -> !`.",
        ),
        _ => unsupported(
            "The file has no code at its entry point. Include `lab.h`, which defines `_start`.",
        ),
    }
}

/// The likely reason that the linker put code in a writable segment, and how to avoid it.
fn why_code_is_writable(file: &File, code: &Segment) -> &'static str {
    let has_small_data = matches!(file.section_header_by_name(".sdata"), Ok(Some(_)));
    // GNU's default script puts the file's own header before the code.
    if has_small_data && code.bytes.starts_with(b"\x7fELF") {
        "The linker has put small constants among the variables. Build it with `-msmall-data-limit=0`."
    } else {
        "A linker script, or `-N`, has put code and data in one region. Link it with the default script and without `-N`, or give `.text` and `.data` regions of their own, a page apart."
    }
}

/// Reads the defined symbols, in order of address, with Rust's names demangled.
fn symbols(file: &File) -> Result<Vec<Symbol>, elf::ParseError> {
    let Some((table, _)) = file.symbol_table()? else { return Ok(Vec::new()) };
    let header = file.section_headers().and_then(|headers| {
        let own = headers.iter().find(|header| header.sh_type == abi::SHT_SYMTAB)?;
        headers.get(own.sh_link as usize).ok()
    });
    let names =
        header.map_or(Ok(&[][..]), |header| file.section_data(&header).map(|data| data.0))?;
    let named = table.iter().filter(|symbol| {
        !symbol.is_undefined() && ![abi::STT_FILE, abi::STT_SECTION].contains(&symbol.st_symtype())
    });
    let read = |symbol: elf::symbol::Symbol| {
        // Only the start of a name is read. Otherwise a table of many unterminated names would take
        // minutes.
        let bytes =
            names.get(symbol.st_name as usize..)?.iter().take(1024).take_while(|byte| **byte != 0);
        let name = String::from_utf8_lossy(&bytes.copied().collect::<Vec<u8>>()).into_owned();
        let name = excerpt(
            &rustc_demangle::try_demangle(&name).map_or(name.clone(), |rust| format!("{rust:#}")),
        );
        // Assemblers add symbols of their own, such as `$x` and `.L3`, which name nothing for a
        // user.
        let is_mark = name.is_empty() || name.starts_with('$') || name.starts_with(".L");
        (!is_mark).then_some(Symbol {
            name,
            address: symbol.st_value as u32,
            size: symbol.st_size as u32,
        })
    };
    let mut symbols: Vec<Symbol> = named.filter_map(read).collect();
    symbols.stable_sort_by_key(|symbol| (symbol.address, symbol.size));
    Ok(symbols)
}

/// The unpacked contents of the section with this name, which are empty if it is missing or cannot
/// be read.
fn section<'a>(file: &File<'a>, name: &str) -> Cow<'a, [u8]> {
    // A search reads every section's name in full, so a file with very many sections is not
    // searched.
    let header = (file.ehdr.e_shnum != 0 && file.ehdr.e_shnum <= 200)
        .then(|| file.section_header_by_name(name).ok()?);
    match header.flatten().map(|header| file.section_data(&header)) {
        Some(Ok((bytes, None))) => bytes.into(),
        Some(Ok((bytes, Some(packing)))) if packing.ch_type == abi::ELFCOMPRESS_ZLIB => {
            miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(bytes, MAX_SECTION_BYTES)
                .unwrap_or_default()
                .into()
        }
        _ => Cow::default(),
    }
}
